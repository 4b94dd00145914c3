// Defines what a practice page holds, and draws variants from it. The same code runs in Node, with the same results.
import type { Policy } from '../../core/marking/policy.js';
import { compileProblem } from '../../core/problem/compile.js';
import type { Problem, Setting } from '../../core/problem/problem.js';
import type { DecimalSeparator } from '../../core/quantities/numbers.js';
import { openStream, type Stream, shuffle } from '../../core/variant/chance.js';
import { drawVariant } from '../../core/variant/draw.js';
import type { Variant } from '../../core/variant/variant.js';

export interface Entry {
  readonly id: string;
  readonly title: string;
  /** The title of the problem's chapter. */
  readonly chapter: string;
  readonly kind: 'numeric' | 'concept';
  readonly difficulty: number;
  readonly tolerance?: number;
  readonly definition: unknown;
}

export interface Contents extends Setting {
  readonly title: string;
  readonly decimal?: DecimalSeparator;
  readonly policy: Policy;
  readonly scorm: boolean;
  /** The problems, in the order in which to learn them. */
  readonly problems: readonly Entry[];
}

const compiled = new WeakMap<Entry, Problem>();

/** Draws a variant with an empty seed. No exam can have that seed, so no link shows a student's paper. */
export function drawPracticeVariant(entry: Entry, code: string, setting: Setting): Variant {
  const problem =
    compiled.get(entry) ?? compileProblem(entry.id, { data: entry.definition, place: () => ({}) }, setting);
  compiled.set(entry, problem);
  return drawVariant(problem, { seed: '', student: code }, { tolerance: entry.tolerance });
}

export function drawVariantCode(stream: Stream): string {
  const alphabet = '23456789BCDFGHJKMNPQRSTVWXZ';
  return Array.from({ length: 6 }, () => alphabet[Math.floor(stream() * alphabet.length)]).join('');
}

export function groupByChapter(problems: readonly Entry[]): Entry[][] {
  return [...new Set(problems.map(({ chapter }) => chapter))].map((title) =>
    problems.filter(({ chapter }) => chapter === title),
  );
}

/** Picks `count` problems, spread evenly over the chapters. */
export function dealTestQuestions(chapters: readonly (readonly Entry[])[], count: number, code: string): Entry[] {
  const stream = openStream('self-test', code);
  return shuffle(chapters, stream)
    .flatMap((entries) => shuffle(entries, stream).map((entry, round) => ({ entry, round })))
    .sort((a, b) => a.round - b.round)
    .slice(0, count)
    .map(({ entry }) => entry);
}
