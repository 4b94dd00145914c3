import { readdirSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { inspectVariant } from '../../../src/commands/check/inspect.js';
import { restyleNumbers } from '../../../src/core/common/svg/data-uri.js';
import { compileProblem } from '../../../src/core/problem/compile.js';
import { findPictureLabelFaults } from '../../../src/core/variant/picture-faults.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { composeSolution } from '../../../src/core/variant/solution.js';
import { makeMarkup } from '../../../src/outputs/html/markup.js';
import { examOf, exported } from '../../outputs/lms/exported.js';
import { DEPTH_UNSTATED, fromUri, picturedTank, readLabels, svgOf, toUri } from '../../support/pictures.js';
import { edited, FIXED_GIVENS, problemFrom, variantsOf } from '../../support/problems.js';

const drawTank = (inside, edits = [], edition = 2) =>
  variantsOf(problemFrom(picturedTank(inside, [...FIXED_GIVENS, ...edits]), 'darcy', edition), 1)[0];
const showFigure = (...args) => composeQuestion(drawTank(...args)).figure;
const fill = (...args) => fromUri(showFigure(...args).image);
const label = (words, more = 'x="10" y="50"') => `<text ${more}>${words}</text>`;
const addGivens = (lines) => [['\ngiven:', `\ngiven:\n  ${lines.join('\n  ')}`]];

test.each([
  'h = {{h}}, d = {{ d }}',
  'h = {<tspan>{</tspan><tspan font-style="italic">h</tspan>}<tspan>}, d = {{d</tspan>}}',
  'h = &#123;&#x7b;h}}, d = {{&#160;d&#160;}}',
  '<tspan>h = {</tspan>\n  <tspan>{h}}, d = {{d}}</tspan>',
])('a placeholder is filled however it was saved: %s', (words) => {
  expect(readLabels(fill(label(words)))[0].replace(' ,', ',')).toBe('h = 5 m, d = 40 mm');
});

test('a placeholder may run over several texts, as PowerPoint saves it', () => {
  expect(readLabels(fill(label('{{') + label('h') + label('}} deep')))).toEqual(['5 m', 'deep']);
});

test('the rest of a kerned line follows the value, and another line or column stays', () => {
  const spans = '<tspan x="0 5 9" y="0" textLength="25">{{h}} </tspan><tspan x="26" y="0">deep</tspan>';
  const svg = fill(label(`${spans}<tspan x="200" y="0">far</tspan><tspan x="0" y="12">next</tspan>`, 'font-size="10"'));
  expect(svg).toMatch(/<tspan x="0" y="0">.*<tspan>deep<\/tspan><tspan x="200" y="0">far.*<tspan x="0" y="12">next/);
});

test('words stay text, and a power is raised in digits that every font has', () => {
  const givens = addGivens(['w: { pick: ["<b>oil & tar"] }', 'mu: { pick: [0.0000012], unit: Pa s }']);
  const svg = fill(label('{{w}}') + label('{{mu}}'), givens);
  expect(readLabels(svg)[0]).toBe('<b>oil & tar');
  expect(svg).not.toContain('<b>');
  expect(svg).toMatch(/1\.2\s×\s10<tspan font-size="70%" dy="-0.5em">−6<\/tspan><tspan dy="0.35em">\sPa/);
});

test('a given that only the picture prints reaches the description', () => {
  const describe = (words) =>
    showFigure(label(words) + label('{{d}}'), [DEPTH_UNSTATED]).description.replace(/\s/g, ' ');
  expect(describe('depth {{h}}')).toBe('A tank. It is labelled: depth 5 m.');
  expect(describe('{{h}}')).toBe('A tank. It is labelled: h = 5 m.');
  expect(showFigure(label('{{h}}')).description).toBe('A tank');
});

test('a label that is not shown prints nothing', () => {
  for (const hidden of [`<g style="display:none">${label('{{h}}')}</g>`, `<defs>${label('{{h}}')}</defs>`])
    expect(() => drawTank(hidden, [DEPTH_UNSTATED])).toThrow('never prints it');
});

test.each([
  ['{{depth}}', /line 3: The picture has the label \{\{depth\}\}. "depth" is not a symbol/],
  ['{{V}}', /would give the answer away/],
  ['{{h + d}}', /is not a placeholder/],
  ['{{h}', /is not a placeholder/],
])('%s is an error, but edition 1 prints it as it was released', (words, message) => {
  expect(() => fill(label(words))).toThrow(message);
  expect(readLabels(fill(label(words) + label(' {{d}}'), [], 1))).toEqual([words, '40 mm']);
});

test('a picture that would be copied for every student may not be large', () => {
  const problem = problemFrom(picturedTank(''));
  const image = toUri(svgOf(`<path d="${'M0 0'.repeat(260_000)}"/>${label('{{h}}')}`));
  const data = { ...problem.definition, figure: { image, alt: 'A tank.' } };
  const { figure } = compileProblem('mine', { data, place: () => ({}) }, problem);
  expect(figure.faults.map(String)).toEqual([expect.stringContaining('larger than 1 MB')]);
});

test("a solution's sketch may show a step", () => {
  const sketch = `sketch: { image: '${toUri(svgOf(label('V = {{V}}')))}', alt: The jet. }`;
  const [variant] = variantsOf(problemFrom(edited([...FIXED_GIVENS, ['Find the speed.', `Find it., ${sketch}`]])), 1);
  expect(readLabels(fromUri(composeSolution(variant).parts[0].sketch.image))).toEqual(['V = 9.90 m/s']);
});

test("a decimal comma reaches the labels and not the picture's styles", () => {
  const { image } = showFigure(`<style>a{opacity:0.5}</style>${label('{{g}}', 'x="1.5"')}`);
  const svg = fromUri(restyleNumbers(image, makeMarkup('comma').svg));
  expect(svg).toMatch(/opacity:0\.5.*x="1\.5".*9,81/);
});

test('each variant of an export has its own picture, or its value in words', async () => {
  const files = {
    'exam.yaml': examOf(['mine.yaml'], 'edition: 2'),
    'mine.yaml': picturedTank(label('{{h}}'), [DEPTH_UNSTATED]),
  };
  const listDepths = ({ key }) => key.papers.map(({ questions }) => questions[0].given.h.text);
  const qti = await exported('qti21', files);
  const zip = unzipSync(Object.entries(qti.written).find(([name]) => name.endsWith('.zip'))[1]);
  const pictures = Object.keys(zip).filter((name) => name.endsWith('.svg'));
  expect(pictures.flatMap((name) => readLabels(Buffer.from(zip[name]).toString())).sort()).toEqual(
    listDepths(qti).sort(),
  );
  const gift = await exported('gift', files);
  for (const depth of listDepths(gift))
    expect(gift.items.map(({ text }) => text.replace(/\s/g, ' ')).join()).toContain(depth);
});

test('check finds the label that a value makes too long, and passes a picture without values', () => {
  expect(() => inspectVariant(drawTank(label('{{d}}', 'x="270" y="50"')))).toThrow('"40 mm" is cut off at the right');
  expect(() => inspectVariant(drawTank(label('{{d}}') + label('pipe', 'x="45" y="52"')))).toThrow(
    '"40 mm" runs into the label "pipe"',
  );
  expect(() => inspectVariant(drawTank(label('one') + label('two', 'x="12" y="-9"')))).not.toThrow();
  expect(() => inspectVariant(drawTank(label('{{h}}'), [DEPTH_UNSTATED]))).not.toThrow();
});

// In Times at 16 px, "100 mm" is 53 px wide.
test.each([
  [label('100 mm', 'x="240" y="50"'), undefined],
  [label('100 mm', 'x="290" y="50" text-anchor="end"'), undefined],
  [label('100 mm', 'x="20" y="50" text-anchor="middle"'), 'left'],
  [`<g transform="translate(20)">${label('100 mm', 'x="240" y="50"')}</g>`, 'right'],
  [label('100 mm', 'transform="translate(290 90) rotate(-90)"'), undefined],
  [label('100 mm', 'transform="translate(280 90) rotate(90)"'), 'bottom'],
  [`<style>g .big{font:30px serif}</style><g>${label('100 mm', 'class="big" x="240" y="50"')}</g>`, 'right'],
  [`<defs>${label('100 mm', 'id="a" y="50"')}</defs><use href="#a" y="-48"/>`, 'top'],
])('a label is measured where it is drawn (%#)', (inside, edge) => {
  const faults = edge ? [`The label "100 mm" is cut off at the ${edge} of the picture.`] : [];
  expect(findPictureLabelFaults(svgOf(inside))).toEqual(faults);
});

test("the bank's pictures raise no alarm", () => {
  const files = ['problems', 'editions'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((file) => (file.endsWith('.svg') ? `${folder}/${file}` : [])),
  );
  expect(files.length).toBeGreaterThan(0);
  expect(files.flatMap((file) => findPictureLabelFaults(readFileSync(file, 'utf8')))).toEqual([]);
});
