// Defines the shape of an exporter. To add one, add a file in `formats/` and a line in that folder's index.
import type { Problem } from '../../core/problem/problem.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Section } from '../../course/exam/slots.js';
import type { PoolPlan } from '../../course/papers/pool-choices.js';
import type { Content } from '../../io/folders/output-folder.js';
import type { Templates } from '../html/templates.js';
import type { Essay, Item } from './item.js';
import type { Timing } from './timing.js';

export interface Pool {
  readonly name: string;
  readonly marks: number;
  readonly section?: Section;
  readonly plan: PoolPlan;
  /** The number of its items. */
  readonly size: number;
  /** Those of its problems that it asks as essays. */
  readonly essays: readonly Problem[];
  /** Whether it asks only some parts of its problem, and other pools ask the rest. */
  readonly isPart: boolean;
  /** Whether one of its essays asks for a drawing. */
  readonly hasDrawing: boolean;
  /** Whether some variants of its concept questions are the same. */
  readonly repeats: boolean;
  /** Whether it has too few variants to hold each of its problems. */
  readonly isShort: boolean;
  /** Yields the items one at a time, so that a large export never holds all its figures at once. */
  items(): AsyncGenerator<Item | Essay>;
}

/** What a format can hold. */
export interface Capacity {
  /** Which of the parts that have a key are asked: `all` in one item, only the `last`, or `each` in a pool of its own. */
  readonly parts: 'all' | 'last' | 'each';
  readonly figures: boolean;
}

export interface Job {
  readonly exam: Exam;
  readonly pools: readonly Pool[];
  /** The code of each variant. */
  readonly codes: readonly string[];
  readonly templates: Templates;
  readonly timing: Timing;
}

/** The contents of files, by their paths. */
export type Files = Record<string, string | Uint8Array>;

export interface Format {
  readonly title: string;
  readonly holds: {
    readonly parts: boolean;
    readonly figures: boolean;
    readonly numbers: boolean;
    /** Whether it holds the finished quiz, with its instructions, sections and settings, and not only the pools. */
    readonly quiz: boolean;
  };
  /** Returns the files by their paths. A long text may come in pieces, which are made as they are written. */
  write(job: Job): Promise<Record<string, Content | AsyncGenerator<string>>>;
  /** The steps by which the lecturer imports it. `limits` lists what is peculiar to it. */
  readonly steps: readonly string[];
  readonly limits: readonly string[];
  /** Says where the grader finds an essay's model answer, and how a student hands in a sketch. */
  readonly essayAdvice: string;
  /** Lists what the lecturer must know about this one quiz. */
  listWarnings?(job: Job): string[];
}
