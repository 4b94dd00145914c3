// Defines the shape of an exporter. To add one, add a file in `formats/` and a line in that folder's index.
import type { Exam } from '../../course/exam/exam.js';
import type { Content } from '../../io/folders/output-folder.js';
import type { Templates } from '../html/templates.js';
import type { Pool } from './pools.js';
import type { Timing } from './timing.js';

export interface Job {
  readonly exam: Exam;
  readonly pools: readonly Pool[];
  /** The code of each variant. Every pool has all of them. */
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
  /** Lists what the lecturer must know about this one quiz. */
  listWarnings?(job: Job): string[];
}
