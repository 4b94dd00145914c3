// Lists the options of a choice question, in one form for concept questions and for numeric parts.

import { partLetter } from '../common/words.js';
import { listAskedParts } from '../problem/asked-parts.js';
import type { Mistake } from '../problem/problem.js';
import { explainMistakes, findMistakesAt } from './mistakes.js';
import { formatAnswer, type Variant } from './variant.js';

/** One option of a choice question. Its texts are Markdown with TeX. */
export interface Option {
  readonly letter: string;
  readonly text: string;
  readonly right: boolean;
  /** Why it is true or false, or which mistake leads to it. */
  readonly say?: string;
}

/** Returns the options of one part, or undefined if the student writes its answer in. */
export function listOptions(variant: Variant, position: number): Option[] | undefined {
  const toLetter = (index: number): string => partLetter(index).toUpperCase();
  if (variant.kind === 'concept')
    return variant.statements.map(({ text, right, why }, index) => ({
      letter: toLetter(index),
      text,
      right,
      say: why,
    }));
  if (variant.kind === 'written') return undefined;
  const answer = variant.answers[listAskedParts(variant.problem)[position]?.index ?? -1];
  if (!answer) return undefined;
  const explainOption = (mistake: Mistake, value: number): string =>
    explainMistakes(variant, [mistake, ...findMistakesAt(answer, value).map((alike) => alike.mistake)]);
  return answer.options?.map(({ value, right, mistake }, index) => ({
    letter: toLetter(index),
    text: formatAnswer(answer, value).replaceAll(' ', '\u00a0'),
    right,
    say: mistake && explainOption(mistake, value),
  }));
}

/** Returns the letters of the right options, as in `A, C`. */
export function formatRightLetters(options: readonly Pick<Option, 'letter' | 'right'>[]): string {
  return options.flatMap(({ letter, right }) => (right ? [letter] : [])).join(', ');
}
