// Differentiates by finite differences, extrapolated to a step of zero by Ridders's method.

type Curve = (x: number) => number;
type Order = 1 | 2;

interface Stencil {
  /** Each pair is a multiple of the step, and the weight of the value there. */
  readonly terms: readonly (readonly [number, number])[];
  /** The error is a series in this power of the step. */
  readonly power: number;
}

interface Estimate {
  readonly value: number;
  readonly error: number;
  /** The size of the values that were differenced, in the derivative's unit. */
  readonly size: number;
}

function makeStencil(offsets: readonly number[], weights: readonly number[], power: number): Stencil {
  return { terms: offsets.map((offset, index) => [offset, weights[index] as number]), power };
}

/** The one-sided differences serve at the edge of the range in which a curve has values, such as a pipe's wall. */
const STENCILS: Readonly<Record<Order, readonly Stencil[]>> = {
  1: [makeStencil([-1, 1], [-0.5, 0.5], 2), makeStencil([0, 1], [-1, 1], 1), makeStencil([0, -1], [1, -1], 1)],
  2: [
    makeStencil([-1, 0, 1], [1, -2, 1], 2),
    makeStencil([0, 1, 2], [1, -2, 1], 1),
    makeStencil([0, -1, -2], [1, -2, 1], 1),
  ],
};

const TOLERANCE = 1e-10;
/** With a ratio of exactly 2, rounding errors could halve with the step and pass for convergence. */
const SHRINKAGE = 2.1;
const MOST_SHRINKAGES = 20;
const STEP_AT_ZERO = 1e-4;
const GROWTH = 16;
const LONGEST_STEP = 1e10;

/** Returns the first or second derivative to about one part in 10⁹, or NaN where the curve has none. */
export function differentiate(curve: Curve, x: number, order: Order = 1): number {
  const atX = curve(x);
  if (!Number.isFinite(atX) || !Number.isFinite(x)) return Number.NaN;
  const findNearby = (offset: number): number => (offset === 0 ? atX : curve(x + offset));
  for (const stencil of STENCILS[order]) {
    const { value, error, size } = chooseStep(
      (step) => extrapolate(findNearby, stencil, order, step),
      Math.abs(x) / 8 || STEP_AT_ZERO,
    );
    if (error <= 1e-7 * Math.abs(value) || error <= 1e-9 * size) return value;
  }
  return Number.NaN;
}

/**
 * Nothing says over what distance a curve changes: it may be a film's thickness or a bulk modulus. So the first step
 * grows while rounding spoils the result. A step that has jumped over the curve's features is known by its disagreement.
 */
function chooseStep(estimateFrom: (step: number) => Estimate, firstStep: number): Estimate {
  let best = estimateFrom(firstStep);
  let step = firstStep;
  for (let setbacks = 0; setbacks < 2 && step < LONGEST_STEP && !hasConverged(best); ) {
    step = Math.max(step * GROWTH, STEP_AT_ZERO);
    const next = estimateFrom(step);
    if (!(Math.abs(next.value - best.value) <= 10 * best.error + 0.1 * Math.abs(best.value))) break;
    if (next.error < best.error) best = next;
    else setbacks++;
  }
  return best;
}

function hasConverged({ value, error }: Estimate): boolean {
  return error <= TOLERANCE * Math.abs(value);
}

function extrapolate(findNearby: Curve, { terms, power }: Stencil, order: Order, firstStep: number): Estimate {
  let best: Estimate = { value: Number.NaN, error: Number.POSITIVE_INFINITY, size: 0 };
  let previous: number[] = [];
  const gain = SHRINKAGE ** power;
  for (let level = 0, step = firstStep; level < MOST_SHRINKAGES; level++, step /= SHRINKAGE) {
    const divisor = order === 1 ? step : step * step;
    let value = 0;
    let size = 0;
    for (const [offset, weight] of terms) {
      const term = (weight * findNearby(offset * step)) / divisor;
      value += term;
      size += Math.abs(term);
    }
    if (!Number.isFinite(value)) {
      previous = [];
      continue;
    }
    // A difference that drops to exactly zero, after fair estimates, has been lost in rounding.
    if (value === 0 && best.error < 0.05 * Math.abs(best.value)) break;
    const rounding = 4 * Number.EPSILON * size;
    const row = [value];
    let factor = gain;
    for (const earlier of previous) {
      value += (value - earlier) / (factor - 1);
      factor *= gain;
      row.push(value);
      const error = Math.max(Math.abs(value - earlier), rounding);
      if (error < best.error) best = { value, error, size };
    }
    if (hasConverged(best) || rounding >= best.error) break;
    previous = row;
  }
  return best;
}
