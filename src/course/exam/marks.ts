import type { Problem } from '../../core/problem/problem.js';
import { dropBinaryNoise } from '../../core/quantities/numbers.js';

export function addMarks(marks: readonly number[]): number {
  return dropBinaryNoise(marks.reduce((sum, mark) => sum + mark, 0));
}

export function addUpProblemMarks(problem: Problem): number {
  return addMarks(problem.parts.map(({ marks }) => marks));
}

/** Shares `total` among parts in proportion to their weights, in the roundest marks that leave none with nothing. */
export function shareMarks(total: number, weights: readonly number[]): number[] {
  const totalWeight = addMarks(weights);
  if (totalWeight === total) return [...weights];
  for (const increment of [1, 0.5, 0.25, 0.1, 0.01]) {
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
    if (marks.every((mark) => mark > 0)) return marks;
  }
  return weights.map((weight) => (total * weight) / totalWeight);
}
