// A student works every row of a table in the same way, so a slip belongs to a whole column. Slips in single cells would
// be so many, and so near each other, that one of them would match almost any number.
import type { Named, NumericProblem } from '../../problem/problem.js';
import { findColumn } from '../../variant/worked-columns.js';

/** Puts the cells of each column into one group, and any other quantity into a group of its own. */
export function groupByColumn<Item extends Named>(problem: NumericProblem, items: readonly Item[]): Item[][] {
  const groups = new Map<Named, Item[]>();
  for (const item of items) {
    const owner = findColumn(problem.tabulation, item.symbol) ?? item;
    groups.set(owner, [...(groups.get(owner) ?? []), item]);
  }
  return [...groups.values()];
}

/** Returns the items with the cells of each column replaced by one item, which has the column's name. */
export function foldColumns<Item extends Named>(problem: NumericProblem, items: readonly Item[]): Item[] {
  return groupByColumn(problem, items).map((group) => {
    const first = group[0] as Item;
    const { symbol, tex } = findColumn(problem.tabulation, first.symbol) ?? first;
    return { ...first, symbol, tex };
  });
}

/** Returns the symbols of a column's cells, or the symbol itself if it is not a column's. */
export function unfoldColumn({ tabulation }: NumericProblem, symbol: string): string[] {
  const cells = tabulation?.columns.find((column) => column.symbol === symbol)?.cells ?? [symbol];
  return cells.filter((cell) => cell !== undefined);
}
