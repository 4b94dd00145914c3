import type { NumericProblem, Step } from './problem.js';

/** Returns the givens and constants that a step rests on, directly or through the steps before it. */
export function findRootSymbols({ steps }: NumericProblem, { needs }: Step): readonly string[] {
  return steps.reduceRight(
    (names, step) => [...new Set(names.flatMap((name) => (name === step.symbol ? step.needs : name)))],
    needs,
  );
}
