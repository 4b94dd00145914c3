// Marks one question as a fair examiner would. The command line and the practice page both call this, and nothing else.

import { formatList, partLetter } from '../common/words.js';
import { listAskedParts } from '../problem/asked-parts.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import type { DecimalSeparator } from '../quantities/numbers.js';
import { isBlank } from '../quantities/typed/answer.js';
import { listOptions, type Option } from '../variant/options.js';
import type { ConceptVariant, NumericOption, Variant } from '../variant/variant.js';
import { type OwnAnswer, readOwnAnswers } from './follow-through.js';
import { judgeNumber, type PartContext } from './judge.js';
import { BLANK, type Cause, holdForReview, type Mark } from './mark.js';
import { markNumber } from './mark-number.js';
import type { Policy } from './policy.js';
import { readLetters, readWord } from './read-choice.js';

export interface Rules {
  readonly policy: Policy;
  readonly decimal?: DecimalSeparator;
}

/**
 * Returns a mark for each asked part. A written part is always held for a person.
 * @param typed The student's answer to each asked part.
 * @param letters What the parts are called on the paper, where that is not (a), (b) and so on.
 */
export function markQuestion(
  variant: Variant,
  typed: readonly string[],
  { policy, decimal }: Rules,
  letters: readonly string[] = [],
): Mark[] {
  if (variant.kind === 'concept')
    return [isBlank(typed[0] ?? '') ? BLANK : markConcept(variant, typed[0] as string, policy)];
  const earlier: OwnAnswer[] = [];
  const made = new Map<Cause, string>();
  return listAskedParts(variant.problem).map(({ index = -1 }, position) => {
    const answer = variant.kind === 'numeric' ? variant.answers[index] : undefined;
    if (variant.kind === 'written' || !answer) return holdForReview('A person marks this part.');
    const text = typed[position] ?? '';
    const letter = letters[position] ?? partLetter(position);
    if (isBlank(text)) return BLANK;
    const context = { variant, answer, policy, earlier, made };
    const mark = markPart(context, text, decimal);
    earlier.push(...readOwnAnswers(answer, letter, mark));
    for (const cause of mark.causes ?? []) if (!made.has(cause)) made.set(cause, letter);
    return mark;
  });
}

function markPart(context: PartContext, typed: string, separator?: DecimalSeparator): Mark {
  const { part, options } = context.answer;
  if (part.step.cases) return markWord(context, typed);
  if (options) return markOption(context, options, typed, separator);
  return markNumber(context, typed, separator);
}

const formatLetters = (indices: readonly number[]): string =>
  indices.map((index) => partLetter(index).toUpperCase()).join(', ');
const holdUnreadableLetters = (count: number): Mark =>
  holdForReview(`It cannot be read as letters from A to ${formatLetters([count - 1])}.`);
const ONE_ONLY = 'Only one option was to be chosen.';

/** Applies the rule for multiple choice. An option can be picked by luck, so a named mistake earns nothing here. */
function applyChoicePolicy(mark: Mark, { wrongChoiceDeduction }: Policy): Mark {
  return mark.verdict === 'mistake' || mark.verdict === 'wrong' ? { ...mark, share: 0 - wrongChoiceDeduction } : mark;
}

function markWord(context: PartContext, typed: string): Mark {
  const words = context.answer.part.step.cases?.map(({ word }) => word) ?? [];
  const index = readWord(typed, words);
  if (index === undefined) {
    const quoted = words.map((word) => `"${word}"`);
    return holdForReview(`It cannot be read as ${formatList(quoted, 'or')}.`);
  }
  const mark = judgeNumber(context, index);
  return { ...mark, readAs: words[index], share: mark.verdict === 'mistake' ? 0 : mark.share };
}

function markOption(
  partContext: PartContext,
  options: readonly NumericOption[],
  typed: string,
  separator?: DecimalSeparator,
): Mark {
  // A made-up option may match a slip by chance, and how an option's value is written is of no account.
  const unwritten = { unitRequired: false, figures: undefined, otherUnit: undefined, rounding: undefined };
  const policy = { ...partContext.policy, ...unwritten, derivedSlips: false };
  const context = { ...partContext, policy };
  const indices = readLetters(typed, options.length);
  if (!indices) {
    // The student may have written the option's value in place of its letter.
    const mark = markNumber(context, typed, separator);
    return mark.verdict === 'review' ? holdUnreadableLetters(options.length) : applyChoicePolicy(mark, policy);
  }
  const readAs = formatLetters(indices);
  if (indices.length > 1 && !indices.every((index) => options[index]?.right))
    return applyChoicePolicy({ verdict: 'wrong', share: 0, readAs, feedback: ONE_ONLY }, policy);
  const { value } = options[indices[0] as number] as NumericOption;
  return applyChoicePolicy({ ...judgeNumber(context, value), readAs }, policy);
}

function markConcept(variant: ConceptVariant, typed: string, policy: Policy): Mark {
  const options = listOptions(variant, 0) as Option[];
  const indices = readLetters(typed, options.length);
  if (!indices) return holdUnreadableLetters(options.length);
  const readAs = formatLetters(indices);
  const misjudged = options.filter(({ right }, index) => right !== indices.includes(index));
  if (misjudged.length === 0) return { verdict: 'correct', share: 1, readAs, feedback: '' };

  const { several } = variant.problem;
  // A corrected key may leave two right options where one was to be chosen, and either earns the mark.
  if (!several && indices.every((index) => options[index]?.right))
    return { verdict: 'correct', share: 1, readAs, feedback: '' };
  const reasons = misjudged
    .filter(({ right }) => several || !right)
    .map(({ letter, right, say }) => `${letter} is ${right}. ${say}`);
  const feedback = !several && indices.length > 1 ? ONE_ONLY : reasons.join(' ');
  const mark: Mark = { verdict: 'wrong', share: 0, readAs, feedback };
  if (!several) return applyChoicePolicy(mark, policy);
  if (!policy.partialChoices) return mark;
  // Each option that is judged rightly earns an equal share, and each that is misjudged loses one.
  const evenShare = (options.length - 2 * misjudged.length) / options.length;
  const share = hasFirstEditionRules(variant.problem) ? shareByTruth(options, indices) : evenShare;
  return { ...mark, share: Math.max(0, share) };
}

/** Returns the first edition's share: that of the true options which were chosen, less that of the false ones. */
function shareByTruth(options: readonly Option[], chosen: readonly number[]): number {
  const shareChosen = (truth: boolean): number =>
    chosen.filter((index) => options[index]?.right === truth).length /
    Math.max(1, options.filter(({ right }) => right === truth).length);
  return shareChosen(true) - shareChosen(false);
}
