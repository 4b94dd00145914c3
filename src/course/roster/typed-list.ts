// This file reads a class list that was typed or pasted as lines of text, with no columns to go by.
import { type Row, trimCell } from '../../io/tables/table.js';
import { writeCsv } from '../../io/tables/write-csv.js';
import { countDigits, isPlainlyName, mayBeName } from './columns/column-contents.js';
import { isEmail } from './columns/identity-columns.js';
import { classifyHeading, LONGEST_IDENTITY } from './columns/identity-headings.js';

const HEADINGS = { id: 'ID', name: 'Name', email: 'Email' };
type Person = Partial<Record<keyof typeof HEADINGS, string>>;

export interface TypedList {
  /** The first line, if it is a heading or a title. */
  readonly title?: Row;
  /** A row of headings on line 0, and then the students. */
  readonly rows: readonly Row[];
}

/** This matches a bullet, the "1." of a numbered list, and a bare count that stands before an id. */
const LIST_MARKER = /^(?:[-–•*·]\s+|\d{1,4}[.)]\s+|\d{1,3}\s+(?=\S*\d))/;
const TITLE_WORD = /\b(names?|list|students?|roster)\b/i;

/**
 * Returns the text of a roster file for what a person has pasted. A table is left as it is. Loose lines become CSV with
 * headings, so that every later reading of the file finds the same ids.
 */
export function formatPastedRoster(text: string): string {
  const lines = text
    .split(/\r\n?|\n/)
    .map(trimCell)
    .filter(Boolean);
  const rows = splitLoneLine(lines).map((line, index): Row => ({ line: index + 1, cells: [line], dates: [] }));
  const list = isTable(lines) ? undefined : readTypedList(rows);
  if (!list) return text;
  // A title is kept so that the reader reports it as skipped, in case it was a student.
  const titles = list.title && !classifyHeading(list.title.cells[0] ?? '') ? [list.title] : [];
  return writeCsv([...titles, ...list.rows].map(({ cells }) => [...cells]));
}

/** Finds an id, a name and an address in each row's one cell. It returns nothing if some row is no student. */
export function readTypedList(lines: readonly Row[]): TypedList | undefined {
  const readRow = ({ cells }: Row): Person | undefined => readPerson(cells[0] ?? '');
  const [first] = lines;
  const isTitle = first && (isHeading(first.cells[0] ?? '') || !readRow(first));
  const body = lines.slice(isTitle ? 1 : 0);
  const people = body.flatMap((row) => readRow(row) ?? []);
  if (people.length === 0 || people.length < body.length) return undefined;
  const fields = (Object.keys(HEADINGS) as (keyof Person)[]).filter((field) => people.some((person) => person[field]));
  const header = { line: 0, cells: fields.map((field) => HEADINGS[field]), dates: [] };
  const students = body.map((row, index) => ({ ...row, cells: fields.map((field) => people[index]?.[field] ?? '') }));
  return { title: isTitle ? first : undefined, rows: [header, ...students] };
}

function isHeading(line: string): boolean {
  return classifyHeading(line) !== undefined || (TITLE_WORD.test(line) && !/\d{3}|@/.test(line));
}

function readPerson(line: string): Person | undefined {
  if (line.length > LONGEST_IDENTITY) return undefined;
  const person: Person = {};
  const nameWords: string[] = [];
  for (const [index, word] of line.replace(LIST_MARKER, '').split(/\s+/).entries()) {
    const bare = word.replace(/^[(<]|[)>]?[,;:]?$/g, '');
    // A short number after a name is more likely a class or a mark than an id.
    const isId = countDigits(bare) >= (index === 0 ? 1 : 3);
    const field = isEmail(bare) ? 'email' : isId && 'id';
    if (field && (person[field] || /[,;|]/.test(bare))) return undefined;
    if (field) person[field] = bare;
    else if (!/^[-–:]$/.test(word)) nameWords.push(word);
  }
  const name = nameWords.join(' ').replace(/^"|"?[,;]?$/g, '');
  return name && !mayBeName(name) ? undefined : { ...person, name };
}

/** Returns whether the lines are divided into columns, which a roster's reader understands better than this file. */
function isTable(lines: readonly string[]): boolean {
  const splitCells = (line: string): string[] => line.split(/[\t,;|]/).map(trimCell);
  const isIdCell = (cell: string): boolean => /[\d@]/.test(cell) && !/\s/.test(cell);
  const headings = splitCells(lines[0] ?? '');
  const isDivided = (line: string): boolean => splitCells(line).length > 1;
  const isWide = (line: string): boolean => line.split(/\t| {2,}/).length > 2;
  return (
    (headings.length > 1 && headings.some((cell) => classifyHeading(cell))) ||
    lines.filter(isWide).length * 2 > lines.length ||
    lines.every((line) => isDivided(line) && splitCells(line).some(isIdCell))
  );
}

/** Divides a single line that lists the whole class, as the address line of an email does. */
function splitLoneLine(lines: readonly string[]): readonly string[] {
  const [line = ''] = lines;
  const pieces = line
    .split(line.includes(';') ? ';' : ',')
    .map(trimCell)
    .filter(Boolean);
  const isPerson = (piece: string): boolean => isPlainlyName(readPerson(piece)?.name ?? '');
  return lines.length === 1 && pieces.length > 1 && pieces.every(isPerson) ? pieces : lines;
}
