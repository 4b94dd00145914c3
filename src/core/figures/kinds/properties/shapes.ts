// These shapes are shared by the figures of laboratory apparatus, most of which are symmetrical about an upright axis.
import { type Canvas, makeRectangle, type Point } from '../../parts/index.js';

export function makeCentredRectangle(x: number, halfWidth: number, top: number, bottom: number): Point[] {
  return makeRectangle({ left: x - halfWidth, right: x + halfWidth, top, bottom });
}

/** Draws `count` level marks of a scale downwards from its top left corner. Every other mark is short. */
export function drawScale(
  canvas: Canvas,
  [left, top]: Point,
  { count, spacing, length }: { count: number; spacing: number; length: number },
): void {
  for (let index = 0; index < count; index++) {
    const y = top + index * spacing;
    const reach = index % 2 === 0 ? length : 0.55 * length;
    canvas.drawSegment([left, y], [left + reach, y], 'fine');
  }
}
