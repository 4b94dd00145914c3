// Each case has the numbers of a published example, with the answers worked out again.
import { readFileSync } from 'node:fs';
import { unit } from 'mathjs';
import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';

const CASES = JSON.parse(readFileSync('test/fixtures/course-cases.json', 'utf8'));

/** mathjs has no rpm, and writes a per cent in no way that it can read. */
const toSI = ({ value, unit: name }) =>
  name === '' ? value : unit(value, name.replace('rpm', 'cycle/min').replace('%', 'cm/m')).value;

for (const { problem, given, expected } of CASES) {
  test(`${problem} gives the published answers`, () => {
    const { steps, warnings } = solve(problem, given);
    expect(warnings).toEqual([]);
    const wrong = Object.keys(expected).filter(
      (symbol) => !(Math.abs(toSI(steps[symbol]) / toSI(expected[symbol]) - 1) < 1e-5),
    );
    expect(wrong.map((symbol) => `${symbol} = ${steps[symbol].value} ${steps[symbol].unit}`)).toEqual([]);
  });
}
