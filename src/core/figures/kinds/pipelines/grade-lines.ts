import { InputError } from '../../../common/errors.js';
import { type GradeLines, gradeLines, type Station } from '../../../physics/grade-lines.js';
import { type End, surplusHead } from '../../../physics/line.js';
import { parseUnit, type Unit } from '../../../quantities/units.js';
import { choice, defineFigure, line, list, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawTank,
  joinSentences,
  makeCircle,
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
  /** The name of the line's pump or turbine. Without a name, its step in the grade lines has no label. */
  machine: optional(words()),
  /** With this option, both ends of every pipe are lettered, as in the `pipeline` figure. */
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

function computeGradeLines({ line, joints }: Sketch): GradeLines {
  const lines = gradeLines(line);
  if (!lines?.reaches.length)
    throw new InputError('Grade lines need a line with two ends and a pipe.', 'Give the sketch the whole line.');
  const energies = listStations(lines).map(({ energy }) => energy);
  // A hundredth of the scale allows for a flow or a head that was rounded for printing.
  const tolerance = 0.01 * (Math.max(...energies) - Math.min(...energies));
  const isBalanced = Math.abs(surplusHead(line)) <= tolerance;
  if (!isBalanced)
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

/**
 * Draws the pipes. They end in upright faces whatever their slope, so that a change of bore is a plain step. `rings`
 * holds the joints that have a machine's ring.
 */
function drawPipework(canvas: Canvas, runs: readonly Run[], rings: ReadonlySet<number>): void {
  const faces = runs.map(({ left, right, axis, bore }, index) => {
    const trim = (joint: number): number => (rings.has(joint) ? (RING - 1.5) / (right - left) : 0);
    const ends = [trim(index), 1 - trim(index + 1)].map((fraction) =>
      pointBetween([left, axis[0]], [right, axis[1]], fraction),
    );
    return [-1, 1].map((side) => ends.map(([x, y]): Point => [x, y + (side * bore) / 2]));
  });
  for (const [index, [upper = [], lower = []]] of faces.entries()) {
    canvas.fill([...upper, ...lower.toReversed()], 'light');
    for (const [side, wall] of [upper, lower].entries()) {
      const step = rings.has(index) ? [] : (faces[index - 1]?.[side]?.slice(1) ?? []);
      canvas.drawLine([...step, ...wall]);
    }
  }
}

/** Draws the tank at one end of the line. Returns the y of its lowest part. */
function drawEndTank(canvas: Canvas, end: End, surface: number, left: number, opening: { y: number; bore: number }) {
  const bottom = Math.max(opening.y, surface) + FLOOR;
  const openings = left < 0 ? { right: opening } : { left: opening };
  drawTank(canvas, { left, right: left + END, top: surface - 8, bottom, surface, openings, closed: end.p !== 0 });
  return bottom;
}

/** Draws any tank or jet at each end of the line. Returns the y of the lowest part of either end. */
function drawEnds(canvas: Canvas, { start, finish }: GradeLines, { runs, width, y }: Profile): number {
  const first = runs[0] as Run;
  const last = runs.at(-1) as Run;
  const inlet = { y: first.axis[0], bore: first.bore };
  const outlet = { y: last.axis[1], bore: last.bore };
  if (finish.section && finish.p === 0 && last.axis[0] === outlet.y)
    drawFreeJet(canvas, [width, outlet.y], outlet.bore);
  const startBottom = start.section ? inlet.y + FLOOR : drawEndTank(canvas, start, y(start.z), -END, inlet);
  const finishBottom = finish.section ? outlet.y + FLOOR + 6 : drawEndTank(canvas, finish, y(finish.z), width, outlet);
  return Math.max(startBottom, finishBottom);
}

function traceGradeLine(lines: GradeLines, { runs, width, y }: Profile, head: (station: Station) => number): Point[] {
  const { start, finish } = lines;
  const from = start.section ? 0 : LEAN;
  const to = finish.section ? width : width - LEAN;
  // At an open tank, both grade lines coincide with the surface. At a closed tank they lie apart from it, so they are
  // drawn across the tank.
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

function drawLegend(canvas: Canvas, { width }: Profile): void {
  let x = width + END;
  for (const [name, pen] of [
    ['hydraulic grade line (HGL)', 'dashed'],
    ['energy grade line (EGL)', 'wall'],
  ] as const) {
    const unbroken = name.replaceAll(' ', '\u00a0');
    x -= setLettering(unbroken).width + 6;
    canvas.label(unbroken, [[x, -19], 'right']);
    canvas.drawSegment([x - 29, -19], [x, -19], pen);
    x -= 42;
  }
}

/** Draws each machine's ring on the pipe, and puts its name and head beside its step in the energy line. */
function drawMachines(
  canvas: Canvas,
  lines: GradeLines,
  { runs, y }: Profile,
  caption: (head: number) => string[],
): void {
  for (const { head, after } of lines.machines) {
    const before = runs[after - 1];
    const next = runs[after];
    const x = next ? next.left : (before as Run).right;
    const axis = next ? next.axis[0] : (before as Run).axis[1];
    canvas.drawShape(makeCircle([x, axis], RING), 'white');
    const upstream = before?.outlet ?? lines.start;
    const downstream = next?.inlet ?? lines.finish;
    const step = (fraction: number) => pointBetween([x, y(upstream.energy)], [x, y(downstream.energy)], fraction);
    const openSide = head > 0 ? 'left' : 'right';
    const otherSide = head > 0 ? 'right' : 'left';
    const summit = step(head > 0 ? 1 : 0);
    canvas.label(
      caption(head),
      [step(0.5), openSide],
      [summit, `below-${openSide}`],
      [summit, openSide],
      [summit, `above-${openSide}`],
      [step(0.5), otherSide],
    );
  }
}

function drawSvg(sketch: Sketch, lines: GradeLines, rows: readonly Row[], unit: Unit): string {
  const { joints, machine } = sketch;
  const canvas = new Canvas();
  const jointLevels = joints?.map(({ level }) => level.si);
  const room = { height: HEIGHT - ROW * rows.length, shortest: measureColumnPair(rows) };
  const profile = layOutProfile(lines, jointLevels, room);
  drawPipework(canvas, profile.runs, new Set(machine ? lines.machines.map(({ after }) => after) : []));
  const lowest = Math.max(drawEnds(canvas, lines, profile), profile.y(profile.range[0]) + FLOOR);
  const energyLine = traceGradeLine(lines, profile, ({ energy }) => energy);
  const hydraulicLine = traceGradeLine(lines, profile, ({ hydraulic }) => hydraulic);
  canvas.drawLine(energyLine, 'wall');
  // Each piece starts with a dash of its own, so that no corner falls in a gap.
  for (const piece of pairNeighbours(hydraulicLine)) canvas.drawLine(piece, 'dashed');
  const print = makeHeadPrinter(lines, unit);
  if (machine)
    drawMachines(canvas, lines, profile, (head) => [machine, `${head > 0 ? '+' : ''}${print(head)} ${unit.text}`]);
  if (!profile.lengthsToScale) canvas.label('lengths not to scale', [[-END + 2, -19], 'right']);
  drawLegend(canvas, profile);
  drawHeadAxis(canvas, profile, unit);
  drawOrdinateTable(canvas, rows, profile, lowest + 6);
  return canvas.toSvg();
}

function describeFigure({ machine }: Sketch, lines: GradeLines, rows: readonly Row[], unit: Unit): string {
  const print = makeHeadPrinter(lines, unit);
  const [energies, hydraulics] = rows.slice(-2).map(({ cells }) => cells.map((cell) => `${cell} ${unit.text}`));
  const stateHeads = (station: number): string => `EGL ${energies?.[station]} and HGL ${hydraulics?.[station]}`;
  const count = lines.reaches.length;
  return joinSentences(
    'The energy grade line (EGL, solid) and the hydraulic grade line (HGL, dashed), drawn against a scale of head.',
    `They start at ${stateHeads(0)}.`,
    ...lines.reaches.map(
      (_, pipe) =>
        `Along ${count > 1 ? `pipe ${pipe + 1}` : 'the pipe'} they run straight from ${stateHeads(2 * pipe + 1)} to ${stateHeads(2 * pipe + 2)}.`,
    ),
    `They end at ${stateHeads(2 * count + 1)}.`,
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
    const lines = computeGradeLines(sketch);
    const unit = parseUnit(sketch.unit ?? 'm');
    const rows = listOrdinateRows(lines, unit, Boolean(sketch.sections));
    return { svg: drawSvg(sketch, lines, rows, unit), description: describeFigure(sketch, lines, rows, unit) };
  },
});
