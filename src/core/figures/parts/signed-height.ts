import type { Measure } from '../figure.js';
import { dropSign, stateMeasure } from './prose.js';

/**
 * How a rise is labelled and described. A fall is given by its bare size: with the symbol, the label would contradict
 * a solution in which that symbol is negative.
 */
export function describeRise(rise: Measure): { caption: Measure | string; words: string } {
  const bare = rise.si < 0 ? dropSign(rise).text : undefined;
  const size = bare ?? stateMeasure(rise);
  return { caption: bare ?? rise, words: `${size && `a height ${size} `}${rise.si < 0 ? 'below' : 'above'}` };
}
