import type { Equation } from '../variant/working.js';

/** Markdown with TeX, or an equation on a line of its own. */
export type Paragraph = string | Equation;

/** One rung of a part's ladder. */
export interface Hint {
  readonly title: string;
  /** Whether it leaves so little to do that the answer no longer shows that the student could have found it. */
  readonly isDecisive: boolean;
  readonly paragraphs: readonly Paragraph[];
}
