// This file recognises a quiz's question that asks who the student is, or which paper they sat.

import type { Row } from '../../../io/tables/table.js';
import { looksLikeCode } from '../../papers/paper-labels.js';
import { classifyHeading } from '../../roster/columns/identity-headings.js';
import { isVersionHeading } from '../sitters/version-cells.js';
import type { ExamParts } from './layout.js';
import type { QuizQuestion } from './quiz-layout.js';

/** The heading that such a question's column would have in a plain table. */
type IdentityHeading = 'Paper code' | 'Version' | 'Copy' | 'Student ID' | 'Name';

const WORDINGS: readonly (readonly [IdentityHeading, RegExp])[] = [
  [
    'Paper code',
    /\b(paper|exam|variant|your)('s|’s)? code\b|\bcode (printed )?(on|of|from) (your|the) paper\b|^code\W*$/i,
  ],
  ['Copy', /\bcopy (number|no)\b|\bnumber (on|of) your (copy|paper)\b|\bwhich copy\b|^copy\W*$/i],
  ['Student ID', /\b(student|candidate|matriculation|registration|roll) (id|number|no)\b|\byour id\b/i],
  ['Name', /\byour (full )?name\b/i],
];
/** A shorter id, such as 12, is as likely to be an answer. */
const SHORTEST_SURE_ID = 3;

/**
 * Returns a function that gives the heading for a box that asks for an identity. It goes by what most students typed in
 * the box, and then by the question's wording.
 */
export function makeIdentityQuestionFinder({ key, nameOf }: ExamParts) {
  const students = key.papers.map(({ student }) => student);
  const ids = new Set(students.map(({ id }) => id.toLowerCase()));
  const names = new Set(students.map(({ name }) => name.toLowerCase()));
  const isCode = (cell: string): boolean => looksLikeCode(cell.replace(/^(\w{4})[\s–]*(\w\w)$/, '$1-$2'));

  return (question: QuizQuestion, body: readonly Row[], column: number): IdentityHeading | undefined => {
    const [text = ''] = question.texts;
    if (question.boxes === 1 && nameOf(text)) return undefined;
    const typed = body.map(({ cells }) => cells[column]?.toLowerCase() ?? '').filter(Boolean);
    const holdsMostly = (test: (cell: string) => boolean): boolean => typed.filter(test).length * 2 > typed.length;
    if (holdsMostly(isCode)) return 'Paper code';
    if (holdsMostly((cell) => cell.length >= SHORTEST_SURE_ID && ids.has(cell)))
      return key.copies ? 'Copy' : 'Student ID';
    if (holdsMostly((cell) => names.has(cell))) return 'Name';
    if (question.boxes > 1) return undefined;
    if (key.versionCount && isVersionHeading(text)) return 'Version';
    const kind = classifyHeading(text);
    if (kind === 'number' || kind === 'id') return 'Student ID';
    if (kind === 'name') return 'Name';
    return WORDINGS.find(([, wording]) => wording.test(text))?.[0];
  };
}
