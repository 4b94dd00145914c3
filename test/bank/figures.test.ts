import { afterAll, beforeAll, expect, test } from 'vitest';
import { drawVariant } from '../../src/core/variant/draw.js';
import { illustrateVariant } from '../../src/core/variant/illustration.js';
import { list } from '../../src/index.js';
import { formatFontFaces } from '../../src/outputs/html/fonts.js';
import { texToMathML } from '../../src/outputs/html/markup.js';
import { launchBrowser } from '../../src/outputs/pdf/browser.js';
import { labelFaults } from '../support/labels.js';
import { fromBank, variantsOf } from '../support/problems.js';
import { listWrittenParts } from '../support/written-standard.js';

const VARIANTS = Number(process.env.FIGURE_VARIANTS ?? 12);
/** The room for an equation on a phone 360 pixels wide, inside the margins of the page and of a card. */
const PHONE_TEXT_WIDTH = 290;

let browser;
let page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const figuresOf = ({ figure, parts, written = [] }) => [figure, ...[...parts, ...written].map(({ sketch }) => sketch)];
/** The bank's own pictures are all SVG files. A title draws nothing, so it is left out of the check. */
const readSvg = ({ svg, image }) =>
  svg ??
  Buffer.from(image.split(',')[1], 'base64')
    .toString()
    .replace(/<title>.*?<\/title>/, '');
const illustrated = list().filter(({ id }) => figuresOf(fromBank(id)).some(Boolean));

test.each(illustrated)('no label of $id is crossed, overlapped or clipped', async ({ id }) => {
  const pictures = ['darcy', 'fanning'].flatMap((friction, turn) => {
    const problem = fromBank(id, friction);
    // The figures of a concept question or a written problem are the same for everyone.
    const variants =
      problem.kind === 'numeric'
        ? variantsOf(problem, 2 * VARIANTS).slice(turn * VARIANTS, (turn + 1) * VARIANTS)
        : [drawVariant(problem, { seed: 'test', student: 'a' })];
    return variants.flatMap((variant) =>
      figuresOf(problem).flatMap((figure, at) => (figure ? [illustrateVariant(figure, variant, at > 0)] : [])),
    );
  });
  const faults = await labelFaults(page, pictures.map(readSvg));
  expect(
    pictures
      .map(({ description }, at) => ({ description, faults: faults[at] }))
      .filter(({ faults }) => faults.length)
      .slice(0, 2),
  ).toEqual([]);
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
