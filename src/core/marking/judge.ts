// Gives the verdict on one value, once it has been read.

import { formatList } from '../common/words.js';
import type { Mistake } from '../problem/problem.js';
import { fillText } from '../problem/text.js';
import { printNumber } from '../quantities/numbers.js';
import { makeBandLike } from '../variant/answers.js';
import { isInBand } from '../variant/band.js';
import { type Answer, makeFillings, type NumericVariant } from '../variant/variant.js';
import { canFollowFrom, findFollowedAnswers, type OwnAnswer } from './follow-through.js';
import type { Mark } from './mark.js';
import type { Policy } from './policy.js';

/** A part, and what the student has done before it. */
export interface PartContext {
  readonly variant: NumericVariant;
  readonly answer: Answer;
  readonly policy: Policy;
  readonly earlier: readonly OwnAnswer[];
  /** The mistakes that have already cost marks, by index, each with the letter of the part in which it was named. */
  readonly made: ReadonlyMap<number, string>;
}

const MAX_SLIP_POWER = 12;

export function judgeNumber({ variant, answer, policy, earlier, made }: PartContext, value: number): Mark {
  if (isInBand(value, answer.accept)) return { verdict: 'correct', share: 1, feedback: '', value };
  const explainMistake = (mistake: Mistake): string => fillText(mistake.say, makeFillings(variant));
  const named = answer.mistakes.find((kept) => isInBand(value, makeBandLike(answer, kept.value)))?.mistake;
  const markFollowThrough = (feedback: string, mistake?: Mistake): Mark => ({
    verdict: 'follow-through',
    share: policy.followThrough,
    value,
    mistake: mistake?.index,
    feedback: mistake ? `${feedback} ${explainMistake(mistake)}` : feedback,
  });

  const sources = findFollowedAnswers(variant, answer, value, earlier);
  const newMistake = named && !made.has(named.index) ? named : undefined;
  // A mistake too small to show in a right earlier answer is still a mistake here.
  if (sources && !(newMistake && sources.every(({ right }) => right))) {
    const parts = formatList(sources.map(({ letter }) => `(${letter})`));
    return markFollowThrough(
      `This follows correctly from your own ${sources.length > 1 ? 'answers' : 'answer'} to ${parts}.`,
      newMistake,
    );
  }
  if (named && made.has(named.index))
    return markFollowThrough(`Only the mistake in (${made.get(named.index)}) is carried into this; the rest is right.`);

  // The student may have made a fresh mistake on top of an earlier wrong answer.
  const hasEarlierError = earlier.some(({ right }) => !right) && !answer.part.step.cases;
  const mistake =
    named ??
    (hasEarlierError
      ? variant.problem.mistakes.find((each) => canFollowFrom(variant, answer, value, earlier, each))
      : undefined);
  if (mistake) {
    if (made.has(mistake.index))
      return markFollowThrough(`Only the mistake in (${made.get(mistake.index)}) is made again; the rest is right.`);
    return {
      verdict: 'mistake',
      share: policy.mistakes,
      feedback: explainMistake(mistake),
      value,
      mistake: mistake.index,
    };
  }
  return { verdict: 'wrong', share: 0, feedback: '', value, ...findSlip(answer, value) };
}

function findSlip({ accept, key, part }: Answer, value: number): Pick<Mark, 'slip' | 'feedback'> | undefined {
  if (part.step.cases || value === 0) return undefined;
  if (isInBand(-value, accept)) return { slip: 'sign', feedback: 'The size is right, but the sign is wrong.' };
  const power = Math.round(Math.log10(Math.abs(value / key.value)));
  const scaled = (Math.abs(value) * Math.sign(key.value)) / 10 ** power;
  // Near zero a band is wide for its key, and any number would pass for a slip.
  const isClose = isInBand(scaled, accept) && Math.abs(scaled / key.value - 1) < 0.06;
  if (!isClose || power === 0 || Math.abs(power) > MAX_SLIP_POWER) return undefined;
  const times = printNumber(10 ** Math.abs(power))
    .replace('1 × ', '')
    .replace(' ', '\u00a0');
  const sign = value * key.value < 0 ? ' The sign is wrong too.' : '';
  return {
    slip: 'power of ten',
    feedback: `The figures are right, but the value is ${times} times too ${power > 0 ? 'large' : 'small'}. Check your units and powers of ten.${sign}`,
  };
}
