/**
 * A position in CSS pixels, with y growing downwards. The origin may be anywhere, because the canvas frames whatever is
 * drawn.
 */
export type Point = readonly [x: number, y: number];

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const UP: Point = [0, -1];
export const DOWN: Point = [0, 1];
export const RIGHT: Point = [1, 0];

/** Returns the unit vector at `angle` radians, anticlockwise from the right as the reader sees it. */
export const directionAt = (angle: number): Point => [Math.cos(angle), -Math.sin(angle)];

export function distance(a: Point, b: Point): number {
  const across = b[0] - a[0];
  const down = b[1] - a[1];
  // Most lines are level or upright, and `Math.hypot` is slow.
  return across === 0 || down === 0 ? Math.abs(across + down) : Math.hypot(across, down);
}

/** Returns the unit vector from `a` to `b`, or one that points right if they coincide. */
export function directionBetween(a: Point, b: Point): Point {
  const length = distance(a, b);
  return length === 0 ? RIGHT : [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

/** Moves a point `ahead` along a unit vector, then `aside` to the left of it (upwards, if the vector points right). */
export function movePoint(from: Point, direction: Point, ahead: number, aside = 0): Point {
  return [from[0] + direction[0] * ahead + direction[1] * aside, from[1] + direction[1] * ahead - direction[0] * aside];
}

export function pointBetween(a: Point, b: Point, fraction = 0.5): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
}

export const dotProduct = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

/** Pairs each item with the one after it. */
export function pairNeighbours<Item>(items: readonly Item[]): [Item, Item][] {
  const pairs: [Item, Item][] = [];
  for (let index = 1; index < items.length; index++) pairs.push([items[index - 1] as Item, items[index] as Item]);
  return pairs;
}

export function findBoundingBox(points: readonly Point[]): Box {
  let left = Number.POSITIVE_INFINITY;
  let top = Number.POSITIVE_INFINITY;
  let right = Number.NEGATIVE_INFINITY;
  let bottom = Number.NEGATIVE_INFINITY;
  for (const point of points) {
    left = Math.min(left, point[0]);
    top = Math.min(top, point[1]);
    right = Math.max(right, point[0]);
    bottom = Math.max(bottom, point[1]);
  }
  return { left, top, right, bottom };
}

/** Returns the smallest box that holds all these boxes. */
export function joinBoxes(boxes: readonly Box[]): Box {
  let { left, top, right, bottom } = findBoundingBox([]);
  for (const box of boxes) {
    left = Math.min(left, box.left);
    top = Math.min(top, box.top);
    right = Math.max(right, box.right);
    bottom = Math.max(bottom, box.bottom);
  }
  return { left, top, right, bottom };
}

/** Rounds to a tenth of a pixel, which is finer than a 600 dpi printer's dot. */
export const roundPixels = (value: number): number => Math.round(value * 10) / 10;
