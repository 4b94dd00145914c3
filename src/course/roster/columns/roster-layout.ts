// This file finds a roster's row of headings, or finds that it has none.
import type { Row } from '../../../io/tables/table.js';
import { countDigits, holdsMostly, isPlainlyName, mayBeId, readColumn } from './column-contents.js';
import { isAboutSomethingElse, suggestNameKind, suggestsId } from './heading-words.js';
import { requireHeader } from './id-column.js';
import { findHeadedColumns, findHeader, ID_KINDS, isEmail } from './identity-columns.js';
import { classifyHeading } from './identity-headings.js';

export interface Layout {
  /** A list with no headings is given "column 1", "column 2" and so on, on line 0. */
  readonly header: Row;
  readonly isHeaded: boolean;
  readonly rows: readonly Row[];
  /** The heading of the column that the user named. */
  readonly named?: string;
}

const SAMPLE_ROWS = 50;
const YEAR = /^(19|20)\d\d$/;

/** The ways in which an id and a name are typed or pasted into one cell. */
const ID_THEN_NAME = /^(?<id>[^\s\d]{0,10}\d{3}\S{0,30}) +(?:[-–] +)?(?<name>\p{L}\D*)$/u;
const NAME_THEN_ID = /^(?<name>\p{L}[^\d<(]*) [<(]?(?<id>[^\s<(]*(?:\d{3}|@)[^\s>)]*)[>)]?$/u;

export function findLayout(tableRows: readonly Row[], named: string | undefined): Layout {
  const rows = named === undefined ? splitJoinedCells(tableRows) : tableRows;
  const known = findHeader(rows, named);
  if (known && !isStudentRow(known, rows, named)) return { header: known, isHeaded: true, rows, named };

  const first = findFirstRow(rows);
  if (first && isStudentRow(first, rows, undefined)) return layOutWithoutHeadings(rows, named);
  const isSuggestive = first?.cells.some((cell) => suggestsId(cell) || suggestNameKind(cell));
  if (first && named === undefined && (known || isSuggestive)) return { header: first, isHeaded: true, rows };
  return { header: requireHeader(rows, named), isHeaded: true, rows, named };
}

/** Returns the headings that a user may choose the column of ids from, even in a roster that cannot be read yet. */
export function listHeadings(rows: readonly Row[]): string[] {
  const first = findFirstRow(rows);
  const known = findHeader(rows);
  if (known && !isStudentRow(known, rows, undefined)) return known.cells.filter(Boolean);
  const header = first && isStudentRow(first, rows, undefined) ? layOutWithoutHeadings(rows, undefined).header : first;
  return header?.cells.filter(Boolean) ?? [];
}

/** Returns the first row under any titles. */
function findFirstRow(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, SAMPLE_ROWS);
  return top.find((row) => row.cells.filter(Boolean).length > 1 && !isLabel(row)) ?? top[0];
}

/** Returns whether a row is a title such as "Class:", which has its value in the next cell. */
function isLabel({ cells }: Row): boolean {
  return cells[0]?.endsWith(':') ?? false;
}

/**
 * Lays out a list that has no headings. The user may name a column by its position, or by a cell of it, as if that were
 * its heading.
 */
function layOutWithoutHeadings(rows: readonly Row[], named: string | undefined): Layout {
  const width = findUsualWidth(rows);
  const cells = Array.from({ length: width }, (_, index) => `column ${index + 1}`);
  const header = { line: 0, cells, dates: [] };
  if (named === undefined) return { header, isHeaded: false, rows };
  const holder = findHeader([header], named) ?? findHeader(rows, named);
  const index = holder ? findHeadedColumns(holder, named)[0] : Number(named) - 1;
  const heading = cells[index ?? 0] ?? named;
  return { header: requireHeader([header], heading), isHeaded: false, rows, named: heading };
}

/** Returns the width that half the rows reach, so that a row with an unquoted comma still stands out as too long. */
function findUsualWidth(rows: readonly Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  return widths.sort((a, b) => a - b)[Math.floor((widths.length - 1) / 2)] ?? 1;
}

