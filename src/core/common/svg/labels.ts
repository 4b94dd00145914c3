// Finds the text that a drawing shows, and works out where each piece of it stands.
import { LIMITS } from '../limits.js';
import { DEFAULT_STYLE, inheritStyle, makeStyleReader, readLength, type TextStyle } from './style.js';
import { estimateWidth } from './text-width.js';
import {
  IDENTITY,
  type Matrix,
  makeTranslation,
  multiplyMatrices,
  type Point,
  readTransform,
  readViewport,
} from './transform.js';
import { getAttribute, listAllElements, listChildElements, removePrefix, type SvgElement } from './tree.js';

/** A run is one string of the tree. */
export interface Run {
  /** The elements round it, from the `<text>` inwards. */
  readonly path: readonly SvgElement[];
  /** Its index among the children of the last of those. */
  readonly index: number;
  /** Its text, with the spaces that a viewer shows. */
  readonly text: string;
  /** The left end of its baseline. */
  x: number;
  readonly y: number;
  readonly width: number;
  readonly size: number;
  readonly anchor: string;
  /** The element whose `x` placed it, unless it just follows the run before. */
  readonly placedBy?: SvgElement;
}

/** A label is one `<text>` element. */
export interface Label {
  readonly element: SvgElement;
  /** Takes its runs to the picture's viewport. */
  readonly matrix: Matrix;
  readonly runs: readonly Run[];
}

type StyleReader = ReturnType<typeof makeStyleReader>;

const CONTAINERS = ['svg', 'g', 'switch', 'use'];
const DEEPEST_PATH = 200;
/** The share of a line's width that lies before its anchor. */
const ANCHOR_SHARES = new Map(Object.entries({ middle: 0.5, end: 1 }));
/** How far the baseline lies below `y`, in ems. */
const BASELINE_DROPS = new Map(Object.entries({ middle: 0.25, central: 0.35, hanging: 0.72, 'text-before-edge': 0.9 }));

/** Lists the labels in the order of the file. Those on a hidden layer, or defined and never used, are left out. */
export function listLabels(root: SvgElement): Label[] {
  const readStyle = makeStyleReader(root);
  const byId = new Map(listAllElements(root).map((element) => [`#${getAttribute(element, 'id')}`, element]));
  const { inner } = readViewport(root);
  const labels: Label[] = [];
  let visited = 0;

  function listDrawnChildren(element: SvgElement, name: string): SvgElement[] {
    const children = listChildElements(element);
    if (name === 'switch') {
      const isChosen = (child: SvgElement) => !child.attributes.some(([key]) => /^requiredExt|^systemLang/.test(key));
      return children.filter(isChosen).slice(0, 1);
    }
    if (name !== 'use') return children;
    const original = byId.get(element.attributes.find(([key]) => removePrefix(key) === 'href')?.[1] ?? '');
    if (!original) return [];
    return [removePrefix(original.name) === 'symbol' ? { ...original, name: 'svg' } : original];
  }

  function visit(path: readonly SvgElement[], outerStyle: TextStyle, outerMatrix: Matrix): void {
    const element = path.at(-1) as SvgElement;
    const name = removePrefix(element.name);
    if (++visited > LIMITS.svgElements || path.length > DEEPEST_PATH) return;
    if (name !== 'text' && !CONTAINERS.includes(name)) return;
    const declared = readStyle(path);
    if (declared.get('display') === 'none' || readLength(declared.get('opacity')) === 0) return;
    let matrix = multiplyMatrices(outerMatrix, readTransform(declared.get('transform')));
    if (name === 'text') {
      labels.push({ element, matrix, runs: placeRuns(path, outerStyle, readStyle, inner) });
      return;
    }
    if (element !== root && (name === 'use' || name === 'svg'))
      matrix = multiplyMatrices(matrix, makeTranslation(readLength(declared.get('x')), readLength(declared.get('y'))));
    if (name === 'svg') matrix = multiplyMatrices(matrix, readViewport(element).matrix);
    const style = inheritStyle(outerStyle, declared);
    for (const child of listDrawnChildren(element, name)) visit([...path, child], style, matrix);
  }
  visit([root], DEFAULT_STYLE, IDENTITY);
  return labels;
}

function placeRuns(textPath: readonly SvgElement[], outer: TextStyle, readStyle: StyleReader, whole: Point): Run[] {
  const runs: Run[] = [];
  let x = 0;
  let y = 0;
  let placedBy: SvgElement | undefined;

  function visit(path: readonly SvgElement[], outerStyle: TextStyle): void {
    const element = path.at(-1) as SvgElement;
    const declared = readStyle(path);
    if (declared.get('display') === 'none' || ['title', 'desc'].includes(removePrefix(element.name))) return;
    const style = inheritStyle(outerStyle, declared);
    const { size, properties } = style;
    const read = (name: string, axis: 0 | 1) => readLength(getAttribute(element, name), size, whole[axis]);
    if (read('x', 0) !== undefined) placedBy = element;
    x = (read('x', 0) ?? x) + (read('dx', 0) ?? 0);
    y = (read('y', 1) ?? y) + (read('dy', 1) ?? 0);
    const keepsSpaces = /^pre/.test(properties.get('white-space') ?? properties.get('xml:space') ?? '');
    const drop = size * (BASELINE_DROPS.get(properties.get('dominant-baseline') ?? '') ?? 0);
    const spacing = readLength(properties.get('letter-spacing'), size) ?? 0;
    const anchor = properties.get('text-anchor') ?? 'start';
    for (const [index, child] of element.children.entries()) {
      if (typeof child !== 'string') visit([...path, child], style);
      else if (properties.get('visibility') !== 'hidden') {
        let text = child.replace(keepsSpaces ? /[\t\r\n]/g : /[ \t\r\n]+/g, ' ');
        if (!keepsSpaces && (runs.at(-1)?.text ?? ' ').endsWith(' ')) text = text.replace(/^ /, '');
        if (!text) continue;
        const width = estimateWidth(text, style) + spacing * text.length;
        runs.push({
          path: path.slice(textPath.length - 1),
          index,
          text,
          x,
          y: y + drop,
          width,
          size,
          anchor,
          placedBy,
        });
        x += width;
        placedBy = undefined;
      }
    }
  }
  visit(textPath, outer);
  for (const chunk of splitIntoChunks(runs)) {
    const first = chunk[0] as Run;
    const last = chunk.findLast(({ text }) => text.trim()) ?? first;
    const shift = (ANCHOR_SHARES.get(first.anchor) ?? 0) * (last.x + last.width - first.x);
    for (const run of chunk) run.x -= shift;
  }
  return runs;
}

/** Groups runs into chunks, each of which begins where an `x` puts it and is anchored as a whole. */
export function splitIntoChunks(runs: readonly Run[]): Run[][] {
  const chunks: Run[][] = [];
  for (const run of runs) {
    if (run.placedBy || chunks.length === 0) chunks.push([]);
    chunks.at(-1)?.push(run);
  }
  return chunks;
}

/** Tells whether a run carries on the line of the one before it, as a kerned letter or a subscript does. */
export function continuesLine(before: Run, run: Run): boolean {
  if (!run.placedBy) return true;
  const size = Math.max(before.size, run.size);
  const gap = run.x - before.x - before.width;
  const isNear = run.x > before.x && gap < size + 0.3 * before.width;
  return run.anchor === 'start' && isNear && Math.abs(run.y - before.y) < 0.6 * size;
}
