import { expect, test } from 'vitest';
import { drawFigure, problemWith } from '../../../support/drawings.js';
import { problemFrom } from '../../../support/problems.js';

test.each([
  ['{ wal: [(0, 0), (1, 1)] }', 'A figure has no part called "wal". Did you mean "wall"?'],
  ['{ wall: [(0, 0), (1, 1)], lable: x }', 'Did you mean "label"?'],
  ['{ wall: [(0, 0), B] }', '"B" is neither a symbol of the problem nor a name of its figure.'],
  ['{ wall: [(0, 0)] }', '"wall" takes 2 or more points, and has 1.'],
  ['{ wall: [(0, 0), (1, 2, 3)] }', 'A point has two numbers.'],
  ['{ wall: [(0, 0), (1, 1) + L] }', 'The figure has a number in a sum, where a point belongs.'],
  ['{ hinge: [circle((0, 0), 1)] }', 'The figure has a path in "hinge", where a point belongs.'],
  ['{ hinge: (0, h) }', 'square brackets'],
  ['{ arrow: [(0, 0)], angle: 30 }', 'A direction is set with "towards"'],
  ['{ wall: [arc((0, 0), 1, 90)] }', 'Write arc(C, radius, from, to).'],
  ['{ wall: [(0, 0), (import("fs"), 1)] }', 'a figure can use|not allowed'],
  ['{ text: [(0, 0)], label: "{{A}}" }', 'would give the answer away'],
  ['{ text: [(0, 0)], label: "$\\\\frac{a}{b}$" }', 'write a fraction with a slash'],
  ['{ plot: x^2 }', 'This plot has no end.'],
  ['{ wall: [(0, 0), (1, 1)], times: 41 }', 'The limit is 40.'],
  ['{ triangle: [(0, 0), (2, 0), (1, 1)], angles: [a, b, L] }', 'The limit is 2.'],
  ['{ wall: [(0, 0), (1, sqrt(h - L))] }', 'this part of the figure has no position'],
  ['{ plate: [(0, 0), (1, 1)], thickness: 1e9 }', 'lies far off the page'],
])('%s is refused at its line', (part, words) => {
  const pattern = words.replace(/[.?()]/g, '\\$&');
  expect(() => drawFigure(`draw:\n  - ${part}`)).toThrow(new RegExp(`^mine.yaml, line 6: .*(${pattern})`));
});

test('every fault of a figure is reported at once, but not those that follow from another', () => {
  const figure =
    'let:\n  P: (0, depth)\ndraw:\n  - wall: [P, (1, 1)]\n  - pip: [P, P]\n  - { hinge: [(0, 0)], side: up }';
  expect(() => problemFrom(problemWith(figure))).toThrow(
    expect.objectContaining({
      line: 6,
      others: [expect.objectContaining({ line: 9 }), expect.objectContaining({ line: 10 })],
    }),
  );
});

test('a figure whose parts are all left out is refused', () => {
  expect(() => drawFigure('draw: [{ wall: [(0, 0), (L, h)], when: h > L }]')).toThrow('the figure draws nothing');
});

test('a short file cannot ask for a vast drawing', () => {
  const doublings = Array.from({ length: 40 }, (_, index) => `  p${index + 1}: path(p${index}, p${index})`).join('\n');
  expect(() => drawFigure(`let:\n  p0: circle((0, 0), 1)\n${doublings}\ndraw: [{ wall: p40 }]`)).toThrow(
    'more than 1000 points',
  );
  expect(() => drawFigure(`draw:\n${'  - { hinge: [(nth, 0)], times: 40 }\n'.repeat(8)}`)).toThrow(
    'more than 300 parts',
  );
});
