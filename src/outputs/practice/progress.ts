// Records what a student has done, and suggests what to do next.
import type { Entry } from './contents.js';
import type { Habit } from './habits.js';

export interface Tried {
  readonly id: string;
  /** The best percentage earned on one variant. */
  readonly best: number;
  /** How many variants have been answered. */
  readonly tries: number;
}

/** The problems that have been tried, with the most recent last. */
export type Progress = readonly Tried[];

/** Unfinished work at one address of the page. */
export interface Draft {
  readonly address: string;
  /** The work in full, and then in briefer forms for a store that is short of room. */
  readonly forms: readonly unknown[];
}

/** Where progress is kept between visits. */
export interface Store {
  read(): Progress;
  readHabits(): readonly Habit[];
  /** Leaves the habits as they are if none are given. */
  write(progress: Progress, habits?: readonly Habit[]): void;
  /** Whether it will outlast this visit. */
  readonly lasting: boolean;
  /** The LMS's id for the student. */
  readonly learner?: string;
}

/**
 * Returns the progress with this score added and its problem moved to the end.
 * @param isFirstAnswer Whether this is the first answer on its variant.
 */
export function recordScore(progress: Progress, id: string, share: number, isFirstAnswer: boolean): Progress {
  const { best = 0, tries = 0 } = progress.find((tried) => tried.id === id) ?? {};
  const percent = Math.floor(100 * share + 1e-6);
  return [
    ...progress.filter((tried) => tried.id !== id),
    { id, best: Math.max(best, percent), tries: Math.max(1, tries + Number(isFirstAnswer)) },
  ];
}

export function findBestScore(progress: Progress, { id }: Pick<Entry, 'id'>): number | undefined {
  return progress.find((tried) => tried.id === id)?.best;
}

/** The number of other problems that come between two tries at one that went badly. */
const PROBLEMS_BETWEEN_TRIES = 2;

export function suggestProblem(
  problems: readonly Entry[],
  progress: Progress,
  besides?: Entry,
): { entry: Entry; why: string } | undefined {
  const offered = problems.filter((entry) => entry !== besides);
  const findEntries = (some: Progress): Entry[] =>
    some.flatMap(({ id }) => offered.find((entry) => entry.id === id) ?? []);
  const findFirstUnsolved = (some: Progress): Entry | undefined =>
    findEntries(some.filter(({ best }) => best < 100))[0];
  const untried = offered.filter((entry) => findBestScore(progress, entry) === undefined);
  const chapter = (besides ?? findEntries(progress).at(-1))?.chapter;
  const again = 'You have not had this one wholly right yet.';
  const candidates: [Entry | undefined, string][] = [
    [findFirstUnsolved(progress.slice(0, -PROBLEMS_BETWEEN_TRIES)), again],
    [untried.find((entry) => entry.chapter === chapter), 'It is next in the chapter that you are on.'],
    [untried[0], chapter ? 'You have not tried this one yet.' : 'A good place to begin.'],
    [findFirstUnsolved(progress), again],
    [findEntries(progress)[0], 'It is longest since you did this one.'],
  ];
  const [entry, why = ''] = candidates.find(([found]) => found) ?? [];
  return entry && { entry, why };
}
