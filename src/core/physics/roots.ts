/** No value of the unknown satisfies the equation. */
export class NoSolution extends Error {
  override readonly name = 'NoSolution';
}

type Residual = (x: number) => number;
interface Point {
  readonly x: number;
  readonly y: number;
}

/** Half-decades from 10⁻¹⁰ to 10¹³: every SI magnitude that a course meets, from viscosities to bulk moduli. */
const LADDER = Array.from({ length: 47 }, (_, rung) => 10 ** (rung / 2 - 10));
const SEARCHES = [
  [0, ...LADDER],
  [0, ...LADDER.map((x) => -x)],
];

/**
 * The smallest positive x at which `residual` is zero, or failing that the negative one nearest zero.
 * It takes no first guess, so its result owes nothing to the working that it checks.
 */
export function findRoot(residual: Residual): number {
  for (const ladder of SEARCHES) {
    let last: Point | undefined;
    for (const x of ladder) {
      const here = { x, y: residual(x) };
      if (here.y === 0) return x;
      const bracket = last && bracketWithin(residual, last, here);
      const root = bracket && narrow(residual, ...bracket);
      if (root !== undefined) return root;
      last = here;
    }
  }
  throw new NoSolution('no value of the unknown satisfies the equation');
}

/** A change of sign between two points. Where the equation stops making sense on the way, it is sought up to that edge. */
function bracketWithin(residual: Residual, a: Point, b: Point): [Point, Point] | undefined {
  const [aSound, bSound] = [Number.isFinite(a.y), Number.isFinite(b.y)];
  if (aSound === bSound) return aSound && a.y * b.y < 0 ? [a, b] : undefined;
  let [sound, unsound] = aSound ? [a, b] : [b, a];
  for (let pass = 0; pass < 24; pass++) {
    const x = (sound.x + unsound.x) / 2;
    const middle = { x, y: residual(x) };
    if (!Number.isFinite(middle.y)) unsound = middle;
    else if (middle.y * sound.y <= 0) return [sound, middle];
    else sound = middle;
  }
  return undefined;
}

/** False position with the Illinois rule. A pole or a jump also changes sign, so the end point must prove itself. */
function narrow(residual: Residual, first: Point, second: Point): number | undefined {
  const scale = Math.max(Math.abs(first.y), Math.abs(second.y));
  let [a, b] = [first, second];
  for (let pass = 0; pass < 200 && b.y !== 0 && Math.abs(b.x - a.x) > 1e-14 * Math.abs(b.x); pass++) {
    const x = (a.x * b.y - b.x * a.y) / (b.y - a.y);
    const next = { x, y: residual(x) };
    a = next.y * b.y < 0 ? b : { x: a.x, y: a.y / 2 };
    b = next;
  }
  return Math.abs(b.y) <= 1e-9 * scale ? b.x : undefined;
}
