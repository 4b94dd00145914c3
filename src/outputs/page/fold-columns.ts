// The function here is also sent to the browser as text, under the rules of outputs/pdf/in-page.ts.

/**
 * Shares the columns of a table that is too wide among several tables, to be set one under another. It returns the
 * columns of each. The first column is repeated in all of them, unless it is just one more reading.
 * @param firstCells The texts of the first column, below its heading.
 */
export function foldColumns(widths: readonly number[], available: number, firstCells: readonly string[]): number[][] {
  const [firstWidth = 0] = widths;
  const namesRows = firstCells.length > 1 || /^\s*\p{L}/u.test(firstCells[0] ?? '');
  const repeated = namesRows && widths.length > 2 && firstWidth < available / 2 ? [0] : [];
  const room = available - (repeated.length > 0 ? firstWidth : 0);
  const total = widths.slice(repeated.length).reduce((sum, width) => sum + width, 0);
  const evenShare = total / Math.ceil(total / room);
  const tables: number[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const [column, width] of [...widths.entries()].slice(repeated.length)) {
    if (used + width > room || used >= evenShare) {
      tables.push([...repeated]);
      used = 0;
    }
    tables.at(-1)?.push(column);
    used += width;
  }
  return tables;
}
