import { CsvError, type Options, parse } from 'csv-parse/sync';
import { InputError } from '../errors.js';
import { unguarded } from './formula-guard.js';
import { holdsSomething, type Row, type TableOptions, trimmed } from './table.js';

/** In order of preference: a comma is the likeliest to be part of a name or a number. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 200;

interface Reading {
  readonly rows: Row[];
  /** The line of a quotation mark that swallows the rows after it. */
  readonly unclosed?: number;
}

/** Separated text with LF line ends, as rows. */
export function readDelimited(text: string, { file, wanted }: TableOptions): Row[] {
  // Excel's hint. Emptying its line keeps the numbers of the others.
  const hint = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(text);
  const body = text.slice(hint?.[0].length);
  const { rows, unclosed } = split(body, hint?.[1] ?? separatorOf(body, wanted));
  if (unclosed) {
    const place = { file, line: unclosed };
    throw new InputError('A quotation mark (") opens here and is not closed.', 'Close it or remove it.', place);
  }
  return rows;
}

function separatorOf(text: string, wanted: TableOptions['wanted']): string {
  const trials = SEPARATORS.map((separator) => {
    const { rows } = split(text, separator, SAMPLE_LINES);
    return { separator, rows, ...regularity(rows) };
  }).sort((a, b) => b.score - a.score || b.width - a.width);
  const best = trials.find(({ rows, score }) => score > 0 && wanted?.(rows)) ?? trials[0];
  return best?.score ? best.separator : ',';
}

/** The true separator divides most rows, and divides them alike. */
function regularity(rows: readonly Row[]): { score: number; width: number } {
  const widths = rows.map((row) => row.cells.length).filter((width) => width > 1);
  const share = (width: number): number => widths.filter((other) => other === width).length;
  const width = widths.reduce((usual, other) => (share(other) > share(usual) ? other : usual), 0);
  return { score: widths.length + share(width), width };
}

/** By the rules of CSV if possible, and otherwise allowing quotation marks inside a cell: Robert "Bob" Lee. */
function split(text: string, delimiter: string, lastLine = -1): Reading {
  const common = { delimiter, to_line: lastLine };
  const strict = attempt(text, { ...common, trim: true });
  return strict.unclosed ? attempt(text, { ...common, ltrim: true, relax_quotes: true }) : strict;
}

function attempt(text: string, options: Options): Reading {
  const rows: Row[] = [];
  let line = 1;
  let unclosed: number | undefined;
  const take = (cells: string[]): null => {
    // Lenient parsing lets one stray mark close another, lines later, and leaves the first in the cell.
    if (options.relax_quotes && cells.some((cell) => cell.startsWith('"') && cell.includes('\n'))) unclosed ??= line;
    rows.push({ line, cells: cells.map(cellText), dates: [] });
    line += cells.join('').split('\n').length;
    return null;
  };
  try {
    parse(text, { ...options, record_delimiter: '\n', relax_column_count: true, on_record: take });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    unclosed ??= line;
  }
  return { rows: rows.filter(holdsSomething), unclosed };
}

/** ="007" is how exporters stop Excel from dropping zeros. */
function cellText(cell: string): string {
  const text = trimmed(cell);
  return trimmed(/^="([^"]*)"$/.exec(text)?.[1] ?? unguarded(text));
}
