import type { Named, NumericProblem, Step } from './problem.js';

/** Returns what a symbol stands for. Within a step that is found by trial, the trials' own quantities come first. */
export function findNamed(
  { steps, printed, constants }: NumericProblem,
  within: Step,
  symbol: string,
): Named | undefined {
  return [...(within.iteration?.repeat ?? []), ...steps, ...printed, ...constants].find(
    (named) => named.symbol === symbol,
  );
}
