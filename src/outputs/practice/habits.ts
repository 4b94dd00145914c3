// Records the kinds of mistake that a student makes, and finds problems that test them.
import type { Entry } from './contents.js';
import { findBestScore, type Progress } from './progress.js';

export interface Habit {
  /** The kind of mistake, as `core/tutor/mistake-kinds.ts` names it. */
  readonly kind: string;
  /** On how many variants it has been made. */
  readonly count: number;
  /** How many variants that test it have been solved without it since it was last made. */
  readonly clean: number;
}

/** A habit is forgotten after this many clean solutions. */
export const CLEAN_SOLUTIONS_NEEDED = 3;
const MOST_KEPT = 40;
/** A wrong number can match a mistake by chance, so one match is not yet a habit. */
const LEAST_COUNT_SHOWN = 2;

/** Returns the habits with one more of each of these kinds, and the latest last. */
export function recordMistakes(habits: readonly Habit[], kinds: readonly string[]): Habit[] {
  const made = kinds.map((kind) => ({
    kind,
    count: (habits.find((habit) => habit.kind === kind)?.count ?? 0) + 1,
    clean: 0,
  }));
  return [...habits.filter(({ kind }) => !kinds.includes(kind)), ...made].slice(-MOST_KEPT);
}

/** @param made The kinds of mistake that were made on the way to this solution. */
export function recordSolution(habits: readonly Habit[], entry: Entry, made: readonly string[]): Habit[] {
  return habits
    .map((habit) =>
      isTestedBy(entry, habit) && !made.includes(habit.kind) ? { ...habit, clean: habit.clean + 1 } : habit,
    )
    .filter(({ clean }) => clean < CLEAN_SOLUTIONS_NEEDED);
}

export function isTestedBy({ foreseen, possible }: Entry, { kind }: Habit): boolean {
  return Boolean(foreseen?.includes(kind) || possible?.includes(kind));
}

/** Returns the habits with the most frequent first, and of those the latest first. */
export function rankHabits(habits: readonly Habit[]): Habit[] {
  return habits.toReversed().sort((a, b) => b.count - a.count);
}

/** Returns the mistakes that have been made more than once, and that some problem here tests. */
export function listRecurringHabits(habits: readonly Habit[], problems: readonly Entry[]): Habit[] {
  return rankHabits(habits).filter(
    (habit) => habit.count >= LEAST_COUNT_SHOWN && problems.some((entry) => isTestedBy(entry, habit)),
  );
}

/**
 * Lists the problems that test a habit, best first: those in chapters that the student has begun, then those whose
 * author foresaw the mistake, then those still unsolved, and then the shorter.
 */
export function listProblemsTesting(habit: Habit, problems: readonly Entry[], progress: Progress): Entry[] {
  const begun = new Set(
    problems.flatMap((entry) => (findBestScore(progress, entry) === undefined ? [] : entry.chapter)),
  );
  const rank = (entry: Entry): number =>
    (begun.has(entry.chapter) ? 0 : 1000) +
    (entry.foreseen?.includes(habit.kind) ? 0 : 100) +
    (findBestScore(progress, entry) === 100 ? 10 : 0) +
    entry.difficulty;
  return problems.filter((entry) => isTestedBy(entry, habit)).sort((a, b) => rank(a) - rank(b));
}
