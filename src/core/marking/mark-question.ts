// Marks one question as a fair examiner would. The command line and the practice page both call this, and nothing else.

import { formatList, partLetter } from '../common/words.js';
import type { DecimalMark } from '../quantities/numbers.js';
import { isBlank } from '../quantities/typed/answer.js';
import { listOptions, type Option } from '../variant/options.js';
import type { ConceptVariant, NumericOption, Variant } from '../variant/variant.js';
import { type Own, readOwnValue } from './follow-through.js';
import { judgeNumber, type Standing } from './judge.js';
import { BLANK, holdForReview, type Mark } from './mark.js';
import { markNumber } from './mark-number.js';
import type { Policy } from './policy.js';
import { readLetters, readWord } from './read-choice.js';

export interface Rules {
  readonly policy: Policy;
  readonly decimal?: DecimalMark;
}

/** @param typed The student's answer to each part. */
export function markQuestion(variant: Variant, typed: readonly string[], { policy, decimal }: Rules): Mark[] {
  if (variant.kind === 'concept')
    return [isBlank(typed[0] ?? '') ? BLANK : markConcept(variant, typed[0] as string, policy)];
  const earlier: Own[] = [];
  const made = new Map<number, string>();
  return variant.answers.map((answer, at) => {
    const text = typed[at] ?? '';
    if (isBlank(text)) return BLANK;
    const standing = { variant, answer, policy, earlier, made };
    const mark = answer.part.step.cases
      ? markWord(standing, text)
      : answer.options
        ? markOption(standing, answer.options, text, decimal)
        : markNumber(standing, text, decimal);
    const own = readOwnValue(answer, partLetter(at), mark);
    if (own) earlier.push(own);
    if (mark.mistake !== undefined && !made.has(mark.mistake)) made.set(mark.mistake, partLetter(at));
    return mark;
  });
}

const lettersOf = (places: readonly number[]): string =>
  places.map((place) => partLetter(place).toUpperCase()).join(', ');
const unreadLetters = (count: number): Mark =>
  holdForReview(`It cannot be read as letters from A to ${lettersOf([count - 1])}.`);
const ONE_ONLY = 'Only one option was to be chosen.';

/** A choice can be hit upon by luck, so a named mistake earns nothing here. */
function asChoice(mark: Mark, { wrongChoiceDeduction }: Policy): Mark {
  return mark.verdict === 'mistake' || mark.verdict === 'wrong' ? { ...mark, share: 0 - wrongChoiceDeduction } : mark;
}

function markWord(standing: Standing, typed: string): Mark {
  const words = standing.answer.part.step.cases?.map(({ word }) => word) ?? [];
  const place = readWord(typed, words);
  if (place === undefined)
    return holdForReview(
      `It cannot be read as ${formatList(
        words.map((word) => `"${word}"`),
        'or',
      )}.`,
    );
  const mark = judgeNumber(standing, place);
  return { ...mark, readAs: words[place], share: mark.verdict === 'mistake' ? 0 : mark.share };
}

function markOption(standing: Standing, options: readonly NumericOption[], typed: string, decimal?: DecimalMark): Mark {
  const { policy } = standing;
  const places = readLetters(typed, options.length);
  if (!places) {
    // The option's value, written in place of its letter.
    const mark = markNumber(
      { ...standing, policy: { ...policy, unitRequired: false, figures: undefined } },
      typed,
      decimal,
    );
    return mark.verdict === 'review' ? unreadLetters(options.length) : asChoice(mark, policy);
  }
  const readAs = lettersOf(places);
  if (places.length > 1 && !places.every((place) => options[place]?.right))
    return asChoice({ verdict: 'wrong', share: 0, readAs, feedback: ONE_ONLY }, policy);
  const { value } = options[places[0] as number] as NumericOption;
  return asChoice({ ...judgeNumber(standing, value), readAs }, policy);
}

function markConcept(variant: ConceptVariant, typed: string, policy: Policy): Mark {
  const options = listOptions(variant, 0) as Option[];
  const places = readLetters(typed, options.length);
  if (!places) return unreadLetters(options.length);
  const readAs = lettersOf(places);
  const misjudged = options.filter(({ right }, at) => right !== places.includes(at));
  if (misjudged.length === 0) return { verdict: 'correct', share: 1, readAs, feedback: '' };

  const { several } = variant.problem;
  // A corrected key may leave two right options where one was to be chosen, and either earns the mark.
  if (!several && places.every((place) => options[place]?.right))
    return { verdict: 'correct', share: 1, readAs, feedback: '' };
  const reasons = misjudged
    .filter(({ right }) => several || !right)
    .map(({ letter, right, say }) => `${letter} is ${right}. ${say}`);
  const feedback = !several && places.length > 1 ? ONE_ONLY : reasons.join(' ');
  const mark: Mark = { verdict: 'wrong', share: 0, readAs, feedback };
  if (!several) return asChoice(mark, policy);
  // The share of the true options chosen, less that of the false ones: guessing, or choosing all, earns nothing on average.
  const chosen = (sort: boolean): number =>
    places.filter((place) => options[place]?.right === sort).length /
    Math.max(1, options.filter(({ right }) => right === sort).length);
  return { ...mark, share: policy.partialChoices ? Math.max(0, chosen(true) - chosen(false)) : 0 };
}
