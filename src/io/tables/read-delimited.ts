import { CsvError, type Options, parse } from 'csv-parse/sync';
import { InputError, locateErrors } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { assertCellLength, Extent, refuseTooLarge } from './extent.js';
import { unguardFormula } from './formula-guard.js';
import { isBetterSeparator, keepDividedRows, RARE_SEPARATORS, replaceGapsWithTabs } from './rare-separators.js';
import { hasContent, type Row, type TableOptions, trimCell } from './table.js';

/** The usual separators, in order of preference. A comma comes late because it is often part of a name or a number. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 200_000;

interface Division {
  readonly separator: string;
  /** Whether the columns are lined up with spaces, each gap standing for the separator. */
  readonly isAligned?: boolean;
}

interface Reading {
  readonly rows: Row[];
  /** The line of a quotation mark that is never closed, and so takes in the rows after it. */
  readonly unclosed?: number;
}

/** Splits delimited text into rows. The text must have LF line ends. */
export function readDelimited(text: string, { file, wanted }: TableOptions): Row[] {
  // Excel lets the first line name the separator, as in "sep=;". That line is emptied and not removed, so that the
  // others keep their numbers.
  const hint = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(text);
  const body = removeEmptyEnd(text.slice(hint?.[0].length));
  assertLineCount(body, file);
  const { separator, isAligned }: Division = hint?.[1]
    ? { separator: hint[1] }
    : findDivision(body.slice(0, SAMPLE_LENGTH), wanted);
  const { rows, unclosed } = locateErrors({ file }, () =>
    splitRows(isAligned ? replaceGapsWithTabs(body) : body, separator),
  );
  if (unclosed) {
    const place = { file, line: unclosed };
    throw new InputError('A quotation mark (") opens here and is not closed.', 'Close it or remove it.', place);
  }
  return rows;
}

/** Removes trailing empty rows. A sheet that is formatted down to its last row is saved with a million of them. */
function removeEmptyEnd(text: string): string {
  const empty = new Set([...SEPARATORS, ' ', '\n']);
  let end = text.length;
  while (empty.has(text.charAt(end - 1))) end--;
  if (end === 0) return '';
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

/** Throws if the text has too many lines. This is checked first because parsing is slow. */
function assertLineCount(text: string, file: string): void {
  let lines = 1;
  for (let offset = text.indexOf('\n'); offset >= 0; offset = text.indexOf('\n', offset + 1)) {
    if (++lines > LIMITS.tableRows) throw refuseTooLarge('The table', LIMITS.tableRows, 'rows').at({ file });
  }
}

function findDivision(text: string, wanted: TableOptions['wanted']): Division {
  const usual = findUsualSeparator(text, wanted);
  const divided = keepDividedRows(usual.rows);
  if (divided.length === usual.rows.length || (divided.length > 0 && wanted?.(divided))) return usual;
  const isBetter = (sample: string, separator: string): boolean =>
    sample.includes(separator) && isBetterSeparator(splitRows(sample, separator, true).rows, usual.rows, wanted);
  const rare = RARE_SEPARATORS.find((separator) => isBetter(text, separator));
  if (rare) return { separator: rare };
  return isBetter(replaceGapsWithTabs(text), '\t') ? { separator: '\t', isAligned: true } : usual;
}

function findUsualSeparator(text: string, wanted: TableOptions['wanted']): { separator: string; rows: Row[] } {
  const trials = SEPARATORS.map((separator) => {
    const { rows } = splitRows(text, separator, true);
    return { separator, rows, ...scoreRegularity(rows) };
  }).sort((a, b) => b.score - a.score || b.width - a.width);
  const best = trials.find(({ rows, score }) => score > 0 && wanted?.(rows)) ?? trials[0];
  return best?.score ? best : { separator: ',', rows: best?.rows ?? [] };
}

/** Scores a trial split. The true separator divides most rows, and gives them the same number of cells. */
function scoreRegularity(rows: readonly Row[]): { score: number; width: number } {
  const widths = rows.map((row) => row.cells.length).filter((width) => width > 1);
  const countRowsOfWidth = (width: number): number => widths.filter((other) => other === width).length;
  const width = widths.reduce((usual, other) => (countRowsOfWidth(other) > countRowsOfWidth(usual) ? other : usual), 0);
  return { score: widths.length + countRowsOfWidth(width), width };
}

/** Splits by the rules of CSV if possible, and otherwise allows quotation marks inside a cell: Robert "Bob" Lee. */
function splitRows(text: string, delimiter: string, isTrial = false): Reading {
  const strict = parseRows(text, { delimiter, trim: true }, isTrial);
  return strict.unclosed ? parseRows(text, { delimiter, ltrim: true, relax_quotes: true }, isTrial) : strict;
}

/** Parses the text once. A trial reads only the first lines and applies no limits, as its separator may be wrong. */
function parseRows(text: string, options: Options & { delimiter: string }, isTrial: boolean): Reading {
  const rows: Row[] = [];
  const extent = new Extent('The table');
  let line = 1;
  let count = 0;
  let unclosed: number | undefined;
  const filled = new RegExp(`[^\\u{${options.delimiter.charCodeAt(0).toString(16)}}]`, 'u');
  const addRow = (cells: string[]): null => {
    // Lenient parsing lets one stray quote close another, lines later, and leaves the first in the cell.
    if (options.relax_quotes && cells.some((cell) => cell.startsWith('"') && cell.includes('\n'))) unclosed ??= line;
    // The parser leaves the columns past the limit in one cell. Empty ones do not count.
    if (!filled.test(cells[LIMITS.tableColumns] ?? '')) cells.splice(LIMITS.tableColumns);
    if (!isTrial) {
      extent.extendTo(++count, cells.findLastIndex(Boolean) + 1, line);
      for (const cell of cells) assertCellLength(cell, line);
    }
    rows.push({ line, cells: cells.map(cleanCell), dates: [] });
    line += cells.join('').split('\n').length;
    return null;
  };
  try {
    parse(text, {
      ...options,
      record_delimiter: '\n',
      relax_column_count: true,
      ignore_last_delimiters: LIMITS.tableColumns + 1,
      to_line: isTrial ? SAMPLE_LINES : -1,
      on_record: addRow,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    unclosed ??= line;
  }
  return { rows: rows.filter(hasContent), unclosed };
}

/** Trims a cell and removes its formula guard, or the ="007" with which exporters stop Excel from dropping zeros. */
function cleanCell(cell: string): string {
  const text = trimCell(cell);
  return trimCell(/^="([^"]*)"$/.exec(text)?.[1] ?? unguardFormula(text));
}
