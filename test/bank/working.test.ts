import { describe, expect, test } from 'vitest';
import { quantityToTex } from '../../src/core/quantities/quantity.js';
import { composeWorking } from '../../src/core/variant/working.js';
import { list } from '../../src/index.js';
import { calculate, shownNumber } from '../support/calculator.js';
import { fromBank, variantsOf } from '../support/problems.js';

/** Set WORKING_VARIANTS for a deeper run. */
const VARIANTS = Number(process.env.WORKING_VARIANTS ?? 15);

describe.each(list().filter(({ kind }) => kind === 'numeric'))('$id', ({ id }) => {
  test('the shown numbers give the shown results, and end at the key', () => {
    for (const friction of fromBank(id).usesFriction ? ['darcy', 'fanning'] : ['darcy']) checkWorking(id, friction);
  });
});

function checkWorking(id, friction) {
  let lines = 0;
  for (const variant of variantsOf(fromBank(id, friction), VARIANTS)) {
    const { parts } = composeWorking(variant);
    for (const { sides } of parts.flat().flatMap((step) => step.equations)) {
      // The side with numbers is the last that has an operation and no unit; the result follows it.
      const at = sides.findLastIndex(
        (side) => !/\\text/.test(side) && !/^-?[\d.]+(\\,\d+\.?\d*)?(\\times10\^\{-?\d+\}|\^\\circ)?$/.test(side),
      );
      if (at < 1 || !sides[at + 1]) continue;
      const { value, half } = shownNumber(sides[at + 1]);
      expect(Math.abs(calculate(sides[at]) - value), sides.join(' = ')).toBeLessThanOrEqual(half);
      lines++;
    }
    for (const [at, { part, key }] of variant.answers.entries()) {
      const step = parts[at].find(({ symbol }) => symbol === part.step.symbol);
      if (step.conclusion) continue;
      const printed = shownNumber(quantityToTex(key.text));
      const half = 0.5000001 * 10 ** (Math.floor(Math.log10(Math.abs(printed.value))) - part.figures + 1);
      expect(Math.abs(shownNumber(step.equations.at(-1).sides.at(-1)).value - printed.value)).toBeLessThanOrEqual(half);
    }
  }
  expect(lines).toBeGreaterThanOrEqual(VARIANTS);
}
