/** No value of the unknown satisfies the equation. */
export class NoSolution extends Error {
  override readonly name = 'NoSolution';
}

type Residual = (x: number) => number;
interface Point {
  readonly x: number;
  readonly y: number;
}

/**
 * These half-decades from 10⁻¹⁰ to 10¹³ span every SI magnitude that a course meets, from viscosities to bulk moduli.
 */
const MAGNITUDES = Array.from({ length: 47 }, (_, index) => 10 ** (index / 2 - 10));
const SEARCHES = [
  [0, ...MAGNITUDES],
  [0, ...MAGNITUDES.map((x) => -x)],
];

/**
 * Returns the smallest positive x at which `residual` is zero, or failing that the negative one nearest zero. It takes
 * no first guess, so its result is independent of the working that it checks.
 */
export function findRoot(residual: Residual): number {
  for (const samples of SEARCHES) {
    let previous: Point | undefined;
    for (const x of samples) {
      const current = { x, y: residual(x) };
      if (current.y === 0) return x;
      const bracket = previous && findBracket(residual, previous, current);
      const root = bracket && narrowBracket(residual, ...bracket);
      if (root !== undefined) return root;
      previous = current;
    }
  }
  throw new NoSolution('no value of the unknown satisfies the equation');
}

/** A search between bounds looks for a change of sign in each of this many equal parts. */
const PARTS = 16;
/** A residual that holds an integral or a derivative is not smooth below this share of its size. */
const ROUGHNESS = 1e-7;

/**
 * Returns the root between `from` and `to` that is nearest `from`, or NaN if there is none. Two roots within a
 * sixteenth of the range of each other may both be missed.
 */
export function findRootBetween(residual: Residual, from: number, to: number): number {
  if (!Number.isFinite(to - from)) return Number.NaN;
  let previous = { x: from, y: residual(from) };
  if (previous.y === 0) return from;
  for (let part = 1; part <= PARTS; part++) {
    const x = part === PARTS ? to : from + ((to - from) * part) / PARTS;
    const current = { x, y: residual(x) };
    if (current.y === 0) return x;
    const bracket = findBracket(residual, previous, current);
    const root = bracket && narrowBracket(residual, ...bracket, ROUGHNESS);
    if (root !== undefined) return root;
    if (part === 1 && isRoundedZero(previous, current)) return from;
    if (part === PARTS && isRoundedZero(current, previous)) return to;
    previous = current;
  }
  return Number.NaN;
}

/** A root that lies on a bound may be put just outside it by rounding. */
function isRoundedZero(bound: Point, neighbour: Point): boolean {
  return Number.isFinite(neighbour.y) && Math.abs(bound.y) <= 1e-13 * Math.abs(neighbour.y);
}

/** Returns the root of a continuous residual that has opposite signs at `a` and `b`, or NaN if it has not. */
export function findSignChange(residual: Residual, a: number, b: number): number {
  const first = { x: a, y: residual(a) };
  const second = { x: b, y: residual(b) };
  if (first.y === 0) return a;
  if (!(first.y * second.y <= 0)) return Number.NaN;
  return narrowBracket(residual, first, second, 1) ?? Number.NaN;
}

/**
 * Returns two points between which the residual changes sign. If the residual is finite at only one of `a` and `b`,
 * bisection looks for the change up to the edge of the finite region.
 */
function findBracket(residual: Residual, a: Point, b: Point): [Point, Point] | undefined {
  const aIsFinite = Number.isFinite(a.y);
  const bIsFinite = Number.isFinite(b.y);
  if (aIsFinite === bIsFinite) return aIsFinite && a.y * b.y < 0 ? [a, b] : undefined;
  let finite = aIsFinite ? a : b;
  let nonFinite = aIsFinite ? b : a;
  for (let pass = 0; pass < 24; pass++) {
    const x = (finite.x + nonFinite.x) / 2;
    const middle = { x, y: residual(x) };
    if (!Number.isFinite(middle.y)) nonFinite = middle;
    else if (middle.y * finite.y <= 0) return [finite, middle];
    else finite = middle;
  }
  return undefined;
}

/**
 * Narrows a bracket to its root by false position with the Illinois rule. A pole or a jump also changes sign, so the
 * result counts only if its residual is near zero.
 */
function narrowBracket(residual: Residual, first: Point, second: Point, tolerance = 1e-9): number | undefined {
  const scale = Math.max(Math.abs(first.y), Math.abs(second.y));
  let a = first;
  let b = second;
  for (let pass = 0; pass < 200 && b.y !== 0 && Math.abs(b.x - a.x) > 1e-14 * Math.abs(b.x); pass++) {
    const x = (a.x * b.y - b.x * a.y) / (b.y - a.y);
    const next = { x, y: residual(x) };
    a = next.y * b.y < 0 ? b : { x: a.x, y: a.y / 2 };
    b = next;
  }
  return Math.abs(b.y) <= tolerance * scale ? b.x : undefined;
}
