import { afterAll, beforeAll, expect, test } from 'vitest';
import { PARTS } from '../../../../src/core/figures/drawing/index.js';
import { illustrateVariant } from '../../../../src/core/variant/illustration.js';
import { check } from '../../../../src/index.js';
import { launchBrowser } from '../../../../src/outputs/pdf/browser.js';
import { drawFigure, listLabels, problemWith } from '../../../support/drawings.js';
import { folderWith } from '../../../support/folders.js';
import { labelFaults } from '../../../support/labels.js';
import { edited, problemFrom, variantsOf } from '../../../support/problems.js';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

const printLabel = (label) => listLabels(drawFigure(`draw:\n  - text: (0, 0)\n    label: ${label}`).svg);

test.each([
  ['h', ['h = 500 mm']],
  ['theta', ['θ = 30°']],
  ['A', ['A']],
  ['"{{L}} deep"', ['2 m deep']],
  ['[oil, L]', ['oil', 'L = 2 m']],
  ['$V_1^2/2g - \\rho\\,\\dot{m} = {{h}}$', ['V12/2g − ρ ṁ = 500 mm']],
  ['"<b>R & D</b>"', ['&#60;b&#62;R &#38; D&#60;/b&#62;']],
])('the label %s prints as %j', (label, lines) => {
  expect(printLabel(label)).toEqual(lines);
});

test('a sketch adds to the figure, and labels a step with its value', () => {
  const sketch = '    sketch: { use: figure, draw: [{ text: [(1, 1)], label: A }] }';
  const problem = problemFrom(problemWith('draw:\n  - { dimension: [(0, 0), (L, 0)], label: L }', sketch));
  const { svg } = illustrateVariant(problem.parts[0].sketch, variantsOf(problem, 1)[0], true);
  expect(listLabels(svg).sort()).toEqual(['A = 1.00 m2', 'L = 2 m']);
});

test('the description has every value that is labelled, once', () => {
  const figure = 'alt: A wall $L = {{L}}$ long.\ndraw:\n  - { wall: [(0, 0), (L, h)], label: [L, h, steel] }';
  expect(drawFigure(figure).description.replaceAll('\u00a0', ' ')).toBe(
    'A wall L = 2 m long. It is labelled with h = 500 mm.',
  );
});

test('a given that only the figure prints counts as printed, unless its part may be left out', () => {
  const withPart = (when) =>
    problemFrom(edited([['{{L}}, ', '']], problemWith(`draw:\n  - { wall: [(0, 0), (L, h)], label: L${when} }`)));
  expect(withPart('').printed.map(({ symbol }) => symbol)).toContain('L');
  expect(() => withPart(', when: h > 0')).toThrow(/"L"/);
});

test.each(['triangle: [(0, 0), (2, 0), (1, 1)]', 'column: [(0, 0), (0, 0)]'])('%s prints its label', (part) => {
  const { svg } = drawFigure(`draw:\n  - tube: [(0, 0), (0, -1)]\n  - { ${part}, label: L }`);
  expect(listLabels(svg)).toEqual(['L = 2 m']);
});

test('a graph has round numbers along an axis that has a unit', () => {
  const { svg } = drawFigure(
    'axes: { x: { to: h, unit: mm, step: 200 }, y: { from: 0.1, to: 10, unit: "", log: true } }\ndraw: [{ plot: 1 + x }]',
  );
  expect(listLabels(svg)).toEqual(['0', '200', '400', '600', '0.1', '1', '10']);
});

test('the label of every part is clear of all lines in a real browser, over a dark and crowded ground', async () => {
  const points = ['(0, 0)', '(L, h)', '(1, 1)'];
  const svgs = [...PARTS].map(([name, { takes }]) => {
    const count = takes === 'path' ? 3 : takes[1];
    const label = {
      triangle: 'sides: [L, h, theta], angles: [alpha, beta], components: [V_w, V_f]',
      section: 'label: 1',
    }[name];
    const ground = '  - { body: [box((0.4, 0.2), (1.5, 0.6))], fill: dark, label: steel }';
    return drawFigure(`draw:\n${ground}\n  - { ${name}: [${points.slice(0, count)}], ${label ?? 'label: L'} }`).svg;
  });
  for (const svg of svgs) expect(listLabels(svg).length).toBeGreaterThan(1);
  expect((await labelFaults(await browser.newPage(), svgs)).flat()).toEqual([]);
});

test.each([
  [
    '  - { body: [box((0, 0), (L, 1))], fill: dark }\n  - { text: [(1, 0.5)], label: h }',
    /line 3: The label "h = 500 mm" has no room/,
  ],
  ['  - wall: [(0, 0), (L, h)]\n  - { plot: sqrt(-1 - x), to: 1, label: h }', /line 3: .* is not printed/],
  ['  - { wall: [(0, 0), (80 em, 0)] }', /line 3: The figure is much wider than the page/],
])('check finds a figure that cannot be read: %#', async (parts, message) => {
  const file = folderWith().write('p.yaml', problemWith(`draw:\n${parts}`));
  const [{ faults }] = await check([file], { variants: 2 });
  expect(faults[0].message).toMatch(message);
});

test('check finds a label that has no room at one end of a range only', async () => {
  const figure =
    'draw:\n  - { body: [box((0, 0), (9, 5))], fill: dark, when: L > 2.98 }\n  - { text: [(4, 2)], label: h }';
  const text = edited([['L: { is: 2,', 'L: { from: 1, to: 3, step: 0.01,']], problemWith(figure));
  const [{ faults }] = await check([folderWith().write('p.yaml', text)], { variants: 400 });
  expect(faults).toEqual([
    expect.objectContaining({ message: expect.stringContaining('has no room'), seed: expect.any(Number) }),
  ]);
});
