import type { Variant } from '../../core/variant/variant.js';

/** Returns the variants in which some given or step has its least or its greatest value. A figure is hardest to draw there. */
export function listExtremeVariants<Kind extends Variant>(variants: readonly Kind[]): Kind[] {
  const [first] = variants;
  if (first?.kind !== 'numeric') return variants.slice(0, 1);
  const extremes = [...first.values.keys()].flatMap((symbol) => {
    const values = variants.map((variant) => ('values' in variant ? variant.values.get(symbol) : 0) ?? 0);
    const least = values.reduce((a, b) => Math.min(a, b));
    const greatest = values.reduce((a, b) => Math.max(a, b));
    return [least, greatest].flatMap((value) => variants[values.indexOf(value)] ?? []);
  });
  return [...new Set(extremes)];
}
