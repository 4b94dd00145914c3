// Finds the labels of an author's own picture that collide or are cut off. Widths are estimates, so a slight touch passes.
import { decodeSvgUri, FILLED_MARK, VALUE_MARK } from '../common/svg/data-uri.js';
import { type Label, listLabels, splitIntoChunks } from '../common/svg/labels.js';
import { type Point, readViewport, transformPoint } from '../common/svg/transform.js';
import { getAttribute, readSvg, removePrefix } from '../common/svg/tree.js';
import type { Illustration } from './illustration.js';

/** The ink of a line reaches this many ems above its baseline. */
const ASCENT = 0.62;
/** This many ems at each end of a line are not counted. */
const SLACK = 0.15;
const MOST_FAULTS = 10;

/** A stretch of text on one line. */
interface Inscription {
  readonly text: string;
  readonly corners: readonly Point[];
  readonly holdsValue: boolean;
}

function listInscriptions({ runs, matrix }: Label): Inscription[] {
  // Text on a path goes wherever the path does.
  if (runs.some(({ path }) => path.some(({ name }) => removePrefix(name) === 'textPath'))) return [];
  return splitIntoChunks(runs).flatMap((chunk) => {
    const inked = chunk.filter(({ text }) => text.trim());
    const [first] = inked;
    const last = inked.at(-1);
    if (!first || !last) return [];
    const { size, y } = inked.reduce((largest, run) => (run.size > largest.size ? run : largest));
    const left = first.x + SLACK * size;
    const right = last.x + last.width - SLACK * size;
    const top = y - ASCENT * size;
    const corners: Point[] = [
      [left, top],
      [right, top],
      [right, y],
      [left, y],
    ];
    return {
      text: chunk
        .map(({ text }) => text)
        .join('')
        .replaceAll('\u200b', '')
        .replace(/\s+/g, ' ')
        .trim(),
      corners: corners.map((corner) => transformPoint(matrix, corner)),
      holdsValue: chunk.some(({ path }) => path.some((element) => getAttribute(element, VALUE_MARK) !== undefined)),
    };
  });
}

/** Two convex shapes are apart if their shadows are, on a line at right angles to a side of either. */
function areApart(first: readonly Point[], second: readonly Point[]): boolean {
  return [first, second].some((corners) =>
    [0, 1].some((index) => {
      const [x1, y1] = corners[index] as Point;
      const [x2, y2] = corners[index + 1] as Point;
      const project = (points: readonly Point[]): number[] => points.map(([x, y]) => x * (y1 - y2) + y * (x2 - x1));
      const a = project(first);
      const b = project(second);
      return !(Math.max(...a) > Math.min(...b) && Math.max(...b) > Math.min(...a));
    }),
  );
}

/** Some programs draw a label twice in one place, to give it an outline or a shadow. */
function isCopy(a: Inscription, b: Inscription): boolean {
  const [start, , , foot] = a.corners as [Point, Point, Point, Point];
  const measure = ([x, y]: Point): number => Math.hypot(x - start[0], y - start[1]);
  return a.text === b.text && measure(b.corners[0] as Point) < measure(foot) / 3;
}

/**
 * Returns a sentence for each label that runs into another or off the picture. In a picture that holds a variant's
 * values only their labels are judged, since the author has seen the rest as they will be printed.
 */
export function findPictureLabelFaults(picture: Illustration | string): string[] {
  const svg = typeof picture === 'string' ? picture : 'svg' in picture ? picture.svg : decodeSvgUri(picture.image);
  if (!svg) return [];
  const root = readSvg(svg);
  const { width, height } = readViewport(root);
  const all = listLabels(root).flatMap(listInscriptions);
  const judged = getAttribute(root, FILLED_MARK) === undefined ? all : all.filter(({ holdsValue }) => holdsValue);
  const faults = new Set<string>();
  const done = new Set<Inscription>();
  for (const label of judged) {
    if (faults.size >= MOST_FAULTS) break;
    done.add(label);
    const [edge] = label.corners.flatMap(([x, y]) =>
      [x < 0 && 'left', x > width && 'right', y < 0 && 'top', y > height && 'bottom'].filter(Boolean),
    );
    if (edge) faults.add(`The label "${label.text}" is cut off at the ${edge} of the picture.`);
    const other = all.find((each) => !done.has(each) && !areApart(label.corners, each.corners) && !isCopy(label, each));
    if (other) faults.add(`The label "${label.text}" runs into the label "${other.text}" in the picture.`);
  }
  return [...faults];
}
