// A student may sit another's paper, so the sitter and the paper are separate. Marks are worked out on the paper, and
// credited to the sitter.
import type { Key, KeyPaper } from '../key/key.js';

/** The student who gave the answers, with every id that is known for them. */
export type Sitter = KeyPaper['student'];

/** A sitter with the paper that they sat. A `Register` makes one object for each pair, so a script can key a map. */
export interface Script {
  readonly sitter: Sitter;
  readonly paper: KeyPaper;
  /**
   * Whether only the version that was sat is known. `paper` is then someone else's paper or any copy of that version. Its
   * questions are the sitter's, but its student and its code are not, and it does not show which copy was used.
   */
  readonly byVersion?: boolean;
}

/** Returns whether nothing but the number of a numbered copy stands for the sitter's id. */
export function isKnownByCopy({ sitter, paper, byVersion }: Script, { copies }: Pick<Key, 'copies'>): boolean {
  return copies && !byVersion && sitter.id === paper.student.id && sitter.number === undefined;
}
