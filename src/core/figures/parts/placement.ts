import {
  type Box,
  directionAt,
  findBoundingBox,
  movePoint,
  type Point,
  pointBetween,
  roundPixels,
} from './geometry.js';
import { type Lettering, renderLettering } from './lettering.js';

export const SIDES = {
  centre: [0, 0],
  left: [-1, 0],
  right: [1, 0],
  above: [0, -1],
  below: [0, 1],
  'above-left': [-1, -1],
  'above-right': [1, -1],
  'below-left': [-1, 1],
  'below-right': [1, 1],
} as const;
export type Side = keyof typeof SIDES;

/**
 * A label stands a small gap to one side of a point. With an angle, in radians anticlockwise, it turns about that
 * point.
 */
export type Spot = readonly [point: Point, side: Side, angle?: number];

/** Points that are joined by straight pieces, and the box round them. */
export interface Outline {
  readonly points: readonly Point[];
  readonly box: Box;
}

/** The things that a label must not touch. */
export interface Obstacles {
  /** The drawn lines that have two ends. */
  readonly lines: Outline[];
  /** The drawn lines that return to their start. */
  readonly rings: Outline[];
  /** Other labels, and dark or textured fills. */
  readonly areas: Outline[];
}

/** The text anchor of a label that lies left of its point, on it, or right of it. */
const ANCHORS = ['end', 'middle', 'start'] as const;
const GAP = { x: 5, y: 3.5 };
const CLEARANCE = 1.5;

/** Returns where a label's text starts, measured from its point, and the outline that must be kept clear round it. */
export function measureSpot({ width, height }: Lettering, spot: Spot) {
  const point = spot[0];
  const side = SIDES[spot[1]];
  const x = side[0] * GAP.x;
  const left = x + ((side[0] - 1) * width) / 2;
  const top = side[1] * GAP.y + ((side[1] - 1) * height) / 2;
  const along = directionAt(spot[2] ?? 0);
  const points = [
    movePoint(point, along, left - CLEARANCE, -(top - CLEARANCE)),
    movePoint(point, along, left + width + CLEARANCE, -(top - CLEARANCE)),
    movePoint(point, along, left + width + CLEARANCE, -(top + height + CLEARANCE)),
    movePoint(point, along, left - CLEARANCE, -(top + height + CLEARANCE)),
  ];
  return { x, top, outline: { points, box: findBoundingBox(points) } };
}

export function placeAtSpot(lettering: Lettering, spot: Spot) {
  const point = spot[0];
  const angle = spot[2];
  const { x, top, outline } = measureSpot(lettering, spot);
  // Anchoring the edge nearest the point keeps the gap exact, whichever font is used in the end.
  const anchor = ANCHORS[SIDES[spot[1]][0] + 1] as (typeof ANCHORS)[number];
  const transform = angle ? `rotate(${[(-angle * 180) / Math.PI, ...point].map(roundPixels).join(' ')})` : '';
  return { outline, markup: renderLettering(lettering, { x: point[0] + x, top: point[1] + top, anchor, transform }) };
}

const getNextPoint = (points: readonly Point[], index: number): Point => points[(index + 1) % points.length] as Point;

function isLeftOf(a: Point, b: Point, point: Point): boolean {
  return (b[0] - a[0]) * (point[1] - a[1]) < (b[1] - a[1]) * (point[0] - a[0]);
}

export function isCrossing(a: Point, b: Point, c: Point, d: Point): boolean {
  return isLeftOf(a, b, c) !== isLeftOf(a, b, d) && isLeftOf(c, d, a) !== isLeftOf(c, d, b);
}

export function isPointInside({ points }: Outline, point: Point): boolean {
  const y = point[1];
  let isInside = false;
  for (let index = 0; index < points.length; index++) {
    const a = points[index] as Point;
    const b = getNextPoint(points, index);
    if (a[1] <= y !== b[1] <= y && pointBetween(a, b, (y - a[1]) / (b[1] - a[1]))[0] > point[0]) isInside = !isInside;
  }
  return isInside;
}

export function areApart(a: Box, b: Box): boolean {
  return a.right < b.left || a.left > b.right || a.bottom < b.top || a.top > b.bottom;
}

export function touchesSegment(label: Outline, a: Point, b: Point): boolean {
  const { left, right, top, bottom } = label.box;
  const isFar =
    (a[0] < left && b[0] < left) ||
    (a[0] > right && b[0] > right) ||
    (a[1] < top && b[1] < top) ||
    (a[1] > bottom && b[1] > bottom);
  if (isFar) return false;
  const { points } = label;
  return (
    points.some((corner, index) => isCrossing(corner, getNextPoint(points, index), a, b)) || isPointInside(label, a)
  );
}

export function touchesEdge(label: Outline, { points, box }: Outline, isClosed: boolean): boolean {
  if (areApart(label.box, box)) return false;
  const count = isClosed ? points.length : points.length - 1;
  for (let index = 0; index < count; index++)
    if (touchesSegment(label, points[index] as Point, getNextPoint(points, index))) return true;
  return false;
}

export function overlapsArea(label: Outline, area: Outline): boolean {
  if (areApart(label.box, area.box)) return false;
  return touchesEdge(label, area, true) || isPointInside(area, label.points[0] as Point);
}

export function isClear(label: Outline, { lines, rings, areas }: Obstacles): boolean {
  return !(
    lines.some((line) => touchesEdge(label, line, false)) ||
    rings.some((ring) => touchesEdge(label, ring, true)) ||
    areas.some((area) => overlapsArea(label, area))
  );
}

/** Places a label at the first of its spots that is clear, or at the very first if none is. */
export function placeLabel(lettering: Lettering, spots: readonly [Spot, ...Spot[]], obstacles: Obstacles) {
  const isFree = (spot: Spot): boolean =>
    spots.length === 1 || isClear(measureSpot(lettering, spot).outline, obstacles);
  return placeAtSpot(lettering, spots.find(isFree) ?? spots[0]);
}
