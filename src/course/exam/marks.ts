import { listAskedParts } from '../../core/problem/asked-parts.js';
import { hasFirstEditionRules } from '../../core/problem/editions.js';
import type { Problem } from '../../core/problem/problem.js';
import { dropBinaryNoise } from '../../core/quantities/numbers.js';
import { MOST_DISTORTION, searchForRoundShares } from './round-shares.js';

export function addMarks(marks: readonly number[]): number {
  return dropBinaryNoise(marks.reduce((sum, mark) => sum + mark, 0));
}

export function addUpProblemMarks(problem: Problem): number {
  return addMarks(listAskedParts(problem).map(({ marks }) => marks));
}

const FINEST_INCREMENT = 0.01;

/**
 * Shares `total` among parts in proportion to their weights, in the roundest marks that are fair: parts of equal weight
 * get equal marks, or marks that differ by a hundredth. The first edition asks only that no part is left with nothing.
 */
export function shareMarks(total: number, weights: readonly number[], exam: { readonly edition: number }): number[] {
  const totalWeight = addMarks(weights);
  if (totalWeight === total) return [...weights];
  for (const increment of [1, 0.5, 0.25, 0.1, FINEST_INCREMENT]) {
    const searched = increment < 0.25 && !hasFirstEditionRules(exam) && searchForRoundShares(total, weights);
    if (searched) return searched;
    const increments = dropBinaryNoise(total / increment);
    if (!Number.isInteger(increments)) continue;
    const exactShares = weights.map((weight) => dropBinaryNoise((increments * weight) / totalWeight));
    const shares = exactShares.map(Math.floor);
    const byRemainder = [...exactShares.keys()].sort(
      (a, b) =>
        dropBinaryNoise((exactShares[b] as number) % 1) - dropBinaryNoise((exactShares[a] as number) % 1) || b - a,
    );
    const roundedUp = new Set(byRemainder.slice(0, increments - addMarks(shares)));
    const marks = shares.map((share, index) => dropBinaryNoise((share + (roundedUp.has(index) ? 1 : 0)) * increment));
    const isFair = (mark: number, index: number): boolean =>
      Math.abs(mark / ((exactShares[index] as number) * increment) - 1) <= MOST_DISTORTION + 1e-9 &&
      mark === marks[weights.indexOf(weights[index] as number)];
    const mayBeUneven = hasFirstEditionRules(exam) || increment === FINEST_INCREMENT;
    if (marks.every((mark, index) => mark > 0 && (mayBeUneven || isFair(mark, index)))) return marks;
  }
  return weights.map((weight) => (total * weight) / totalWeight);
}
