import { type Box, directionAt, directionBetween, dotProduct, movePoint, type Point } from './geometry.js';

/** A point on a route. With a radius, the corner there is rounded. */
export type Corner = readonly [x: number, y: number, radius?: number];
/**
 * A path of straight runs between sharp or rounded corners. Every shape in a figure is a route. Its two ends are always
 * sharp.
 */
export type Route = readonly Corner[];

export const toPoint = (corner: Corner): Point => [corner[0], corner[1]];

export function makeRectangle({ left, top, right, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

/**
 * Returns the part of a circle between two angles, anticlockwise if `to` is the greater. The result can be spread into
 * a longer route.
 */
export function makeArc(centre: Point, radius: number, from: number, to: number): Route {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / (Math.PI / 2) - 1e-9));
  const step = (to - from) / count;
  const route: Corner[] = [movePoint(centre, directionAt(from), radius)];
  for (let index = 0; index < count; index++) {
    const corner = movePoint(centre, directionAt(from + (index + 0.5) * step), radius / Math.cos(step / 2));
    route.push([corner[0], corner[1], radius]);
  }
  route.push(movePoint(centre, directionAt(to), radius));
  return route;
}

export const makeCircle = (centre: Point, radius: number): Route => makeArc(centre, radius, 0, 2 * Math.PI);

/** Works out how the route passes its corner at `index`. The turn is in radians, positive to the right. */
function measureCorner(route: Route, index: number) {
  const corner = route[index] as Corner;
  const before = route[index - 1];
  const after = route[index + 1];
  const vertex = toPoint(corner);
  const arriving = before
    ? directionBetween(toPoint(before), vertex)
    : directionBetween(vertex, toPoint(after ?? corner));
  const leaving = after ? directionBetween(vertex, toPoint(after)) : arriving;
  const turn = Math.atan2(arriving[0] * leaving[1] - arriving[1] * leaving[0], dotProduct(arriving, leaving));
  const radius = Math.abs(turn) < 1e-6 ? 0 : (corner[2] ?? 0);
  return { vertex, arriving, leaving, turn, radius, setback: radius * Math.tan(Math.abs(turn) / 2) };
}

/**
 * Returns the bend at `index`, or undefined if the corner is sharp. Most corners are sharp, and they skip the
 * trigonometry.
 */
function findBend(route: Route, index: number): ReturnType<typeof measureCorner> | undefined {
  const bend = route[index]?.[2] ? measureCorner(route, index) : undefined;
  return bend?.radius ? bend : undefined;
}

/**
 * Returns the parallel route that lies `aside` pixels to the left of the direction of travel. Bends stay concentric.
 */
export function offsetRoute(route: Route, aside: number): Route {
  return route.map((_, index): Corner => {
    const { vertex, arriving, turn, radius } = measureCorner(route, index);
    const corner = movePoint(vertex, arriving, aside * Math.tan(turn / 2), aside);
    return radius ? [corner[0], corner[1], Math.max(0, radius + aside * Math.sign(turn))] : corner;
  });
}

/** Approximates the route by straight pieces, which are used to hatch it and to keep labels off it. */
export function flattenRoute(route: Route, stepsInBend = 6): Point[] {
  const points: Point[] = [];
  for (let index = 0; index < route.length; index++) {
    const bend = findBend(route, index);
    if (!bend) {
      points.push(toPoint(route[index] as Corner));
      continue;
    }
    const { vertex, arriving, turn, radius, setback } = bend;
    const start = movePoint(vertex, arriving, -setback);
    for (let step = 0; step <= stepsInBend; step++) {
      const angle = (Math.abs(turn) * step) / stepsInBend;
      const ahead = radius * Math.sin(angle);
      const aside = -Math.sign(turn) * radius * (1 - Math.cos(angle));
      points.push(movePoint(start, arriving, ahead, aside));
    }
  }
  return points;
}

export function listEdges(outline: readonly Point[]): [Point, Point][] {
  return outline.map((point, index) => [point, outline[(index + 1) % outline.length] as Point]);
}

/** The sizes from 0 to 999.9 pixels as text, by their number of tenths. Each is filled in when it is first needed. */
const SIZE_TEXTS = new Array<string | undefined>(10_000);

/** Formats a whole number of tenths of a pixel. Looking a fraction up is much faster than printing it. */
function formatTenths(tenths: number): string {
  if (tenths < 0) return `-${formatTenths(-tenths)}`;
  if (!(tenths < SIZE_TEXTS.length)) return String(tenths / 10);
  SIZE_TEXTS[tenths] ??= String(tenths / 10);
  return SIZE_TEXTS[tenths];
}

const toTenths = (pixels: number): number => Math.round(pixels * 10);

/** Formats a coordinate to a tenth of a pixel. */
export const formatPixels = (pixels: number): string => formatTenths(toTenths(pixels));

export function formatPathData(route: Route): string {
  let data = '';
  let penX = Number.NaN;
  let penY = Number.NaN;
  for (let index = 0; index < route.length; index++) {
    const bend = findBend(route, index);
    const point = bend ? movePoint(bend.vertex, bend.arriving, -bend.setback) : (route[index] as Corner);
    const x = toTenths(point[0]);
    const y = toTenths(point[1]);
    if (index === 0) data += `M${formatTenths(x)} ${formatTenths(y)}`;
    else if (penX !== x && penY !== y) data += `L${formatTenths(x)} ${formatTenths(y)}`;
    else if (penX !== x) data += `H${formatTenths(x)}`;
    else if (penY !== y) data += `V${formatTenths(y)}`;
    penX = x;
    penY = y;
    if (!bend) continue;
    const end = movePoint(bend.vertex, bend.leaving, bend.setback);
    const radius = formatPixels(bend.radius);
    penX = toTenths(end[0]);
    penY = toTenths(end[1]);
    data += `A${radius} ${radius} 0 0 ${bend.turn > 0 ? 1 : 0} ${formatTenths(penX)} ${formatTenths(penY)}`;
  }
  return data;
}
