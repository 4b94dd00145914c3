// Looks for half or quarter marks for a question's parts, where plain rounding would give equal parts unequal marks.

/** A round share may differ from the exact one by this fraction of it. */
export const MOST_DISTORTION = 0.25;
/** A share is tried this many increments to each side of the exact one. */
const REACH = 3;
/** The search grows steeply with the number of different weights, and a question seldom has more than three. */
const MOST_WEIGHTS = 5;

/**
 * Returns the shares nearest to the exact ones in which equal parts get equal marks and a heavier part gets more, or
 * nothing if there are none.
 */
export function searchForRoundShares(total: number, weights: readonly number[]): number[] | undefined {
  const distinct = [...new Set(weights)].sort((a, b) => a - b);
  if (distinct.length > MOST_WEIGHTS) return undefined;
  const scale = total / weights.reduce((sum, weight) => sum + weight, 0);
  const measureDistortion = (marks: readonly number[]): number =>
    Math.max(...marks.map((mark, index) => Math.abs(mark / (scale * (weights[index] as number)) - 1)));

  for (const increment of [0.5, 0.25]) {
    let ladders: number[][] = [[]];
    for (const weight of distinct) {
      const nearest = Math.round((scale * weight) / increment);
      const tries = Array.from({ length: 2 * REACH + 1 }, (_, step) => (nearest + step - REACH) * increment);
      ladders = ladders.flatMap((ladder) =>
        tries.filter((mark) => mark > (ladder.at(-1) ?? 0)).map((mark) => [...ladder, mark]),
      );
    }
    const [best] = ladders
      .map((ladder) => weights.map((weight) => ladder[distinct.indexOf(weight)] as number))
      .filter((marks) => marks.reduce((sum, mark) => sum + mark, 0) === total)
      .sort((a, b) => measureDistortion(a) - measureDistortion(b));
    if (best && measureDistortion(best) <= MOST_DISTORTION) return best;
  }
  return undefined;
}
