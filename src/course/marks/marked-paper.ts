import type { Mark } from '../../core/marking/mark.js';
import type { KeyPart, KeyQuestion } from '../key/key.js';
import type { Script } from '../responses/script.js';

export interface MarkedPart extends Mark {
  readonly question: KeyQuestion;
  readonly part: KeyPart;
  readonly typed: string;
  readonly marks: number;
  /** The comment of whoever settled the mark. A settled mark always has one, though it may be empty. */
  readonly comment?: string;
}

export interface MarkedPaper extends Script {
  readonly parts: readonly MarkedPart[];
  /** The marks that were earned, out of the exam's total. */
  readonly total: number;
  /** The paper's own marks, where it had a dropped question that others did not, and its total has been scaled. */
  readonly unscaled?: { readonly earned: number; readonly outOf: number };
}

/** Returns a name that is the same for every student who was set this part, wherever it stood on their paper. */
export function identifyItem({ problem }: KeyQuestion, { symbol }: KeyPart): string {
  return `${problem} ${symbol}`;
}
