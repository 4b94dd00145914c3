// This file rewrites a quiz's export as a plain table, with a column for each box in which a student could type.
import { InputError } from '../../../core/common/errors.js';
import type { Row } from '../../../io/tables/table.js';
import type { ExamParts, Layout } from './layout.js';
import { makeIdentityQuestionFinder } from './quiz-identity.js';
import { type Box, matchBoxesToParts } from './quiz-parts.js';

export interface QuizQuestion {
  readonly column: number;
  readonly heading: string;
  /** Its wording. There is none if the export leaves it out, and there are several if students saw different ones. */
  readonly texts: readonly string[];
  /** How many answers one of its cells holds. */
  readonly boxes: number;
  readonly split: (cell: string) => string[];
  /** Whether it may be a block of text that asks nothing. */
  readonly mayBeText?: boolean;
}

export interface Quiz {
  readonly system: 'Moodle' | 'Canvas';
  readonly header: Row;
  readonly body: readonly Row[];
  /** The questions, in the order in which they were asked. */
  readonly questions: readonly QuizQuestion[];
  /** The columns that hold neither an answer nor an identity. */
  readonly routine: readonly number[];
}

export function layOutQuiz(quiz: Quiz, exam: ExamParts): Layout {
  if (exam.key.pool)
    throw new InputError(
      `This key is for question pools, which ${quiz.system} has marked itself.`,
      'Take the marks from there. To mark answers to papers, use the key that was built with them.',
    );
  const questionsByColumn = new Map(quiz.questions.map((question) => [question.column, question]));
  // For each column of the new table, this is the column of the export that it comes from.
  const origins = quiz.header.cells.flatMap((_, column) =>
    Array<number>(questionsByColumn.get(column)?.boxes ?? 1).fill(column),
  );
  const unsplit = new Map<Row, Set<QuizQuestion>>();
  const body = quiz.body.map((original) => {
    const { row, misfits } = spreadRow(original, quiz, questionsByColumn);
    const dates = row.dates.flatMap((column) => (origins.includes(column) ? [origins.indexOf(column)] : []));
    const spread = { ...row, dates };
    if (misfits.size > 0) unsplit.set(spread, misfits);
    return spread;
  });

  const headings = origins.map((column) => quiz.header.cells[column] ?? '');
  const taken = new Set([...origins.keys()].filter((column) => quiz.routine.includes(origins[column] ?? -1)));
  const findIdentity = makeIdentityQuestionFinder(exam);
  const boxes: Box[] = [];
  for (const question of quiz.questions) {
    const start = origins.indexOf(question.column);
    for (let column = start; column < start + question.boxes; column++) {
      const identity = findIdentity(question, body, column);
      if (identity) headings[column] = identity;
      else boxes.push({ question, column });
      // The system has given the student's name already.
      if (identity === 'Name') taken.add(column);
    }
  }

  const { parts, notes } = matchBoxesToParts(boxes, exam);
  const answerColumns = parts.map(([, column]) => column);
  for (const column of answerColumns) taken.add(column);
  for (const { question, column } of boxes) if (question.mayBeText) taken.add(column);
  const doubtOf = (row: Row, column: number): string | undefined => {
    const question = questionsByColumn.get(origins[column] ?? -1);
    if (!question || !unsplit.get(row)?.has(question)) return undefined;
    return `The cell does not divide into one answer for each box of its question.`;
  };
  const header = { ...quiz.header, cells: headings };
  return {
    header,
    body,
    long: false,
    answerColumns,
    taken,
    partsIn: () => parts,
    isTypedByStudents: true,
    doubtOf,
    notes,
  };
}

/**
 * Gives each box of a row its own cell. A cell that does not divide into its question's boxes is put whole in each of
 * them, for a person to read.
 */
function spreadRow(row: Row, { header }: Quiz, questionsByColumn: ReadonlyMap<number, QuizQuestion>) {
  const misfits = new Set<QuizQuestion>();
  const cells = header.cells.flatMap((_, column) => {
    const cell = row.cells[column] ?? '';
    const question = questionsByColumn.get(column);
    if (!question) return [cell];
    const answers = question.split(cell);
    if (answers.length === question.boxes) return answers;
    const isEmpty = !answers.some(Boolean);
    if (!isEmpty) misfits.add(question);
    return Array<string>(question.boxes).fill(isEmpty ? '' : cell);
  });
  return { row: { ...row, cells: [...cells, ...row.cells.slice(header.cells.length)] }, misfits };
}
