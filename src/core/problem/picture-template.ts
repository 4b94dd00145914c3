// Cuts an author's SVG at its placeholders, wherever the drawing program has put the tags that run through them.
import { FILLED_MARK, VALUE_MARK } from '../common/svg/data-uri.js';
import { continuesLine, type Label, listLabels, type Run } from '../common/svg/labels.js';
import { makeElement, removeAttributes, type SvgElement, writeSvg } from '../common/svg/tree.js';
import type { Text } from './problem.js';

export interface Slot {
  /** The placeholder as the author typed it. */
  readonly written: string;
  readonly text: Text;
}

export type Pieces = readonly (string | Slot)[];

export interface PictureTemplate {
  /** The picture's markup, with a slot for each value. */
  readonly markup: Pieces;
  /** The words of each label that has a slot. */
  readonly labels: readonly Pieces[];
}

/** Matches a placeholder, or the start of one that is never closed. */
const PLACEHOLDER = /\{\{[^{}]{0,200}\}\}|\{\{\w{0,40}\}?/g;
const SLOT_MARKUP = new RegExp(`<tspan ${VALUE_MARK}="(\\d+)"/>`);
const PER_LETTER = ['x', 'y', 'dx', 'dy', 'rotate'];

const getHolder = ({ path }: Run): SvgElement => path.at(-1) as SvgElement;
const getSource = (run: Run): string => getHolder(run).children[run.index] as string;
/** A program that indents its tags leaves such a run between two of them. */
const isIndent = (run: Run): boolean => /^[ \t\r]*\n\s*$/.test(getSource(run));

/**
 * Returns undefined if the picture shows no placeholder. The tree is changed.
 * @param compile Gives the text of a placeholder, or undefined to leave it as it is.
 */
export function cutTemplate(
  root: SvgElement,
  compile: (written: string) => Text | undefined,
): PictureTemplate | undefined {
  const labels = [...new Map(listLabels(root).map((label) => [label.element, label])).values()];
  const runs = labels.flatMap((label) => label.runs).filter((run) => !isIndent(run));
  const cuts = cutRuns(runs, compile);
  if (cuts.size === 0) return undefined;
  const changed = labels.filter((label) => label.runs.some((run) => cuts.has(run)));
  const words = changed.map((label) => listWords(label, cuts));
  for (const label of changed) releaseLetters(label, cuts);

  const slots: Slot[] = [];
  const toChild = (piece: string | Slot) =>
    typeof piece === 'string' ? piece : makeElement('tspan', { [VALUE_MARK]: slots.push(piece) - 1 });
  // Going backwards keeps the indexes of the runs that are still to come.
  for (const [run, pieces] of [...cuts].reverse()) getHolder(run).children.splice(run.index, 1, ...pieces.map(toChild));
  // draw.io keeps its own copy of the drawing in `content`, which every variant would repeat.
  removeAttributes(root, 'content', 'xmlns', FILLED_MARK);
  root.attributes.unshift([FILLED_MARK, ''], ['xmlns', 'http://www.w3.org/2000/svg']);
  const parts = writeSvg(root).split(SLOT_MARKUP);
  return { markup: parts.map((part, index) => (index % 2 ? (slots[Number(part)] ?? '') : part)), labels: words };
}

/** Returns what becomes of each run that a placeholder touches. The slot goes to the run in which it begins. */
function cutRuns(runs: readonly Run[], compile: (written: string) => Text | undefined): Map<Run, Pieces> {
  const whole = runs.map(getSource).join('');
  const found = [...whole.matchAll(PLACEHOLDER)].flatMap(({ 0: written, index }) => {
    const text = compile(written);
    return text ? { start: index, end: index + written.length, slot: { written, text } } : [];
  });
  const cuts = new Map<Run, Pieces>();
  let start = 0;
  for (const run of runs) {
    const end = start + getSource(run).length;
    const pieces: (string | Slot)[] = [];
    let done = start;
    for (let next = found[0]; next && next.start < end; next = found[0]) {
      if (next.start >= start) pieces.push(whole.slice(done, next.start), next.slot);
      done = next.end;
      if (done > end) break;
      found.shift();
    }
    if (done > start) cuts.set(run, [...pieces, whole.slice(done, end)]);
    start = end;
  }
  return cuts;
}

function listWords({ runs }: Label, cuts: ReadonlyMap<Run, Pieces>): Pieces {
  return runs.flatMap((run, index) => {
    const pieces = cuts.get(run) ?? [run.text];
    return continuesLine(runs[index - 1] ?? run, run) ? pieces : [' ', ...pieces];
  });
}

/**
 * Lets the rest of a line follow a value. Illustrator, PowerPoint and LibreOffice fix the place or the length of each
 * piece of a line, for the width that the placeholder had.
 */
function releaseLetters({ runs }: Label, cuts: ReadonlyMap<Run, Pieces>): void {
  let before: Run | undefined;
  for (const run of runs.filter((each) => !isIndent(each))) {
    const follows = before !== undefined && continuesLine(before, run);
    if (follows && run.placedBy) {
      removeAttributes(run.placedBy, 'x');
      if (run.y === before?.y) removeAttributes(run.placedBy, 'y');
    }
    before = follows || cuts.has(run) ? run : undefined;
    for (const element of cuts.has(run) ? run.path : []) keepFirstPlaces(element);
  }
}

function keepFirstPlaces(element: SvgElement): void {
  removeAttributes(element, 'textLength', 'lengthAdjust');
  element.attributes = element.attributes.map(([name, value]) => [
    name,
    PER_LETTER.includes(name) ? (value.trim().split(/[\s,]+/)[0] as string) : value,
  ]);
}
