// This file reads tables whose headings or cells name the parts: the filled-in blank, a form's export, and one row an
// answer.

import type { Row } from '../../../io/tables/table.js';
import { foldHeading } from '../../roster/columns/identity-headings.js';
import { isIdentityHeading } from '../sitters/identify.js';
import { isTimeHeading } from '../submissions/submission-columns.js';
import type { TableKind } from './layout.js';
import { findScoreColumns, isMarkersColumn, isMarksWord } from './score-columns.js';

type PartColumn = [id: string, column: number];

export const longTable: TableKind = (header, { ids, writtenIds, nameOf }) => {
  const findHeaded = (pattern: RegExp): number =>
    header.cells.findIndex((heading) => pattern.test(foldHeading(heading)));
  const question = findHeaded(/^(question|q|item)(id|no|number)?$/);
  const part = findHeaded(/^part(id)?$/);
  const marks = header.cells.findIndex(isMarksWord);
  const headedAnswer = findHeaded(/^(answer|response|value|typed|answer(or)?marks?)$/);
  const answer = headedAnswer < 0 && writtenIds.size === ids.length ? marks : headedAnswer;
  if (answer < 0 || Math.max(question, part) < 0) return undefined;
  const namePart = ({ cells }: Row): string => {
    const number = cells[question] ?? '';
    const letter = cells[part] ?? '';
    return nameOf(letter) ?? nameOf(number + letter) ?? number + letter;
  };
  const taken = new Set([question, part, answer, ...findScoreColumns(header)]);
  return (body) => {
    // A column that has marks for other parts too may only say what each is worth.
    const givesMarks = body.every((row) => !row.cells[marks] || writtenIds.has(namePart(row)));
    const partsIn = (row: Row): PartColumn[] => [[namePart(row), givesMarks && row.cells[marks] ? marks : answer]];
    return { header, body, long: true, answerColumns: [answer], taken, partsIn, notes: [] };
  };
};

export const wideTable: TableKind = (header, { ids, writtenIds, nameOf }) => {
  const scores = findScoreColumns(header);
  const named = header.cells.flatMap((heading, column): PartColumn[] => {
    const id = nameOf(scores.has(column) ? heading.replace(/\/.*/, '') : heading);
    return id && ids.includes(id) ? [[id, column]] : [];
  });
  const answers = named.filter(([, column]) => !scores.has(column));
  const scored = named.filter(([, column]) => scores.has(column) && isMarkersColumn(header.cells[column] ?? ''));
  // A table that has scores for the other parts in place of their answers is a gradebook.
  const isKeyed = ([id]: PartColumn): boolean => !writtenIds.has(id);
  const marks = scored.some(isKeyed) && !answers.some(isKeyed) ? [] : scored.filter((each) => !isKeyed(each));
  const parts = [...answers, ...marks];
  if (parts.length === 0) return undefined;
  // A title such as "Test 1" or a row of answers such as "1, 2" may look like part ids too.
  const isLettered = parts.some(([, column]) => /[a-z]/i.test(header.cells[column] ?? ''));
  const hasOtherHeadings = header.cells.some((heading) => isIdentityHeading(heading) || isTimeHeading(heading));
  if (!hasOtherHeadings && !(isLettered && parts.length > Math.min(1, ids.length - 1))) return undefined;
  const answerColumns = parts.map(([, column]) => column);
  const taken = new Set([...answerColumns, ...scores]);
  // Where a written part has a column of marks, its other column holds what the student wrote.
  const partsIn = ({ cells }: Row): PartColumn[] => [
    ...answers.filter(([id]) => !marks.some(([marked, column]) => marked === id && cells[column])),
    ...marks,
  ];
  return (body) => ({ header, body, long: false, answerColumns, taken, partsIn, notes: [] });
};
