import { expect, test } from 'vitest';
import { Canvas } from '../../../src/core/figures/parts/canvas.js';
import { drawVariant } from '../../../src/core/variant/draw.js';
import { list } from '../../../src/course/bank/bank.js';
import { formatFontFaces, readMathStyles } from '../../../src/outputs/html/fonts.js';
import { makeMarkup, texToMathML } from '../../../src/outputs/html/markup.js';
import { LEAN_CSS, simplifyMaths } from '../../../src/outputs/pdf/lean-maths.js';
import { useBrowser } from '../../support/browser.js';
import { keepDistinctShapes, viewWithoutFigure } from '../../support/formulas.js';
import { fromBank } from '../../support/problems.js';

const newTab = useBrowser();
const lean = (tex) => simplifyMaths(texToMathML(tex, false)).replace(/[\u2005\u2006\u205f\u00a0]/g, ' ');

test('one line of tokens becomes text, and keeps its powers raised', () => {
  expect(lean(String.raw`A_1 = -2.4^{2}\ \text{m}`)).toBe('<span class="maths">𝐴₁ = −2.4<sup>2</sup> m</span>');
});

test('signs and functions keep the space that TeX gives them', () => {
  expect(lean(String.raw`N \propto \sqrt{H}`)).toContain('𝑁 ∝ <');
  expect(lean(String.raw`a \to \sqrt{b}`)).toMatch(/^<math><mrow>.*→/);
  for (const factor of ['I_G', '(L/2)', String.raw`\sqrt{2g}`, String.raw`\dfrac{D}{2}`])
    expect(texToMathML(String.raw`${factor}\sin\theta`, false)).toContain('</mspace><mi>sin</mi>');
});

test("a figure's label keeps its subscript", () => {
  const canvas = new Canvas();
  canvas.label({ si: 1, symbol: 'D_12', text: '1 m' }, [[0, 0], 'right']);
  expect(simplifyMaths(canvas.toSvg())).toContain('<tspan font-style="italic">D</tspan>₁₂ = 1 m</text>');
});

test('a fraction keeps its shape, and what is not known is left alone', () => {
  expect(lean(String.raw`\frac{2 \times 3}{h + 1}`)).toBe('<math><mfrac><mn>2 × 3</mn><mn>ℎ + 1</mn></mfrac></math>');
  expect(lean('2^{3^4}')).toMatch(/<msup><mn>2<\/mn><msup><mn[^>]*>3<\/mn><mn>4/);
  expect(simplifyMaths('<math><mi>a</mo></math>')).toBe('<math><mi>a</mo></math>');
});

test('every formula of the bank keeps its characters and, as Chromium sets it, its width', async () => {
  const markup = makeMarkup();
  const views = list().map(({ id }) =>
    viewWithoutFigure(drawVariant(fromBank(id), { seed: 'test', student: 'a' }), markup),
  );
  const formulas = keepDistinctShapes(
    JSON.stringify(views)
      .replaceAll('\\"', '"')
      .match(/<math>.*?<\/math>/g),
  );
  expect(formulas.length).toBeGreaterThan(2000);
  const page = await newTab();
  await page.setContent(
    `<!doctype html><style>${formatFontFaces('')}${readMathStyles()}${LEAN_CSS} p { font-size: 40px; width: max-content }</style>`,
  );
  const changed = await page.evaluate(
    async (pairs) => {
      await Promise.all([...document.fonts].map((face) => face.load()));
      document.body.innerHTML = pairs.map(([before, after]) => `<div><p>${before}</p><p>${after}</p></div>`).join('');
      const said = (element) => element.textContent.normalize('NFKC').replace(/\s/g, '');
      return [...document.body.children].flatMap(({ children: [before, after] }) => {
        const fits = Math.abs(after.offsetWidth - before.offsetWidth) <= 6 + 0.05 * before.offsetWidth;
        return fits && said(before) === said(after)
          ? []
          : `${before.offsetWidth} ${after.offsetWidth} ${after.innerHTML}`;
      });
    },
    formulas.map((formula) => [formula, simplifyMaths(formula)]),
  );
  expect(changed).toEqual([]);
});
