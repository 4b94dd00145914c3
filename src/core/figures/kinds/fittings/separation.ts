// This module draws the stream where it leaves the wall at a sudden change of bore. The step is at x = 0 and the axis
// at y = 0.
import {
  type Canvas,
  directionAt,
  drawArrowhead,
  drawLeader,
  makeArc,
  movePoint,
  type Point,
} from '../../parts/index.js';

/** Returns the points of an S-shaped curve that is level at both ends. */
function traceSCurve([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return Array.from({ length: 9 }, (_, step) => [
    x0 + ((x1 - x0) * step) / 8,
    y0 + ((y1 - y0) * (1 - Math.cos((Math.PI * step) / 8))) / 2,
  ]);
}

/**
 * Draws an eddy whose side nearer the axis moves with the stream. A corner that is too small for an eddy is left empty.
 */
function drawEddy(canvas: Canvas, centre: Point, radius: number): void {
  if (radius < 3) return;
  const sense = -Math.sign(centre[1]);
  const end = (sense * Math.PI) / 2;
  canvas.drawLine(makeArc(centre, radius, end - sense * 1.5 * Math.PI, end), 'fine');
  drawArrowhead(canvas, movePoint(movePoint(centre, directionAt(end), radius), [-1, 0], 3), [-1, 0], 4, 1.4);
}

/** Draws the jet from the smaller pipe, which spreads to meet the wall at x = `reach`. */
export function drawSpreadingJet(canvas: Canvas, narrow: number, wide: number, reach: number): void {
  const step = (wide - narrow) / 2;
  for (const side of [-1, 1]) {
    canvas.drawLine(traceSCurve([0, (side * narrow) / 2], [reach, (side * wide) / 2]), 'dashed');
    for (const x of [11, 29]) drawEddy(canvas, [x, side * (wide / 2 - 0.47 * step)], Math.min(6, 0.27 * step));
  }
}

/** Draws the stream's neck inside the smaller pipe. The neck is drawn narrower than it really is, so that it shows. */
export function drawVenaContracta(canvas: Canvas, narrow: number, wide: number, reach: number): void {
  const step = (wide - narrow) / 2;
  const x = 0.26 * reach;
  const half = 0.27 * narrow;
  for (const side of [-1, 1]) {
    const lip: Point = [0, (side * narrow) / 2];
    const neck = traceSCurve([-x, side * (narrow - half)], [x, side * half]).slice(4);
    const approach = traceSCurve([-44, (side * wide) / 2], [44, side * (narrow - wide / 2)]).slice(0, 4);
    canvas.drawLine([...approach, lip, ...neck, ...traceSCurve([x, side * half], [reach, lip[1]])], 'dashed');
    drawEddy(canvas, [-6.5, side * (wide / 2 - 6)], Math.min(3.6, 0.2 * step));
  }
  drawLeader(canvas, 'vena contracta', [x, half], [x + 12, wide / 2 + 2], 'below');
}
