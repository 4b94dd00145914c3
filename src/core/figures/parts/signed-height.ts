import type { Measure } from '../figure.js';
import { dropSign, stateMeasure } from './prose.js';

/**
 * Returns the label of a rise and the words that describe it. A fall is given by its size alone: with the symbol, the
 * label would contradict a solution in which that symbol is negative.
 */
export function describeRise(rise: Measure): { caption: Measure | string; words: string } {
  const fallText = rise.si < 0 ? dropSign(rise).text : undefined;
  const size = fallText ?? stateMeasure(rise);
  const height = size && `a height ${size} `;
  const direction = rise.si < 0 ? 'below' : 'above';
  return { caption: fallText ?? rise, words: height + direction };
}
