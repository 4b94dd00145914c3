import { CsvError, type Options, parse } from 'csv-parse/sync';
import { InputError, locateErrors } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { Extent, refuseTooLarge, requireShort } from './extent.js';
import { unguardFormula } from './formula-guard.js';
import { dividesBetter, keepDividedRows, RARE_SEPARATORS, replaceGapsWithTabs } from './rare-separators.js';
import { holdsSomething, type Row, type TableOptions, trimCell } from './table.js';

/** In order of preference: a comma is the likeliest to be part of a name or a number. */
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
  /** The line of a quotation mark that swallows the rows after it. */
  readonly unclosed?: number;
}

/** Separated text with LF line ends, as rows. */
export function readDelimited(text: string, { file, wanted }: TableOptions): Row[] {
  // Excel's hint. Emptying its line keeps the numbers of the others.
  const hint = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(text);
  const body = withoutEmptyEnd(text.slice(hint?.[0].length));
  requireFewLines(body, file);
  const { separator, isAligned }: Division = hint?.[1]
    ? { separator: hint[1] }
    : findDivision(body.slice(0, SAMPLE_LENGTH), wanted);
  const { rows, unclosed } = locateErrors({ file }, () =>
    split(isAligned ? replaceGapsWithTabs(body) : body, separator),
  );
  if (unclosed) {
    const place = { file, line: unclosed };
    throw new InputError('A quotation mark (") opens here and is not closed.', 'Close it or remove it.', place);
  }
  return rows;
}

/** A sheet that is formatted to its foot is saved with a million rows of separators. */
function withoutEmptyEnd(text: string): string {
  const empty = new Set([...SEPARATORS, ' ', '\n']);
  let end = text.length;
  while (empty.has(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf('\n', end);
  return end === 0 ? '' : lineEnd < 0 ? text : text.slice(0, lineEnd);
}

/** Parsing is slow enough for this to be worth knowing first. */
function requireFewLines(text: string, file: string): void {
  for (let [at, lines] = [text.indexOf('\n'), 1]; at >= 0; at = text.indexOf('\n', at + 1)) {
    if (++lines > LIMITS.tableRows) throw refuseTooLarge('The table', LIMITS.tableRows, 'rows').at({ file });
  }
}

function findDivision(text: string, wanted: TableOptions['wanted']): Division {
  const usual = findUsualSeparator(text, wanted);
  const divided = keepDividedRows(usual.rows);
  if (divided.length === usual.rows.length || (divided.length > 0 && wanted?.(divided))) return usual;
  const isBetter = (sample: string, separator: string): boolean =>
    sample.includes(separator) && dividesBetter(split(sample, separator, true).rows, usual.rows, wanted);
  const rare = RARE_SEPARATORS.find((separator) => isBetter(text, separator));
  if (rare) return { separator: rare };
  return isBetter(replaceGapsWithTabs(text), '\t') ? { separator: '\t', isAligned: true } : usual;
}

function findUsualSeparator(text: string, wanted: TableOptions['wanted']): { separator: string; rows: Row[] } {
  const trials = SEPARATORS.map((separator) => {
    const { rows } = split(text, separator, true);
    return { separator, rows, ...regularity(rows) };
  }).sort((a, b) => b.score - a.score || b.width - a.width);
  const best = trials.find(({ rows, score }) => score > 0 && wanted?.(rows)) ?? trials[0];
  return best?.score ? best : { separator: ',', rows: best?.rows ?? [] };
}

/** The true separator divides most rows, and divides them alike. */
function regularity(rows: readonly Row[]): { score: number; width: number } {
  const widths = rows.map((row) => row.cells.length).filter((width) => width > 1);
  const share = (width: number): number => widths.filter((other) => other === width).length;
  const width = widths.reduce((usual, other) => (share(other) > share(usual) ? other : usual), 0);
  return { score: widths.length + share(width), width };
}

/** By the rules of CSV if possible, and otherwise allowing quotation marks inside a cell: Robert "Bob" Lee. */
function split(text: string, delimiter: string, trial = false): Reading {
  const strict = attempt(text, { delimiter, trim: true }, trial);
  return strict.unclosed ? attempt(text, { delimiter, ltrim: true, relax_quotes: true }, trial) : strict;
}

/** A trial reads the first lines only, and applies no limits: its separator may be the wrong one. */
function attempt(text: string, options: Options & { delimiter: string }, trial: boolean): Reading {
  const rows: Row[] = [];
  const extent = new Extent('The table');
  let [line, count] = [1, 0];
  let unclosed: number | undefined;
  const filled = new RegExp(`[^\\u{${options.delimiter.charCodeAt(0).toString(16)}}]`, 'u');
  const take = (cells: string[]): null => {
    // Lenient parsing lets one stray mark close another, lines later, and leaves the first in the cell.
    if (options.relax_quotes && cells.some((cell) => cell.startsWith('"') && cell.includes('\n'))) unclosed ??= line;
    // The parser leaves the columns past the limit in one cell. Empty ones do not count.
    if (!filled.test(cells[LIMITS.tableColumns] ?? '')) cells.splice(LIMITS.tableColumns);
    if (!trial) {
      extent.reach(++count, cells.findLastIndex(Boolean) + 1, line);
      for (const cell of cells) requireShort(cell, line);
    }
    rows.push({ line, cells: cells.map(cellText), dates: [] });
    line += cells.join('').split('\n').length;
    return null;
  };
  try {
    parse(text, {
      ...options,
      record_delimiter: '\n',
      relax_column_count: true,
      ignore_last_delimiters: LIMITS.tableColumns + 1,
      to_line: trial ? SAMPLE_LINES : -1,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    unclosed ??= line;
  }
  return { rows: rows.filter(holdsSomething), unclosed };
}

/** ="007" is how exporters stop Excel from dropping zeros. */
function cellText(cell: string): string {
  const text = trimCell(cell);
  return trimCell(/^="([^"]*)"$/.exec(text)?.[1] ?? unguardFormula(text));
}
