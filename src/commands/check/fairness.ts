// Measures whether a problem can be beaten without its working: by a slip, by a stock answer, or by the look of an option.
import { InputError } from '../../core/common/errors.js';
import { memoize } from '../../core/common/memoize.js';
import { partLetter } from '../../core/common/words.js';
import { findPosition } from '../../core/problem/asked-parts.js';
import type { NumericProblem, Problem } from '../../core/problem/problem.js';
import { printNumber } from '../../core/quantities/numbers.js';
import type { Band } from '../../core/variant/band.js';
import { earnsFullMarks, workWithMistakes } from '../../core/variant/mistakes.js';
import type { ConceptVariant, NumericVariant } from '../../core/variant/variant.js';
import { markdownToText } from '../../outputs/html/plain-text.js';
import type { Measures } from './check.js';

/** One number may be right on at most this share of papers. */
const MOST_FIXED_SHARE = 0.15;
/** An option's length is a clue if it makes the option true this much more often, or less often, than chance does. */
const TELLING_GAP = 0.15;
/** With fewer variants than this, a share says more about luck than about the problem. */
export const FEWEST_FOR_SHARES = 100;

/** Returns the number that lies in the most bands, and the share of them that it lies in. */
export function findBestFixedAnswer(bands: readonly Band[]): { value: number; share: number } {
  const ends = bands.map(({ max }) => max).sort((a, b) => a - b);
  const starts = bands.map(({ min }) => min).sort((a, b) => a - b);
  let best = { value: 0, share: 0 };
  let closed = 0;
  for (const [index, start] of starts.entries()) {
    while ((ends[closed] as number) < start) closed++;
    const share = (index + 1 - closed) / bands.length;
    if (share > best.share) best = { value: (start + (ends[closed] as number)) / 2, share };
  }
  return best;
}

/** Returns, by the index of each mistake, the number of variants on which it earns full marks. */
export function countFullMarks(variants: readonly NumericVariant[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const variant of variants)
    for (const working of workWithMistakes(variant))
      if (earnsFullMarks(variant.answers, working))
        counts.set(working.mistake.index, (counts.get(working.mistake.index) ?? 0) + 1);
  return counts;
}

/** Returns how often the longest option is true, how often the shortest is, and how often any one is. */
export function measureOptionLengths(variants: readonly ConceptVariant[]): NonNullable<Measures['options']> {
  const toText = memoize(markdownToText);
  const sorted = variants.map(({ statements }) =>
    statements.toSorted((a, b) => toText(a.text).length - toText(b.text).length),
  );
  const shareTrue = (statements: readonly ({ right: boolean } | undefined)[]): number =>
    statements.filter((statement) => statement?.right).length / statements.length;
  return {
    longestTrue: shareTrue(sorted.map((statements) => statements.at(-1))),
    shortestTrue: shareTrue(sorted.map((statements) => statements[0])),
    anyTrue: shareTrue(sorted.flat()),
  };
}

export function hasStockAnswer({ fixedAnswer }: Pick<Measures['answers'][number], 'fixedAnswer'>): boolean {
  return (fixedAnswer?.share ?? 0) > MOST_FIXED_SHARE;
}

export function hasLengthClue({ longestTrue, shortestTrue, anyTrue }: NonNullable<Measures['options']>): boolean {
  return [longestTrue, shortestTrue].some((share) => Math.abs(share - anyTrue) > TELLING_GAP);
}

const formatShare = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** Returns a fault for each mistake that earns full marks, and for each part that one fixed answer too often gets right. */
export function findUnfairness(problem: Problem, { variants, answers, mistakes }: Measures): InputError[] {
  if (problem.kind !== 'numeric') return [];
  const fromMistakes = mistakes.flatMap(({ step, fullMarks }, index) =>
    fullMarks > 0
      ? new InputError(
          `The mistake in ${step} earns full marks on ${formatShare(fullMarks)} of papers.`,
          'Use the newest edition, which throws such numbers away.',
          problem.mistakes[index]?.place,
        )
      : [],
  );
  const fromAnswers = answers.flatMap(({ unit, fixedAnswer }, index) =>
    fixedAnswer && hasStockAnswer({ fixedAnswer }) && variants >= FEWEST_FOR_SHARES
      ? explainFixedAnswer(problem, index, `${printNumber(fixedAnswer.value, 3)} ${unit}`.trim(), fixedAnswer.share)
      : [],
  );
  return [...fromMistakes, ...fromAnswers];
}

function explainFixedAnswer(problem: NumericProblem, index: number, answer: string, share: number): InputError {
  return new InputError(
    `In part (${partLetter(findPosition(problem, index))}), an answer of about ${answer} is right on ${formatShare(share)} of papers with no working, and the limit is ${formatShare(MOST_FIXED_SHARE)}.`,
    'Widen the ranges that decide it, or ask for a quantity that varies more.',
    problem.parts[index]?.place,
  );
}
