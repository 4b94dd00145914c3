// This file reads the Student Analysis report of a Canvas quiz. The Classic layout is that of to_csv in Canvas's
// app/models/quizzes/quiz_statistics/student_analysis.rb. The source of New Quizzes is not public, so its layout is the
// one that other programs read.

import type { Row } from '../../../io/tables/table.js';
import type { Key } from '../../key/key.js';
import { foldHeading } from '../../roster/columns/identity-headings.js';
import { isIdentityHeading } from '../sitters/identify.js';
import type { ExamParts, Layout, TableKind } from './layout.js';
import { layOutQuiz, type QuizQuestion } from './quiz-layout.js';

const CLASSIC_QUESTION = /^\d+:(\s|$)/;
const POINTS = /^\d+([.,]\d+)?$/;
const ROUTINE = /^(section(sis)?ids?|sectionnames|rootaccount|elapsedtime)$/;

/**
 * Recognises the report of a Classic Quiz. Each question has two columns, headed "12345: Find the pressure." and by its
 * points.
 */
export const canvasClassicQuiz: TableKind = (header, exam) => {
  const { cells } = header;
  const isPoints = (column: number): boolean => POINTS.test(cells[column] ?? '');
  const isNumbered = (column: number): boolean => CLASSIC_QUESTION.test(cells[column] ?? '');
  const isPartName = (column: number): boolean => exam.ids.includes(exam.nameOf(cells[column] ?? '') ?? '');
  const isIdentityQuestion = (column: number): boolean =>
    isIdentityHeading(cells[column] ?? '') && isPoints(column + 1);
  const isReport =
    cells.some((heading) => heading === 'n correct' || heading === 'section_id') ||
    cells.some((_, column) => isNumbered(column) && !isPartName(column) && isPoints(column + 1));
  if (!isReport) return undefined;
  // A lecturer may have put a part's name in place of a heading, or deleted the points.
  const columns = [...cells.keys()].filter(
    (column) => !isPoints(column) && (isNumbered(column) || isPartName(column) || isIdentityQuestion(column)),
  );
  if (columns.length === 0 && !cells.some((_, column) => isPoints(column))) return undefined;
  return (body) => {
    const questions = columns.map((column) => {
      const text = (cells[column] ?? '').replace(CLASSIC_QUESTION, '').trim();
      const question = describeQuestion(header, body, column, text, text.match(/\[[\w-]+\]/g));
      // A block of text between the questions is listed as one, with no points and no answers.
      const mayBeText = !/[1-9]/.test(cells[column + 1] ?? '') && !body.some((row) => row.cells[column]);
      return { ...question, mayBeText };
    });
    return layOutReport(header, body, questions, columns[0] ?? 0, exam);
  };
};

/**
 * Recognises the report of a New Quiz. Each question has five columns: ItemID, ItemType, its text, EarnedPoints and
 * Status.
 */
export const canvasNewQuiz: TableKind = (header, exam) => {
  const headings = header.cells.map(foldHeading);
  const columns = [...headings.keys()].filter(
    (column) => headings[column - 1] === 'itemtype' && headings[column + 1] === 'earnedpoints',
  );
  if (columns.length === 0) return undefined;
  return (body) => {
    const questions = columns.map((column) => {
      const text = stripMarkup(header.cells[column] ?? '');
      return describeQuestion(header, body, column, text, text.match(/`[^`]+`/g));
    });
    return layOutReport(header, body, questions, (columns[0] ?? 0) - 2, exam);
  };
};

/**
 * Lays out either kind of report.
 * @param start The column at which the questions begin. From there on, all that is not an answer is about scores.
 */
function layOutReport(
  header: Row,
  body: readonly Row[],
  questions: QuizQuestion[],
  start: number,
  exam: ExamParts,
): Layout {
  const headings = header.cells.map(foldHeading);
  const sisId = headings.indexOf('sisid');
  const canvasId = headings.indexOf('id');
  const ignoresCanvasId = hasOnlySisIds(exam.key, body, sisId);
  const routine = [...headings.keys()].filter((column) => {
    if (column >= start) return !questions.some((question) => question.column === column);
    return ROUTINE.test(headings[column] ?? '') || (column === canvasId && ignoresCanvasId);
  });
  const cells = header.cells.map((heading, column) => (column === canvasId ? 'Canvas ID' : heading));
  return layOutQuiz({ system: 'Canvas', header: { ...header, cells }, body, questions, routine }, exam);
}

/**
 * Returns whether the key knows its students by SIS id and not by Canvas id. Where the roster did not come from Canvas,
 * Canvas's own number for one student may be another student's id.
 */
function hasOnlySisIds({ papers }: Key, body: readonly Row[], column: number): boolean {
  const sisIds = new Set(body.map(({ cells }) => cells[column]));
  return !papers.some(({ student }) => student.lmsId) && papers.some(({ student }) => sisIds.has(student.id));
}

/**
 * Describes a question and how to split its cells. The answers to several blanks are joined by commas. Classic Quizzes
 * put a backslash before a comma that was typed.
 */
function describeQuestion(
  header: Row,
  body: readonly Row[],
  column: number,
  text: string,
  blanks: readonly string[] | null,
): QuizQuestion {
  const cleanCell = (cell: string): string => stripMarkup(cell).replaceAll('\\,', ',');
  const splitBlanks = (cell: string): string[] => (cell ? cell.split(/(?<!\\),/).map(cleanCell) : []);
  const boxes = new Set(blanks).size;
  const filled = body.map(({ cells }) => cells[column] ?? '').filter(Boolean);
  // Brackets may only hold units, so the answers must show the blanks too.
  const hasBlanks =
    boxes > 1 && filled.filter((cell) => splitBlanks(cell).length === boxes).length * 2 >= filled.length;
  const question = { column, heading: header.cells[column] ?? '', texts: text ? [text] : [] };
  return hasBlanks
    ? { ...question, boxes, split: splitBlanks }
    : { ...question, boxes: 1, split: (cell) => [cleanCell(cell)] };
}

/** Removes the HTML that New Quizzes keep in an essay's answer. A power stays a power: 10<sup>3</sup> is not 103. */
function stripMarkup(html: string): string {
  return html
    .replace(/<sup>/g, '^')
    .replace(/<\/?(span|strong|em|b|i|u|sub|sup)(\s[^<>]*)?>/g, '')
    .replace(/<\/?(p|div|br)(\s[^<>]*)?\/?>|&nbsp;/g, ' ')
    .trim();
}
