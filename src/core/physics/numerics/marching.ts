// Marches ordinary differential equations by Dormand and Prince's pair of orders 5 and 4.
import { easeBetween, findEasingRate } from './quadrature.js';

/** Returns the derivative of each value with respect to x. */
export type Rates = (x: number, values: readonly number[]) => number[];

/** Each stage is taken at a share of the step, from these weights of the earlier stages. The last is the step's result. */
const STAGES = [
  { share: 1 / 5, weights: [1 / 5] },
  { share: 3 / 10, weights: [3 / 40, 9 / 40] },
  { share: 4 / 5, weights: [44 / 45, -56 / 15, 32 / 9] },
  { share: 8 / 9, weights: [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729] },
  { share: 1, weights: [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656] },
  { share: 1, weights: [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84] },
];
const ERROR_WEIGHTS = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

const TOLERANCE = 1e-9;
/** At a corner of a rate the error is underestimated. A step that fails shows a corner, so the next few are held tighter. */
const WARY_TOLERANCE = 1e-11;
const WARY_STEPS = 4;
const FIRST_STEP = 1 / 64;
const SHORTEST_STEP = 1e-12;
const MOST_STEPS = 2000;
/** A rate that is infinite at an end is taken this far inside it. */
const NUDGE = 1e-6;

/**
 * Returns the values at `to`, given those at `from`, to about one part in 10⁸. They are NaN if the solution ceases to
 * exist on the way, or if the equations are too stiff to be marched in 2000 steps.
 */
export function march(rates: Rates, start: readonly number[], from: number, to: number): readonly number[] {
  if (from === to) return start;
  const easedRates = easeRates(rates, from, to);
  let values = start;
  let slopes = easedRates(0, values);
  let floors: readonly number[] | undefined;
  let waryStepsLeft = 0;
  let t = 0;
  let step = FIRST_STEP;
  for (let count = 0; count < MOST_STEPS && step > SHORTEST_STEP; count++) {
    const isLast = t + step >= 1;
    if (isLast) step = 1 - t;
    const next = takeStep(easedRates, t, values, slopes, step);
    // A value that starts from zero has no size against which to judge an error, so the first trial lends it one.
    floors ??= next.values.map((value, index) => (start[index] === 0 && Number.isFinite(value) ? Math.abs(value) : 0));
    const tolerance = waryStepsLeft > 0 ? WARY_TOLERANCE : TOLERANCE;
    let excess = 0;
    for (const [index, error] of next.errors.entries()) {
      const size =
        Math.abs(values[index] as number) + Math.abs(next.values[index] as number) + (floors[index] as number);
      if (error !== 0) excess = Math.max(excess, Math.abs(error) / (tolerance * size));
    }
    waryStepsLeft = excess > 1 ? WARY_STEPS : waryStepsLeft - 1;
    if (excess <= 1) {
      if (isLast) return next.values;
      t += step;
      values = next.values;
      slopes = next.slopes;
    }
    step *= Number.isNaN(excess) ? 0.1 : Math.min(4, Math.max(0.1, 0.85 * excess ** -0.2));
  }
  return start.map(() => Number.NaN);
}

/** Changes the variable as `integrate` does, so that a rate may go as √x or 1/√x at either end. */
function easeRates(rates: Rates, from: number, to: number): Rates {
  function findRates(t: number, values: readonly number[]): number[] {
    const stretch = findEasingRate(from, to, t);
    return rates(easeBetween(from, to, t), values).map((rate) => rate * stretch);
  }
  return (t, values) => {
    const found = findRates(t, values);
    if ((t > NUDGE && t < 1 - NUDGE) || found.every(Number.isFinite)) return found;
    return findRates(t < 0.5 ? NUDGE : 1 - NUDGE, values);
  };
}

interface Step {
  readonly values: readonly number[];
  /** The rates at the end of the step, which are also the first stage of the next. */
  readonly slopes: number[];
  readonly errors: readonly number[];
}

/** Takes one step from x, where the rates are `slopes`. */
export function takeStep(rates: Rates, x: number, start: readonly number[], slopes: number[], step: number): Step {
  const stages = [slopes];
  function weighStages(weights: readonly number[], index: number): number {
    let sum = 0;
    for (let stage = 0; stage < weights.length; stage++)
      sum += (weights[stage] as number) * ((stages[stage] as number[])[index] as number);
    return sum * step;
  }
  let values = start;
  for (const { share, weights } of STAGES) {
    values = start.map((value, index) => value + weighStages(weights, index));
    stages.push(rates(x + share * step, values));
  }
  const errors = start.map((_, index) => weighStages(ERROR_WEIGHTS, index));
  return { values, slopes: stages.at(-1) as number[], errors };
}
