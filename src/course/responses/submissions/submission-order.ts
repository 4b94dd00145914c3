// This file decides which of two rows was submitted later.
import { quoteCell, type Row } from '../../../io/tables/table.js';
import { compareMoments, type DateOrder, type Moment, readMoment } from './moments.js';
import { makeMonthFinder } from './month-names.js';
import type { SubmissionColumns } from './submission-columns.js';

export interface Comparison {
  /** Positive if the first row is the later, negative if the second is, and zero if the table does not tell. */
  readonly lead: number;
  /** Why the table does not tell, as a clause. */
  readonly doubt?: string;
  /** The column that decided. Rows that give neither a time nor an attempt go by their order, and have none. */
  readonly column?: number;
}

type CompareRows = (first: Row, second: Row) => Comparison;
/** One way to read all the dates of a column. */
type Reading = (row: Row) => Moment | undefined;

const DATE_ORDERS: readonly DateOrder[] = ['day first', 'month first'];
const YEAR_LAST = /^\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}(?!\d)/;

export function makeRowComparer(body: readonly Row[], { times, attempt, counter }: SubmissionColumns): CompareRows {
  const readings = new Map<number, Reading[]>();

  function compareTimes(first: Row, second: Row): Comparison | undefined {
    let tie: Comparison | undefined;
    for (const column of times) {
      if (![first, second].some(({ cells }) => /\p{Nd}/u.test(cells[column] ?? ''))) continue;
      if (!readings.has(column)) readings.set(column, listReadings(body, column).map(cacheReading));
      const comparison = compareInColumn(first, second, column, readings.get(column) ?? []);
      if (comparison) return comparison;
      tie ??= { lead: 0, doubt: `their times, ${quoteCells(first, second, column)}, do not tell them apart` };
    }
    return compareNumbers(first, second, counter) ?? tie;
  }

  return (first, second) => {
    const byAttempt = compareNumbers(first, second, attempt);
    const byTime = compareTimes(first, second);
    if (byAttempt && byTime && byAttempt.lead * byTime.lead < 0)
      return { lead: 0, doubt: 'the later attempt has the earlier time' };
    const comparison = byAttempt ?? byTime;
    if (comparison) return comparison;
    if (attempt !== undefined && (first.cells[attempt] || second.cells[attempt]))
      return { lead: 0, doubt: `their attempts, ${quoteCells(first, second, attempt)}, do not tell them apart` };
    return { lead: first.line - second.line };
  };
}

/** Compares the times of two rows in one column, and returns undefined for a tie. */
function compareInColumn(first: Row, second: Row, column: number, readings: Reading[]): Comparison | undefined {
  const leads = new Set<number | undefined>();
  for (const read of readings) {
    const firstMoment = read(first);
    const secondMoment = read(second);
    if (!firstMoment || !secondMoment) {
      const { line, cells } = firstMoment ? second : first;
      const cell = cells[column];
      return {
        lead: 0,
        doubt: cell ? `${quoteCell(cell)} is not a date that can be read` : `line ${line} has no time`,
      };
    }
    leads.add(compareMoments(firstMoment, secondMoment));
  }
  const [lead] = leads;
  if (leads.size === 1 && lead !== undefined) return lead === 0 ? undefined : { lead, column };
  const cause = leads.size > 1 ? 'could have the day or the month first' : 'may be in different time zones';
  return { lead: 0, doubt: `${quoteCells(first, second, column)} ${cause}` };
}

/**
 * Returns the ways to read a column that its own dates do not rule out: one 25/03/2026 shows that the day comes first.
 */
function listReadings(body: readonly Row[], column: number): Reading[] {
  const cellOf = (row: Row): string => row.cells[column] ?? '';
  const cells = [...new Set(body.map(cellOf))];
  const findMonth = makeMonthFinder(cells);
  const read = (cell: string, order: DateOrder): Moment | undefined => readMoment(cell, { order, findMonth });
  const readEitherWay = (cell: string): Moment | undefined => read(cell, 'day first') ?? read(cell, 'month first');

  const slashed = cells.filter((cell) => /(?<!\d)\d{1,2}[/-]\d{1,2}[/-]\d/.test(cell) && readEitherWay(cell));
  const fitting = DATE_ORDERS.filter((order) => slashed.every((cell) => read(cell, order)));
  const orders = fitting.length > 0 ? fitting : DATE_ORDERS;
  const readings = orders.map((order) => (row: Row) => read(cellOf(row), order) ?? readEitherWay(cellOf(row)));

  // A spreadsheet that expects the other order leaves 25/03/2026 as text, and makes 03/04/2026 the wrong date.
  const isConverted = (row: Row): boolean => row.dates.includes(column);
  const readSwapped = (row: Row) => readEitherWay(cellOf(row).replace(/^(\d{4})-(\d\d)-(\d\d)/, '$1-$3-$2'));
  const converted = body.filter(isConverted);
  if (converted.length === 0 || !cells.some((cell) => YEAR_LAST.test(cell)) || !converted.every(readSwapped))
    return readings;
  return readings.flatMap((reading) => [reading, (row) => (isConverted(row) ? readSwapped(row) : reading(row))]);
}

/** Caches each row's date, because two rows are compared once for each part that they share. */
function cacheReading(read: Reading): Reading {
  const moments = new Map<Row, Moment | undefined>();
  return (row) => {
    if (!moments.has(row)) moments.set(row, read(row));
    return moments.get(row);
  };
}

/**
 * Compares the numbers of two rows in one column. Returns undefined unless both have a number and the numbers differ.
 */
function compareNumbers(first: Row, second: Row, column: number | undefined): Comparison | undefined {
  if (column === undefined) return undefined;
  const readNumber = ({ cells }: Row): number => Number(/\d+/.exec(cells[column] ?? '')?.[0]);
  const lead = readNumber(first) - readNumber(second);
  return lead ? { lead, column } : undefined;
}

function quoteCells(first: Row, second: Row, column: number): string {
  const inOrder = first.line < second.line ? [first, second] : [second, first];
  return inOrder.map(({ cells }) => quoteCell(cells[column] ?? '')).join(' and ');
}
