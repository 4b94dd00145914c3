import { boxAround, directionAt, movePoint, type Point, pointBetween, roundPixels } from './geometry.js';
import { type Lettering, renderLettering } from './lettering.js';
import { listEdges, rectangle } from './route.js';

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

/** A label stands a small gap to one side of a point. With an angle, in radians anticlockwise, it turns about that point. */
export type Spot = readonly [at: Point, side: Side, angle?: number];

/** What labels keep off: drawn lines, and the outlines of other labels and of dark or textured fills. */
export interface Obstacles {
  readonly segments: [Point, Point][];
  readonly areas: (readonly Point[])[];
}

const GAP = { x: 5, y: 3.5 };
const CLEARANCE = 1.5;

function placedAt(lettering: Lettering, [at, side, angle = 0]: Spot) {
  const { width, height } = lettering;
  const [across, down] = SIDES[side];
  const x = across * GAP.x;
  const left = x + ((across - 1) * width) / 2;
  const top = down * GAP.y + ((down - 1) * height) / 2;
  const outline = rectangle({
    left: left - CLEARANCE,
    top: top - CLEARANCE,
    right: left + width + CLEARANCE,
    bottom: top + height + CLEARANCE,
  }).map(([dx, dy]) => movePoint(at, directionAt(angle), dx, -dy));
  // Anchoring the edge nearest the point keeps the gap exact, whichever font is used in the end.
  const anchor = across < 0 ? 'end' : across > 0 ? 'start' : 'middle';
  const transform = angle ? `rotate(${[(-angle * 180) / Math.PI, ...at].map(roundPixels).join(' ')})` : '';
  return { outline, markup: renderLettering(lettering, { x: at[0] + x, top: at[1] + top, anchor, transform }) };
}

function isLeftOf(a: Point, b: Point, [x, y]: Point): boolean {
  return (b[0] - a[0]) * (y - a[1]) < (b[1] - a[1]) * (x - a[0]);
}

function cross([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  return isLeftOf(a, b, c) !== isLeftOf(a, b, d) && isLeftOf(c, d, a) !== isLeftOf(c, d, b);
}

function encloses(outline: readonly Point[], [x, y]: Point): boolean {
  const passed = listEdges(outline).filter(
    ([a, b]) => a[1] <= y !== b[1] <= y && pointBetween(a, b, (y - a[1]) / (b[1] - a[1]))[0] > x,
  );
  return passed.length % 2 === 1;
}

function isClear(outline: readonly Point[], { segments, areas }: Obstacles): boolean {
  const sides = listEdges(outline);
  const { left, right, top, bottom } = boxAround(outline);
  const isFar = ([a, b]: [Point, Point]) =>
    Math.max(a[0], b[0]) < left ||
    Math.min(a[0], b[0]) > right ||
    Math.max(a[1], b[1]) < top ||
    Math.min(a[1], b[1]) > bottom;
  const meets = (segment: [Point, Point]) =>
    !isFar(segment) && (sides.some((side) => cross(side, segment)) || encloses(outline, segment[0]));
  const covers = (area: readonly Point[]) => listEdges(area).some(meets) || encloses(area, outline[0] as Point);
  return !segments.some(meets) && !areas.some(covers);
}

/** Sets a label at the first of its spots that is clear, or at the very first if none is. */
export function placeLabel(lettering: Lettering, [first, ...others]: readonly [Spot, ...Spot[]], obstacles: Obstacles) {
  const preferred = placedAt(lettering, first);
  if (others.length === 0 || isClear(preferred.outline, obstacles)) return preferred;
  return (
    others.map((spot) => placedAt(lettering, spot)).find(({ outline }) => isClear(outline, obstacles)) ?? preferred
  );
}
