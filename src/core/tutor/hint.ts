import type { Equation } from '../variant/working.js';

/** Markdown with TeX, or an equation on a line of its own. */
export type Paragraph = string | Equation;

/** One of a part's hints, which are shown in order and each tell more than the last. */
export interface Hint {
  readonly title: string;
  /** Whether it leaves so little to do that the answer no longer shows that the student could have found it. */
  readonly isDecisive: boolean;
  readonly paragraphs: readonly Paragraph[];
}
