import type { DecimalSeparator } from '../../core/quantities/numbers.js';

export interface Row {
  /** The line on which the row starts in a text file, or its row number in a sheet, counted from 1. */
  readonly line: number;
  /** The trimmed cells. A row may be shorter or longer than its neighbours. */
  readonly cells: readonly string[];
  /** The indices of the cells that a workbook held as dates or times; their text is ISO 8601. */
  readonly dates: readonly number[];
}

export interface Table {
  /** Every row that holds something, titles and headings included. */
  readonly rows: readonly Row[];
  /** What the user should know about how the file was read, as sentences that name the file. */
  readonly notes: readonly string[];
}

export interface TableOptions {
  readonly file: string;
  readonly encoding?: string;
  /** False for a file that --encoding does not apply to, so that no message offers it. */
  readonly offerEncoding?: boolean;
  /** How a workbook's numbers are to be written, so that they read like the text beside them. */
  readonly decimal?: DecimalSeparator;
  /** Recognises the table that the caller is after, and so settles which sheet or separator is meant. */
  readonly wanted?: (rows: readonly Row[]) => boolean;
}

/**
 * Trims a cell and removes the invisible characters that come with text pasted from web pages. Joiners are kept,
 * because Persian and Indic names need them.
 */
export function trimCell(cell: string): string {
  return cell.replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '').trim();
}

export function hasContent(row: Row): boolean {
  return row.cells.some(Boolean);
}

/** Quotes a cell for a message, and shortens a long one so that the message stays readable. */
export function quoteCell(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/**
 * Returns a test for rows whose cells an unquoted separator has shifted to the right. If only an empty cell has been
 * pushed past the headings, the row counts as shifted only when one of the columns `numbers` and the column after it
 * hold the two halves of a number such as 0,5.
 */
export function makeShiftedRowFinder(
  header: Row,
  body: readonly Row[],
  numbers: readonly number[] = [],
): (row: Row) => boolean {
  const width = header.cells.length;
  const allLonger = body.length > 1 && body.every(({ cells }) => cells.length > width);
  return ({ cells }) => {
    if (cells.length <= width) return false;
    const isSplitNumber = (index: number): boolean =>
      /^[-+]?\d+$/.test(cells[index] ?? '') && /^\d/.test(cells[index + 1] ?? '');
    return cells.slice(width).some(Boolean) || (!allLonger && numbers.some(isSplitNumber));
  };
}
