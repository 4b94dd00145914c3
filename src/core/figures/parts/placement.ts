import { directionAt, findBoundingBox, movePoint, type Point, pointBetween, roundPixels } from './geometry.js';
import { type Lettering, renderLettering } from './lettering.js';
import { listEdges, makeRectangle } from './route.js';

const SIDES = {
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

/** The things that a label must not touch: drawn lines, other labels, and dark or textured fills. */
export interface Obstacles {
  readonly segments: [Point, Point][];
  readonly areas: (readonly Point[])[];
}

/** The text anchor of a label that lies left of its point, on it, or right of it. */
const ANCHORS = { [-1]: 'end', 0: 'middle', 1: 'start' } as const;
const GAP = { x: 5, y: 3.5 };
const CLEARANCE = 1.5;

/** Returns where a label's text starts, measured from its point, and the outline that must be kept clear round it. */
function measureSpot({ width, height }: Lettering, [point, side, angle = 0]: Spot) {
  const [across, down] = SIDES[side];
  const x = across * GAP.x;
  const left = x + ((across - 1) * width) / 2;
  const top = down * GAP.y + ((down - 1) * height) / 2;
  const along = directionAt(angle);
  const outline = makeRectangle({
    left: left - CLEARANCE,
    top: top - CLEARANCE,
    right: left + width + CLEARANCE,
    bottom: top + height + CLEARANCE,
  }).map((corner) => movePoint(point, along, corner[0], -corner[1]));
  return { x, top, outline };
}

function placeAtSpot(lettering: Lettering, spot: Spot) {
  const [point, side, angle = 0] = spot;
  const { x, top, outline } = measureSpot(lettering, spot);
  // Anchoring the edge nearest the point keeps the gap exact, whichever font is used in the end.
  const anchor = ANCHORS[SIDES[side][0]];
  const transform = angle ? `rotate(${[(-angle * 180) / Math.PI, ...point].map(roundPixels).join(' ')})` : '';
  return { outline, markup: renderLettering(lettering, { x: point[0] + x, top: point[1] + top, anchor, transform }) };
}

function isLeftOf(a: Point, b: Point, [x, y]: Point): boolean {
  return (b[0] - a[0]) * (y - a[1]) < (b[1] - a[1]) * (x - a[0]);
}

function isCrossing([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  return isLeftOf(a, b, c) !== isLeftOf(a, b, d) && isLeftOf(c, d, a) !== isLeftOf(c, d, b);
}

function isPointInside(outline: readonly Point[], [x, y]: Point): boolean {
  const crossedEdges = listEdges(outline).filter(
    ([a, b]) => a[1] <= y !== b[1] <= y && pointBetween(a, b, (y - a[1]) / (b[1] - a[1]))[0] > x,
  );
  return crossedEdges.length % 2 === 1;
}

function isClear(outline: readonly Point[], { segments, areas }: Obstacles): boolean {
  const sides = listEdges(outline);
  const { left, right, top, bottom } = findBoundingBox(outline);
  const isFar = (a: Point, b: Point) =>
    (a[0] < left && b[0] < left) ||
    (a[0] > right && b[0] > right) ||
    (a[1] < top && b[1] < top) ||
    (a[1] > bottom && b[1] > bottom);
  const isTouching = (segment: [Point, Point]) =>
    !isFar(segment[0], segment[1]) &&
    (sides.some((side) => isCrossing(side, segment)) || isPointInside(outline, segment[0]));
  function isOverlapping(area: readonly Point[]): boolean {
    const box = findBoundingBox(area);
    if (isFar([box.left, box.top], [box.right, box.bottom])) return false;
    return listEdges(area).some(isTouching) || isPointInside(area, outline[0] as Point);
  }
  return !segments.some(isTouching) && !areas.some(isOverlapping);
}

/** Places a label at the first of its spots that is clear, or at the very first if none is. */
export function placeLabel(lettering: Lettering, spots: readonly [Spot, ...Spot[]], obstacles: Obstacles) {
  const isFree = (spot: Spot): boolean =>
    spots.length === 1 || isClear(measureSpot(lettering, spot).outline, obstacles);
  return placeAtSpot(lettering, spots.find(isFree) ?? spots[0]);
}
