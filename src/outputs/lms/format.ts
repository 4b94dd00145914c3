// What an exporter is. A new one is one file in `formats/` and one line in that folder's index.
import type { Exam } from '../../course/exam/exam.js';
import type { Content } from '../../io/folders/output-folder.js';
import type { Templates } from '../html/templates.js';
import type { Pool } from './pools.js';

export interface Job {
  readonly exam: Exam;
  readonly pools: readonly Pool[];
  /** The code of each variant: every pool has them all. */
  readonly codes: readonly string[];
  readonly templates: Templates;
}

/** Contents by path. */
export type Files = Record<string, string | Uint8Array>;

export interface Format {
  readonly title: string;
  readonly holds: { readonly parts: boolean; readonly figures: boolean; readonly numbers: boolean };
  write(job: Job): Promise<Record<string, Content>>;
  /** For the lecturer: the steps of importing it, and what is peculiar to it. */
  readonly steps: readonly string[];
  readonly limits: readonly string[];
}
