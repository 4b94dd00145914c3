import { startGivens } from '../problem/constants.js';
import type { NumericProblem } from '../problem/problem.js';
import { openProblemStream, type Seed } from './chance.js';
import { runSteps } from './run.js';
import type { Worked } from './variant.js';

/** Returns a function that draws the next set of givens and works the steps. It tests nothing. */
export function openCandidates(problem: NumericProblem, seed: Seed): () => Worked {
  // Each given has its own stream, so that adding a given to a problem leaves the draws of the others alone.
  const streams = problem.givens.map(({ symbol, needs }) =>
    needs ? undefined : openProblemStream(seed, problem, symbol),
  );
  return () => {
    const givens = startGivens(problem);
    for (const [index, given] of problem.givens.entries()) given.draw(givens, streams[index]?.() ?? 0);
    return { problem, givens, values: runSteps(problem.steps, givens.scope) };
  };
}

/** Returns the first given or step that came to no number. */
export function findMissingValue({ values }: Worked): string | undefined {
  for (const [symbol, value] of values) if (!Number.isFinite(value)) return symbol;
  return undefined;
}
