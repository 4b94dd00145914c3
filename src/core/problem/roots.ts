import type { NumericProblem, Step } from './problem.js';

/** Returns the givens and constants that a step rests on, directly or through the steps before it. */
export function findRootSymbols({ steps }: NumericProblem, { needs }: Step): readonly string[] {
  return steps.reduceRight(
    (names, step) => [...new Set(names.flatMap((name) => (name === step.symbol ? step.needs : name)))],
    needs,
  );
}

/** Returns the steps that a step rests on, in order, and then the step itself. */
export function listStepsBehind({ steps }: Pick<NumericProblem, 'steps'>, last: Step): Step[] {
  const behind = [last];
  for (const step of steps.slice(0, steps.indexOf(last)).reverse())
    if (behind.some(({ needs }) => needs.includes(step.symbol))) behind.unshift(step);
  return behind;
}
