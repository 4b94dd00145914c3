import { expect, test } from 'vitest';
import { compileProblem } from '../../../src/core/problem/compile.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { readProblem } from '../../../src/course/bank/problem-file.js';
import { listLabels, listLines, problemWith } from '../../support/drawings.js';
import { folderWith } from '../../support/folders.js';
import { variantsOf } from '../../support/problems.js';

const SETTING = { friction: 'darcy', edition: 2 };
const SLAB = `let:
  lift: 0
draw:
  - wall: [(0, lift), (a, b)]
  - { width: [(0, 0), (a, 0)], y: below, label: a }
  - { height: [(a, 0), (a, b)], x: right, label: b }
`;

function load(figure, shared = SLAB) {
  const folder = folderWith({ 'own/slab.figure.yaml': shared, 'secret.yaml': SLAB });
  return readProblem({ id: 'p', file: folder.write('own/p.yaml', problemWith(figure)) }, SETTING);
}
const draw = (problem) => composeQuestion(variantsOf(problem, 1)[0]).figure.svg;
const findSlope = (svg) => listLines(svg).map(([a, b]) => (b[1] - a[1]) / (b[0] - a[0]))[0];

test("a shared figure takes the problem's own symbols, and more parts", () => {
  const svg = draw(load('use: slab.figure.yaml\nwith: { a: L, b: h }\ndraw: [{ point: [(a, b)], label: P }]'));
  expect(listLabels(svg).sort()).toEqual(['L = 2 m', 'P', 'h = 500 mm']);
  expect(findSlope(svg)).toBeCloseTo(0.25, 2);
});

test('a formula shapes it and has no label, and a default can be replaced', () => {
  const svg = draw(load('use: slab.figure.yaml\nwith: { a: L, b: 3 * h, lift: h }'));
  expect(listLabels(svg)).toEqual(['L = 2 m']);
  expect(findSlope(svg)).toBeCloseTo(0.5, 2);
});

test('the definition that a key stores draws it without the file', () => {
  const problem = load('use: slab.figure.yaml\nwith: { a: L, b: h }');
  const stored = { data: JSON.parse(JSON.stringify(problem.definition)), place: () => ({}) };
  expect(draw(compileProblem('p', stored, SETTING))).toBe(draw(problem));
});

test.each([
  ['use: slab.figure.yaml\nwith: { a: L }', SLAB, /slab\.figure\.yaml, line 4: "b" is neither/],
  ['use: slab.figure.yaml\nwith: { h: 2 }', 'draw: [{ text: [(0, 0)], label: "{{h}}" }]', /"with" gives it a formula/],
  ['use: slob.figure.yaml', SLAB, /slob\.figure\.yaml/],
  ['use: ../secret.yaml', SLAB, /p\.yaml, line 5: .* is outside the problem's folder/],
  ['use: slab.figure.yaml', 'use: slab.figure.yaml', /p\.yaml, line 5: .*does not itself use another/],
  ['use: figure', SLAB, /Only a sketch can use the figure/],
])('%j is refused in the file that is at fault', (figure, shared, message) => {
  expect(() => load(figure, shared)).toThrow(message);
});
