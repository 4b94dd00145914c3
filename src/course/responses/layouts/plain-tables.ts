// This file reads tables whose headings or cells name the parts: the filled-in blank, a form's export, and one row an
// answer.

import type { Row } from '../../../io/tables/table.js';
import { foldHeading } from '../../roster/columns/identity-headings.js';
import { isIdentityHeading } from '../sitters/identify.js';
import { isTimeHeading } from '../submissions/submission-columns.js';
import type { TableKind } from './layout.js';
import { findScoreColumns } from './score-columns.js';

export const longTable: TableKind = (header, { nameOf }) => {
  const findHeaded = (pattern: RegExp): number =>
    header.cells.findIndex((heading) => pattern.test(foldHeading(heading)));
  const question = findHeaded(/^(question|q|item)(id|no|number)?$/);
  const part = findHeaded(/^part(id)?$/);
  const answer = findHeaded(/^(answer|response|value|typed)$/);
  if (answer < 0 || Math.max(question, part) < 0) return undefined;
  const partsIn = ({ cells }: Row): [string, number][] => {
    const number = cells[question] ?? '';
    const letter = cells[part] ?? '';
    return [[nameOf(letter) ?? nameOf(number + letter) ?? number + letter, answer]];
  };
  const taken = new Set([question, part, answer, ...findScoreColumns(header)]);
  return (body) => ({ header, body, long: true, answerColumns: [answer], taken, partsIn, notes: [] });
};

export const wideTable: TableKind = (header, { ids, nameOf }) => {
  const scores = findScoreColumns(header);
  const parts = header.cells.flatMap((heading, column): [string, number][] => {
    const id = nameOf(heading);
    return id && ids.includes(id) && !scores.has(column) ? [[id, column]] : [];
  });
  if (parts.length === 0) return undefined;
  // A title such as "Test 1" or a row of answers such as "1, 2" may look like part ids too.
  const isLettered = parts.some(([, column]) => /[a-z]/i.test(header.cells[column] ?? ''));
  const hasOtherHeadings = header.cells.some((heading) => isIdentityHeading(heading) || isTimeHeading(heading));
  if (!hasOtherHeadings && !(isLettered && parts.length > Math.min(1, ids.length - 1))) return undefined;
  const answerColumns = parts.map(([, column]) => column);
  const taken = new Set([...answerColumns, ...scores]);
  return (body) => ({ header, body, long: false, answerColumns, taken, partsIn: () => parts, notes: [] });
};
