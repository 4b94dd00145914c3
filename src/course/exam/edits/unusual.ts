// Finds set givens that look like a slip of unit, such as 0.3 for a diameter that the problem has in millimetres.
import type { Edits } from '../../../core/problem/edits/edits.js';
import type { NumericProblem } from '../../../core/problem/problem.js';
import type { GivenDefinition, NumericDefinition } from '../../../core/problem/schema.js';
import { makeQuantity, toSI } from '../../../core/quantities/quantity.js';
import { parseUnit } from '../../../core/quantities/units.js';
import { sampleDraws } from './givens.js';
import { findLimits } from './numbers.js';

/** A value is unusual if it is this many times too large or too small. A change of friction convention is only four. */
const FAR = 20;

/** @param edited The definition in which these givens have been set. */
export function findUnusualGivens(
  whole: NumericProblem,
  edited: NumericDefinition,
  symbols: readonly string[],
): NonNullable<Edits['unusual']> {
  const draws = sampleDraws(whole);
  return symbols.flatMap((symbol) => {
    const given = edited.given[symbol] as GivenDefinition;
    const usual = draws.flatMap(({ givens }) => givens.quantities.get(symbol) ?? []);
    const sizes = usual.map((quantity) => Math.abs(toSI(quantity)));
    const set = (findLimits(given) ?? [])
      .map((value) => makeQuantity(value, parseUnit(given.unit ?? '')))
      .find((quantity) => {
        const size = Math.abs(toSI(quantity));
        return size > 0 && (size > FAR * Math.max(...sizes) || size < Math.min(...sizes) / FAR);
      });
    return set && usual[0] ? { symbol, set: set.text, usual: usual[0].text } : [];
  });
}
