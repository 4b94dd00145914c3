import type { Row, TableOptions } from './table.js';

/**
 * The separators to try when the usual ones fail. They include colons, and the commas and semicolons of Chinese,
 * Japanese and Arabic keyboards. All are common inside cells too.
 */
export const RARE_SEPARATORS = [':', '：', '，', '；', '、', '،', '؛', '~', '^'];

/** Puts a tab in each gap between columns that are lined up with spaces, as in text from a terminal or a PDF. */
export function replaceGapsWithTabs(text: string): string {
  return text.replace(/(?<=\S) {2,}/g, '\t');
}

export function keepDividedRows(rows: readonly Row[]): Row[] {
  return rows.filter(({ cells }) => cells.length > 1);
}

/**
 * Returns whether a rare separator is the table's own. It must divide more rows than the usual one does, and the
 * headings as well as the rows under them, so that a column of times or of ids such as "ME:041" stays whole.
 */
export function isBetterSeparator(
  rare: readonly Row[],
  usual: readonly Row[],
  wanted: TableOptions['wanted'],
): boolean {
  const divided = keepDividedRows(rare);
  const [first] = divided;
  if (!first || divided.length <= keepDividedRows(usual).length) return false;
  if (wanted?.(usual) && !wanted(rare)) return false;
  const isSharedPrefix = rare.length > 1 && rare.every(({ cells }) => cells[0] === first.cells[0]);
  if (isSharedPrefix) return false;
  if (rare.every(({ cells }) => cells.length === first.cells.length)) return true;
  const fromFirst = rare.length - rare.indexOf(first);
  return divided.length > 1 && divided.length >= 0.75 * fromFirst && Boolean(wanted?.(divided));
}
