import { expect, test } from 'vitest';
import { tabulateLosses } from '../../../src/core/variant/losses.js';
import { edited, problemFrom, variantsOf } from '../../support/problems.js';

// The velocity head is 1 m, so each loss is its coefficient: 0.5, f L/D = 3.5, and 1.
const MAIN = `title: Main
statement: A pipe {{L}} long and {{D}} across has $f = {{f}}$ and a {{valve}} valve.
given:
  L: { is: 17.5, unit: m }
  D: { is: 100, unit: mm }
  f: { is: 0.02, friction: true }
  valve: { pick: [globe] }
steps:
  K: { why: Friction., is: f * L / D }
models:
  flow: area(D) * sqrt(2 * g * 1 [m])
ask:
  - for: K
    marks: 1
    text: Find it.
    losses:
      line: line(flow, surface(), fitting(0.5), pipe(L, D, f), pump(5 [m]), fitting(1), surface())
      names: [Entry, Friction, "{{Valve}} valve"]
`;

function tableOf(edits = [], friction = 'darcy') {
  const [variant] = variantsOf(problemFrom(edited(edits, MAIN), friction), 1);
  return tabulateLosses(variant.problem.parts[0], variant);
}
const column = (table, at) => table.rows.map((row) => row[at]);

test.each(['darcy', 'fanning'])('each loss has its head and share; ends and machines have no row (%s)', (friction) => {
  expect(tableOf([], friction)).toEqual({
    headings: ['Loss', 'Head (m)', 'Share (%)'],
    rows: [
      ['Entry', '0.500', '10.0'],
      ['Friction', '3.500', '70.0'],
      ['Globe valve', '1.000', '20.0'],
      ['Total', '5.000', '100.0'],
    ],
  });
});

test('a problem in US units has its heads in feet', () => {
  const table = tableOf([['title: Main', 'title: Main\nsystem: US']]);
  expect(table.headings[1]).toBe('Head (ft)');
  expect(column(table, 1)).toEqual(['1.64', '11.48', '3.28', '16.40']);
});

test('a small loss keeps two figures, even beside one that is nothing', () => {
  const table = tableOf([
    ['fitting(0.5)', 'fitting(0)'],
    ['fitting(1)', 'fitting(0.0012)'],
  ]);
  expect(column(table, 1)).toEqual(['0.0000', '3.5000', '0.0012', '3.5012']);
});

test('with no flow there are no shares', () => {
  expect(column(tableOf([['line(flow,', 'line(0,']]), 2)).toEqual(['–', '–', '–', '–']);
});

test('a missing name is reported at its part', () => {
  expect(() => tableOf([['[Entry, ', '[']])).toThrow(
    'mine.yaml, line 13: The line has 3 losses, but "losses" has 2 names.',
  );
});
