import { expect, test } from 'vitest';
import { drawFigure, listLines } from '../../../support/drawings.js';

const PIXELS_PER_MM = 96 / 25.4;
const measure = ([a, b]) => [b[0] - a[0], b[1] - a[1]];
/** Returns a point in metres, by the wall of length L = 2 m that is drawn from the origin before it. */
function locate(point) {
  const [[origin, end, found]] = listLines(drawFigure(`draw:\n  - wall: (0, 0), (L, 0), ${point}`).svg);
  return measure([origin, found]).map((pixels) => (2 * pixels) / (end[0] - origin[0]));
}

test('a drawing keeps its proportions, and fills its room', () => {
  const [wall] = listLines(drawFigure('width: 60\ndraw:\n  - wall: [(0, 0), (L, h)]').svg);
  const [across, up] = measure(wall);
  expect(across).toBeCloseTo(60 * PIXELS_PER_MM, 0);
  expect(up / across).toBeCloseTo(0.25, 2);
});

test.each([
  ['polar(L, theta)', [Math.sqrt(3), 1]],
  ['(L * cos(60°), h * tan(45 deg))', [1, 0.5]],
  ['(300 [mm], -h)', [0.3, -0.5]],
  ['2 * (h, 0.1) - (0, 1) / 2', [1, -0.3]],
  ['mid((0, 1), (L, 0), 0.25)', [0.5, 0.75]],
  ['along((0, 0), (0, 5), 1, 0.5)', [-0.5, 1]],
  ['atHeight((0, 0), (4, 2), h)', [1, 0.5]],
  ['turn((L, 0), 90, (1, 0))', [1, 1]],
  ['mirror(flip((0.5, 1)), 1)', [1.5, -1]],
  ['(distance((0, 0), (0.3, 0.4)), heading((0, 0), (1, 1)) / 90)', [0.5, 0.5]],
  ['(clamp(h, 1, 3), squeeze(9, 1, 25, 0, 1))', [1, 0.5]],
  ['if(h > L or theta < 45, (1, 1), (1, -1))', [1, 1]],
])('%s is where geometry puts it', (formula, [x, y]) => {
  expect(locate(formula)).toEqual([expect.closeTo(x, 2), expect.closeTo(y, 2)]);
});

test('an em is 13 pixels whatever the scale, and the drawing still fits', () => {
  for (const length of ['L', '1000 * L']) {
    const [[start, corner, end]] = listLines(
      drawFigure(`draw:\n  - wall: [(0, 0), (${length}, 0), (${length} + 5 em, 2 em)]`).svg,
    );
    expect(measure([corner, end])).toEqual([expect.closeTo(65, 0), expect.closeTo(26, 0)]);
    expect((end[0] - start[0]) / (85 * PIXELS_PER_MM)).toBeCloseTo(1, 1);
  }
});

test('a point may be written in each of the ways that YAML allows', () => {
  const svgs = [
    'draw:\n  - { wall: [(0, 0), (max(L, 1), h)] }',
    'draw:\n  - wall: (0, 0), (L, h)',
    'draw:\n  - wall: [[0, 0], [L, h]]',
    'let: { P: [L, h], L: 0 }\ndraw:\n  - wall: [(L, 0), (P.x, P.y)]',
  ].map((figure) => drawFigure(figure).svg);
  expect(new Set(svgs).size).toBe(1);
});

test('a part is repeated with "times", and left out by "when"', () => {
  const figure = 'draw:\n  - { wall: [(nth, 0), (nth, 1)], times: 4, when: nth != 2 }';
  const [first, second, third, ...rest] = listLines(drawFigure(figure).svg).map(([[x]]) => x);
  expect(rest).toEqual([]);
  expect((second - first) / (third - second)).toBeCloseTo(2, 2);
});

test('a pipe has the bore that it is given at each point, with a step where a point is repeated', () => {
  const figure = 'draw:\n  - { pipe: [(0, 0), (1, 0), (1, 0), (L, 0)], bore: [h, h, h / 2, h / 2] }';
  const [upper, lower] = listLines(drawFigure(figure).svg);
  const length = upper[3][0] - upper[0][0];
  expect(upper.map(([, y], index) => (y - lower[index][1]) / length)).toEqual(
    [0.25, 0.25, 0.125, 0.125].map((share) => expect.closeTo(share, 2)),
  );
});

test('a plot passes through the points of its formula, and stops at the top of the graph', () => {
  const { svg } = drawFigure('axes: { x: { to: 4 }, y: { to: 9 } }\ndraw:\n  - { plot: x^2, style: heavy }');
  const [curve] = listLines(svg);
  const values = curve.map(([x, y]) => [(4 * x) / (85 * PIXELS_PER_MM), (9 * y) / (48 * PIXELS_PER_MM)]);
  expect(values.length).toBeGreaterThan(30);
  for (const [x, y] of values) expect(y).toBeCloseTo(x ** 2, 1);
  expect(values.at(-1)).toEqual([expect.closeTo(3, 2), expect.closeTo(9, 2)]);
});
