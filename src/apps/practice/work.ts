// Tracks a student's work on one variant, and what it has earned.
import type { Mark } from '../../core/marking/mark.js';
import { markQuestion, type Rules } from '../../core/marking/mark-question.js';
import type { Variant } from '../../core/variant/variant.js';

/** A student's work on one variant. Each list has an entry for each part. */
export interface Work {
  readonly typed: readonly string[];
  /** The answers that have been checked. */
  readonly checked: readonly string[];
  readonly attempts: readonly number[];
  /** The share of each part's marks that counts towards progress. */
  readonly earned: readonly number[];
  /** Parts that can earn no more on these numbers: their answer has been shown, or one option has been ruled out. */
  readonly closed: readonly boolean[];
  /** How many steps of the solution are showing. */
  readonly steps: number;
  /** Whether these numbers have counted as a try. */
  readonly counted: boolean;
}

export function startWork({ problem }: Variant): Work {
  const repeatForParts = <Value>(value: Value): Value[] => problem.parts.map(() => value);
  return {
    typed: repeatForParts(''),
    checked: repeatForParts(''),
    attempts: repeatForParts(0),
    earned: repeatForParts(0),
    closed: repeatForParts(false),
    steps: 0,
    counted: false,
  };
}

/** Empties the boxes for another try at the same numbers. Closed parts stay closed, and earned marks are kept. */
export function restartWork(variant: Variant, { closed, counted, earned }: Work): Work {
  return { ...startWork(variant), closed, counted, earned };
}

/**
 * Checks one part, and with it any earlier answer that it may rest on.
 * The work is unchanged if the answer is blank or cannot be read, so that costs no attempt.
 */
export function checkPart(variant: Variant, work: Work, part: number, rules: Rules): { work: Work; mark: Mark } {
  const asTyped = markQuestion(variant, work.typed, rules);
  const readable = asTyped.map(({ verdict }) => verdict !== 'review' && verdict !== 'blank');
  const isNew = (index: number): boolean =>
    index <= part && Boolean(readable[index]) && work.typed[index] !== work.checked[index];
  if (!readable[part]) return { work, mark: asTyped[part] as Mark };

  const checked = work.checked.map((old, index) => (isNew(index) ? (work.typed[index] as string) : old));
  const marks = markQuestion(variant, checked, rules);
  const isChoice = (index: number): boolean =>
    variant.kind === 'concept' || Boolean(variant.answers[index]?.part.step.cases);
  return {
    mark: marks[part] as Mark,
    work: {
      ...work,
      checked,
      attempts: work.attempts.map((count, index) => count + Number(isNew(index))),
      earned: work.earned.map((best, index) => (work.closed[index] ? best : Math.max(best, marks[index]?.share ?? 0))),
      closed: work.closed.map((wasClosed, index) => wasClosed || (isNew(index) && isChoice(index))),
    },
  };
}

/** Returns the marks earned and the marks available, given the share that each part has earned of its own marks. */
export function addUpScore({ problem: { parts } }: Variant, shares: readonly number[]): { marks: number; max: number } {
  const sum = (share: (index: number) => number): number =>
    [...parts].reduce((all, { marks }, index) => all + marks * share(index), 0);
  const earned = sum((index) => shares[index] ?? 0);
  return { marks: Math.max(0, earned), max: sum(() => 1) };
}
