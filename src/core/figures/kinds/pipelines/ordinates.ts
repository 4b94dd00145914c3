// The numbers on a drawing of grade lines: the scale of heads, and the table under the pipe.
import type { GradeLines, Station } from '../../../physics/grade-lines.js';
import {
  dropBinaryNoise,
  orderOfMagnitude,
  printNumber,
  printToPower,
  roundToPower,
} from '../../../quantities/numbers.js';
import type { Unit } from '../../../quantities/units.js';
import { type Canvas, setLettering } from '../../parts/index.js';
import { sectionLetter } from './equipment.js';
import { END, listStations, type Profile } from './profile.js';

export const ROW = 17;
const AXIS = -END - 12;
const HEADINGS = -END - 80;

/** One row of the table: a cell for each station. */
export interface Row {
  readonly heading: string;
  readonly cells: readonly string[];
}

/** Prints heads to one number of decimals, chosen for the range that they cover. */
export function makeHeadPrinter(lines: GradeLines, unit: Unit): (head: number) => string {
  const heads = listStations(lines).flatMap(({ energy, hydraulic }) => [energy, hydraulic]);
  const range = (Math.max(...heads) - Math.min(...heads)) / unit.factor;
  const place = range < 1 ? -3 : range < 100 ? -2 : -1;
  return (head) => printToPower(roundToPower(head / unit.factor, place), place);
}

export function listOrdinateRows(lines: GradeLines, unit: Unit, lettered: boolean): Row[] {
  const stations = listStations(lines);
  const print = makeHeadPrinter(lines, unit);
  const inPipes = (cell: (station: Station, at: number) => string) => ['', ...stations.slice(1, -1).map(cell), ''];
  return [
    ...(lettered ? [{ heading: 'Section', cells: inPipes((_, at) => sectionLetter(at)) }] : []),
    {
      heading: `Distance (${unit.text})`,
      cells: inPipes(({ distance }) => printNumber(roundToPower(distance / unit.factor, -2))),
    },
    { heading: `EGL (${unit.text})`, cells: stations.map(({ energy }) => print(energy)) },
    { heading: `HGL (${unit.text})`, cells: stations.map(({ hydraulic }) => print(hydraulic)) },
  ];
}

/** The width of two columns. */
export const measureColumnPair = (rows: readonly Row[]): number =>
  2 * setLettering(rows.map(({ cells }) => cells)).width + 20;

/** Each ordinate stands under its own end of its pipe, as on the long section of a pipeline. */
export function drawOrdinateTable(canvas: Canvas, rows: readonly Row[], { runs, width }: Profile, top: number): void {
  const columns = [
    [-END / 2, 'centre'] as const,
    ...runs.flatMap(({ left, right }) => [[left, 'right'] as const, [right, 'left'] as const]),
    [width + END / 2, 'centre'] as const,
  ];
  const bottom = top + ROW * rows.length + 2;
  for (const y of [top, bottom]) canvas.rule([HEADINGS, y], [width + END, y], 'fine');
  for (const x of [-END, 0, ...runs.map(({ right }) => right)]) canvas.rule([x, top], [x, bottom], 'fine');
  for (const [at, { heading, cells }] of rows.entries()) {
    const y = top + ROW * (at + 0.5) + 1.5;
    canvas.label(heading, [[HEADINGS - 5, y], 'right']);
    for (const [column, [x, side]] of columns.entries()) canvas.label(cells[column], [[x, y], side]);
  }
}

/** Ticks fall on multiples of 1, 2 or 5 times a power of ten. */
export function drawHeadAxis(canvas: Canvas, { range, y }: Profile, unit: Unit): void {
  const [low, high] = [range[0] / unit.factor, range[1] / unit.factor];
  const rough = (high - low) / 7 || 1;
  const step = [1, 2, 5, 10]
    .map((times) => times * 10 ** orderOfMagnitude(rough))
    .find((size) => size >= rough) as number;
  canvas.rule([AXIS, y(range[0])], [AXIS, -6]);
  for (let tick = Math.ceil(low / step - 1e-6); tick <= high / step + 1e-6; tick++) {
    const level = y(tick * step * unit.factor);
    canvas.rule([AXIS - 4, level], [AXIS, level]);
    canvas.label(printNumber(dropBinaryNoise(tick * step)), [[AXIS - 3, level], 'left']);
  }
  canvas.label(`Head (${unit.text})`, [[AXIS + 8, -8], 'above-left']);
}
