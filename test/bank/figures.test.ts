import { afterAll, beforeAll, expect, test } from 'vitest';
import { illustrateVariant } from '../../src/core/variant/question.js';
import { list } from '../../src/index.js';
import { launchBrowser } from '../../src/outputs/pdf/browser.js';
import { labelFaults } from '../support/labels.js';
import { fromBank, variantsOf } from '../support/problems.js';

const VARIANTS = Number(process.env.FIGURE_VARIANTS ?? 12);

let browser;
let page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const figuresOf = ({ figure, parts }) => [figure, ...parts.map(({ sketch }) => sketch)];
const illustrated = list().filter(({ id }) => figuresOf(fromBank(id)).some(Boolean));

test.each(illustrated)('no label of $id is crossed, overlapped or clipped', async ({ id }) => {
  const pictures = ['darcy', 'fanning'].flatMap((friction, turn) => {
    const problem = fromBank(id, friction);
    // A concept question's figure is the same for everyone.
    if (problem.kind === 'concept') return illustrateVariant(problem.figure, { kind: 'concept', problem }, false);
    return variantsOf(problem, 2 * VARIANTS)
      .slice(turn * VARIANTS, (turn + 1) * VARIANTS)
      .flatMap((variant) =>
        figuresOf(problem).flatMap((figure, at) => (figure ? [illustrateVariant(figure, variant, at > 0)] : [])),
      );
  });
  const faults = await labelFaults(
    page,
    pictures.map(({ svg }) => svg),
  );
  expect(
    pictures
      .map(({ description }, at) => ({ description, faults: faults[at] }))
      .filter(({ faults }) => faults.length)
      .slice(0, 2),
  ).toEqual([]);
});
