// Works a problem's steps: rightly, or as some student might.
import type { Scope } from '../problem/formulas/compile.js';
import type { Formula, Named, Replacement, Step } from '../problem/problem.js';

const MOST_PASSES = 300;

export interface Method {
  /** A mistake, or another way to one step. */
  readonly replace?: Replacement;
  /** What the student carries forward from a step, given its exact result. Both are in SI units. */
  readonly carry?: (step: Named, value: number) => number;
}

/** A new scope with every step's value added to the givens. */
export function runSteps(steps: readonly Step[], givens: Scope, { replace, carry }: Method = {}): Scope {
  const scope = new Map(givens);
  if (replace && !steps.some(({ symbol }) => symbol === replace.symbol))
    scope.set(replace.symbol, replace.formula.run(scope));
  for (const step of steps) {
    const other = replace?.symbol === step.symbol ? replace : undefined;
    let value = step.iteration
      ? iterateStep(step, other?.iterate ? other.formula : step.formula, scope, carry)
      : step.formula.run(scope);
    if (other && !other.iterate) value = other.formula.run(scope.set(step.symbol, value));
    scope.set(step.symbol, carry && !step.cases ? carry(step, value) : value);
  }
  return scope;
}

/**
 * Feeds each result back as the next guess until it stops changing; trials that never settle give no number.
 * `onTrial` sees each pass and its result.
 */
export function iterateStep(
  step: Step,
  formula: Formula,
  outer: Scope,
  carry?: Method['carry'],
  onTrial?: (trial: Scope, next: number) => void,
): number {
  const { guess, repeat } = step.iteration as NonNullable<Step['iteration']>;
  const kept = (named: Named, value: number): number => (carry ? carry(named, value) : value);
  const scope = new Map(outer);
  const tried = new Set<number>();
  let current = kept(step, guess.run(scope));
  for (let pass = 0; pass < MOST_PASSES && Number.isFinite(current); pass++) {
    tried.add(current);
    scope.set(step.symbol, current);
    for (const trial of repeat) scope.set(trial.symbol, kept(trial, trial.formula.run(scope)));
    const next = kept(step, formula.run(scope));
    onTrial?.(scope, next);
    if (!Number.isFinite(next)) break;
    const change = Math.abs(next - current);
    if (change <= 1e-13 * Math.abs(next)) return next;
    // Rounded trials may circle for ever among neighbouring values; a student stops there.
    if (tried.has(next)) return change <= (carry ? 0.02 : 1e-9) * Math.abs(next) ? next : Number.NaN;
    current = next;
  }
  return Number.NaN;
}
