import { type Box, distance, dot, heading, moved, type Point, pairs, rounded, towards } from './geometry.js';

/** A point on a route. With a radius, the corner there is rounded. */
export type Corner = readonly [x: number, y: number, radius?: number];
/** The kit's one kind of shape: straight runs between sharp or rounded corners. Its two ends are always sharp. */
export type Route = readonly Corner[];

const pointOf = ([x, y]: Corner): Point => [x, y];

export function rectangle({ left, top, right, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

/** Part of a circle between two angles, anticlockwise if `to` is the greater. Spread it into a longer route. */
export function arc(centre: Point, radius: number, from: number, to: number): Route {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / (Math.PI / 2) - 1e-9));
  const step = (to - from) / count;
  const corners = Array.from({ length: count }, (_, index): Corner => {
    return [...moved(centre, heading(from + (index + 0.5) * step), radius / Math.cos(step / 2)), radius];
  });
  return [moved(centre, heading(from), radius), ...corners, moved(centre, heading(to), radius)];
}

export const circle = (centre: Point, radius: number): Route => arc(centre, radius, 0, 2 * Math.PI);

/** How the route passes its corner at `index`. The turn is in radians, positive to the right. */
function passage(route: Route, index: number) {
  const corner = route[index] as Corner;
  const [before, after] = [route[index - 1], route[index + 1]];
  const at = pointOf(corner);
  const arriving = before ? towards(pointOf(before), at) : towards(at, pointOf(after ?? corner));
  const leaving = after ? towards(at, pointOf(after)) : arriving;
  const turn = Math.atan2(arriving[0] * leaving[1] - arriving[1] * leaving[0], dot(arriving, leaving));
  const radius = Math.abs(turn) < 1e-6 ? 0 : (corner[2] ?? 0);
  return { at, arriving, leaving, turn, radius, setback: radius * Math.tan(Math.abs(turn) / 2) };
}

/** The parallel route, `aside` to the traveller's left. Bends stay concentric. */
export function offset(route: Route, aside: number): Route {
  return route.map((_, index): Corner => {
    const { at, arriving, turn, radius } = passage(route, index);
    const corner = moved(at, arriving, aside * Math.tan(turn / 2), aside);
    return radius ? [...corner, Math.max(0, radius + aside * Math.sign(turn))] : corner;
  });
}

/** The route in straight pieces, for hatching it and for keeping labels off it. */
export function flattened(route: Route): Point[] {
  return route.flatMap((_, index) => {
    const { at, arriving, turn, radius, setback } = passage(route, index);
    if (!radius) return [at];
    const start = moved(at, arriving, -setback);
    return Array.from({ length: 7 }, (_, step) => {
      const angle = (Math.abs(turn) * step) / 6;
      return moved(start, arriving, radius * Math.sin(angle), -Math.sign(turn) * radius * (1 - Math.cos(angle)));
    });
  });
}

export function edges(outline: readonly Point[]): [Point, Point][] {
  return pairs([...outline, ...outline.slice(0, 1)]);
}

export function pathData(route: Route): string {
  let data = '';
  let pen: Point | undefined;
  const goTo = (point: Point) => {
    const [x, y] = [rounded(point[0]), rounded(point[1])];
    if (!pen) data += `M${x} ${y}`;
    else if (distance(pen, [x, y]) > 0) data += pen[1] === y ? `H${x}` : pen[0] === x ? `V${y}` : `L${x} ${y}`;
    pen = [x, y];
  };
  route.forEach((_, index) => {
    const { at, arriving, leaving, turn, radius, setback } = passage(route, index);
    goTo(moved(at, arriving, -setback));
    if (!radius) return;
    const [x, y] = moved(at, leaving, setback);
    pen = [rounded(x), rounded(y)];
    data += `A${rounded(radius)} ${rounded(radius)} 0 0 ${turn > 0 ? 1 : 0} ${pen[0]} ${pen[1]}`;
  });
  return data;
}
