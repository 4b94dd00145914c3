// Defines the shape of an exporter. To add one, add a file in `formats/` and a line in that folder's index.
import type { Exam } from '../../course/exam/exam.js';
import type { Content } from '../../io/folders/output-folder.js';
import type { Templates } from '../html/templates.js';
import type { Pool } from './pools.js';

export interface Job {
  readonly exam: Exam;
  readonly pools: readonly Pool[];
  /** The code of each variant. Every pool has all of them. */
  readonly codes: readonly string[];
  readonly templates: Templates;
}

/** The contents of files, by their paths. */
export type Files = Record<string, string | Uint8Array>;

export interface Format {
  readonly title: string;
  readonly holds: { readonly parts: boolean; readonly figures: boolean; readonly numbers: boolean };
  write(job: Job): Promise<Record<string, Content>>;
  /** The steps by which the lecturer imports it. `limits` lists what is peculiar to it. */
  readonly steps: readonly string[];
  readonly limits: readonly string[];
}
