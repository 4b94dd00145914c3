// The pipeline figures share these machines, valves, jets and section letters.
import { type Canvas, drawJet, makeCircle, type Point, type Route } from '../../parts/index.js';

export const MACHINE_RADIUS = 15;
export const VALVE_HALF_LENGTH = 9;

/** Returns a section's letter. A and B are the ends of the first pipe, C and D those of the second, and so on. */
export const getSectionLetter = (index: number): string => String.fromCharCode(65 + (index % 26));

/** Draws a pump or a turbine as a ring with its initial. The pipes stop at the ring. */
export function drawMachine(canvas: Canvas, [x, y]: Point, initial: 'P' | 'T'): void {
  canvas.drawShape(makeCircle([x, y], MACHINE_RADIUS), 'white', 'wall');
  canvas.label(initial, [[x, y + 0.9], 'centre']);
}

/** Draws the bow-tie symbol of a valve in a level pipe, with its handwheel. Returns the top, for a label. */
export function drawValve(canvas: Canvas, [x, y]: Point): Point {
  const left = x - VALVE_HALF_LENGTH;
  const right = x + VALVE_HALF_LENGTH;
  const bowTie: Route = [
    [left, y - 8],
    [right, y + 8],
    [right, y - 8],
    [left, y + 8],
  ];
  canvas.drawShape(bowTie, 'white');
  canvas.drawSegment([x, y], [x, y - 14]);
  canvas.drawSegment([x - 6, y - 14], [x + 6, y - 14], 'wall');
  return [x, y - 15];
}

/** Draws the jet from a level outlet as it begins to fall. */
export function drawFreeJet(canvas: Canvas, [x, y]: Point, bore: number): void {
  const path: Route = [
    [x, y],
    [x + 27, y, 110],
    [x + 52, y + 12],
  ];
  drawJet(canvas, path, bore);
}
