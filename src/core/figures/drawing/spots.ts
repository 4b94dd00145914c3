// Lists the places where a label might stand, best first.
import { directionAt, distance, dotProduct, findBoundingBox, movePoint, type Point } from '../parts/geometry.js';
import { isPointInside, type Outline, SIDES, type Side, type Spot } from '../parts/placement.js';
import { findStation } from './paths.js';

const COMPASS = (Object.keys(SIDES) as Side[])
  .filter((side) => side !== 'centre')
  .map((side) => {
    const [x, y] = SIDES[side];
    return { side, direction: [x / Math.hypot(x, y), y / Math.hypot(x, y)] as Point };
  });

/** Returns the eight sides, starting with the one that lies most nearly in `direction`. */
export function sortSides(direction: Point): Side[] {
  return COMPASS.toSorted((a, b) => dotProduct(b.direction, direction) - dotProduct(a.direction, direction)).map(
    ({ side }) => side,
  );
}

export const getSideDirection = (side: Side): Point => COMPASS.find((each) => each.side === side)?.direction ?? [0, 0];

/** Returns spots round a point, `gap` pixels further out than usual. */
export function listSpotsAround(point: Point, preferred: Point, gap = 0, count = 8): Spot[] {
  return sortSides(preferred)
    .slice(0, count)
    .map((side) => [movePoint(point, getSideDirection(side), gap), side]);
}

/** Returns spots beside a path. They start on the side that faces `preferred`, which is upwards unless it is given. */
export function listSpotsAlong(points: readonly Point[], gap: number, preferred: Point = [0.1, -1]): Spot[] {
  const stations = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => findStation(points, share));
  return [1, -1].flatMap((sense) =>
    stations.flatMap(({ point, direction }) => {
      const left = movePoint([0, 0], direction, 0, 1);
      const sign = (dotProduct(left, preferred) < 0 ? -1 : 1) * sense;
      const sides = sortSides([left[0] * sign, left[1] * sign]).slice(0, 2);
      return [gap, gap + 3].flatMap((aside) =>
        sides.map((side): Spot => [movePoint(point, direction, 0, sign * aside), side]),
      );
    }),
  );
}

const GRID = 13;

/** Returns the points of a grid that lie inside an outline, starting from their own middle. */
export function listInnerPoints(outline: Outline): Point[] {
  const { left, top, right, bottom } = outline.box;
  const points: Point[] = [];
  for (let row = 0.5; row < GRID; row++) {
    for (let column = 0.5; column < GRID; column++) {
      const point: Point = [left + ((right - left) * column) / GRID, top + ((bottom - top) * row) / GRID];
      if (isPointInside(outline, point)) points.push(point);
    }
  }
  const mean = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const middle: Point = [mean(0), mean(1)];
  return points
    .map((point) => ({ point, gap: distance(point, middle) }))
    .sort((a, b) => a.gap - b.gap)
    .map(({ point }) => point);
}

export const makeOutline = (points: readonly Point[]): Outline => ({ points, box: findBoundingBox(points) });

/** A leader slopes, so that it is not taken for a dimension or for an edge. The angles are in degrees. */
const LEADER_DIRECTIONS = [50, 130, -50, -130, 22, 158, -22, -158, 75, 105, -75, -105].map((angle) =>
  directionAt((angle * Math.PI) / 180),
);
export const LEADER_LENGTHS = [16, 26, 38, 52, 70];

/** Returns the spots at the end of a leader of this length from `target`. */
export function listLeaderSpots(target: Point, length: number, side?: Side): Spot[] {
  const preferred = side ? getSideDirection(side) : undefined;
  return LEADER_DIRECTIONS.filter((direction) => !preferred || dotProduct(direction, preferred) > 0.6).map(
    (direction) => {
      const steepSide = direction[1] < 0 ? 'above' : 'below';
      const shallowSide = direction[0] < 0 ? 'left' : 'right';
      return [movePoint(target, direction, length), Math.abs(direction[1]) > 0.9 ? steepSide : shallowSide];
    },
  );
}
