import { InputError } from '../../../common/errors.js';
import { type GradeLines, gradeLines, type Station } from '../../../physics/grade-lines.js';
import { type End, surplusHead } from '../../../physics/line.js';
import { parseUnit, type Unit } from '../../../quantities/units.js';
import { choice, defineFigure, line, list, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  circle,
  drawTank,
  joinSentences,
  type Point,
  pairNeighbours,
  pointBetween,
  setLettering,
} from '../../parts/index.js';
import { drawFreeJet } from './equipment.js';
import {
  drawHeadAxis,
  drawOrdinateTable,
  listOrdinateRows,
  makeHeadPrinter,
  measureColumnPair,
  ROW,
  type Row,
} from './ordinates.js';
import { END, layOutProfile, listStations, type Profile, type Run } from './profile.js';

const inputs = {
  /** Heads are measured from this line's own datum. */
  line: line(),
  /** The level at which each pipe meets the next, where the pipeline is not straight. */
  joints: optional(list({ level: measure('m') })),
  /** What to call the line's pump or turbine. With no name, its step in the lines is left unmarked. */
  machine: optional(words()),
  /** Letters both ends of every pipe, as the `pipeline` figure does. */
  sections: optional(choice('lettered')),
  unit: optional(choice('m', 'ft')),
};
type Sketch = Values<typeof inputs>;

/** The height that the scale of heads shares with the table. */
const HEIGHT = 216;
const FLOOR = 13;
const RING = 9;
/** The steps at an entry and an exit lean this far from the tank, whose wall would hide them. */
const LEAN = 6;

function solved({ line, joints }: Sketch): GradeLines {
  const lines = gradeLines(line);
  if (!lines?.reaches.length)
    throw new InputError('Grade lines need a line with two ends and a pipe.', 'Give the sketch the whole line.');
  const energies = listStations(lines).map(({ energy }) => energy);
  // A hundredth of the scale allows for a flow or a head that was rounded for printing.
  if (!(Math.abs(surplusHead(line)) <= 0.01 * (Math.max(...energies) - Math.min(...energies))))
    throw new InputError(
      'The heads along the line of this sketch do not balance.',
      'Give it the flow and the heads that solve it, and every loss.',
    );
  if (joints && joints.length !== lines.reaches.length - 1)
    throw new InputError(
      'The sketch has the wrong number of "joints".',
      'Give one level between each pipe and the next.',
    );
  return lines;
}

/** Pipes end in upright faces whatever their slope, so that a change of bore is a plain step. */
function pipework(canvas: Canvas, runs: readonly Run[], rings: ReadonlySet<number>): void {
  const faces = runs.map(({ left, right, axis, bore }, at) => {
    const trim = (joint: number): number => (rings.has(joint) ? (RING - 1.5) / (right - left) : 0);
    const ends = [trim(at), 1 - trim(at + 1)].map((part) => pointBetween([left, axis[0]], [right, axis[1]], part));
    return [-1, 1].map((side) => ends.map(([x, y]): Point => [x, y + (side * bore) / 2]));
  });
  for (const [at, [upper = [], lower = []]] of faces.entries()) {
    canvas.fill([...upper, ...lower.toReversed()], 'light');
    for (const [side, wall] of [upper, lower].entries()) {
      const step = rings.has(at) ? [] : (faces[at - 1]?.[side]?.slice(1) ?? []);
      canvas.line([...step, ...wall]);
    }
  }
}

/** Returns the y of its lowest part. */
function reservoir(canvas: Canvas, end: End, surface: number, left: number, opening: { y: number; bore: number }) {
  const bottom = Math.max(opening.y, surface) + FLOOR;
  const openings = left < 0 ? { right: opening } : { left: opening };
  drawTank(canvas, { left, right: left + END, top: surface - 8, bottom, surface, openings, closed: end.p !== 0 });
  return bottom;
}

/** Returns the y of the lowest part of either end. */
function ends(canvas: Canvas, { start, finish }: GradeLines, { runs, width, y }: Profile): number {
  const [first, last] = [runs[0] as Run, runs.at(-1) as Run];
  const [inlet, outlet] = [
    { y: first.axis[0], bore: first.bore },
    { y: last.axis[1], bore: last.bore },
  ];
  if (finish.section && finish.p === 0 && last.axis[0] === outlet.y)
    drawFreeJet(canvas, [width, outlet.y], outlet.bore);
  return Math.max(
    start.section ? inlet.y + FLOOR : reservoir(canvas, start, y(start.z), -END, inlet),
    finish.section ? outlet.y + FLOOR + 6 : reservoir(canvas, finish, y(finish.z), width, outlet),
  );
}

function gradeLine(lines: GradeLines, { runs, width, y }: Profile, head: (station: Station) => number): Point[] {
  const { start, finish } = lines;
  const [from, to] = [start.section ? 0 : LEAN, finish.section ? width : width - LEAN];
  // An open surface is itself both lines. Over a closed tank they lie apart from it, and are drawn.
  const across = (end: Station & End, x: number): Point[] => (end.section || end.p === 0 ? [] : [[x, y(head(end))]]);
  return [
    ...across(start, -END),
    [0, y(head(start))],
    ...runs.flatMap(({ left, right, inlet, outlet }): Point[] => [
      [Math.max(left, from), y(head(inlet))],
      [Math.min(right, to), y(head(outlet))],
    ]),
    [width, y(head(finish))],
    ...across(finish, width + END),
  ];
}

