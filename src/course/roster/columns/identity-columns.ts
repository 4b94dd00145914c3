import type { Row } from '../../../io/tables/table.js';
import { classifyHeading, foldHeading, type HeadingKind, LONGEST_IDENTITY } from './identity-headings.js';

export type IdentityKind = Exclude<HeadingKind, 'id' | 'counter'>;

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** What the column holds. It is absent for a column that the user named and whose heading Flowset does not know. */
  readonly kind?: IdentityKind;
}

/** The kinds that tell students apart, best first: the institution's number outlasts an account or an LMS. */
export const ID_KINDS: readonly (IdentityKind | undefined)[] = ['number', 'username', 'email', 'lmsId'];
export const NAME_KINDS: readonly (IdentityKind | undefined)[] = ['name', 'firstName', 'lastName'];

const DEEPEST_HEADER = 50;
const PLACEHOLDER = /^([-–—?.]+|#?n\/a|#(ref|value|name|num|null|div\/0)[!?]|err:\d+|anonymous|tb[acd])$/i;

export const isEmail = (text: string): boolean => /^[^\s@]+@[^\s@]+$/.test(text);

/** Returns whether an id looks like 1.23E+11, which is what a spreadsheet makes of a long one. */
export const isRounded = (id: string): boolean => /^\d([.,]\d+E\+?|E\+)\d+$/i.test(id);

/**
 * Returns the row that reads most like headings, under whatever titles there are. It must hold `named`, if that is
 * given.
 */
export function findHeader(rows: readonly Row[], named?: string): Row | undefined {
  const top = rows.slice(0, DEEPEST_HEADER);
  return top
    .map((row) => ({ row, weight: weighAsHeader(row), filled: row.cells.filter(Boolean).length }))
    .filter(({ row, weight }) => (named === undefined ? weight > 0 : findHeadedColumns(row, named).length > 0))
    .sort((a, b) => b.weight - a.weight || b.filled - a.filled)[0]?.row;
}

/**
 * Scores how much a row reads like headings. "Class: 2B" in a title block has one heading-like cell too, so the cells
 * that name a student count for more.
 */
function weighAsHeader(row: Row): number {
  const kinds = [...new Set(row.cells.map(classifyHeading))].filter((kind) => kind !== undefined);
  const minor = kinds.filter((kind) => kind === 'section' || kind === 'counter').length;
  return kinds.length === minor ? 0 : kinds.length - minor / 2;
}

/** Returns the columns that have this heading: exactly if any does, and otherwise loosely. */
export function findHeadedColumns(header: Row, heading: string): number[] {
  const findColumns = (matches: (cell: string) => boolean): number[] =>
    header.cells.flatMap((cell, index) => (cell && matches(cell) ? [index] : []));
  const exact = findColumns((cell) => cell === heading);
  return exact.length > 0 ? exact : findColumns((cell) => foldHeading(cell) === foldHeading(heading));
}

export function isCanvasExport(header: Row): boolean {
  const headings = header.cells.map(foldHeading);
  return headings.includes('id') && (headings.includes('sisloginid') || headings.includes('sisuserid'));
}

/** Reads a cell as an id or a name, in one Unicode form. A placeholder such as "n/a" is read as empty. */
export function readIdentityText(row: Row, { index, kind }: Column): string {
  const cell = row.cells[index];
  if (!cell) return '';
  const text = cell
    .slice(0, LONGEST_IDENTITY)
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (PLACEHOLDER.test(text)) return '';
  if (NAME_KINDS.includes(kind) || kind === 'section') return text;
  // Brightspace's # and a typist's apostrophe only keep leading zeros; a script that took ids for numbers adds ".0".
  return text.replace(/^#(?! )|^'(?=\d)/, '').replace(/^(\d{3,})\.0$/, '$1');
}

/** Returns the columns that say who a row is about. Empty columns and row counters are left out. */
export function findIdentityColumns(header: Row, body: readonly Row[]): Column[] {
  const found = header.cells.flatMap((heading, index) => {
    const headed = classifyHeading(heading);
    if (!headed) return [];
    const values = body.map((row) => readIdentityText(row, { index, heading })).filter(Boolean);
    const kind = refineKindByContents(headed, values);
    return values.length > 0 ? [{ index, heading, kind, isRowCounter: isCounter(values) }] : [];
  });
  const hasKind = (...kinds: HeadingKind[]): boolean => found.some(({ kind }) => kinds.includes(kind));
  const isIdentified = hasKind('number', 'username', 'email', 'lmsId');

  return found.flatMap(({ kind, isRowCounter, ...column }): Column[] => {
    if (kind === 'counter') return isRowCounter || isIdentified || hasKind('id') ? [] : [{ ...column, kind: 'number' }];
    if (kind !== 'id') return [{ ...column, kind }];
    if (isCanvasExport(header)) return [{ ...column, kind: 'lmsId' }];
    if (isRowCounter && isIdentified) return [];
    return [{ ...column, kind: hasKind('number') ? 'lmsId' : 'number' }];
  });
}

/**
 * Corrects a column's kind by what it holds. "Student" heads names in one list, and numbers or addresses in the next.
 */
function refineKindByContents(kind: HeadingKind, values: readonly string[]): HeadingKind {
  if (kind !== 'name') return kind;
  const holdsMostly = (test: (value: string) => boolean): boolean => values.filter(test).length * 2 > values.length;
  if (holdsMostly(isEmail)) return 'email';
  return holdsMostly((value) => /^[^\s\d]*\d{3}\S*$/.test(value)) ? 'id' : kind;
}

/**
 * Returns whether a column only numbers the rows. Order and gaps are allowed for, so that sorting the list or striking
 * a student off does not change the verdict.
 */
export function isCounter(values: readonly string[]): boolean {
  const numbers = values.filter((value) => /\d/.test(value) && !/\s/.test(value));
  const isSmall = (value: string): boolean =>
    /^(0|[1-9]\d*|0\d)[.)]?$/.test(value) && Number.parseInt(value, 10) <= 2 * values.length + 10;
  return numbers.length * 2 > values.length && numbers.every(isSmall);
}
