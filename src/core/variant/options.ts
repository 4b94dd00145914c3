// The options of a choice question, alike for concept questions and for numeric parts.

import { partLetter } from '../common/words.js';
import { fillText } from '../problem/text.js';
import { formatAnswer, makeFillings, type Variant } from './variant.js';

/** Its texts are Markdown with TeX. */
export interface Option {
  readonly letter: string;
  readonly text: string;
  readonly right: boolean;
  /** Why it is true or false, or which mistake leads to it. */
  readonly say?: string;
}

/** Those of one part, or nothing where its answer is written in. */
export function listOptions(variant: Variant, part: number): Option[] | undefined {
  const letter = (at: number): string => partLetter(at).toUpperCase();
  if (variant.kind === 'concept')
    return variant.statements.map(({ text, right, why }, at) => ({ letter: letter(at), text, right, say: why }));
  const answer = variant.answers[part];
  return answer?.options?.map(({ value, right, mistake }, at) => ({
    letter: letter(at),
    text: formatAnswer(answer, value).replaceAll(' ', '\u00a0'),
    right,
    say: mistake && fillText(mistake.say, makeFillings(variant)),
  }));
}

/** `A, C` */
export function formatRightLetters(options: readonly Pick<Option, 'letter' | 'right'>[]): string {
  return options.flatMap(({ letter, right }) => (right ? [letter] : [])).join(', ');
}
