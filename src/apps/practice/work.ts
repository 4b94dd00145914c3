// Tracks a student's work on one variant, and what it has earned.
import * as z from 'zod';
import type { Mark } from '../../core/marking/mark.js';
import type { Rules } from '../../core/marking/mark-question.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import { markPractice } from '../../core/tutor/mark-practice.js';
import { classifyMark } from '../../core/tutor/mistake-kinds.js';
import { listPartsGivenAway } from '../../core/tutor/spoilers.js';
import type { Variant } from '../../core/variant/variant.js';

export const ticksSchema = z.record(z.string(), z.array(z.number()));

/**
 * Work is read back from the tab's history and from an LMS, so it is checked. Its lists have an entry for each asked
 * part, by its position.
 */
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
  /**
   * Parts that can earn no more than they have: their answer has been shown, or an option has been tried. A written part
   * is closed once its model answer has been asked for, and earns what is ticked after that.
   */
  closed: z.array(z.boolean()),
  /** How many of each part's hints are showing. */
  hints: z.array(z.number()),
  /** What has been checked for each step on the way, by a name for the step. */
  lines: z.record(z.string(), z.string()),
  /** The points of each written part's scheme that the student has ticked. */
  ticks: ticksSchema,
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
  const repeatForParts = <Value>(value: Value): Value[] => listAskedParts(problem).map(() => value);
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
    ticks: {},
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
  return fields && lists.every(({ length }) => length === listAskedParts(variant.problem).length) ? work : undefined;
}

/** Empties the boxes for another try at the same numbers. What has been forfeited stays so. */
export function restartWork(variant: Variant, { closed, forfeits, mistakes, counted, solved }: Work): Work {
  const stillClosed = closed.map((isClosed, position) => isClosed && !isWritten(variant, position));
  return { ...startWork(variant), closed: stillClosed, forfeits, mistakes, counted, solved };
}

export function isWritten({ problem }: Variant, position: number): boolean {
  return Boolean(listAskedParts(problem)[position]?.written);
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
  const marks = markPractice(variant, checked, rules, work.ticks);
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
  return { mark: marks[part] as Mark, work: closeParts(noted, (index) => isNew(index) && isChoice(variant, index)) };
}

function isChoice({ problem }: Variant, position: number): boolean {
  if (problem.kind !== 'numeric') return problem.kind === 'concept';
  return Boolean(problem.parts[listAskedParts(problem)[position]?.index ?? -1]?.step.cases);
}

/** Ends the writing of an answer. That forfeits nothing, since the model answer is needed in order to mark it. */
export function handIn(work: Work, position: number): Work {
  return { ...work, closed: work.closed.with(position, true) };
}

/** Records the marks that a student gives their own written answer. */
export function tickPoints(variant: Variant, work: Work, position: number, ticked: number[], rules: Rules): Work {
  const ticks = { ...work.ticks, [position]: ticked };
  const marks = markPractice(variant, work.checked, rules, ticks);
  const earned = work.earned.with(position, marks[position]?.share ?? 0);
  return { ...work, ticks, earned, solved: work.solved || computeShare(variant, earned, marks) === 1 };
}

/** Closes the parts whose answers the worked solution has shown, and those that a model answer among them gives away. */
export function closeShownParts(variant: Variant, work: Work, shown: readonly number[]): Work {
  const written = shown.filter((position) => isWritten(variant, position));
  const seen = [...shown, ...written.flatMap((position) => listPartsGivenAway(variant, position))];
  return closeParts(written.reduce(handIn, work), (position) => seen.includes(position));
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
export function addUpScore({ problem }: Variant, shares: readonly number[]): { marks: number; max: number } {
  const sum = (share: (index: number) => number): number =>
    listAskedParts(problem).reduce((all, { marks }, index) => all + marks * share(index), 0);
  const earned = sum((index) => shares[index] ?? 0);
  return { marks: Math.max(0, earned), max: sum(() => 1) };
}

/** Returns the share of a problem's marks that counts towards progress. It is 1 only if every part stands right. */
export function computeShare(variant: Variant, shares: readonly number[], marks: readonly Mark[]): number {
  const score = addUpScore(variant, shares);
  return Math.min(score.marks / score.max, marks.every(isRight) ? 1 : MOST_UNSOLVED_SHARE);
}
