import type { NumericProblem, Step } from './problem.js';

/** The symbols that a step rests on, once every step before it has been followed back to its givens and constants. */
export function findRootSymbols({ steps }: NumericProblem, { needs }: Step): readonly string[] {
  return steps.reduceRight(
    (names, step) => [...new Set(names.flatMap((name) => (name === step.symbol ? step.needs : name)))],
    needs,
  );
}
