// Finds the derived slips that would give a student's answer.
import type { Scope } from '../../problem/formulas/compile.js';
import type { Step } from '../../problem/problem.js';
import { listStepsBehind } from '../../problem/roots.js';
import { measureGap, measureSize } from '../../quantities/conversion.js';
import { orderOfMagnitude } from '../../quantities/numbers.js';
import { fromSI } from '../../quantities/quantity.js';
import type { Unit } from '../../quantities/units.js';
import { isDisjoint, isInBand, makeBandLike, toThreeFigures } from '../../variant/band.js';
import { iterateStep } from '../../variant/run.js';
import type { Answer, NumericVariant } from '../../variant/variant.js';
import { carryOwnAnswer, keepAnswersBehind, type OwnAnswer } from '../follow-through.js';
import { deriveSlips, type Slip } from './derive.js';

export interface MatchedSlip {
  readonly slip: Slip;
  /** The symbols of the steps through which it reaches this answer. */
  readonly steps: readonly string[];
  /** The answer that the slip leads to. */
  readonly value: number;
}

/**
 * There are many slips, so each is given far less room than a band has: only what rounding explains, and this share for
 * g = 9.8 or π = 3.14. That keeps a wrong answer from earning credit by luck.
 */
const LEEWAY = 0.0012;
/** An earlier answer within this share of its key may be a rounded form of the value that the student went on with. */
const NEARLY_RIGHT = 0.05;
const MOST_NAMED = 3;

export function findSlipsGiving(
  variant: NumericVariant,
  answer: Answer,
  value: number,
  earlier: readonly OwnAnswer[],
): MatchedSlip[] {
  const { problem } = variant;
  const { unit } = answer.key;
  const steps = listStepsBehind(problem, answer.part.step);
  const own = keepAnswersBehind(variant, answer, earlier);
  // A step that led to a right answer was worked rightly.
  const proven = earlier.flatMap((each) => (each.right ? listStepsBehind(problem, each.answer.part.step) : []));
  const suspects = steps.filter(
    (step) => !proven.includes(step) && !own.some((each) => each.answer.part.step === step),
  );
  const listSpoilt = (slip: Slip): string[] =>
    suspects.map(({ symbol }) => symbol).filter((name) => slip.steps.has(name));
  const slips = deriveSlips(problem).filter((slip) => suspects.some(({ symbol }) => slip.steps.has(symbol)));
  const isNearlyRight = (each: OwnAnswer): boolean =>
    measureGap(each.value, each.answer.key.value, each.answer.key.unit) < NEARLY_RIGHT;
  const starts = own.length > 0 && own.every(isNearlyRight) ? [own, []] : [own];

  const matches = starts.flatMap((start) => {
    const work = prepareWorking(steps, new Map(variant.givens.scope), start);
    const rightBands = [answer.accept, makeBandLike(answer, work())].filter(({ min }) => Number.isFinite(min));
    const nudges = start.some(({ right }) => !right) ? [0.5, -0.5] : [];
    const near = slips.filter((slip) => measureGap(value, work(slip), unit) < 0.1);
    return near.flatMap((slip): MatchedSlip[] => {
      const exact = work(slip);
      const band = makeBandLike(answer, exact);
      // A slip whose answer is this near a right one cannot be told from loose arithmetic, so it is not guessed at.
      if (!isInBand(value, band) || rightBands.some((right) => !isDisjoint(band, right))) return [];
      const results = [exact, work(slip, 0, true), ...nudges.map((nudge) => work(slip, nudge))];
      return isAmong(value, results.filter(Number.isFinite), unit)
        ? [{ slip, steps: listSpoilt(slip), value: exact }]
        : [];
    });
  });
  return matches.filter(({ slip }, index) => matches.findIndex((first) => first.slip === slip) === index);
}

/**
 * Returns a function that works the steps with a slip, from the student's own answers, and gives the last result in its
 * unit. Every run writes over the same scope, because copying it would take longer than the arithmetic.
 */
function prepareWorking(steps: readonly Step[], scope: Scope, own: readonly OwnAnswer[]) {
  const stages = steps.map((right) => ({ right, kept: own.find((each) => each.answer.part.step === right) }));
  const { unit } = steps.at(-1) as Step;
  return (slip?: Slip, nudge = 0, round = false): number => {
    let value = Number.NaN;
    for (const { right, kept } of stages) {
      const step = slip?.steps.get(right.symbol) ?? right;
      if (kept) value = carryOwnAnswer(kept, nudge);
      else {
        value = step.iteration ? iterateStep(step, step.formula, scope) : step.formula.run(scope);
        if (round) value = toThreeFigures(step, value);
      }
      scope.set(step.symbol, value);
    }
    return fromSI(value, unit);
  };
}

/** Returns whether the value lies among these results, allowing for its being given to three figures. */
function isAmong(value: number, results: readonly number[], unit: Unit): boolean {
  const slack = 0.5 * 10 ** (orderOfMagnitude(value) - 2) + LEEWAY * measureSize(value, unit);
  return value >= Math.min(...results) - slack && value <= Math.max(...results) + slack;
}

/** A derived slip is known only by its number, so the feedback says what would give it, and not what the student did. */
export function explainSlips(matches: readonly MatchedSlip[]): string {
  const distinct = matches.filter(
    (match, index) => matches.findIndex((first) => first.steps.join() === match.steps.join()) === index,
  );
  const ways = distinct.slice(0, MOST_NAMED).map(({ slip }) => `by ${slip.what}`);
  return `You would get this ${ways.join(', or ')}.`;
}
