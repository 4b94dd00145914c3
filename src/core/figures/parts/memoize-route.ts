import type { Corner, Route } from './route.js';

const MAX_CACHE_SIZE = 1000;

/**
 * Wraps a pure function of a route so that it caches its recent results. This pays because most shapes in a figure are
 * the same for every student, or depend on one given that has few values.
 */
export function memoizeByRoute<Result>(compute: (route: Route) => Result): (route: Route) => Result {
  const entries = new Map<number, { numbers: readonly number[]; result: Result }>();
  return (route) => {
    const hash = hashRoute(route);
    const known = entries.get(hash);
    if (known && hasNumbers(route, known.numbers)) return known.result;
    if (entries.size >= MAX_CACHE_SIZE) entries.clear();
    const result = compute(route);
    entries.set(hash, { numbers: listNumbers(route), result });
    return result;
  };
}

/** Returns a small integer that seldom is the same for two routes. */
function hashRoute(route: Route): number {
  let hash = 0;
  for (const corner of route) {
    hash = Math.imul(hash ^ (corner[0] * 4096), 16_777_619);
    hash = Math.imul(hash ^ (corner[1] * 4096), 16_777_619);
  }
  return hash >> 2;
}

/** Lists the x, the y and the radius of each corner in turn. */
function listNumbers(route: Route): number[] {
  const numbers: number[] = [];
  for (const corner of route) numbers.push(corner[0], corner[1], corner[2] ?? 0);
  return numbers;
}

function hasNumbers(route: Route, numbers: readonly number[]): boolean {
  if (numbers.length !== 3 * route.length) return false;
  for (let index = 0; index < route.length; index++) {
    const corner = route[index] as Corner;
    const isSame =
      Object.is(corner[0], numbers[3 * index]) &&
      Object.is(corner[1], numbers[3 * index + 1]) &&
      (corner[2] ?? 0) === numbers[3 * index + 2];
    if (!isSame) return false;
  }
  return true;
}
