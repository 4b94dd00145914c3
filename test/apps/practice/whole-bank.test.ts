import { readFileSync, statSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { listAskedParts } from '../../../src/core/problem/asked-parts.js';
import { drawVariant } from '../../../src/core/variant/draw.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { composeSolution } from '../../../src/core/variant/solution.js';
import { list } from '../../../src/course/bank/bank.js';
import { makeMarkup } from '../../../src/outputs/html/markup.js';
import { viewSolution } from '../../../src/outputs/html/views.js';
import { press, textOf, violations, waitForText } from '../../support/browser.js';
import { FIREFOX, launchFirefox } from '../../support/firefox.js';
import { measureLegibility, openProblemInFull } from '../../support/legibility.js';
import { fromBank } from '../../support/problems.js';
import { answer, solveTank, useBankPage, useExamPage, useFreshTabs } from './pages.js';

const open = useFreshTabs();
const BANK = useBankPage();
/** A mistake that is made on this second page counts towards a habit on the bank's. */
const EXAM = useExamPage();

test('the whole bank fits in 3 MB', () => {
  expect(statSync(new URL(BANK)).size).toBeLessThanOrEqual(3_000_000);
  const packaged = unzipSync(readFileSync(new URL('practice-scorm.zip', BANK)))['index.html'];
  expect(packaged.length).toBeGreaterThan(1_000_000);
  expect(packaged.length).toBeLessThanOrEqual(3_000_000);
});

test('on a phone, a table of readings scrolls without the words round it, and says so just below', async () => {
  const page = await open(`${BANK}#/problem/long-pump-duty-and-npsh/A`);
  await page.setViewport({ width: 360, height: 700 });
  await page.waitForSelector('.stem .wide:has(table) + .scroll-cue');
  expect(await page.$$('.stem .wide:has(table) p')).toEqual([]);
});

test('a mistake that is made in a step of one problem and in the answer to another is shown as a habit', async () => {
  const page = await open(`${BANK}#/problem/reynolds-regime/A`);
  // The pipe is 44 mm across and carries 83.2 L/min, so the velocity is four times this.
  await waitForText(page, '83.2');
  await press(page, 'Check my steps for (a)');
  await page.type('.step-checks input', '83.2/60000/(pi*0.044^2)\n');
  await waitForText(page, 'radius', '.step-checks');
  await page.goto(`${BANK}#/`);
  await waitForText(page, 'solved');
  expect(await textOf(page)).not.toContain('Mistakes to watch for');

  await page.goto(`${EXAM}#/problem/tank`);
  const { V, area } = await solveTank(page);
  expect(await answer(page, 1, (4000 * V * area).toPrecision(4))).toContain('for a radius');
  await page.goto(`${BANK}#/`);
  await waitForText(page, 'Mixing up radius and diameter2 times');
  expect(await violations(page)).toEqual([]);
  await page.click('.habits a');
  await waitForText(page, 'Worked solution');
});

test('search finds a problem, whose question then stays in view beside its solution and the chart', async () => {
  const page = await open(BANK);
  await page.setViewport({ width: 1280, height: 700 });
  await page.type('input[type=search]', 'sizing colebrook');
  await waitForText(page, '1 problem found');
  await press(page, 'Sizing a pipe');
  await press(page, 'Show all');
  const [question, result] = await page.evaluate(() => {
    const last = [...document.querySelectorAll('.working .key')].at(-1);
    last.scrollIntoView({ block: 'center' });
    return [document.querySelector('.stem p'), last].map((element) => element.getBoundingClientRect().toJSON());
  });
  expect([question.top > 0, question.bottom < 700, question.right < result.left]).toEqual([true, true, true]);

  await press(page, 'Moody chart');
  const measureChart = async () => (await (await page.waitForSelector('dialog svg')).boundingBox()).width;
  const before = await measureChart();
  await page.click('dialog [aria-label="Zoom in"]');
  expect(await measureChart()).toBeGreaterThan(1.3 * before);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => document.activeElement.textContent === 'Moody chart');
});

test.each(['', 'problem/grade-lines/A', 'problem/turbulent-pipe-diameter/A', 'problem/reynolds-regime/A'])(
  'axe-core finds nothing at #/%s',
  async (route) => {
    const page = await open(`${BANK}#/${route}`);
    if (route) await answer(page, 0, '1');
    if (route) await press(page, 'Hint');
    if (route) await press(page, 'Check my steps');
    await press(page, route ? 'Show all' : 'Pressure');
    expect(await violations(page)).toEqual([]);
  },
);

/** Laying out the whole bank takes a minute, so without FLOWSET_DEEP only every twelfth problem and these are opened. */
const ALWAYS_OPENED = ['long-pump-duty-and-npsh', 'long-canal-with-a-hump', 'laval-nozzle'];
const isOpened = (id, at) => process.env.FLOWSET_DEEP || at % 12 === 0 || ALWAYS_OPENED.includes(id);

test('the page draws the same variants as Node, and each is legible on a phone', { timeout: 900_000 }, async () => {
  const faults = [];
  const page = await open(BANK);
  await page.setViewport({ width: 360, height: 700 });
  const markup = makeMarkup();
  for (const [at, { id }] of list().entries()) {
    if (!isOpened(id, at)) continue;
    const variant = drawVariant(fromBank(id), { seed: '', student: `V${at}` });
    const labels = listAskedParts(variant.problem).map(({ marks }) => ({ id, marks }));
    const view = viewSolution(composeQuestion(variant), composeSolution(variant), labels, markup);
    const pieces = view.parts.flatMap((part) => [
      (part.model ?? part).answerHtml,
      part.acceptedHtml,
      ...(part.options ?? []).map(({ textHtml }) => textHtml),
    ]);
    await page.evaluate(openProblemInFull, `#/problem/${id}/V${at}`, false);
    const missing = await page.evaluate(
      (expected) => {
        const shown = document.querySelector('main').innerHTML;
        return expected.filter(
          (innerHTML) => !shown.includes(Object.assign(document.createElement('div'), { innerHTML }).innerHTML),
        );
      },
      [...(view.statementHtml ?? '').split(/(<table.*?<\/table>)/s), view.figureHtml, ...pieces].filter(Boolean),
    );
    for (const fault of [...missing, ...(await page.evaluate(measureLegibility)).faults])
      faults.push(`${id}: ${fault.slice(0, 200)}`);
  }
  expect(faults).toEqual([]);
});

test('a student can search, answer, take hints and keep progress in Firefox', async ({ skip }) => {
  skip(!FIREFOX, 'Firefox is not installed');
  const browser = await launchFirefox();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.setViewport({ width: 360, height: 740 });
  await page.goto(BANK);
  await page.type('input[type=search]', 'discharge through venturi');
  await press(page, 'Discharge through a venturi meter');
  await press(page, 'Hint');
  await waitForText(page, 'Balance the pressures');
  const [, S, x] = /specific gravity \D*([\d.]+)\..*differ by (\d+)/.exec(await textOf(page, '.stem'));
  await page.type('.part input', `${x}*(13.6/${S} - 1) mm\n`);
  await waitForText(page, 'Right.');
  await press(page, 'All problems');
  await page.reload();
  await waitForText(page, 'solved');
  expect(await textOf(page)).toContain('Discharge through a venturi meterBest 40%');

  await page.evaluate(openProblemInFull, '#/problem/turbulent-pipe-diameter/A', true);
  expect((await page.evaluate(measureLegibility)).faults).toEqual([]);
  expect(errors).toEqual([]);
});
