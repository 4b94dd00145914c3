import type { Canvas } from './canvas.js';
import { directionBetween, movePoint, type Point } from './geometry.js';
import { type Caption, setLettering } from './lettering.js';
import type { Side } from './placement.js';
import { circle } from './route.js';

export function drawArrowhead(canvas: Canvas, tip: Point, direction: Point, length = 7, halfWidth = 1.9): void {
  canvas.fill(
    [tip, movePoint(tip, direction, -length, halfWidth), movePoint(tip, direction, -length, -halfWidth)],
    'black',
  );
}

export function drawFlowArrow(canvas: Canvas, tail: Point, tip: Point): void {
  const direction = directionBetween(tail, tip);
  canvas.line([tail, movePoint(tip, direction, -7)], 'line');
  drawArrowhead(canvas, tip, direction, 9, 3);
}

export function drawForceArrow(canvas: Canvas, tail: Point, tip: Point): void {
  const direction = directionBetween(tail, tip);
  canvas.line([tail, movePoint(tip, direction, -9)], 'wall');
  drawArrowhead(canvas, tip, direction, 11, 4);
}

export function drawPointMark(canvas: Canvas, at: Point): void {
  canvas.fill(circle(at, 1.7), 'black');
}

/** Runs a little past both ends, as on a drawing. */
export function drawCentreLine(canvas: Canvas, from: Point, to: Point, overrun = 6): void {
  const direction = directionBetween(from, to);
  canvas.line([movePoint(from, direction, -overrun), movePoint(to, direction, overrun)], 'centre');
}

/**
 * Names the thing at `target` with a label at `end`. The label lies left or right of the end, away from the
 * target, unless a side is given. With nothing to say, nothing is drawn.
 */
export function drawLeader(canvas: Canvas, caption: Caption, target: Point, end: Point, side?: Side): void {
  const { height } = setLettering(caption);
  if (height === 0) return;
  canvas.rule(target, end, 'fine');
  // A tall label grows the way the leader slopes, away from the thing it names.
  const shift = side ? 0 : (Math.sign(end[1] - target[1]) * Math.max(0, height - 22)) / 2;
  canvas.label(caption, [[end[0], end[1] + shift], side ?? (end[0] < target[0] ? 'left' : 'right')]);
}

export const TAG_RADIUS = 9;

/** A section's number in a ring. */
export function drawSectionTag(canvas: Canvas, name: string, at: Point): void {
  canvas.shape(circle(at, TAG_RADIUS), 'white', 'fine');
  canvas.label(name, [[at[0], at[1] + 0.9], 'centre']);
}
