// This module draws the numbers on a figure of grade lines: the scale of heads, and the table under the pipe.
import type { GradeLines, Station } from '../../../physics/grade-lines.js';
import { dropBinaryNoise, printNumber, printToPower, roundToPower } from '../../../quantities/numbers.js';
import type { Unit } from '../../../quantities/units.js';
import { type Canvas, chooseTickStep, setLettering } from '../../parts/index.js';
import { getSectionLetter } from './equipment.js';
import { END, listStations, type Profile } from './profile.js';

export const ROW = 17;
const AXIS = -END - 12;
const HEADINGS = -END - 80;

/** One row of the table, with a cell for each station. */
export interface Row {
  readonly heading: string;
  readonly cells: readonly string[];
}

/** Returns a function that prints every head to the same number of decimals, chosen for the range of the heads. */
export function makeHeadPrinter(lines: GradeLines, unit: Unit): (head: number) => string {
  const heads = listStations(lines).flatMap(({ energy, hydraulic }) => [energy, hydraulic]);
  const range = (Math.max(...heads) - Math.min(...heads)) / unit.factor;
  let place = -1;
  if (range < 1) place = -3;
  else if (range < 100) place = -2;
  return (head) => printToPower(roundToPower(head / unit.factor, place), place);
}

export function listOrdinateRows(lines: GradeLines, unit: Unit, lettered: boolean): Row[] {
  const stations = listStations(lines);
  const print = makeHeadPrinter(lines, unit);
  const listPipeCells = (cell: (station: Station, index: number) => string) => [
    '',
    ...stations.slice(1, -1).map(cell),
    '',
  ];
  return [
    ...(lettered ? [{ heading: 'Section', cells: listPipeCells((_, index) => getSectionLetter(index)) }] : []),
    {
      heading: `Distance (${unit.text})`,
      cells: listPipeCells(({ distance }) => printNumber(roundToPower(distance / unit.factor, -2))),
    },
    { heading: `EGL (${unit.text})`, cells: stations.map(({ energy }) => print(energy)) },
    { heading: `HGL (${unit.text})`, cells: stations.map(({ hydraulic }) => print(hydraulic)) },
  ];
}

/** Returns the width that two columns of the table need. */
export const measureColumnPair = (rows: readonly Row[]): number =>
  2 * setLettering(rows.map(({ cells }) => cells)).width + 20;

/** Draws the table. Each ordinate stands under its own end of its pipe, as on the long section of a pipeline. */
export function drawOrdinateTable(canvas: Canvas, rows: readonly Row[], { runs, width }: Profile, top: number): void {
  const columns = [
    [-END / 2, 'centre'] as const,
    ...runs.flatMap(({ left, right }) => [[left, 'right'] as const, [right, 'left'] as const]),
    [width + END / 2, 'centre'] as const,
  ];
  const bottom = top + ROW * rows.length + 2;
  for (const y of [top, bottom]) canvas.drawSegment([HEADINGS, y], [width + END, y], 'fine');
  for (const x of [-END, 0, ...runs.map(({ right }) => right)]) canvas.drawSegment([x, top], [x, bottom], 'fine');
  for (const [index, { heading, cells }] of rows.entries()) {
    const y = top + ROW * (index + 0.5) + 1.5;
    canvas.label(heading, [[HEADINGS - 5, y], 'right']);
    for (const [column, [x, side]] of columns.entries()) canvas.label(cells[column], [[x, y], side]);
  }
}

/** Draws the scale of heads. Its ticks fall on multiples of 1, 2 or 5 times a power of ten. */
export function drawHeadAxis(canvas: Canvas, { range, y }: Profile, unit: Unit): void {
  const low = range[0] / unit.factor;
  const high = range[1] / unit.factor;
  const step = chooseTickStep((high - low) / 7 || 1);
  canvas.drawSegment([AXIS, y(range[0])], [AXIS, -6]);
  for (let tick = Math.ceil(low / step - 1e-6); tick <= high / step + 1e-6; tick++) {
    const level = y(tick * step * unit.factor);
    canvas.drawSegment([AXIS - 4, level], [AXIS, level]);
    canvas.label(printNumber(dropBinaryNoise(tick * step)), [[AXIS - 3, level], 'left']);
  }
  canvas.label(`Head (${unit.text})`, [[AXIS + 8, -8], 'above-left']);
}
