import { drawArrowhead } from './annotations.js';
import type { Canvas } from './canvas.js';
import { directionAt, directionBetween, distance, movePoint, type Point, pointBetween } from './geometry.js';
import { type Caption, setLettering } from './lettering.js';
import type { Side, Spot } from './placement.js';
import { makeArc } from './route.js';

/** Two arrowheads need this much room between the ends. With less room, they go outside and point inwards. */
export const ROOM_FOR_ARROWS = 20;
export const TAIL = 13;
const EXTENSION = { gap: 3, overrun: 4 };

export const isBlank = (caption: Caption) => setLettering(caption).lines.length === 0;

export function drawArrowedLine(canvas: Canvas, from: Point, to: Point): void {
  const forward = directionBetween(from, to);
  const backward = directionBetween(to, from);
  const isShort = distance(from, to) < ROOM_FOR_ARROWS;
  // Inside arrows hide the line's ends, which would otherwise blunt their tips.
  const reach = isShort ? TAIL : -3;
  canvas.drawLine([movePoint(from, backward, reach), movePoint(to, forward, reach)], 'fine');
  drawArrowhead(canvas, from, isShort ? forward : backward);
  drawArrowhead(canvas, to, isShort ? backward : forward);
}

export function drawExtensionLine(canvas: Canvas, feature: Point, end: Point): void {
  if (distance(feature, end) <= EXTENSION.gap) return;
  const direction = directionBetween(feature, end);
  canvas.drawLine([movePoint(feature, direction, EXTENSION.gap), movePoint(end, direction, EXTENSION.overrun)], 'fine');
}

/**
 * Draws an arrowed line between two points and labels it at the first of the spots that is clear. Like every dimension,
 * it is left out when its caption is empty.
 */
export function drawDimension(
  canvas: Canvas,
  caption: Caption,
  from: Point,
  to: Point,
  ...spots: [Spot, ...Spot[]]
): void {
  if (isBlank(caption)) return;
  drawArrowedLine(canvas, from, to);
  canvas.label(caption, ...spots);
}

/** Dimensions the height between two features, on the vertical at `x`. A label with no room moves past an end. */
export function drawHeightDimension(
  canvas: Canvas,
  caption: Caption,
  a: Point,
  b: Point,
  { x, side }: { x: number; side: 'left' | 'right' },
): void {
  if (isBlank(caption)) return;
  const top: Point = [x, Math.min(a[1], b[1])];
  const bottom: Point = [x, Math.max(a[1], b[1])];
  for (const feature of [a, b]) drawExtensionLine(canvas, feature, [x, feature[1]]);
  const middle = pointBetween(top, bottom);
  const pastOverrun = x + (side === 'left' ? -3 : 3);
  drawDimension(
    canvas,
    caption,
    top,
    bottom,
    [middle, side],
    [[pastOverrun, middle[1]], side],
    [[pastOverrun, bottom[1] + 1.5], `above-${side}`],
    [[pastOverrun, top[1] - 1.5], `below-${side}`],
    [middle, side === 'left' ? 'right' : 'left'],
    [top, `above-${side}`],
    [bottom, `below-${side}`],
  );
}

/**
 * Dimensions the length from `a` to `b`, at any slope, `aside` pixels above them (below, if negative). `a` must be the
 * point on the left.
 */
export function drawLengthDimension(canvas: Canvas, caption: Caption, a: Point, b: Point, aside: number): void {
  if (isBlank(caption)) return;
  const direction = directionBetween(a, b);
  const from = movePoint(a, direction, 0, aside);
  const to = movePoint(b, direction, 0, aside);
  drawExtensionLine(canvas, a, from);
  drawExtensionLine(canvas, b, to);
  const angle = Math.atan2(-direction[1], direction[0]);
  const side = aside < 0 ? 'below' : 'above';
  const beyond = movePoint(from, direction, distance(a, b) / 2, Math.sign(aside) * EXTENSION.overrun);
  drawDimension(canvas, caption, from, to, [pointBetween(from, to), side, angle], [beyond, side, angle]);
}

/**
 * Dimensions a bore from wall to wall. The line runs on for `stem` pixels past `to`, and the label stands at its end.
 */
export function drawBoreDimension(
  canvas: Canvas,
  caption: Caption,
  from: Point,
  to: Point,
  { stem, side }: { stem: number; side: Side },
): void {
  if (isBlank(caption)) return;
  const arrowTail = distance(from, to) < ROOM_FOR_ARROWS ? TAIL : 0;
  const end = movePoint(to, directionBetween(from, to), Math.max(stem, arrowTail));
  canvas.drawLine([to, end], 'fine');
  drawDimension(canvas, caption, from, to, [end, side]);
}

/** Dimensions the angle at `vertex` between two headings, in radians. The caller draws the two arms. */
export function drawAngleDimension(
  canvas: Canvas,
  caption: Caption,
  vertex: Point,
  { from, to, radius }: { from: number; to: number; radius: number },
): void {
  if (isBlank(caption)) return;
  canvas.drawLine(makeArc(vertex, radius, from, to), 'fine');
  const bisector = directionAt((from + to) / 2);
  const side = bisector[0] < 0 ? 'left' : 'right';
  // A narrow angle has room for its label only farther out, or else outside its first arm.
  const within = (further: number): Spot => [movePoint(vertex, bisector, radius + further), side];
  const foot = movePoint(vertex, directionAt(from), radius);
  canvas.label(caption, within(0), within(12), within(28), [foot, 'below'], [foot, 'above']);
}
