import { afterAll, beforeAll, expect, test } from 'vitest';
import { listFigures } from '../../src/core/problem/figures-of.js';
import { drawVariant } from '../../src/core/variant/draw.js';
import { illustrateVariant } from '../../src/core/variant/illustration.js';
import { list } from '../../src/index.js';
import { formatFontFaces } from '../../src/outputs/html/fonts.js';
import { texToMathML } from '../../src/outputs/html/markup.js';
import { launchBrowser } from '../../src/outputs/pdf/browser.js';
import { labelFaults } from '../support/labels.js';
import { fromBank, variantsOf } from '../support/problems.js';
import { listWrittenParts } from '../support/written-standard.js';

/** `check` tries the extremes by estimate. This confirms the estimate in a browser, on a few variants unless more are asked for. */
const VARIANTS = Number(process.env.FIGURE_VARIANTS ?? 4);
/** The room for an equation on a phone 360 pixels wide, inside the margins of the page and of a card. */
const PHONE_TEXT_WIDTH = 290;

let browser;
let page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

/** The bank's own pictures are all SVG files. A title draws nothing, so it is left out of the check. */
const readSvg = ({ svg, image }) =>
  svg ??
  Buffer.from(image.split(',')[1], 'base64')
    .toString()
    .replace(/<title>.*?<\/title>/, '');
const illustrated = list().filter(({ id }) => listFigures(fromBank(id)).length > 0);

test.each(illustrated)('no label of $id is crossed, overlapped or clipped', async ({ id }) => {
  const frictions = /friction|moody|darcy/i.test(JSON.stringify(fromBank(id).definition))
    ? ['darcy', 'fanning']
    : ['darcy'];
  const pictures = frictions.flatMap((friction, turn) => {
    const problem = fromBank(id, friction);
    // The figures of a concept question or a written problem are the same for everyone.
    const variants =
      problem.kind === 'numeric'
        ? variantsOf(problem, (turn + 1) * VARIANTS).slice(-VARIANTS)
        : [drawVariant(problem, { seed: 'test', student: 'a' })];
    return variants.flatMap((variant) =>
      listFigures(problem).map((figure) => illustrateVariant(figure, variant, figure !== problem.figure)),
    );
  });
  const faults = await labelFaults(page, pictures.map(readSvg));
  expect([...new Set(faults.flat())].join('; ')).toBe('');
});

test('every displayed equation of a model answer fits on a phone', async () => {
  const equations = list()
    .flatMap(({ id }) => listWrittenParts(fromBank(id, 'fanning')))
    .flatMap(({ answer }) => [...answer.source.matchAll(/\$\$([^$]+)\$\$/g)].map(([, tex]) => tex));
  expect(equations.length).toBeGreaterThan(100);
  const style = `${formatFontFaces()} math { font: 16px "STIX Two Math"; width: max-content }`;
  await page.setContent(
    `<!doctype html><style>${style}</style>${equations.map((tex) => texToMathML(tex, true)).join('')}`,
  );
  const widths = await page.evaluate(async () => {
    await Promise.all([...document.fonts].map((face) => face.load()));
    return [...document.querySelectorAll('math')].map((maths) => maths.getBoundingClientRect().width);
  });
  expect(widths).toHaveLength(equations.length);
  expect(equations.filter((_, index) => widths[index] > PHONE_TEXT_WIDTH)).toEqual([]);
});
