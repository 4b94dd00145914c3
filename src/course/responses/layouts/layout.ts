// These types say where the answers are in a table, whatever made it.

import type { Row } from '../../../io/tables/table.js';
import type { Key } from '../../key/key.js';

export interface Layout {
  readonly header: Row;
  readonly body: readonly Row[];
  /** Whether each row holds one answer, and not one student's answers. */
  readonly long: boolean;
  readonly answerColumns: readonly number[];
  /** The columns that are accounted for: answers, names of parts, scores and an export's own bookkeeping. */
  readonly taken: ReadonlySet<number>;
  /** The parts that a row answers, each with its column. */
  readonly partsIn: (row: Row) => readonly (readonly [id: string, column: number])[];
  /** Whether every cell is known to hold what a student typed, and so none holds marks. */
  readonly isTypedByStudents?: boolean;
  /** Why a cell may not hold the answer to its part. */
  readonly doubtOf?: (row: Row, column: number) => string | undefined;
  readonly notes: readonly string[];
}

export interface ExamParts {
  readonly key: Key;
  /** Every part that some paper has, in order. */
  readonly ids: readonly string[];
  /** Those of them that are written on every paper that has them. Their cells hold marks. */
  readonly writtenIds: ReadonlySet<string>;
  /** The part that a heading names, which need not be one of this exam. */
  readonly nameOf: (heading: string) => string | undefined;
}

/**
 * Recognises one kind of table. If it takes a row for its headings, it returns a function that reads the rows beneath.
 * Only that function may refuse the table, because headings are also tried out while the separator is still unknown.
 */
export type TableKind = (header: Row, exam: ExamParts) => ((body: readonly Row[]) => Layout) | undefined;
