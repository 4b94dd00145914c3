// A problem file as a lecturer writes it: with several faults at once, in any spelling, or with a table of readings.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listFaults } from '../../../src/core/common/faults.js';
import { compileForMarking } from '../../../src/core/problem/for-marking.js';
import { listDecisiveGivens } from '../../../src/core/problem/printed-givens.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { solve } from '../../../src/index.js';
import { markdownToText } from '../../../src/outputs/html/plain-text.js';
import { edited, FIXED_GIVENS, problemFrom, TANK, variantsOf } from '../../support/problems.js';

const ORIFICE = 'test/fixtures/readings/orifice-test.yaml';
const PUMP = 'test/fixtures/readings/pump-test.yaml';
const typeColumn = (name, values) => Object.fromEntries(values.map((value, row) => [`${name}_${row + 1}`, value]));

function listMessages(...edits) {
  try {
    problemFrom(edited(edits));
  } catch (error) {
    return listFaults(error).map(({ line, reason }) => `${line}: ${reason}`);
  }
  return [];
}

test('all the faults of a file are reported, in the order of their lines', () => {
  const messages = listMessages(
    ['{{d}}.', '{{d}} $\\frak$.'],
    ['why: Torricelli.', 'why: At {{z}}.'],
    ['sqrt(2 * g * h)', '2 * g * h'],
    ['d^2 / 4', 'd / 4'],
    ['marks: 2', 'marks: two'],
    ['is: sqrt(g * h)', 'is: sqrt(g * H)'],
  );
  expect(messages.map((message) => Number.parseInt(message, 10))).toEqual([2, 8, 9, 13, 18, 22]);
});

test.each([
  ['unit: mm', 'unit: mn', /^5: "mn" is not a unit/],
  ['    unit: m/s\n', '', /^9: The dimensions/],
  ['unit: m/s', 'unit: m', /^9: The dimensions/],
  ['unit: m/s', 'uint: m/s', /^10: "uint" is not a setting/],
  ['{{d}}', '{{dd}}', /^2: "dd" is not a symbol/],
  ['sqrt(2 * g * h)', 'sqrt(4 g^2 h/2g)', /^9: .*two ways: with "\/ \(2 \* g\)", or with "\/ 2 \* g"/],
  ['sqrt(2 * g * h)', '√2gh', /^9: .*two ways/],
])('%s written as %s is one fault', (from, to, message) => {
  expect(listMessages([from, to])).toEqual([expect.stringMatching(message)]);
});

test.each([
  '(2*g*h)**0.5',
  '√(2gh)',
  'Sqrt(2 g h)',
  'V = (4·g × h ÷ 2)^½',
  'sqrt(2g h) (sin^2(30°) + cos²(30°))',
  'sqrt(2 g h) tan(arctan(1))',
  String.raw`\sqrt{\frac{4 g h}{2}}`,
  'sqrt(2 * 9.81 m/s^2 * h)',
  'find(V, V^2 = 2gh)',
])('%s is the speed under a head of 5 m', (formula) => {
  const text = edited([...FIXED_GIVENS, ['Find the speed. }', `Find the speed., reference: '${formula}' }`]]);
  expect(variantsOf(problemFrom(text), 1)[0].answers[0].key.value).toBeCloseTo(9.90454, 5);
});

test('a gate that is written from memory loads, and gives the textbook answers', () => {
  const { steps } = solve('test/fixtures/careless-gate.yaml', { L: '2 m', h_1: '3 m', theta: '30 deg' });
  expect(steps.F.value).toBeCloseTo((1025 * 9.81 * 3.5 * 4) / 1000, 4);
  expect(steps.hp.value).toBeCloseTo(3.5 + (4 / 12 / 3.5) * 0.25, 6);
});

test('a range may have its units, and data that is not needed is not decisive', () => {
  const text = TANK.replace(/\{ from: 1,.*/, '{ from: 1 m, to: 900 cm, step: 10 mm }\n  L: 1 to 9 m step 1');
  const problem = problemFrom(text.replace('{{d}}', '{{d}}, {{L}} away'));
  expect(problem.definition.given.h).toEqual({ from: 1, to: 9, step: 0.01, unit: 'm' });
  expect(listDecisiveGivens(problem).map(({ symbol }) => symbol)).toEqual(['h', 'd']);
});

test('the functions of columns give what a hand calculation does', () => {
  const heads = typeColumn('H', ['40 m', '38 m', '34 m', '26 m', '14 m']);
  const { steps } = solve(PUMP, { z: '20 m', h_L: '4 m', ...heads });
  // The pump's head less the system's is 10 m at 20 L/s, and −3 m at 30 L/s.
  const expected = { Q_p: 20 + 100 / 13, Q_b: 30, a: -640, H_a: 43.2, W: 1.25, H_m: 30.4 };
  for (const [symbol, value] of Object.entries(expected)) expect(steps[symbol].value).toBeCloseTo(value, 5);
});

test('readings scatter about their law, are printed, and carry a mistake in every row', () => {
  const problem = problemFrom(readFileSync(ORIFICE, 'utf8'));
  const [variant] = variantsOf(problem, 1);
  const value = (symbol) => variant.values.get(symbol);
  const ideal = (row) => ((value('C') * Math.PI * value('d') ** 2) / 4) * Math.sqrt(2 * 9.81 * 0.2 * row);
  const errors = [1, 2, 3, 4, 5].map((row) => Math.abs(value(`Q_${row}`) / ideal(row) - 1));
  expect(Math.max(...errors)).toBeLessThan(0.026);
  expect(Math.max(...errors)).toBeGreaterThan(0.006);
  expect(markdownToText(composeQuestion(variant).statement)).toContain('Head, H (mm): 200; 400; 600; 800; 1000.');
  expect(variant.answers[0].mistakes[0].value / variant.answers[0].key.value).toBeCloseTo(Math.SQRT2, 6);

  const stored = { data: JSON.parse(JSON.stringify(problem.definition)), place: () => ({}) };
  const numbers = problem.printed.map(({ symbol }) => symbol);
  const marking = compileForMarking('mine', stored, problem, { numbers, words: [] });
  expect(marking.steps.map(({ symbol }) => symbol)).toEqual(problem.steps.map(({ symbol }) => symbol));
});
