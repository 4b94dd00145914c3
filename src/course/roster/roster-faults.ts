// This file finds the rows of a roster that stop a build.
import { InputError, prefixPlace } from '../../core/common/errors.js';
import { formatCount } from '../../core/common/words.js';
import { makeShiftedRowFinder, type Row } from '../../io/tables/table.js';
import { type Column, isEmail, isRounded } from './columns/identity-columns.js';
import type { Entry } from './roster.js';

interface Fault {
  readonly line: number;
  readonly reason: string;
  readonly cure: string;
}

const MOST_FAULTS = 50;

export function assertUsableRows(entries: readonly Entry[], header: Row, chosen: Column | undefined): void {
  const isShifted = makeShiftedRowFinder(
    header,
    entries.map(({ row }) => row),
  );
  const faults = entries.flatMap((entry) => findRowFaults(entry, isShifted(entry.row), chosen));
  refuseFaults([...faults, ...findRepeats(entries)]);
}

function findRowFaults({ row, student, source }: Entry, shifted: boolean, chosen: Column | undefined): Fault[] {
  const makeFault = (reason: string, cure: string): Fault[] => [{ line: row.line, reason, cure }];
  const restoreCure = 'Format the column as text and enter the ids again, or download the list afresh.';
  if (shifted) {
    // The cells after an unquoted comma have all moved along, so the id may be somebody's first name.
    const cure = 'Put quotation marks round a cell that holds the separator, or add the missing heading.';
    return makeFault('This row has more cells than there are headings.', cure);
  }
  if (!student.id) {
    const reason = `${student.name || 'This row'} has no ${chosen ? `"${chosen.heading}"` : 'name'}.`;
    return makeFault(reason, 'Give every student an id, or delete the row.');
  }
  if (isRounded(student.id)) {
    return makeFault(`A spreadsheet has rounded this id to ${student.id}.`, restoreCure);
  }
  if (source && row.dates.includes(source.index)) {
    return makeFault(`A spreadsheet has turned this id into the date ${student.id}.`, restoreCure);
  }
  return [];
}

/** Finds the ids that are on more than one row. Case counts, except in an email address. */
function findRepeats(entries: readonly Entry[]): Fault[] {
  const firstLines = new Map<string, number>();
  return entries.flatMap(({ row: { line }, student: { id } }) => {
    const person = isEmail(id) ? id.toLowerCase() : id;
    const first = firstLines.get(person);
    if (id && !first) firstLines.set(person, line);
    const cure = 'Keep one row for each student, each with an id of their own.';
    return first ? [{ line, reason: `The id "${id}" is also on line ${first}.`, cure }] : [];
  });
}

/** Throws one error that lists the faulty lines, so that the user can correct them all at once. */
function refuseFaults(found: readonly Fault[]): void {
  // Rounded ids repeat too, but only the first fault of a line is its cause.
  const byLine = new Map(found.toReversed().map((fault) => [fault.line, fault]));
  const faults = [...byLine.values()].sort((a, b) => a.line - b.line);
  const [first] = faults;
  if (!first) return;
  if (faults.length === 1) throw new InputError(first.reason, first.cure, { line: first.line });
  const lines = faults.slice(0, MOST_FAULTS).map(({ line, reason }) => `\n  ${prefixPlace({ line }, reason)}`);
  if (faults.length > MOST_FAULTS) lines.push(`\n  and ${faults.length - MOST_FAULTS} more.`);
  const cures = new Set(faults.map(({ cure }) => cure));
  throw new InputError(
    `${formatCount(faults.length, 'row')} cannot be used:${lines.join('')}`,
    `\n${[...cures].join(' ')}`,
  );
}
