import { readFileSync } from 'node:fs';
import { unit } from 'mathjs';
import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';

export const CASES = JSON.parse(readFileSync('test/fixtures/textbook-cases.json', 'utf8'));

const inMathjs = (text) =>
  text
    .replace(/([a-z])([23])\b/g, '$1^$2')
    .replace('Pa.s', 'Pa s')
    .replace(/^St$/, 'cm^2/s')
    .replace('%', 'cm/m');

/** A value in SI units, converted by mathjs. */
export const si = ({ value, unit: name }) => (name === '' || name === '-' ? value : unit(value, inMathjs(name)).value);

/**
 * Tests one of the worked cases to 1e-5. `work` gets the case's givens as written and in SI units, and must return
 * every one of its expected values: as a step of `solve`, or as an SI number.
 */
export function textbookCase(id, work) {
  test(id, () => {
    const { given, expected, assumptions } = CASES.find((candidate) => candidate.id === id);
    const numbers = Object.fromEntries(
      Object.entries(given).map(([name, text]) => [
        name,
        si({ value: Number.parseFloat(text), unit: text.split(' ').slice(1).join(' ') }),
      ]),
    );
    const steps = (problem, values) => {
      const solved = solve(problem, values, { friction: assumptions.friction });
      // A case gives some values as bare SI numbers, and is told so. It must draw no other warning.
      expect(solved.warnings.filter((warning) => !/has no unit/.test(warning))).toEqual([]);
      return solved.steps;
    };
    const found = work({ given, si: numbers, steps });
    expect(Object.keys(found).sort()).toEqual(Object.keys(expected).sort());
    for (const [name, wanted] of Object.entries(expected)) {
      const value = typeof found[name] === 'number' ? found[name] : si(found[name]);
      expect(Math.abs(value / si(wanted) - 1), `${name} came to ${value}`).toBeLessThan(1e-5);
    }
  });
}
