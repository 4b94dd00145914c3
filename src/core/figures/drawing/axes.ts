// The axes of a graph, whose box has its lower left corner at the origin of the sheet.
import { drawArrowhead } from '../parts/annotations.js';
import { movePoint, type Point, RIGHT, UP } from '../parts/geometry.js';
import { type Lettering, setLettering } from '../parts/lettering.js';
import type { Sheet } from './sheet.js';

export interface Axis {
  /** The length in pixels. */
  readonly length: number;
  readonly label: Lettering;
  /** The numbers along it, each at its distance in pixels from the corner. */
  readonly ticks: readonly { readonly place: number; readonly text: string }[];
}

export interface Axes {
  readonly x: Axis;
  readonly y: Axis;
  readonly grid: boolean;
}

const OVERRUN = 14;
const TICK = 4;

function drawAxis(sheet: Sheet, { length, label, ticks }: Axis, direction: Point, outwards: Point): void {
  const side = direction === RIGHT ? 'below' : 'left';
  const tip = movePoint([0, 0], direction, length + OVERRUN);
  sheet.drawLine([[0, 0], movePoint(tip, direction, -4)]);
  drawArrowhead(sheet, tip, direction, 8, 2.4);
  for (const { place, text } of ticks) {
    const foot = movePoint([0, 0], direction, place);
    const end = movePoint(foot, outwards, TICK);
    sheet.drawLine([foot, end], 'fine');
    sheet.request({ lettering: setLettering(text), spots: [[end, side]], targets: [], isFixed: true });
  }
  sheet.request({ lettering: label, spots: [[tip, direction === RIGHT ? 'right' : 'above']], targets: [tip] });
}

export function drawAxes(sheet: Sheet, { x, y, grid }: Axes): void {
  if (grid) {
    for (const { place } of x.ticks) sheet.drawGridLine([place, 0], [place, -y.length]);
    for (const { place } of y.ticks) sheet.drawGridLine([0, -place], [x.length, -place]);
  }
  drawAxis(sheet, x, RIGHT, [0, 1]);
  drawAxis(sheet, y, UP, [-1, 0]);
}
