// This file decides which part of the exam each of a quiz's boxes answers: the one that its question names, or else the
// next in order.
import { InputError } from '../../../core/common/errors.js';
import { formatCount, formatList, formatShortList } from '../../../core/common/words.js';
import { quoteCell } from '../../../io/tables/table.js';
import { readQuestionNumber } from '../part-headings.js';
import type { ExamParts } from './layout.js';
import type { QuizQuestion } from './quiz-layout.js';

export interface Box {
  readonly question: QuizQuestion;
  readonly column: number;
}

interface Matching {
  readonly parts: [id: string, column: number][];
  readonly notes: string[];
}

/** A question with the boxes that hold answers, and the part that its wording begins with. */
interface Asked {
  readonly question: QuizQuestion;
  readonly columns: readonly number[];
  readonly label?: string;
}

const CURE =
  "Start each question's text with its part, as in 1a, and download it with the text. Or edit the table: put the part in place of each answer's heading, and delete the questions that are not parts.";

export function matchBoxesToParts(boxes: readonly Box[], exam: ExamParts): Matching {
  const asked = [...new Set(boxes.map(({ question }) => question))].map((question): Asked => {
    const columns = boxes.filter((box) => box.question === question).map(({ column }) => column);
    return { question, columns, label: readLabel(question, columns.length, exam) };
  });
  const sure = asked.filter(({ question, label }) => label || !question.mayBeText);
  const byLabel = matchByLabel(asked, exam.ids);
  const isComplete = exam.ids.every((id) => byLabel.parts.some(([part]) => part === id));
  if (isComplete || (byLabel.parts.length > 0 && sure.every(({ label }) => label))) return byLabel;
  return matchByOrder(boxes.length === exam.ids.length ? asked : sure, exam.ids);
}

function readLabel({ texts }: QuizQuestion, boxes: number, { nameOf }: ExamParts): string | undefined {
  const labels = texts.map((text) => {
    const number = boxes > 1 ? readQuestionNumber(text) : undefined;
    return nameOf(text) ?? (number === undefined ? undefined : `${number}a`);
  });
  return new Set(labels).size === 1 ? labels[0] : undefined;
}

/**
 * Matches boxes to parts by the questions' labels. The boxes of one question answer the part that it names and those
 * that follow.
 */
function matchByLabel(asked: readonly Asked[], ids: readonly string[]): Matching {
  const parts: Matching['parts'] = [];
  const spread: string[] = [];
  const labels = asked.map(({ label }) => label);
  for (const { question, columns, label } of asked) {
    if (!label || !ids.includes(label)) continue;
    const start = ids.indexOf(label);
    const covered = ids.slice(start, start + columns.length);
    if (columns.length > 1) {
      const next = ids[start + columns.length];
      const overlaps = covered.slice(1).some((id) => labels.includes(id));
      const endsCleanly = !next || isFirstPart(next, ids) || labels.includes(next);
      if (covered.length < columns.length || overlaps || !endsCleanly)
        throw explainMisfitBoxes(question, columns, label);
      spread.push(describeMatch(question, covered));
    }
    for (const [index, column] of columns.entries()) parts.push([covered[index] as string, column]);
  }
  return {
    parts,
    notes: spread.length > 0 ? [`Boxes were matched to parts by their order: ${formatShortList(spread)}.`] : [],
  };
}

/**
 * Matches boxes to parts by their order. One box too many or too few would put every later answer under the wrong part,
 * so the count must be exact.
 */
function matchByOrder(asked: readonly Asked[], ids: readonly string[]): Matching {
  const count = asked.flatMap(({ columns }) => columns).length;
  if (count !== ids.length)
    throw new InputError(
      `The quiz has ${formatCount(count, 'answer box', 'answer boxes')} and the exam has ${formatCount(ids.length, 'part')} (${formatShortList(ids, 6)}), so they cannot be matched by their order.`,
      CURE,
    );
  const parts: Matching['parts'] = [];
  const matches: string[] = [];
  for (const { question, columns, label } of asked) {
    const covered = ids.slice(parts.length, parts.length + columns.length);
    const first = covered[0] as string;
    const heading = quoteCell(question.heading);
    if (label && label !== first)
      throw new InputError(`${heading} asks for ${label}, but by the order of the questions it is ${first}.`, CURE);
    if (!label && question.texts.length > 1)
      throw new InputError(
        `Students saw different questions under ${heading}, so it cannot be matched to a part by its order.`,
        'If only the wording was changed, delete the column of its text. A quiz that draws its own questions cannot be marked with this key.',
      );
    const next = ids[parts.length + columns.length];
    const spansQuestions = covered.slice(1).some((id) => isFirstPart(id, ids));
    const holdsWholeQuestions = isFirstPart(first, ids) && (!next || isFirstPart(next, ids));
    if (spansQuestions && !holdsWholeQuestions) throw explainMisfitBoxes(question, columns, first);
    for (const [index, column] of columns.entries()) parts.push([covered[index] as string, column]);
    matches.push(describeMatch(question, covered));
  }
  return {
    parts,
    notes: [`The quiz's questions were matched to parts by their order. Check this: ${matches.join('; ')}.`],
  };
}

function isFirstPart(id: string, ids: readonly string[]): boolean {
  return Number.parseInt(ids[ids.indexOf(id) - 1] ?? '0', 10) !== Number.parseInt(id, 10);
}

function describeMatch({ heading }: QuizQuestion, parts: readonly string[]): string {
  return `${quoteCell(heading)} is ${formatList(parts)}`;
}

function explainMisfitBoxes({ heading }: QuizQuestion, columns: readonly number[], first: string): InputError {
  return new InputError(
    `${quoteCell(heading)} has ${columns.length} answer boxes, which do not fit the exam's parts from ${first} on.`,
    'Give each part a column of its own, headed as in responses-blank.csv.',
  );
}
