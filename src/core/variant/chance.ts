import seedrandom from 'seedrandom';
import type { Problem } from '../problem/problem.js';

export type Stream = () => number;

/**
 * Opens a stream of numbers in [0, 1) that depend on these names and on nothing else. Changing this function changes
 * every student's paper.
 */
export function openStream(...names: readonly (string | number)[]): Stream {
  return seedrandom.alea(JSON.stringify(names));
}

/** A variant is a pure function of these and its problem's id. */
export interface Seed {
  readonly seed: string;
  readonly student: string;
  /** Which setting of the problem this is, counted from 0, for a problem that is set more than once. */
  readonly occurrence?: number;
}

/** Opens one of a variant's streams, by name. */
export function openVariantStream({ seed, student, occurrence = 0 }: Seed, problem: string, name: string): Stream {
  return openStream(seed, student, problem, occurrence, name);
}

/** A problem that an exam sets again with other edits has a new id, and keeps the streams that it would have had. */
export function openProblemStream(seed: Seed, { id, edits }: Pick<Problem, 'id' | 'edits'>, name: string): Stream {
  const occurrence = (seed.occurrence ?? 0) + (edits.occurrence ?? 0);
  return openVariantStream({ ...seed, occurrence }, edits.copyOf ?? id, name);
}

export function shuffle<Item>(items: readonly Item[], stream: Stream): Item[] {
  return items
    .map((item) => ({ item, rank: stream() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
