// Gives the verdict on one value, once it has been read. Plain follow-through is tried first, then the author's
// mistakes, and then the slips that are derived from the steps.

import { formatList } from '../common/words.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import type { Mistake } from '../problem/problem.js';
import { measureGap } from '../quantities/conversion.js';
import { printNumber } from '../quantities/numbers.js';
import { isInBand } from '../variant/band.js';
import { explainMistakes, findMistakesAt, listPossibleMistakes } from '../variant/mistakes.js';
import type { Answer, NumericVariant } from '../variant/variant.js';
import {
  canFollowFrom,
  findFollowedAnswers,
  keepAnswersBehind,
  type OwnAnswer,
  workFromOwnAnswers,
} from './follow-through.js';
import type { Cause, Mark } from './mark.js';
import type { Policy } from './policy.js';
import { explainSlips, findSlipsGiving, type MatchedSlip } from './slips/match.js';

/** A part, and what the student has done before it. */
export interface PartContext {
  readonly variant: NumericVariant;
  readonly answer: Answer;
  readonly policy: Policy;
  readonly earlier: readonly OwnAnswer[];
  /** The mistakes and slips that have already cost marks, each with the letter of the part in which it did. */
  readonly made: ReadonlyMap<Cause, string>;
}

const MAX_SLIP_POWER = 12;
/** Rounding to two figures moves a value by no more than this share. */
const MAX_ROUNDING_GAP = 0.05;

export function judgeNumber(context: PartContext, value: number): Mark {
  const { answer } = context;
  if (isInBand(value, answer.accept)) return { verdict: 'correct', share: 1, feedback: '', value };
  return (
    judgeFollowThrough(context, value) ??
    judgeMistake(context, value) ??
    judgeDerivedSlip(context, value) ?? {
      verdict: 'wrong',
      share: 0,
      feedback: '',
      value,
      ...findSignOrPowerSlip(answer, value),
    }
  );
}

function markFollowThrough({ policy }: PartContext, value: number, feedback: string): Mark {
  return { verdict: 'follow-through', share: policy.followThrough, value, feedback };
}

function judgeFollowThrough(context: PartContext, value: number): Mark | undefined {
  const { variant, answer, earlier, made } = context;
  const sources = findFollowedAnswers(variant, answer, value, earlier);
  if (!sources) return undefined;
  const rivals = findMistakesAt(answer, value).filter(({ mistake }) => !made.has(mistake.index));
  const isFirstEdition = hasFirstEditionRules(variant.problem);
  if (rivals.length > 0 && sources.every(({ right }) => right)) {
    // In the first edition a mistake may be too small to show in a right earlier answer, and is still a mistake here.
    if (isFirstEdition) return undefined;
    const gap = Math.abs(value - workFromOwnAnswers(variant, answer, sources));
    if (rivals.some((rival) => Math.abs(value - rival.value) < gap)) return undefined;
  }
  const parts = formatList(sources.map(({ letter }) => `(${letter})`));
  const feedback = `This follows correctly from your own ${sources.length > 1 ? 'answers' : 'answer'} to ${parts}.`;
  // The first edition does not charge later parts for a mistake that this answer happens to match.
  const causes = isFirstEdition ? rivals.map(({ mistake }) => mistake.index) : undefined;
  return { ...markFollowThrough(context, value, feedback), causes };
}

function judgeMistake(context: PartContext, value: number): Mark | undefined {
  const { variant, answer, policy, made } = context;
  const inKey = findMistakesAt(answer, value).filter(({ mistake }) => !isRuledOut(context, mistake));
  const mistakes = inKey.length > 0 ? inKey.map(({ mistake }) => mistake) : findMistakesOnOwnAnswers(context, value);
  const [first] = mistakes;
  if (!first) return undefined;
  const part = mistakes.map(({ index }) => made.get(index)).find(Boolean);
  if (part) {
    const how = inKey.length > 0 ? 'carried into this' : 'made again';
    return markFollowThrough(context, value, `Only the mistake in (${part}) is ${how}; the rest is right.`);
  }
  // The same error may have been met before, or may come again, as a derived slip.
  const slips = made.size > 0 || answer !== variant.answers.at(-1) ? findSlips(context, value) : [];
  return (
    markRepeatedSlip(context, value, slips) ?? {
      verdict: 'mistake',
      share: policy.mistakes,
      feedback: explainMistakes(variant, mistakes),
      value,
      mistake: first.index,
      causes: [...mistakes.map(({ index }) => index), ...slips.map(({ slip }) => slip.what)],
      matched: inKey[0]?.value,
    }
  );
}

/**
 * Returns whether the student has gone wrong in some other way in an earlier part that this mistake would have spoilt,
 * and on which this part rests. A match with the mistake alone is then luck. The first edition gives credit for it.
 */
function isRuledOut({ variant, answer, earlier, made }: PartContext, mistake: Mistake): boolean {
  if (hasFirstEditionRules(variant.problem) || made.has(mistake.index)) return false;
  const behind = keepAnswersBehind(variant, answer, earlier);
  return behind.some((own) => {
    const spoilt = own.answer.mistakes.find((kept) => kept.mistake === mistake);
    const isRight = behind.some((other) => other.answer === own.answer && other.right);
    return spoilt && !isRight && measureGap(own.value, spoilt.value, own.answer.key.unit) > MAX_ROUNDING_GAP;
  });
}

/** Returns the mistakes that give this value when they are made on top of the student's own earlier answers. */
function findMistakesOnOwnAnswers({ variant, answer, earlier }: PartContext, value: number): Mistake[] {
  if (earlier.every(({ right }) => right) || answer.part.step.cases) return [];
  const found = listPossibleMistakes(variant).filter((each) => canFollowFrom(variant, answer, value, earlier, each));
  return hasFirstEditionRules(variant.problem) ? found.slice(0, 1) : found;
}

function findSlips({ variant, answer, earlier, policy }: PartContext, value: number): MatchedSlip[] {
  return policy.derivedSlips && !answer.part.step.cases ? findSlipsGiving(variant, answer, value, earlier) : [];
}

function markRepeatedSlip(context: PartContext, value: number, slips: readonly MatchedSlip[]): Mark | undefined {
  const part = slips.map(({ slip }) => context.made.get(slip.what)).find(Boolean);
  if (!part) return undefined;
  return markFollowThrough(context, value, `The slip that explains (${part}) explains this too; the rest is right.`);
}

function judgeDerivedSlip(context: PartContext, value: number): Mark | undefined {
  const slips = findSlips(context, value);
  const [first] = slips;
  if (!first) return undefined;
  return (
    markRepeatedSlip(context, value, slips) ?? {
      verdict: 'mistake',
      share: context.policy.mistakes,
      feedback: explainSlips(slips),
      value,
      slip: 'step',
      step: first.steps[0],
      causes: slips.map(({ slip }) => slip.what),
      matched: first.value,
    }
  );
}

function findSignOrPowerSlip(
  { accept, key, part }: Answer,
  value: number,
): Pick<Mark, 'slip' | 'feedback'> | undefined {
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
