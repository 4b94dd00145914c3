// Tracks a student's work on one variant, and what it has earned.
import * as z from 'zod';
import type { Mark } from '../../core/marking/mark.js';
import type { Rules } from '../../core/marking/mark-question.js';
import { markPractice } from '../../core/tutor/mark-practice.js';
import { classifyMark } from '../../core/tutor/mistake-kinds.js';
import type { Variant } from '../../core/variant/variant.js';

/** Work is read back from the tab's history and from an LMS, so it is checked. Its lists have an entry for each part. */
const workSchema = z.object({
  typed: z.array(z.string()),
  /** The answers that have been checked. */
  checked: z.array(z.string()),
  attempts: z.array(z.number()),
  /** Whether each answer was right on follow-through when it was checked. */
  followed: z.array(z.boolean()),
  /** The share of each part's marks that counts towards progress, as the checked answers now stand. */
  earned: z.array(z.number()),
  /** The share of each part's marks that can no longer be earned on these numbers. */
  forfeits: z.array(z.number()),
  /** Parts that can earn no more than they have: their answer has been shown, or an option has been tried. */
  closed: z.array(z.boolean()),
  /** How many of each part's hints are showing. */
  hints: z.array(z.number()),
  /** What has been checked for each step on the way, by a name for the step. */
  lines: z.record(z.string(), z.string()),
  /** The kinds of mistake that have been made on these numbers. */
  mistakes: z.array(z.string()),
  /** How many steps of the solution are showing. */
  steps: z.number(),
  /** Whether these numbers have counted as a try. */
  counted: z.boolean(),
  solved: z.boolean(),
});

export type Work = Readonly<z.output<typeof workSchema>>;

/** The share of a part's marks that is left to earn after a decisive hint. */
const SHARE_AFTER_DECISIVE_HINT = 0.5;
/** The most that a problem scores while one of its parts is not right, however generous the marking policy. */
const MOST_UNSOLVED_SHARE = 0.99;

export function startWork({ problem }: Variant): Work {
  const repeatForParts = <Value>(value: Value): Value[] => problem.parts.map(() => value);
  return {
    typed: repeatForParts(''),
    checked: repeatForParts(''),
    attempts: repeatForParts(0),
    followed: repeatForParts(false),
    earned: repeatForParts(0),
    forfeits: repeatForParts(0),
    closed: repeatForParts(false),
    hints: repeatForParts(0),
    lines: {},
    mistakes: [],
    steps: 0,
    counted: false,
    solved: false,
  };
}

/** Reads work that was kept, perhaps with only some of its fields. */
export function readKeptWork(kept: unknown): Partial<Work> | undefined {
  return workSchema.partial().safeParse(kept).data;
}

/** Returns kept work in full, or undefined if it is not work on a problem with these parts. */
export function restoreWork(variant: Variant, kept: unknown): Work | undefined {
  const fields = readKeptWork(kept);
  const work = { ...startWork(variant), ...fields };
  const lists = [
    work.typed,
    work.checked,
    work.attempts,
    work.followed,
    work.earned,
    work.forfeits,
    work.closed,
    work.hints,
  ];
  return fields && lists.every(({ length }) => length === variant.problem.parts.length) ? work : undefined;
}

/** Empties the boxes for another try at the same numbers. What has been forfeited stays so. */
export function restartWork(variant: Variant, { closed, forfeits, mistakes, counted, solved }: Work): Work {
  return { ...startWork(variant), closed, forfeits, mistakes, counted, solved };
}

export function isRight({ verdict }: Mark): boolean {
  return verdict === 'correct' || verdict === 'follow-through';
}

export function isUnmarked({ verdict }: Mark): boolean {
  return verdict === 'review' || verdict === 'blank';
}

/**
 * Checks one part, and with it any earlier answer that it may rest on. Every checked answer is then marked afresh, so
 * one that followed from an answer which has since been corrected earns no longer.
 * The work is unchanged if the answer is blank or cannot be read, so that costs no attempt.
 */
export function checkPart(variant: Variant, work: Work, part: number, rules: Rules): { work: Work; mark: Mark } {
  const asTyped = markPractice(variant, work.typed, rules);
  const readable = asTyped.map((mark) => !isUnmarked(mark));
  const isNew = (index: number): boolean =>
    index <= part && Boolean(readable[index]) && work.typed[index] !== work.checked[index];
  if (!readable[part]) return { work, mark: asTyped[part] as Mark };

  const checked = work.checked.map((old, index) => (isNew(index) ? (work.typed[index] as string) : old));
  const marks = markPractice(variant, checked, rules);
  const isChoice = (index: number): boolean =>
    variant.kind === 'concept' || Boolean(variant.answers[index]?.part.step.cases);
  const earned = marks.map(({ share }, index) => Math.max(0, Math.min(share, 1 - (work.forfeits[index] ?? 0))));
  const marked = {
    ...work,
    checked,
    earned,
    attempts: work.attempts.map((count, index) => count + Number(isNew(index))),
    followed: work.followed.map((did, index) => (isNew(index) ? marks[index]?.verdict === 'follow-through' : did)),
    solved: work.solved || computeShare(variant, earned, marks) === 1,
  };
  const kinds = marks.flatMap((mark, index) => (isNew(index) && classifyMark(variant.problem, mark)) || []);
  const noted = noteMistakes(marked, kinds);
  return { mark: marks[part] as Mark, work: closeParts(noted, (index) => isNew(index) && isChoice(index)) };
}

export function noteMistakes(work: Work, kinds: readonly string[]): Work {
  return { ...work, mistakes: [...new Set([...work.mistakes, ...kinds])] };
}

/** Stops these parts from earning more than they now do. */
export function closeParts(work: Work, isClosing: (index: number) => boolean): Work {
  const closed = work.closed.map((wasClosed, index) => wasClosed || isClosing(index));
  const forfeits = work.forfeits.map((forfeit, index) =>
    closed[index] === work.closed[index] ? forfeit : Math.max(forfeit, 1 - (work.earned[index] ?? 0)),
  );
  return { ...work, closed, forfeits };
}

/** Shows a part's next hint. Even a decisive one takes away nothing that has been earned. */
export function takeHint(work: Work, part: number, isDecisive: boolean): Work {
  const left = isDecisive ? Math.max(SHARE_AFTER_DECISIVE_HINT, work.earned[part] ?? 0) : 1;
  return {
    ...work,
    hints: work.hints.with(part, (work.hints[part] ?? 0) + 1),
    forfeits: work.forfeits.with(part, Math.max(work.forfeits[part] ?? 0, 1 - left)),
  };
}

/** Returns the marks earned and the marks available, given the share that each part has earned of its own marks. */
export function addUpScore({ problem: { parts } }: Variant, shares: readonly number[]): { marks: number; max: number } {
  const sum = (share: (index: number) => number): number =>
    [...parts].reduce((all, { marks }, index) => all + marks * share(index), 0);
  const earned = sum((index) => shares[index] ?? 0);
  return { marks: Math.max(0, earned), max: sum(() => 1) };
}

/** Returns the share of a problem's marks that counts towards progress. It is 1 only if every part stands right. */
export function computeShare(variant: Variant, shares: readonly number[], marks: readonly Mark[]): number {
  const score = addUpScore(variant, shares);
  return Math.min(score.marks / score.max, marks.every(isRight) ? 1 : MOST_UNSOLVED_SHARE);
}
