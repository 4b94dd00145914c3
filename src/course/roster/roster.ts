import { InputError, locateErrors, prefixPlace } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { refuseTooLarge } from '../../io/tables/extent.js';
import { type Row, readTable, type Table } from '../../io/tables/read-table.js';
import { quoteCell } from '../../io/tables/table.js';
import { readBytes } from '../../io/text/read.js';
import { describeColumns } from './columns/columns-used.js';
import { findNamedColumn } from './columns/id-column.js';
import {
  type Column,
  findHeader,
  findIdentityColumns,
  ID_KINDS,
  isCanvasExport,
  readIdentityText,
} from './columns/identity-columns.js';
import { classifyHeading } from './columns/identity-headings.js';
import { chooseColumns, guessColumns, type RosterColumns } from './columns/roster-columns.js';
import { findLayout, type Layout } from './columns/roster-layout.js';
import { findOutsiders } from './columns/standing.js';
import { makeNonStudentFinder } from './non-students.js';
import { assertUsableRows } from './roster-faults.js';
import { writeRosterNotes } from './roster-notes.js';
import { readStudentDetails } from './student-details.js';
import { readTypedList } from './typed-list.js';

/**
 * Besides `id` and `name`, a student has whichever of these the roster gives: `number`, `username`, `email`, `lmsId`,
 * `firstName`, `lastName`, `section`, `integrationId`, `rootAccount`. Further ids of one kind are `number2`, `number3`
 * and so on.
 */
export interface Student {
  id: string;
  name: string;
  [column: string]: string;
}

export interface Roster {
  students: Student[];
  /** The heading of the column that the ids came from. */
  idColumn: string;
  /** A sentence that says which columns gave the ids and the names. */
  columnsUsed: string;
  /** The rows that hold something but are no student. */
  skipped: { line: number; reason: string }[];
  /** Sentences for standard error. */
  notes: string[];
}

interface RosterOptions {
  idColumn?: string;
  encoding?: string;
}

/** A row of a roster, and the student that it gives. */
export interface Entry {
  readonly row: Row;
  readonly student: Student;
  /** The column that gave the id. */
  readonly source?: Column;
  /** The cell that says that this is a member of staff, or a student who has left. */
  readonly standing?: string;
}

export async function readRoster(file: string, options: RosterOptions = {}): Promise<Roster> {
  return parseRoster(readBytes(file), { ...options, file });
}

export async function parseRoster(bytes: Uint8Array, options: RosterOptions & { file: string }): Promise<Roster> {
  const { file, encoding, idColumn } = options;
  const table = await readTable(bytes, { file, encoding, wanted: (rows) => findHeader(rows, idColumn) !== undefined });
  return locateErrors({ file }, () => {
    try {
      return interpretTable(table, file, idColumn);
    } catch (error) {
      // A student's id decides their paper, so a list that can be read as a table is never read in another way.
      const typed = error instanceof InputError && idColumn === undefined && reshapeTypedList(table, file);
      if (!typed) throw error;
      return interpretTable(typed, file, undefined);
    }
  });
}

/** Returns a list of plain lines as a table with headings, or nothing if it is not such a list. */
function reshapeTypedList({ rows, notes }: Table, file: string): Table | undefined {
  const isPlain = rows.every(({ cells, dates }) => cells.length === 1 && dates.length === 0);
  const list = isPlain && !classifyHeading(rows[0]?.cells[0] ?? '') && readTypedList(rows);
  if (!list) return undefined;
  const note = list.title
    ? `Line ${list.title.line} (${quoteCell(list.title.cells[0] ?? '')}) is taken as a heading, and every other line as a student.`
    : 'There is no row of headings, so every line is taken as a student.';
  return { rows: list.rows, notes: [...notes, prefixPlace({ file }, note)] };
}

function interpretTable(table: Table, file: string, named: string | undefined): Roster {
  const layout = findLayout(table.rows, named);
  const { body, skipped } = findStudentRows(layout);
  const columns = chooseColumns(layout, body);
  const [chosen] = columns.sources;

  const allEntries = readEntries(layout.header, body, columns);
  const needless = findNeedlessEntries(allEntries);
  for (const { row, student, standing } of needless) {
    skipped.push({ line: row.line, reason: `${student.name || student.id || 'no name'}, ${standing}` });
  }
  skipped.sort((a, b) => a.line - b.line);
  const entries = allEntries.filter((entry) => !needless.has(entry));
  assertUsableRows(entries, layout.header, chosen);

  const notes = writeRosterNotes(layout, columns, entries, skipped);
  const nameColumn = columns.main.find(({ kind }) => kind !== 'section');
  return {
    students: entries.map(({ student }) => student),
    idColumn: (chosen ?? nameColumn)?.heading ?? '',
    columnsUsed: describeColumns(columns),
    skipped,
    notes: [...table.notes, ...notes.map((note) => prefixPlace({ file }, note))],
  };
}

function readEntries(header: Row, body: readonly Row[], columns: RosterColumns): Entry[] {
  const isCanvas = isCanvasExport(header);
  const findStanding = findOutsiders(header, body, [...columns.main, ...columns.sources]);
  return body.map((row) => {
    const details = readStudentDetails(row, columns, isCanvas);
    const source = columns.sources.find((column) => readIdentityText(row, column));
    const idWithoutSource = columns.sources.length > 0 ? '' : details.name;
    const id = source ? readIdentityText(row, source) : idWithoutSource;
    return { row, source, student: { id, ...details }, standing: findStanding(row) };
  });
}

/**
 * Finds the rows that need no paper. Staff often have no id, and a student who changed section is listed as dropped
 * from one and enrolled in another.
 */
function findNeedlessEntries(entries: readonly Entry[]): Set<Entry> {
  const describePerson = ({ student }: Entry): string => `${student.id}\n${student.name}`;
  const enrolled = new Set(entries.filter(({ standing }) => !standing).map(describePerson));
  if (enrolled.size === 0) return new Set();
  return new Set(
    entries.filter((entry) => entry.standing && (!entry.student.id || enrolled.has(describePerson(entry)))),
  );
}

function findStudentRows(layout: Layout): { body: Row[]; skipped: Roster['skipped'] } {
  const { rows, header, named } = layout;
  const below = rows.filter(({ line }) => line > header.line);
  const columns = findIdentityColumns(header, below);
  if (named !== undefined) columns.push(findNamedColumn(header, columns, named));
  else if (!columns.some(({ kind }) => ID_KINDS.includes(kind))) columns.push(...guessColumns(layout, below, columns));
  const describeNonStudent = makeNonStudentFinder(header, below, [...new Set(columns)]);

  const body: Row[] = [];
  const skipped: Roster['skipped'] = [];
  for (const row of rows.filter((each) => each !== header)) {
    const reason = row.line < header.line ? 'above the headings' : describeNonStudent(row);
    if (reason) skipped.push({ line: row.line, reason });
    else body.push(row);
  }
  if (body.length === 0) {
    throw new InputError('There are no students under these headings.', 'Add a row for each.', { line: header.line });
  }
  if (body.length > LIMITS.students) {
    throw new InputError(
      refuseTooLarge('The roster', LIMITS.students, 'students').reason,
      'Split the class into several rosters.',
    );
  }
  return { body, skipped };
}
