import type { DecimalMark } from '../../core/quantities/numbers.js';

export interface Row {
  /** Where the row starts in a text file, or its row number in a sheet. Counted from 1. */
  readonly line: number;
  /** Trimmed. A row may be shorter or longer than its neighbours. */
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
  readonly decimal?: DecimalMark;
  /** Recognises the table that the caller is after, and so settles which sheet or separator is meant. */
  readonly wanted?: (rows: readonly Row[]) => boolean;
}

/** Text pasted from web pages brings invisible characters. Joiners stay: Persian and Indic names need them. */
export function trimCell(cell: string): string {
  return cell.replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '').trim();
}

export function holdsSomething(row: Row): boolean {
  return row.cells.some(Boolean);
}

/** A cell for a message, which a long one would drown. */
export function quoteCell(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/**
 * Recognises the rows whose cells an unquoted separator has moved along. Where only an empty cell has been pushed past
 * the headings, it takes the two halves of a number such as 0,5 to show it, in one of the columns `numbers`.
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
    const halved = (at: number): boolean => /^[-+]?\d+$/.test(cells[at] ?? '') && /^\d/.test(cells[at + 1] ?? '');
    return cells.slice(width).some(Boolean) || (!allLonger && numbers.some(halved));
  };
}
