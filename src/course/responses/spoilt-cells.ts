// This file recognises answers that a spreadsheet or an unquoted separator has altered.
import type { DecimalSeparator } from '../../core/quantities/numbers.js';
import { makeShiftedRowFinder, type Row } from '../../io/tables/table.js';

const MONTH = '(jan|feb|mar|mär|mrz|apr|ma[yi]|jun|jul|aug|sept?|o[ck]t|nov|de[cz])[a-z]*\\.?';
const DATE = new RegExp(
  String.raw`^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}(?!\d)([ T].*)?|\d{1,2}[-./ ]+${MONTH}([-./ ]+\d{2,4})?|${MONTH}[-./ ]+\d{1,4})$`,
  'i',
);
const isDate = (text: string): boolean => text.length < 40 && DATE.test(text) && !/^\d{1,3}(\.\d{3})+/.test(text);
/** Excel takes "-5 kPa" for a formula, and shows #NAME? or its translation. */
const ERROR = /^(#[\p{L}¡¿/0 ]{2,12}[!?]|#N\/?[ADV]|#{3,}|Err:\d{3})$/u;

/**
 * Returns a function that says why a cell cannot be trusted to hold what the student wrote.
 * @param columns The columns that hold answers.
 * @param decimal The exam's decimal separator, if it names one.
 */
export function makeCellChecker(
  header: Row,
  body: readonly Row[],
  columns: readonly number[],
  decimal?: DecimalSeparator,
) {
  const shifted = new Set(body.filter(makeShiftedRowFinder(header, body, columns)));
  const foreign = decimal && findForeignDecimalPattern(body, columns, decimal);
  return (row: Row, column: number): string | undefined => {
    const typed = row.cells[column];
    if (!typed) return undefined;
    if (shifted.has(row))
      return 'Its row has more cells than headings: an unquoted comma may have moved the answers along.';
    if (row.dates.includes(column) || isDate(typed)) return 'A spreadsheet has turned it into a date.';
    if (ERROR.test(typed)) return 'A spreadsheet has put an error in its place.';
    if (foreign?.test(typed)) return "The table's decimal mark is not the exam's, so this number has two meanings.";
    return undefined;
  };
}

/**
 * Returns the pattern of the numbers that have two meanings, if the table's decimal separator is not the exam's. A
 * spreadsheet saves bare numbers with its own separator, and 1,253 would then be read as a thousand times too much.
 */
function findForeignDecimalPattern(
  body: readonly Row[],
  columns: readonly number[],
  decimal: DecimalSeparator,
): RegExp | undefined {
  const own = decimal === 'comma' ? ',' : '.';
  const other = decimal === 'comma' ? '.' : ',';
  const makeAmbiguousPattern = (separator: string): RegExp =>
    new RegExp(String.raw`^[-+]?[1-9]\d{0,2}[${separator}]\d{3}$`);
  const countUses = (separator: string): number => {
    const bare = new RegExp(String.raw`^[-+]?\d+[${separator}]\d+(E[-+]?\d+)?$`, 'i');
    const ambiguous = makeAmbiguousPattern(separator);
    const isPlainDecimal = (text = ''): boolean => bare.test(text) && !ambiguous.test(text);
    return body.reduce((sum, { cells }) => sum + columns.filter((column) => isPlainDecimal(cells[column])).length, 0);
  };
  return countUses(other) > countUses(own) ? makeAmbiguousPattern(other) : undefined;
}
