// Finds the roots of a step's equation. It shares no code with the reference core's search, which checks its results.
export type Residual = (x: number) => number;

interface Point {
  readonly x: number;
  readonly y: number;
}

const EDGE_PASSES = 40;
const MAX_PASSES = 100;

/** Returns the root between two neighbouring points, or NaN. If one has no value, it looks up to the edge of those that do. */
function findBetween(residual: Residual, a: Point, b: Point): number {
  if (Number.isNaN(a.y) === Number.isNaN(b.y)) return a.y * b.y < 0 ? closeIn(residual, a, b) : Number.NaN;
  let inside = Number.isNaN(a.y) ? b : a;
  let outside = Number.isNaN(a.y) ? a.x : b.x;
  for (let pass = 0; pass < EDGE_PASSES; pass++) {
    const x = (inside.x + outside) / 2;
    const y = residual(x);
    if (y * inside.y < 0) return closeIn(residual, inside, { x, y });
    if (y === 0) return x;
    if (Number.isNaN(y)) outside = x;
    else inside = { x, y };
  }
  return Number.NaN;
}

/**
 * Closes in on a change of sign by Chandrupatla's method, which bisects wherever inverse quadratic interpolation would be
 * unsafe. A pole changes sign too, so the result counts only if the residual has shrunk.
 */
function closeIn(residual: Residual, first: Point, second: Point): number {
  const sizes = [Math.abs(first.y), Math.abs(second.y)].filter(Number.isFinite);
  const small = Math.max(0.01 * Math.min(...sizes), 1e-9 * Math.max(...sizes));
  const floor = 1e-20 * Math.abs(first.x - second.x);
  let a = first;
  let b = second;
  let share = 0.5;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const x = a.x + share * (b.x - a.x);
    const y = residual(x);
    if (Number.isNaN(y)) return y;
    const keepsB = Math.sign(y) === Math.sign(a.y);
    const c = keepsB ? a : b;
    if (!keepsB) b = a;
    a = { x, y };
    const best = Math.abs(a.y) < Math.abs(b.y) ? a : b;
    const least = (1e-14 * Math.abs(best.x) + floor) / Math.abs(b.x - a.x);
    if (best.y === 0 || least > 0.5) return Math.abs(best.y) <= small ? best.x : Number.NaN;
    const alongX = (a.x - b.x) / (c.x - b.x);
    const alongY = (a.y - b.y) / (c.y - b.y);
    share =
      alongY ** 2 < alongX && (1 - alongY) ** 2 < 1 - alongX
        ? ((a.y / (b.y - a.y)) * c.y) / (b.y - c.y) +
          ((((c.x - a.x) / (b.x - a.x)) * a.y) / (c.y - a.y)) * (b.y / (c.y - b.y))
        : 0.5;
    share = Math.min(1 - least, Math.max(least, share));
  }
  return Number.NaN;
}

/** Returns up to `most` of the roots that these values, which are in order, lie on or on both sides of. */
export function findRootsAmong(residual: Residual, values: readonly number[], most: number): number[] {
  const roots: number[] = [];
  let last: Point | undefined;
  for (const x of values) {
    const point = { x, y: residual(x) };
    const root = point.y === 0 ? x : last && findBetween(residual, last, point);
    if (root !== undefined && !Number.isNaN(root) && roots.push(root) === most) break;
    last = point;
  }
  return roots;
}

/** Returns evenly spaced values from just inside one end to just inside the other. An end itself is often singular. */
export function spaceEvenly(low: number, high: number, gaps: number): number[] {
  const share = (index: number): number => Math.min(Math.max(index / gaps, 1e-9), 1 - 1e-9);
  return Array.from({ length: gaps + 1 }, (_, index) => low + (high - low) * share(index));
}

/** Returns eight values to each power of ten, for so many powers on each side of `middle`. */
export function spaceByRatio(middle: number, decades: number): number[] {
  return Array.from({ length: 16 * decades + 1 }, (_, index) => middle * 10 ** (index / 8 - decades));
}

/** Returns a root between the two ends, or NaN. */
export function findRootBetween(residual: Residual, low: number, high: number): number {
  const [root] = findRootsAmong(residual, spaceEvenly(low, high, 1), 1);
  return root ?? findRootsAmong(residual, spaceEvenly(low, high, 24), 1)[0] ?? Number.NaN;
}

const WIDENINGS = [2, 4, 10, 100, 1e4, 1e8];

/** Returns a positive root, or NaN. It looks ever further above and below `start`. */
export function findPositiveRoot(residual: Residual, start: number): number {
  const origin = { x: start, y: residual(start) };
  if (origin.y === 0) return start;
  const ends = [origin, origin];
  for (const ratio of WIDENINGS) {
    for (const side of [0, 1]) {
      const x = side ? start / ratio : start * ratio;
      const point = { x, y: residual(x) };
      const root = point.y === 0 ? x : findBetween(residual, ends[side] as Point, point);
      if (!Number.isNaN(root)) return root;
      ends[side] = point;
    }
  }
  // Two roots may have lain between one pair of points.
  return findRootsAmong(residual, spaceByRatio(start, 3), 1)[0] ?? Number.NaN;
}
