import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { packContents, renderPracticePage } from '../../../src/commands/practice/page.js';
import { readDefinition } from '../../../src/outputs/practice/contents.js';
import { press, textOf, waitForText } from '../../support/browser.js';
import { FIREFOX, launchFirefox } from '../../support/firefox.js';
import { folderWith } from '../../support/folders.js';
import { offerLargeBank } from '../../support/large-bank.js';
import { measureLegibility, openProblemInFull } from '../../support/legibility.js';

/** The script's present figures come to about 2 KB each, and this leaves room for a hundred more. */
const ROOM_FOR_FIGURES = 230_000;

const folder = folderWith({}, afterAll);
let offer;
let contents;
let html;
beforeAll(() => {
  offer = offerLargeBank();
  contents = packContents(offer);
  html = renderPracticePage(offer, contents);
});

test('420 problems that compress worse than the real ones fit in 3 MB, and every one comes back whole', () => {
  const measureEach = ({ packs, problems }) => packs.join('').length / problems.length;
  expect(contents.problems).toHaveLength(420);
  expect(measureEach(contents)).toBeGreaterThan(measureEach(packContents({ ...offer, problems: offer.real })));
  expect(Buffer.byteLength(html) + ROOM_FOR_FIGURES).toBeLessThanOrEqual(3_000_000);
  for (const { problem } of offer.problems) {
    const entry = contents.problems.find(({ id }) => id === problem.id);
    expect(JSON.stringify(readDefinition(contents, entry))).toBe(JSON.stringify(problem.definition));
  }
});

test('a student can search, answer, take hints and keep progress in Firefox', async ({ skip }) => {
  skip(!FIREFOX, 'Firefox is not installed');
  const browser = await launchFirefox();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.setViewport({ width: 360, height: 740 });
  await page.goto(pathToFileURL(folder.write('index.html', html)).href);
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
