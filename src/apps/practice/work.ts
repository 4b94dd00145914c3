// A student's work on one variant, and what it has earned.
import type { Mark } from '../../core/marking/mark.js';
import { markQuestion, type Rules } from '../../core/marking/mark-question.js';
import type { Variant } from '../../core/variant/variant.js';

/** Each list has an entry for each part. */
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
  const each = <Value>(value: Value): Value[] => problem.parts.map(() => value);
  return {
    typed: each(''),
    checked: each(''),
    attempts: each(0),
    earned: each(0),
    closed: each(false),
    steps: 0,
    counted: false,
  };
}

/** The same numbers with empty boxes. What the student has been shown is not forgotten. */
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
  const isNew = (at: number): boolean => at <= part && Boolean(readable[at]) && work.typed[at] !== work.checked[at];
  if (!readable[part]) return { work, mark: asTyped[part] as Mark };

  const checked = work.checked.map((old, at) => (isNew(at) ? (work.typed[at] as string) : old));
  const marks = markQuestion(variant, checked, rules);
  const isChoice = (at: number): boolean => variant.kind === 'concept' || Boolean(variant.answers[at]?.part.step.cases);
  return {
    mark: marks[part] as Mark,
    work: {
      ...work,
      checked,
      attempts: work.attempts.map((count, at) => count + Number(isNew(at))),
      earned: work.earned.map((best, at) => (work.closed[at] ? best : Math.max(best, marks[at]?.share ?? 0))),
      closed: work.closed.map((was, at) => was || (isNew(at) && isChoice(at))),
    },
  };
}

/** From each part's share of its own marks. */
export function addUpScore({ problem: { parts } }: Variant, shares: readonly number[]): { marks: number; max: number } {
  const sum = (share: (at: number) => number): number =>
    [...parts].reduce((all, { marks }, at) => all + marks * share(at), 0);
  return {
    marks: Math.max(
      0,
      sum((at) => shares[at] ?? 0),
    ),
    max: sum(() => 1),
  };
}
