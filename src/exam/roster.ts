import { InputError, located, within } from '../errors.js';
import { readBytes } from '../files/read.js';
import { LIMITS } from '../limits.js';
import { tooLarge } from '../tables/extent.js';
import { type Row, readTable, type Table } from '../tables/read-table.js';
import { quotedCell, shiftedRows } from '../tables/table.js';
import { counted, someOf } from '../words.js';
import { describeColumns } from './columns-used.js';
import { namedColumn, rankedIdColumns, requireHeader } from './id-column.js';
import {
  type Column,
  findHeader,
  identityColumns,
  identityText,
  isCanvasExport,
  isEmail,
  isRounded,
} from './identity-columns.js';
import { nonStudents } from './non-students.js';
import { studentDetails } from './student-details.js';
import { isSpoiltName } from './student-names.js';

/**
 * Besides `id` and `name`, whichever of these the roster gives: `number`, `username`, `email`, `lmsId`, `firstName`,
 * `lastName`, `section`, `integrationId`, `rootAccount`.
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

interface Entry {
  readonly row: Row;
  readonly student: Student;
  /** The column that gave the id. */
  readonly source?: Column;
}

interface Fault {
  readonly line: number;
  readonly reason: string;
  readonly cure: string;
}

const MOST_FAULTS = 50;

export async function readRoster(file: string, options: RosterOptions = {}): Promise<Roster> {
  return parseRoster(readBytes(file), { ...options, file });
}

export async function parseRoster(bytes: Uint8Array, options: RosterOptions & { file: string }): Promise<Roster> {
  const { file, encoding, idColumn } = options;
  const table = await readTable(bytes, { file, encoding, wanted: (rows) => findHeader(rows, idColumn) !== undefined });
  return within({ file }, () => rosterOf(table, file, idColumn));
}

function rosterOf(table: Table, file: string, named: string | undefined): Roster {
  const header = requireHeader(table.rows, named);
  const { body, skipped } = studentRows(table.rows, header, named);
  const columns = identityColumns(header, body);
  const sources = named === undefined ? rankedIdColumns(header, body, columns) : [namedColumn(header, columns, named)];
  const [chosen] = sources;
  const canvas = isCanvasExport(header);

  const entries = body.map((row): Entry => {
    const details = studentDetails(row, columns, canvas);
    const source = sources.find((column) => identityText(row, column));
    const id = source ? identityText(row, source) : chosen ? '' : details.name;
    return { row, source, student: { id, ...details } };
  });
  const shifted = shiftedRows(header, body);
  refuse([...entries.flatMap((entry) => rowFaults(entry, shifted(entry.row), chosen)), ...repeats(entries)]);

  const notes = chosen ? fallbackNotes(entries, chosen) : ['There is no column of ids, so students are known by name.'];
  notes.push(...caseNotes(entries), ...spoiltNameNotes(entries));
  if (skipped.length > 0)
    notes.push(`Skipped ${someOf(skipped.map(({ line, reason }) => `line ${line} (${reason})`))}.`);
  const nameColumn = columns.find(({ kind }) => kind !== 'section');
  return {
    students: entries.map(({ student }) => student),
    idColumn: (chosen ?? nameColumn)?.heading ?? '',
    columnsUsed: describeColumns(chosen, columns),
    skipped,
    notes: [...table.notes, ...notes.map((note) => located({ file }, note))],
  };
}

function studentRows(rows: readonly Row[], header: Row, named: string | undefined) {
  const below = rows.filter(({ line }) => line > header.line);
  const columns = identityColumns(header, below);
  if (named !== undefined) columns.push(namedColumn(header, columns, named));
  const whatElse = nonStudents(header, below, [...new Set(columns)]);

  const body: Row[] = [];
  const skipped: Roster['skipped'] = [];
  for (const row of rows.filter((each) => each !== header)) {
    const reason = row.line < header.line ? 'above the headings' : whatElse(row);
    if (reason) skipped.push({ line: row.line, reason });
    else body.push(row);
  }
  if (body.length === 0) {
    throw new InputError('There are no students under these headings.', 'Add a row for each.', { line: header.line });
  }
  if (body.length > LIMITS.students) {
    throw new InputError(
      tooLarge('The roster', LIMITS.students, 'students').reason,
      'Split the class into several rosters.',
    );
  }
  return { body, skipped };
}

