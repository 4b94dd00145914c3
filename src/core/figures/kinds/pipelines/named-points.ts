// The figures of pipelines use these to mark the points between which a solution writes its energy equation.
import { optional, words } from '../../figure.js';
import {
  type Canvas,
  directionBetween,
  drawDot,
  drawSectionTag,
  movePoint,
  type Point,
  TAG_RADIUS,
} from '../../parts/index.js';

export const END_POINT_INPUTS = {
  /** A letter or a number that marks the surface from which the liquid flows. */
  startPoint: optional(words()),
  /** A letter or a number that marks the surface to which it flows, or the outlet if it ends in a jet. */
  endPoint: optional(words()),
};

/** A ring at this offset from a surface is clear of the free-surface symbol. */
const ABOVE: Point = [0, -20];

/** Draws a dot, and a line from it to a ring that holds its name. Without a name, it draws nothing. */
export function drawNamedPoint(canvas: Canvas, name: string | undefined, point: Point, offset: Point = ABOVE): void {
  if (!name) return;
  const centre: Point = [point[0] + offset[0], point[1] + offset[1]];
  drawDot(canvas, point);
  canvas.drawSegment(point, movePoint(centre, directionBetween(centre, point), TAG_RADIUS), 'fine');
  drawSectionTag(canvas, name, centre);
}

/** Returns a sentence for a description, or an empty string if the point has no name. */
export function describePoint(name: string | undefined, place: string): string {
  return name ? `Point ${name} is ${place}.` : '';
}
