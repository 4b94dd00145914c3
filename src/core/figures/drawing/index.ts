import { type Axes, drawAxes } from './axes.js';
import type { Item, PartKind } from './part.js';
import { CONDUITS } from './parts/conduits.js';
import { LIQUIDS } from './parts/liquids.js';
import { MEASURES } from './parts/measures.js';
import { NOTES } from './parts/notes.js';
import { SOLIDS } from './parts/solids.js';
import { VECTORS } from './parts/vectors.js';
import { Sheet } from './sheet.js';

/** Every part that a problem's own drawing can have. A new part is one definition in `parts/`. */
export const PARTS: ReadonlyMap<string, PartKind> = new Map(
  [LIQUIDS, SOLIDS, CONDUITS, VECTORS, MEASURES, NOTES].flat().map((part) => [part.name, part]),
);

export interface Placed {
  readonly kind: PartKind;
  readonly item: Item;
}

/** Draws the things in the order given, then their annotations, and returns the SVG. */
export function renderDrawing(parts: readonly Placed[], axes?: Axes): string {
  const sheet = new Sheet();
  const things = parts.filter(({ kind }) => !kind.annotates);
  let together: Item[] = [];
  for (const [index, { kind, item }] of things.entries()) {
    kind.draw(sheet, item);
    together.push(item);
    if (things[index + 1]?.kind === kind) continue;
    if (together.length > 1) kind.join?.(sheet, together);
    together = [];
  }
  if (axes) drawAxes(sheet, axes);
  sheet.finishSubject(parts.flatMap(({ item }) => (things.length === 0 ? item.points : [])));
  for (const { kind, item } of parts) if (kind.annotates) kind.draw(sheet, item);
  return sheet.toSvg();
}
