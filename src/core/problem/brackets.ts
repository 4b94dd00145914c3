import { InputError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';

/**
 * Refuses brackets that are nested too deep. Parsers recurse at each bracket, and how deep they can go depends on the
 * computer.
 */
export function checkBrackets(source: string, opening: string, closing: string): void {
  let depth = 0;
  for (const character of source) {
    if (closing.includes(character)) depth = Math.max(0, depth - 1);
    else if (opening.includes(character) && ++depth > LIMITS.bracketDepth)
      throw new InputError(`Brackets are nested more than ${LIMITS.bracketDepth} deep here.`, 'Use fewer.');
  }
}
