// Works a problem's steps, either correctly or as some student might.
import type { Scope } from '../problem/formulas/compile.js';
import type { Formula, Named, Replacement, Step } from '../problem/problem.js';
import type { Iteration } from '../problem/step-types.js';
import { roundToFigures } from '../quantities/numbers.js';
import { fromSI, toSI } from '../quantities/quantity.js';
import { solveStep } from './solving/solve-step.js';

const MAX_PASSES = 300;

export interface Method {
  /** A mistake, or another way to one step. */
  readonly replace?: Replacement;
  /** Returns what the student carries forward from a step, given its exact result. Both are in SI units. */
  readonly carry?: (step: Named, value: number) => number;
}

/** Returns a new scope with every step's value added to the givens. */
export function runSteps(steps: readonly Step[], givens: Scope, { replace, carry }: Method = {}): Scope {
  const scope = new Map(givens);
  if (replace && !steps.some(({ symbol }) => symbol === replace.symbol))
    scope.set(replace.symbol, replace.formula.run(scope));
  for (const step of steps) {
    const replacement = replace?.symbol === step.symbol ? replace : undefined;
    let value = step.iteration ? iterateWith(step, replacement, scope, carry) : step.formula.run(scope);
    if (replacement && !replacement.iterate) value = replacement.formula.run(scope.set(step.symbol, value));
    if (replacement?.figures) value = roundInOwnUnit(step, value, replacement.figures);
    // A step that gives the settled value of a quantity of the trials is worked as it was in them.
    if (replace?.repeated === step.symbol) {
      const settled = replace.formula.run(scope.set(step.symbol, value));
      if (!Number.isNaN(settled)) value = settled;
    }
    scope.set(step.symbol, carry && !step.cases ? carry(step, value) : value);
  }
  return scope;
}

/** Rounds an SI value to so many figures of the symbol's own unit, and returns it in SI units. */
export function roundInOwnUnit({ unit }: Pick<Named, 'unit'>, si: number, figures: number): number {
  return toSI({ value: roundToFigures(fromSI(si, unit), figures), unit });
}

function iterateWith(step: Step, replacement: Replacement | undefined, scope: Scope, carry: Method['carry']): number {
  if (!replacement?.iterate) return iterateStep(step, step.formula, scope, carry);
  const { formula, repeated, between } = replacement;
  if (!repeated && !between) return iterateStep(step, formula, scope, carry);
  const iteration = step.iteration as Iteration;
  const repeat = iteration.repeat.map((trial) => {
    const run = (values: Scope): number => formula.run(values.set(trial.symbol, trial.formula.run(values)));
    return trial.symbol === repeated ? { ...trial, formula: { ...formula, run } } : trial;
  });
  const changed = { ...step, iteration: { ...iteration, repeat, between: between ?? iteration.between } };
  return iterateStep(changed, repeated ? step.formula : formula, scope, carry);
}

/**
 * Finds a step by trial. An equation is solved exactly. Any other formula has each result fed back as the next guess
 * until it stops changing, and trials that never settle give no number. `onTrial` sees each such pass and its result.
 */
export function iterateStep(
  step: Step,
  formula: Formula,
  outer: Scope,
  carry?: Method['carry'],
  onTrial?: (trial: Scope, next: number) => void,
): number {
  const { guess, repeat, sides } = step.iteration as Iteration;
  if (sides || !guess) return solveStep(step, formula, outer);
  const carryForward = (named: Named, value: number): number => (carry ? carry(named, value) : value);
  const scope = new Map(outer);
  const tried = new Set<number>();
  let current = carryForward(step, guess.run(scope));
  for (let pass = 0; pass < MAX_PASSES && Number.isFinite(current); pass++) {
    tried.add(current);
    scope.set(step.symbol, current);
    for (const trial of repeat) scope.set(trial.symbol, carryForward(trial, trial.formula.run(scope)));
    const next = carryForward(step, formula.run(scope));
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
