// This file finds the headings of a table of answers under whatever titles there are, and so what kind of table it is.
import { InputError, locateErrors } from '../../../core/common/errors.js';
import { formatShortList } from '../../../core/common/words.js';
import type { Row } from '../../../io/tables/table.js';
import { canvasClassicQuiz, canvasNewQuiz } from './canvas-quiz.js';
import type { ExamParts, Layout, TableKind } from './layout.js';
import { moodleQuiz } from './moodle-quiz.js';
import { longTable, wideTable } from './plain-tables.js';
import { holdsScores, isGradebook } from './score-columns.js';

/** The quizzes come first, because their other columns have headings such as "Question 1" that look like parts. */
const KINDS: readonly TableKind[] = [moodleQuiz, canvasClassicQuiz, canvasNewQuiz, longTable, wideTable];
const DEEPEST_HEADER = 50;

export function findHeadings(rows: readonly Row[], exam: ExamParts) {
  for (const header of rows.slice(0, DEEPEST_HEADER)) {
    for (const kind of KINDS) {
      const readBody = kind(header, exam);
      if (readBody) return { header, readBody };
    }
  }
  return undefined;
}

/** Returns the layout of a table, and refuses one that holds no answers. */
export function findLayout(rows: readonly Row[], exam: ExamParts, file: string): Layout {
  const [top] = rows;
  if (!top)
    throw new InputError('The file is empty.', 'Fill in responses-blank.csv, or download the answers again.', { file });
  const found = findHeadings(rows, exam);
  const header = found?.header ?? top;
  const place = { file, line: header.line };
  const headings = header.cells.join();
  const body = rows.filter(({ line, cells }) => line > header.line && cells.join() !== headings);
  if (isGradebook(header, body) || (!found && holdsScores(header)))
    throw new InputError(
      'This table holds marks, and not what the students answered.',
      'Use the answers: in Moodle that is the Responses report, and in Canvas the Student Analysis.',
      place,
    );
  if (!found)
    throw new InputError(
      `This table has no part columns, headed ${formatShortList(exam.ids, 3)}.`,
      'Start each heading with its part, as in responses-blank.csv, or use the headings id, part and answer.',
      place,
    );
  if (body.length === 0)
    throw new InputError('There are no answers under these headings.', 'Add a row for each student.', place);
  return locateErrors(place, () => found.readBody(body));
}
