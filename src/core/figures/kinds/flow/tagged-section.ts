import type { Measure } from '../../figure.js';
import {
  type Canvas,
  type Caption,
  directionBetween,
  drawDimension,
  drawSectionTag,
  movePoint,
  type Point,
  stateMeasure,
  TAG_RADIUS,
} from '../../parts/index.js';

const STEM = 16;

/**
 * Dimensions a bore from wall to wall. The line runs on past `to` to the section's tag, and the caption stands beyond
 * the tag.
 */
export function drawTaggedSection(canvas: Canvas, name: string, caption: Caption, from: Point, to: Point): void {
  const outwards = directionBetween(from, to);
  const tag = movePoint(to, outwards, STEM + TAG_RADIUS);
  const upwards = outwards[1] < 0;
  canvas.drawSegment(to, movePoint(to, outwards, STEM), 'fine');
  drawSectionTag(canvas, name, tag);
  drawDimension(canvas, caption, from, to, [
    [tag[0], tag[1] + (upwards ? -1 : 1) * TAG_RADIUS],
    upwards ? 'above' : 'below',
  ]);
}

/** Returns words for a description, such as `section 1 (D_1 = 300 mm, V_1 = 2 m/s)`. */
export function describeSection(name: string, ...measures: readonly (Measure | undefined)[]): string {
  const labels = measures.map(stateMeasure).filter(Boolean).join(', ');
  return `section ${name}${labels && ` (${labels})`}`;
}
