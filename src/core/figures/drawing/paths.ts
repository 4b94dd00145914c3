// Measures and reshapes the paths of a drawing. Everything here is in pixels.
import {
  directionBetween,
  distance,
  dotProduct,
  movePoint,
  type Point,
  pairNeighbours,
  pointBetween,
} from '../parts/geometry.js';
import { type Corner, flattenRoute, type Route, toPoint } from '../parts/route.js';
import { clamp } from '../parts/scale.js';

/** Points that are nearer than this are one point, and the line between them has no direction. */
const TOUCHING = 0.05;
const STEPS_IN_BEND = 12;
/** A sharp corner's offset is cut short here, in multiples of the offset. */
const LONGEST_MITRE = 3;

export const isSamePoint = (a: Corner, b: Corner): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < TOUCHING;

export function dropRepeats(route: Route): Route {
  return route.filter((corner, index) => index === 0 || !isSamePoint(corner, route[index - 1] as Corner));
}

export const flattenFinely = (route: Route): Point[] => flattenRoute(route, STEPS_IN_BEND);

/** Returns how far along the path each of its points lies. */
export function listDistances(points: readonly Point[]): number[] {
  let total = 0;
  return points.map((point, index) => {
    total += distance(points[index - 1] ?? point, point);
    return total;
  });
}

export interface Station {
  readonly point: Point;
  readonly direction: Point;
}

/** Returns the place that is a share of the way along a path, from 0 to 1. */
export function findStation(points: readonly Point[], share: number): Station {
  const distances = listDistances(points);
  const wanted = share * (distances.at(-1) ?? 0);
  const index = Math.max(
    1,
    distances.findIndex((each) => each >= wanted && each > 0),
  );
  const from = points[index - 1] as Point;
  const to = points[index] ?? from;
  const fraction = (wanted - (distances[index - 1] as number)) / (distance(from, to) || 1);
  return { point: pointBetween(from, to, fraction), direction: directionBetween(from, to) };
}

/** Returns how far along a path its nearest point to `target` lies. */
export function projectOnPath(points: readonly Point[], target: Point): number {
  const distances = listDistances(points);
  let best = { gap: Number.POSITIVE_INFINITY, along: 0 };
  for (const [index, [from, to]] of pairNeighbours(points).entries()) {
    const direction = directionBetween(from, to);
    const ahead = clamp(dotProduct([target[0] - from[0], target[1] - from[1]], direction), 0, distance(from, to));
    const gap = distance(target, movePoint(from, direction, ahead));
    if (gap < best.gap) best = { gap, along: (distances[index] as number) + ahead };
  }
  return best.along;
}

/** Returns the part of a path between two distances along it. */
export function slicePath(points: readonly Point[], from: number, to: number): Point[] {
  const distances = listDistances(points);
  const total = distances.at(-1) || 1;
  const inner = points.filter((_, index) => (distances[index] as number) > from && (distances[index] as number) < to);
  return dropRepeats([findStation(points, from / total).point, ...inner, findStation(points, to / total).point]).map(
    toPoint,
  );
}

/**
 * Returns the path that lies to the left of the direction of travel, by a distance of its own at each point. Where a
 * point is repeated with two distances, the result has a step.
 */
export function offsetPath(points: readonly Point[], asides: readonly number[]): Point[] {
  return points.map((point, index) => {
    const before = points.findLast((other, at) => at < index && !isSamePoint(other, point));
    const after = points.find((other, at) => at > index && !isSamePoint(other, point));
    const arriving = before ? directionBetween(before, point) : directionBetween(point, after ?? point);
    const leaving = after ? directionBetween(point, after) : arriving;
    const turn = Math.atan2(arriving[0] * leaving[1] - arriving[1] * leaving[0], dotProduct(arriving, leaving));
    const mitre = clamp(Math.tan(turn / 2), -LONGEST_MITRE, LONGEST_MITRE);
    const aside = asides[index] as number;
    return movePoint(point, arriving, aside * mitre, aside);
  });
}

/** Returns the outline between two offsets of a path. */
export function makeBand(points: readonly Point[], left: number, right: number): Point[] {
  const offsetBy = (aside: number): Point[] =>
    offsetPath(
      points,
      points.map(() => aside),
    );
  return [...offsetBy(left), ...offsetBy(right).reverse()];
}

/** Rounds each sharp corner, by less than `radius` where its sides are short. */
export function roundCorners(route: Route, radius: number): Route {
  return route.map((corner, index): Corner => {
    const before = route[index - 1];
    const after = route[index + 1];
    if (!before || !after || corner[2] || before[2] || after[2]) return corner;
    const vertex = toPoint(corner);
    const cosine = dotProduct(directionBetween(toPoint(before), vertex), directionBetween(vertex, toPoint(after)));
    const room = Math.min(distance(toPoint(before), vertex), distance(vertex, toPoint(after))) / 2;
    const setbackPerRadius = Math.tan(Math.acos(clamp(cosine, -1, 1)) / 2);
    return room < TOUCHING ? corner : [vertex[0], vertex[1], Math.min(radius, room / setbackPerRadius)];
  });
}