function rowFaults({ row, student, source }: Entry, shifted: boolean, chosen: Column | undefined): Fault[] {
  const fault = (reason: string, cure: string): Fault[] => [{ line: row.line, reason, cure }];
  const restore = 'Format the column as text and enter the ids again, or download the list afresh.';
  if (shifted) {
    // The cells after an unquoted comma have all moved along, so the id may be somebody's first name.
    const cure = 'Put quotation marks round a cell that holds the separator, or add the missing heading.';
    return fault('This row has more cells than there are headings.', cure);
  }
  if (!student.id) {
    const reason = `${student.name || 'This row'} has no ${chosen ? `"${chosen.heading}"` : 'name'}.`;
    return fault(reason, 'Give every student an id, or delete the row.');
  }
  if (isRounded(student.id)) {
    return fault(`A spreadsheet has rounded this id to ${student.id}.`, restore);
  }
  if (source && row.dates.includes(source.index)) {
    return fault(`A spreadsheet has turned this id into the date ${student.id}.`, restore);
  }
  return [];
}

/** Case counts, but not in an email address. */
function repeats(entries: readonly Entry[]): Fault[] {
  const firstLines = new Map<string, number>();
  return entries.flatMap(({ row: { line }, student: { id } }) => {
    const person = isEmail(id) ? id.toLowerCase() : id;
    const first = firstLines.get(person);
    if (id && !first) firstLines.set(person, line);
    const cure = 'Keep one row for each student, each with an id of their own.';
    return first ? [{ line, reason: `The id "${id}" is also on line ${first}.`, cure }] : [];
  });
}

function caseNotes(entries: readonly Entry[]): string[] {
  const firsts = new Map<string, Entry>();
  const shown = ({ row, student }: Entry): string => `"${student.id}" (line ${row.line})`;
  const pairs = entries.flatMap((entry) => {
    const first = firsts.get(entry.student.id.toLowerCase());
    if (!first) firsts.set(entry.student.id.toLowerCase(), entry);
    return first ? [`${shown(entry)} beside ${shown(first)}`] : [];
  });
  return pairs.length > 0 ? [`Ids that differ only in case are taken for different students: ${someOf(pairs)}.`] : [];
}

function spoiltNameNotes(entries: readonly Entry[]): string[] {
  const spoilt = entries
    .filter(({ student }) => isSpoiltName(student.name))
    .map(({ row, student }) => `${quotedCell(student.name)} (line ${row.line})`);
  const cure = 'Use the list as it was downloaded, or save the original as .xlsx or "CSV UTF-8".';
  return spoilt.length > 0 ? [`An earlier save seems to have spoilt the letters of ${someOf(spoilt, 5)}. ${cure}`] : [];
}

/** One message with the faulty lines, so that the file is mended in one go. */
function refuse(found: readonly Fault[]): void {
  // Rounded ids repeat too, but only the first fault of a line is its cause.
  const byLine = new Map(found.toReversed().map((fault) => [fault.line, fault]));
  const faults = [...byLine.values()].sort((a, b) => a.line - b.line);
  const [first] = faults;
  if (!first) return;
  if (faults.length === 1) throw new InputError(first.reason, first.cure, { line: first.line });
  const lines = faults.slice(0, MOST_FAULTS).map(({ line, reason }) => `\n  ${located({ line }, reason)}`);
  if (faults.length > MOST_FAULTS) lines.push(`\n  and ${faults.length - MOST_FAULTS} more.`);
  const cures = new Set(faults.map(({ cure }) => cure));
  throw new InputError(
    `${counted(faults.length, 'row')} cannot be used:${lines.join('')}`,
    `\n${[...cures].join(' ')}`,
  );
}

function fallbackNotes(entries: readonly Entry[], chosen: Column): string[] {
  const others = entries.filter(({ source }) => source !== chosen);
  if (others.length === 0) return [];
  const who = others.map(
    ({ row, student, source }) => `line ${row.line} is known by "${source?.heading}" as ${student.id}`,
  );
  return [`Where "${chosen.heading}" is blank another column is used: ${someOf(who)}.`];
}
