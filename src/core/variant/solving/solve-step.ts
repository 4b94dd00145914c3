// Works a step that solves an equation.
import { InputError } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import type { Scope } from '../../problem/formulas/compile.js';
import type { Formula, Named, Step } from '../../problem/problem.js';
import type { Iteration } from '../../problem/step-types.js';
import { printNumber } from '../../quantities/numbers.js';
import { fromSI, makeQuantity, toSI } from '../../quantities/quantity.js';
import {
  findPositiveRoot,
  findRootBetween,
  findRootsAmong,
  type Residual,
  spaceByRatio,
  spaceEvenly,
} from './search.js';

/** Two roots that differ by less than this share are one. */
const SAME_ROOT = 1e-6;
/** Rounding the quantities of the trials moves a root by less than this share. */
const ROUNDED_REACH = 0.02;
const ROUNDED_GAPS = 160;

export function makeResidual(step: Step, equation: Formula, outer: Scope): Residual {
  const { repeat } = step.iteration as Iteration;
  const scope = new Map(outer);
  return (value) => {
    scope.set(step.symbol, value);
    for (const { symbol, formula } of repeat) scope.set(symbol, formula.run(scope));
    return equation.run(scope);
  };
}

/** Returns the ends of the step's `between`, the lower first, or undefined if it has none. */
export function findBounds({ iteration }: Step, scope: Scope): [low: number, high: number] | undefined {
  const ends = iteration?.between?.map((end) => end.run(scope));
  return ends && [Math.min(...ends), Math.max(...ends)];
}

/** Returns the root of the equation, or NaN if it has none. */
export function solveStep(step: Step, equation: Formula, scope: Scope): number {
  const residual = makeResidual(step, equation, scope);
  const bounds = findBounds(step, scope);
  if (bounds) return findRootBetween(residual, ...bounds);
  const guess = step.iteration?.guess?.run(scope) ?? 0;
  return findPositiveRoot(residual, guess > 0 ? guess : toSI({ value: 1, unit: step.unit }));
}

/** Throws if a step's equation has another root than the one in `values`. This is too slow to do at every solving. */
export function assertOnlyRoot(step: Step, values: Scope): void {
  const root = values.get(step.symbol) as number;
  if (!step.iteration?.sides || !Number.isFinite(root)) return;
  const bounds = findBounds(step, values);
  const tried = bounds ? spaceEvenly(...bounds, 64) : spaceByRatio(root, 6);
  // Starting just beside the root shows up another, however near it is.
  const gap = SAME_ROOT * Math.max(Math.abs(root), bounds ? 1e-3 * (bounds[1] - bounds[0]) : 0);
  const below = [root - gap, ...tried.filter((value) => value < root - gap).reverse()];
  const above = [root + gap, ...tried.filter((value) => value > root + gap)];
  const residual = makeResidual(step, step.formula, values);
  const others = [below, above].flatMap((side) => (side.length > 1 ? findRootsAmong(residual, side, 1) : []));
  if (others.length === 0) return;
  const roots = [root, ...others]
    .sort((a, b) => a - b)
    .map((si) => makeQuantity(0, step.unit, printNumber(fromSI(si, step.unit), 3)).text);
  throw new InputError(
    `The equation for ${step.symbol} has more than one root: with one set of numbers, ${formatList(roots)} satisfy it.`,
    bounds
      ? 'Narrow its "between" to the one that you mean.'
      : 'Add "between: [low, high]" to choose one. The ends may be formulas, such as 0 and y_c.',
    step.place,
  );
}

/** Returns the step as a student works it who stops when the left side is this share more than the right. */
export function loosenEquation(step: Step, share: number): Step {
  const [left, right] = step.iteration?.sides ?? [];
  if (!left || !right) return step;
  return { ...step, formula: { ...step.formula, run: (scope) => left.run(scope) - (1 + share) * right.run(scope) } };
}

/**
 * Returns the step as a student works it who rounds each quantity of the trials. The two sides then pass each other in
 * jumps, perhaps several times. This student stops at the first, coming from one side of the exact root.
 */
export function roundTrials(step: Step, side: 1 | -1, round: (named: Named, value: number) => number): Step {
  const { iteration } = step;
  if (!iteration?.sides || iteration.repeat.length === 0) return step;
  const repeat = iteration.repeat.map((trial) => ({
    ...trial,
    formula: { ...trial.formula, run: (scope: Scope) => round(trial, trial.formula.run(scope)) },
  }));
  function run(scope: Scope): number {
    const root = solveStep(step, step.formula, scope);
    const residual = makeResidual({ ...step, iteration: { ...iteration, repeat } }, step.formula, scope);
    const approach = spaceEvenly(root * (1 + side * ROUNDED_REACH), root * (1 - side * ROUNDED_REACH), ROUNDED_GAPS);
    const sign = Math.sign(residual(approach[0] as number));
    return approach.find((value) => sign * residual(value) < 0) ?? root;
  }
  return { ...step, iteration: undefined, formula: { ...step.formula, run } };
}
