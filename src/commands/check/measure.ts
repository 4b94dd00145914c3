// Measures a problem as a whole, from many of its variants.

import { isInBand, measureRelativeWidth } from '../../core/variant/band.js';
import { fingerprintStatements } from '../../core/variant/concept.js';
import { listPossibleMistakes } from '../../core/variant/mistakes.js';
import {
  type Answer,
  type ConceptVariant,
  fingerprintVariant,
  type NumericVariant,
  type Variant,
} from '../../core/variant/variant.js';
import type { Measures } from './check.js';
import { countFullMarks, findBestFixedAnswer, measureOptionLengths } from './fairness.js';

type ProblemMeasures = Omit<Measures, 'friction' | 'variants' | 'accepted' | 'unfairDraws'>;

export interface AnswerRange {
  readonly symbol: string;
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  /** Where the answer is a word: the words that occurred. */
  readonly words?: readonly string[];
  /** Whether a second route confirms it. */
  readonly verified: boolean;
  /** The one number that would be right most often, and the share of variants on which it is. A word has none. */
  readonly fixedAnswer?: { readonly value: number; readonly share: number };
}

/**
 * Estimates how many equally likely variants would repeat as often as these did: with n draws and r repeated pairs, n(n − 1)/2r.
 * With no repeat at all the figure is a lower bound, as if there had been one.
 */
function estimateDistinctVariants(prints: readonly string[]): { estimate: number; atLeast: boolean } {
  const seen = new Map<string, number>();
  let repeats = 0;
  for (const print of prints) {
    repeats += seen.get(print) ?? 0;
    seen.set(print, (seen.get(print) ?? 0) + 1);
  }
  const pairs = (prints.length * (prints.length - 1)) / 2;
  return { estimate: Math.max(seen.size, Math.round(pairs / Math.max(repeats, 1))), atLeast: repeats === 0 };
}

/** Returns the share of ordered pairs in which one student's answers earn the other full marks. It uses 1,000 variants at most. */
function measureCopyingChance<Item>(
  all: readonly Item[],
  earnsFullMarks: (copied: Item, own: Item) => boolean,
): number {
  const variants = all.slice(0, 1000);
  let successes = 0;
  for (const [index, own] of variants.entries()) {
    for (let other = 0; other < variants.length; other++)
      if (other !== index && earnsFullMarks(variants[other] as Item, own)) successes++;
  }
  return variants.length < 2 ? 0 : successes / (variants.length * (variants.length - 1));
}

/**
 * Measures variants that are all of one problem.
 * @param thrownAway By the index of each mistake, the number of draws that were thrown away on its account.
 */
export function measureVariants(
  variants: readonly Variant[],
  thrownAway: ReadonlyMap<number, number>,
): ProblemMeasures {
  if (variants[0]?.kind === 'written')
    return { answers: [], widestBand: 0, mistakes: [], distinct: { estimate: 1, atLeast: false }, copying: 0 };
  if (variants[0]?.kind !== 'concept') return measureNumeric(variants as NumericVariant[], thrownAway);
  const options = (variants as ConceptVariant[]).map(({ statements }) => statements);
  return {
    answers: [],
    widestBand: 0,
    mistakes: [],
    options: measureOptionLengths(variants as ConceptVariant[]),
    distinct: estimateDistinctVariants(options.map(fingerprintStatements)),
    copying: measureCopyingChance(
      options.map((statements) => statements.map(({ right }) => right).join()),
      (copied, own) => copied === own,
    ),
  };
}

function measureNumeric(variants: readonly NumericVariant[], thrownAway: ReadonlyMap<number, number>): ProblemMeasures {
  const fullMarks = countFullMarks(variants);
  const [first] = variants;
  const listAnswers = (index: number): Answer[] => variants.map(({ answers }) => answers[index] as Answer);
  // A band that is set by a margin is not a share of the answer.
  const widths = variants.flatMap(({ answers }) =>
    answers
      .filter(({ part }) => !part.step.cases && !part.margin)
      .map(({ key, accept }) => measureRelativeWidth(key.value, accept, key.unit)),
  );
  return {
    answers: (first?.problem.parts ?? []).map(({ step, reference }, index): AnswerRange => {
      const values = listAnswers(index)
        .map(({ key }) => key.value)
        .sort((a, b) => a - b);
      const words = step.cases && [...new Set(listAnswers(index).map(({ key }) => key.text))];
      return {
        symbol: step.symbol,
        unit: step.unit.text,
        min: values[0] ?? 0,
        max: values.at(-1) ?? 0,
        words,
        verified: Boolean(reference),
        fixedAnswer: step.cases ? undefined : findBestFixedAnswer(listAnswers(index).map(({ accept }) => accept)),
      };
    }),
    distinct: estimateDistinctVariants(variants.map(fingerprintVariant)),
    widestBand: widths.reduce((widest, width) => Math.max(widest, width), 0),
    copying: measureCopyingChance(variants, (copied, own) =>
      own.answers.every(({ accept }, index) => isInBand((copied.answers[index] as Answer).key.value, accept)),
    ),
    mistakes: (first?.problem.mistakes ?? []).map((mistake) => ({
      step: mistake.symbol,
      line: mistake.place.line,
      thrownAway: thrownAway.get(mistake.index) ?? 0,
      fullMarks: (fullMarks.get(mistake.index) ?? 0) / variants.length,
      dropped:
        variants.filter(
          (variant) =>
            listPossibleMistakes(variant).includes(mistake) &&
            !variant.answers.some(({ mistakes }) => mistakes.some((kept) => kept.mistake === mistake)),
        ).length / variants.length,
    })),
  };
}
