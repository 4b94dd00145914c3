import {
  type Box,
  directionAt,
  directionBetween,
  dotProduct,
  movePoint,
  type Point,
  pairNeighbours,
  roundPixels,
} from './geometry.js';

/** A point on a route. With a radius, the corner there is rounded. */
export type Corner = readonly [x: number, y: number, radius?: number];
/** The kit's one kind of shape: straight runs between sharp or rounded corners. Its two ends are always sharp. */
export type Route = readonly Corner[];

const pointOf = (corner: Corner): Point => [corner[0], corner[1]];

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
    return [...movePoint(centre, directionAt(from + (index + 0.5) * step), radius / Math.cos(step / 2)), radius];
  });
  return [movePoint(centre, directionAt(from), radius), ...corners, movePoint(centre, directionAt(to), radius)];
}

export const circle = (centre: Point, radius: number): Route => arc(centre, radius, 0, 2 * Math.PI);

/** How the route passes its corner at `index`. The turn is in radians, positive to the right. */
function passage(route: Route, index: number) {
  const corner = route[index] as Corner;
  const [before, after] = [route[index - 1], route[index + 1]];
  const at = pointOf(corner);
  const arriving = before ? directionBetween(pointOf(before), at) : directionBetween(at, pointOf(after ?? corner));
  const leaving = after ? directionBetween(at, pointOf(after)) : arriving;
  const turn = Math.atan2(arriving[0] * leaving[1] - arriving[1] * leaving[0], dotProduct(arriving, leaving));
  const radius = Math.abs(turn) < 1e-6 ? 0 : (corner[2] ?? 0);
  return { at, arriving, leaving, turn, radius, setback: radius * Math.tan(Math.abs(turn) / 2) };
}

/** Nothing at a sharp corner. Most are, and this spares them the trigonometry. */
function bendAt(route: Route, index: number): ReturnType<typeof passage> | undefined {
  const bend = route[index]?.[2] ? passage(route, index) : undefined;
  return bend?.radius ? bend : undefined;
}

/** The parallel route, `aside` to the traveller's left. Bends stay concentric. */
export function offsetRoute(route: Route, aside: number): Route {
  return route.map((_, index): Corner => {
    const { at, arriving, turn, radius } = passage(route, index);
    const corner = movePoint(at, arriving, aside * Math.tan(turn / 2), aside);
    return radius ? [...corner, Math.max(0, radius + aside * Math.sign(turn))] : corner;
  });
}

/** The route in straight pieces, for hatching it and for keeping labels off it. */
export function flattenRoute(route: Route): Point[] {
  const points: Point[] = [];
  for (const [index, corner] of route.entries()) {
    const bend = bendAt(route, index);
    if (!bend) {
      points.push(pointOf(corner));
      continue;
    }
    const { at, arriving, turn, radius, setback } = bend;
    const start = movePoint(at, arriving, -setback);
    for (let step = 0; step <= 6; step++) {
      const angle = (Math.abs(turn) * step) / 6;
      points.push(
        movePoint(start, arriving, radius * Math.sin(angle), -Math.sign(turn) * radius * (1 - Math.cos(angle))),
      );
    }
  }
  return points;
}

export function listEdges(outline: readonly Point[]): [Point, Point][] {
  return pairNeighbours([...outline, ...outline.slice(0, 1)]);
}

const DECIMALS = new Map<number, string>();

/** Writing a fraction in figures is the slowest part of drawing, and a page has only so many tenths of a pixel. */
function decimal(value: number): string {
  const tenths = Math.round(value * 10);
  let text = DECIMALS.get(tenths);
  if (text === undefined) {
    text = String(tenths / 10);
    DECIMALS.set(tenths, text);
  }
  return text;
}

export function formatPathData(route: Route): string {
  let data = '';
  let pen: Point | undefined;
  const goTo = (point: Point) => {
    const x = roundPixels(point[0]);
    const y = roundPixels(point[1]);
    if (!pen) data += `M${decimal(x)} ${decimal(y)}`;
    else if (pen[0] !== x && pen[1] !== y) data += `L${decimal(x)} ${decimal(y)}`;
    else if (pen[0] !== x) data += `H${decimal(x)}`;
    else if (pen[1] !== y) data += `V${decimal(y)}`;
    pen = [x, y];
  };
  for (const [index, corner] of route.entries()) {
    const bend = bendAt(route, index);
    if (!bend) {
      goTo(pointOf(corner));
      continue;
    }
    const { at, arriving, leaving, turn, radius, setback } = bend;
    goTo(movePoint(at, arriving, -setback));
    const [x, y] = movePoint(at, leaving, setback);
    pen = [roundPixels(x), roundPixels(y)];
    data += `A${decimal(radius)} ${decimal(radius)} 0 0 ${turn > 0 ? 1 : 0} ${decimal(x)} ${decimal(y)}`;
  }
  return data;
}
