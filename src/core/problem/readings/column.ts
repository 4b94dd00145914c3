// A column is a quantity that has one value for each reading. Each value is an ordinary given or step, called a cell.
import { InputError } from '../../common/errors.js';
import { quantityToTex } from '../../quantities/quantity.js';
import type { Unit } from '../../quantities/units.js';
import type { Named } from '../problem.js';

export interface Column extends Named {
  /** The given that holds its table of readings. */
  readonly table: string;
  /** The symbols of its cells. A strip between two readings has none for the first reading. */
  readonly cells: readonly (string | undefined)[];
}

/** Says how the steps that come from a table of readings are to be set out in the solution. */
export interface Tabulation {
  readonly columns: readonly Column[];
  /** The steps that Flowset has added on the way to one of the author's, by their symbols. */
  readonly helpers: ReadonlyMap<string, HelperRole>;
}

export interface HelperRole {
  /** The symbol of the author's step. */
  readonly owner: string;
  /** The column of which it is the sum. */
  readonly totalOf?: Column;
  /** Whether it only copies a cell, so that the owner's equation shows enough of it. */
  readonly isSilent?: boolean;
  /** Whether it is read from a table, and so has no formula to show. */
  readonly isLookUp?: boolean;
}

/** The functions that turn columns into one number, each with an example of its use. */
export const COLUMN_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ['sum', 'sum(x)'],
  ['mean', 'mean(x)'],
  ['max', 'max(x)'],
  ['min', 'min(x)'],
  ['slope', 'slope(y, x)'],
  ['intercept', 'intercept(y, x)'],
  ['slope0', 'slope0(y, x)'],
  ['trapezoid', 'trapezoid(y, x)'],
  ['interpolate', 'interpolate(y, x, x_A)'],
  ['peak', 'peak(x, y)'],
  ['row', 'row(x, k)'],
]);

/** @param row It is counted from 0, and a cell's name from 1. */
export const nameCell = (column: string, row: number): string => `${column}_${row + 1}`;

const ONE_LETTER = /^(\\Delta )?(\\?[A-Za-z]+|\\[a-z]+\{\\?\w+\})$/;

/** Returns the TeX of a symbol with one more subscript: `Q_{2}`, or `h_{f,2}`. */
export function addSubscript(tex: string, subscript: string | number): string {
  const [, base, old] = /^([^_]+)_\{([^_]*)\}$/.exec(tex) ?? /^([^_]+)_(\w)$/.exec(tex) ?? [];
  if (base && ONE_LETTER.test(base)) return `${base}_{${old},${subscript}}`;
  return ONE_LETTER.test(tex) ? `${tex}_{${subscript}}` : `(${tex})_{${subscript}}`;
}

export function assertPlainUnit(symbol: string, unit: Unit): void {
  if (unit.text.startsWith('×'))
    throw new InputError(
      `The unit of "${symbol}" has a power of ten, which a table cannot print.`,
      'Use a plain unit.',
    );
}

/** Writes a column's heading in Markdown, such as `Head, $H$ (mm)`. */
export function writeHeading({ tex, unit }: Pick<Named, 'tex' | 'unit'>, words?: string): string {
  const inUnit =
    unit.text === '°' ? 'degrees' : unit.text && `$${quantityToTex(`1 ${unit.text}`).replace(/^1\\ /, '')}$`;
  return `${words ? `${words}, ` : ''}$${tex}$${inUnit && ` (${inUnit})`}`;
}

/** Writes a table in Markdown. Its first row holds the headings. */
export function writeTable(rows: readonly (readonly string[])[]): string {
  const [headings = [], ...body] = rows;
  const writeRow = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => ':-:'), ...body].map(writeRow).join('\n');
}