function key(canvas: Canvas, { width }: Profile): void {
  let x = width + END;
  for (const [name, pen] of [
    ['hydraulic grade line (HGL)', 'dashed'],
    ['energy grade line (EGL)', 'wall'],
  ] as const) {
    const unbroken = name.replaceAll(' ', '\u00a0');
    x -= setLettering(unbroken).width + 6;
    canvas.label(unbroken, [[x, -19], 'right']);
    canvas.rule([x - 29, -19], [x, -19], pen);
    x -= 42;
  }
}

/** Each machine's ring on the pipe, and its name and head beside the step that it makes. */
function machines(canvas: Canvas, lines: GradeLines, { runs, y }: Profile, caption: (head: number) => string[]): void {
  for (const { head, after } of lines.machines) {
    const [before, next] = [runs[after - 1], runs[after]];
    const [x, axis] = next ? [next.left, next.axis[0]] : [(before as Run).right, (before as Run).axis[1]];
    canvas.shape(circle([x, axis], RING), 'white');
    const [upstream, downstream] = [before?.outlet ?? lines.start, next?.inlet ?? lines.finish];
    const step = (part: number) => pointBetween([x, y(upstream.energy)], [x, y(downstream.energy)], part);
    const [open, other] = head > 0 ? (['left', 'right'] as const) : (['right', 'left'] as const);
    const summit = step(head > 0 ? 1 : 0);
    canvas.label(
      caption(head),
      [step(0.5), open],
      [summit, `below-${open}`],
      [summit, open],
      [summit, `above-${open}`],
      [step(0.5), other],
    );
  }
}

function drawing(sketch: Sketch, lines: GradeLines, rows: readonly Row[], unit: Unit): string {
  const { joints, machine } = sketch;
  const canvas = new Canvas();
  const profile = layOutProfile(
    lines,
    joints?.map(({ level }) => level.si),
    { height: HEIGHT - ROW * rows.length, shortest: measureColumnPair(rows) },
  );
  pipework(canvas, profile.runs, new Set(machine ? lines.machines.map(({ after }) => after) : []));
  const lowest = Math.max(ends(canvas, lines, profile), profile.y(profile.range[0]) + FLOOR);
  canvas.line(
    gradeLine(lines, profile, ({ energy }) => energy),
    'wall',
  );
  // Each piece starts with a dash of its own, so that no corner falls in a gap.
  for (const piece of pairNeighbours(gradeLine(lines, profile, ({ hydraulic }) => hydraulic)))
    canvas.line(piece, 'dashed');
  const print = makeHeadPrinter(lines, unit);
  if (machine)
    machines(canvas, lines, profile, (head) => [machine, `${head > 0 ? '+' : ''}${print(head)} ${unit.text}`]);
  if (!profile.lengthsToScale) canvas.label('lengths not to scale', [[-END + 2, -19], 'right']);
  key(canvas, profile);
  drawHeadAxis(canvas, profile, unit);
  drawOrdinateTable(canvas, rows, profile, lowest + 6);
  return canvas.svg();
}

function description({ machine }: Sketch, lines: GradeLines, rows: readonly Row[], unit: Unit): string {
  const print = makeHeadPrinter(lines, unit);
  const [energies, hydraulics] = rows.slice(-2).map(({ cells }) => cells.map((cell) => `${cell} ${unit.text}`));
  const at = (station: number): string => `EGL ${energies?.[station]} and HGL ${hydraulics?.[station]}`;
  const count = lines.reaches.length;
  return joinSentences(
    'The energy grade line (EGL, solid) and the hydraulic grade line (HGL, dashed), drawn against a scale of head.',
    `They start at ${at(0)}.`,
    ...lines.reaches.map(
      (_, pipe) =>
        `Along ${count > 1 ? `pipe ${pipe + 1}` : 'the pipe'} they run straight from ${at(2 * pipe + 1)} to ${at(2 * pipe + 2)}.`,
    ),
    `They end at ${at(2 * count + 1)}.`,
    ...lines.machines.map(
      ({ head }) => machine && `The ${machine} ${head > 0 ? 'adds' : 'takes'} ${print(Math.abs(head))} ${unit.text}.`,
    ),
  );
}

export const gradeLinesFigure = defineFigure({
  kind: 'grade-lines',
  summary: 'For a solution: the energy and hydraulic grade lines of a solved line, to scale, with their ordinates.',
  inputs,
  draw(sketch) {
    const lines = solved(sketch);
    const unit = parseUnit(sketch.unit ?? 'm');
    const rows = listOrdinateRows(lines, unit, Boolean(sketch.sections));
    return { svg: drawing(sketch, lines, rows, unit), description: description(sketch, lines, rows, unit) };
  },
});
