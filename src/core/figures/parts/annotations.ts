import type { Canvas } from './canvas.js';
import { directionBetween, movePoint, type Point } from './geometry.js';
import { type Caption, setLettering } from './lettering.js';
import type { Side } from './placement.js';
import { makeCircle } from './route.js';

export function drawArrowhead(canvas: Canvas, tip: Point, direction: Point, length = 7, halfWidth = 1.9): void {
  canvas.fill(
    [tip, movePoint(tip, direction, -length, halfWidth), movePoint(tip, direction, -length, -halfWidth)],
    'black',
  );
}

export function drawFlowArrow(canvas: Canvas, tail: Point, tip: Point): void {
  const direction = directionBetween(tail, tip);
  canvas.drawLine([tail, movePoint(tip, direction, -7)], 'line');
  drawArrowhead(canvas, tip, direction, 9, 3);
}

export function drawForceArrow(canvas: Canvas, tail: Point, tip: Point): void {
  const direction = directionBetween(tail, tip);
  canvas.drawLine([tail, movePoint(tip, direction, -9)], 'wall');
  drawArrowhead(canvas, tip, direction, 11, 4);
}

export function drawDot(canvas: Canvas, centre: Point): void {
  canvas.fill(makeCircle(centre, 1.7), 'black');
}

/** Draws a centre line that runs a little past both ends, as on an engineering drawing. */
export function drawCentreLine(canvas: Canvas, from: Point, to: Point, overrun = 6): void {
  const direction = directionBetween(from, to);
  canvas.drawLine([movePoint(from, direction, -overrun), movePoint(to, direction, overrun)], 'centre');
}

/**
 * Names the thing at `target` with a label at `end`. The label lies left or right of the end, away from the target,
 * unless a side is given. An empty caption draws nothing.
 */
export function drawLeader(canvas: Canvas, caption: Caption, target: Point, end: Point, side?: Side): void {
  const { height } = setLettering(caption);
  if (height === 0) return;
  canvas.drawSegment(target, end, 'fine');
  // A tall label extends in the direction that the leader slopes, away from the thing that it names.
  const shift = side ? 0 : (Math.sign(end[1] - target[1]) * Math.max(0, height - 22)) / 2;
  const awayFromTarget = end[0] < target[0] ? 'left' : 'right';
  canvas.label(caption, [[end[0], end[1] + shift], side ?? awayFromTarget]);
}

export const TAG_RADIUS = 9;

/** Draws a section's number or letter in a ring. */
export function drawSectionTag(canvas: Canvas, name: string, centre: Point): void {
  canvas.drawShape(makeCircle(centre, TAG_RADIUS), 'white', 'fine');
  canvas.label(name, [[centre[0], centre[1] + 0.9], 'centre']);
}
