import { expect, test } from 'vitest';
import { gradeLinesFigure } from '../../../src/core/figures/kinds/pipelines/grade-lines.js';
import { fitting, jet, lineAt, machine, pipe, solvedLine, surface } from '../../support/lines.js';

// With a velocity head of 1 m in the first pipe, the losses are 0.5, 3, 0.5625 and 0.125 m, and the jet keeps 0.0625 m.
const WIDENING = [surface(4.25), fitting(0.5), pipe(15, 0.1), { kind: 'enlargement' }, pipe(20, 0.2), jet(0.2)];
const draw = (elements, options = {}) => gradeLinesFigure.draw({ line: solvedLine(...elements), ...options });
const textsOf = ({ svg }) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

/** The strokes made with one pen, each as its points. */
function strokes({ svg }, pen) {
  const [, data] = new RegExp(`<path ${pen} d="([^"]*)"`).exec(svg);
  return data.match(/M[^M]*/g).map((stroke) => {
    let [x, y] = [0, 0];
    return [...stroke.matchAll(/([MLHV])([-\d.]+) ?([-\d.]*)/g)].map(([, command, a, b]) => {
      [x, y] = command === 'H' ? [+a, y] : command === 'V' ? [x, +a] : [+a, +b];
      return { x, y };
    });
  });
}

test('both lines can be read off the scale of heads, and the joint off the distances', () => {
  const picture = draw(WIDENING);
  const ticks = strokes(picture, 'stroke-width="1"').filter(([a, b]) => b.x - a.x === 4);
  expect(textsOf(picture).join(' ')).toContain('0 1 2 3 4 Head (m)');
  const [zero, four] = [ticks[0][0].y, ticks[4][0].y];
  const read = (points) => points.map(({ y }) => (4 * (zero - y)) / (zero - four));
  const near = (heads) => heads.map((head) => expect.closeTo(head, 2));

  const energy = strokes(picture, 'stroke-width="1.5"').find(([first]) => first.x === 0 && first.y === 0);
  expect(read(energy)).toEqual(near([4.25, 3.75, 0.75, 0.1875, 0.0625]));
  expect(energy[2].x / energy[4].x).toBeCloseTo(15 / 35, 3);
  const dashes = strokes(picture, 'stroke-width=".7" stroke-dasharray="5 3"');
  expect(read(dashes.slice(0, 5).map(([from]) => from))).toEqual(near([4.25, 2.75, -0.25, 0.125, 0]));
});

test('the ordinates are tabulated and described', () => {
  const picture = draw(WIDENING, { sections: 'lettered' });
  expect(textsOf(picture).join(' ')).toContain(
    'Section A B C D Distance (m) 0 15 15 35 EGL (m) 4.25 3.75 0.75 0.19 0.06 0.06 HGL (m) 4.25 2.75 −0.25 0.13 0 0',
  );
  expect(picture.description).toContain('from EGL 3.75 m and HGL 2.75 m to EGL 0.75 m and HGL −0.25 m');
  expect(draw(WIDENING, { unit: 'ft' }).description).toContain('start at EGL 13.94 ft');
});

test('it names a machine, and owns up to stretching a short pipe', () => {
  const pumped = [surface(0), pipe(5, 0.1), machine(30), pipe(200, 0.1), fitting(1), surface(20)];
  expect(textsOf(draw(pumped, { machine: 'pump' }))).toEqual(
    expect.arrayContaining(['pump', '+30.00 m', 'lengths not to scale']),
  );
  expect(textsOf(draw(WIDENING))).not.toContain('lengths not to scale');
});

test.each([
  ['two ends and a pipe', { line: lineAt(0.01, pipe(10, 0.1)) }],
  ['two ends and a pipe', { line: solvedLine(surface(2), jet(0.1)) }],
  ['do not balance', { line: lineAt(0.01, ...WIDENING) }],
  ['wrong number of "joints"', { line: solvedLine(...WIDENING), joints: [{ level: { si: 0 } }, { level: { si: 1 } }] }],
])('a sketch that would mislead is refused: %s', (message, values) => {
  expect(() => gradeLinesFigure.draw(values)).toThrow(message);
});
