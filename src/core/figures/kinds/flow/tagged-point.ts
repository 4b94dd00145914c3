import {
  type Canvas,
  directionBetween,
  drawDot,
  drawSectionTag,
  movePoint,
  type Point,
  TAG_RADIUS,
} from '../../parts/index.js';

/** Marks a point with a dot, and joins the dot to a ring at `tag` that holds the point's name. */
export function drawTaggedPoint(canvas: Canvas, name: string, point: Point, tag: Point): void {
  drawDot(canvas, point);
  canvas.drawSegment(point, movePoint(tag, directionBetween(tag, point), TAG_RADIUS), 'fine');
  drawSectionTag(canvas, name, tag);
}
