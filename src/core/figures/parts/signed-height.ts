import type { Measure } from '../figure.js';
import { stated, unsigned } from './prose.js';

/**
 * How a rise is labelled and described. A fall is given by its bare size: with the symbol, the label would contradict
 * a solution in which that symbol is negative.
 */
export function signedHeight(rise: Measure): { caption: Measure | string; words: string } {
  const bare = rise.si < 0 ? unsigned(rise).text : undefined;
  const size = bare ?? stated(rise);
  return { caption: bare ?? rise, words: `${size && `a height ${size} `}${rise.si < 0 ? 'below' : 'above'}` };
}