/** Returns whether a row that could be taken for the headings is a student, like the rows around it. */
function isStudentRow(row: Row, rows: readonly Row[], named: string | undefined): boolean {
  if (named !== undefined && classifyHeading(named)) return false;
  const width = Math.min(row.cells.filter(Boolean).length, 2);
  const others = rows
    .slice(0, SAMPLE_ROWS)
    .filter((other) => other !== row && other.cells.length >= width && !isLabel(other));
  const columns = row.cells.flatMap((cell, index) => (cell ? [{ cell, values: readColumn(others, index) }] : []));
  if (columns.some(({ cell, values }) => isIdHeading(cell, values))) return false;
  if (columns.some(({ cell, values }) => isLongIdAmongItsLike(cell, values))) return true;

  // A short id could also be the heading of a column of marks, so the whole row must then be like the others.
  const hasDigit = (text: string): boolean => /\d/.test(text);
  const isAlike = columns.every(
    ({ cell, values }) => values.length === 0 || values.some((value) => hasDigit(value) === hasDigit(cell)),
  );
  const hasId = columns.some(({ cell, values }) => {
    if (!hasDigit(cell) || !mayBeId(cell) || (named !== undefined && cell !== named)) return false;
    if (values.length === 0) return others.length === 0 && countDigits(cell) >= 3;
    const shapeOf = countDigits(cell) > 1 ? toShape : (text: string) => text.replace(/\d+/g, '9');
    return holdsMostly(values, (value) => shapeOf(value) === shapeOf(cell));
  });
  const hasHeading = columns.some(({ cell, values }) => classifyHeading(cell) && !values.includes(cell));
  const hasName = columns.some(({ cell, values }) => isPersonsName(cell) && holdsMostly(values, isPlainlyName));
  // A heading in another language can look like a name, so one that the user gave is believed unless it is a username.
  const mayBeUsername = named === undefined || /^[a-z][a-z\d._-]*$/.test(named);
  return isAlike && (hasId || (hasName && mayBeUsername)) && !hasHeading;
}

function isPersonsName(cell: string): boolean {
  const isHeadingLike =
    suggestNameKind(cell) || isAboutSomethingElse(cell) || /\b(list|students?|roster)\b/i.test(cell);
  // In a script without capitals, a heading looks just like a name.
  return /\p{Lu}/u.test(cell) && isPlainlyName(cell) && !isHeadingLike;
}

/**
 * Returns whether a cell is the heading of a column of ids. "Sid" is also a first name, so a heading as short as that
 * counts only above digits.
 */
function isIdHeading(cell: string, values: readonly string[]): boolean {
  const kind = classifyHeading(cell);
  if (kind === undefined || values.includes(cell)) return false;
  const isAboveIds = holdsMostly(values, (value) => /[\d@]/.test(value));
  return isAboveIds || (cell.length > 3 && ID_KINDS.some((idKind) => idKind === kind));
}

function isLongIdAmongItsLike(cell: string, values: readonly string[]): boolean {
  if (isEmail(cell)) return values.length === 0 || holdsMostly(values, isEmail);
  if (countDigits(cell) < 4 || !mayBeId(cell) || YEAR.test(cell)) return false;
  const alike = values.filter((value) => toShape(value) === toShape(cell) && Math.abs(value.length - cell.length) <= 1);
  return alike.length > 0 && alike.length * 2 >= values.length;
}

/** Reduces each run of letters to `a` and each run of digits to `9`, so `S1001` and `ab12` both give `a9`. */
function toShape(text: string): string {
  return text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');
}

/** Splits a list of one column in two, if its rows read "1001 Jo Alder" or "Jo Alder <jo@example.edu>". */
function splitJoinedCells(rows: readonly Row[]): readonly Row[] {
  const [first] = rows;
  const isShortCell = ({ cells }: Row): boolean => cells.length === 1 && (cells[0] ?? '').length < 200;
  if (!first || !rows.every(isShortCell)) return rows;
  // Under one known heading the whole cell is the id. "Student name" may be two headings.
  const heading = first.cells[0] ?? '';
  const isTwoHeadings = /^\S+ \S+$/.test(heading) && heading.split(' ').every((word) => classifyHeading(word));
  const kind = classifyHeading(heading);
  if (kind && !(kind === 'name' && isTwoHeadings)) return rows;

  const splitRow = (row: Row): Row[] => {
    const [text = ''] = row.cells;
    const groups = (ID_THEN_NAME.exec(text) ?? (kind ? null : NAME_THEN_ID.exec(text)))?.groups;
    return groups ? [{ ...row, cells: [groups.id ?? '', groups.name ?? ''] }] : [];
  };
  const below = rows.slice(1).flatMap(splitRow);
  if (below.length === 0 || below.length < rows.length - 1) return rows;
  const [student] = splitRow(first);
  if (student) return [student, ...below];
  const isHeading = heading.split(' ').some((word) => classifyHeading(word));
  return isHeading ? [{ ...first, cells: ['ID', 'Name'] }, ...below] : rows;
}
