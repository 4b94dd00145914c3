// Puts the optional words and measures of a figure into its description.
import type { Measure } from '../../figure.js';
import { stateMeasure } from '../../parts/index.js';

/** Returns the items that have any text, as `kerosene, S = 0.810`, after `before`. With none, it returns nothing. */
export function phraseCaption(before: string, ...items: (string | Measure | undefined)[]): string {
  const texts = items.map((item) => (typeof item === 'string' ? item : stateMeasure(item))).filter(Boolean);
  return texts.length > 0 ? before + texts.join(', ') : '';
}
