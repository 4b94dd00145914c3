// Decides which of the givens in a figure count as printed.
import { hasFirstEditionRules } from './editions.js';
import type { Selection } from './edits/select-parts.js';
import type { Figure } from './figure.js';
import { listUses } from './printed-givens.js';

/**
 * Edition 1 was released before a picture could hold a value, so its keys have none for a given that stood only in a
 * picture. It then had to be one that the solution did not use. Such a given stays unprinted in that edition, which
 * keeps those keys whole and those papers' numbers.
 */
export function listPrintedByFigure(
  figure: Figure | undefined,
  edition: number,
  solution: Selection,
): readonly string[] {
  if (!figure) return [];
  if (!('image' in figure) || !hasFirstEditionRules({ edition })) return figure.symbols;
  const used = listUses(solution).flatMap(({ symbols }) => symbols);
  return figure.symbols.filter((symbol) => used.includes(symbol));
}
