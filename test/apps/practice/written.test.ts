import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { practice } from '../../../src/commands/practice/practice.js';
import { press, textOf, useBrowser, violations, waitForText } from '../../support/browser.js';
import { folderWith } from '../../support/folders.js';
import { EXPLAINED_TANK, PASCAL } from '../../support/written.js';

const newTab = useBrowser();
const exam = { edition: 2, title: 'Test', seed: 'secret', questions: [PASCAL, 'tank.yaml'] };
const folder = folderWith({ 'exam.yaml': JSON.stringify(exam), 'tank.yaml': EXPLAINED_TANK }, afterAll);
const PAGE = pathToFileURL(folder.path('out/index.html')).href;
let made;
beforeAll(async () => {
  made = await practice(folder.path('exam.yaml'), { out: folder.path('out') });
});

async function tick(page, words) {
  await waitForText(page, words);
  await page.$$eval(
    '.choice',
    (labels, wanted) => labels.find((label) => label.textContent.includes(wanted)).click(),
    words,
  );
}

test('the lecturer is told that the page shows an exam question as it will be asked', () => {
  expect(made.warnings).toEqual([expect.stringMatching(/State the law.*Tank.*after the exam/s)]);
});

test('a student finds a written question, writes, sees the model answer and marks their own', async () => {
  const page = await newTab();
  await page.goto(PAGE);
  await page.type('input[type=search]', 'written');
  await waitForText(page, '1 problem found');
  await press(page, 'State the law');
  await (await page.waitForSelector('textarea')).type('It spreads.');
  expect(await textOf(page)).not.toContain('every point');
  await press(page, 'Show the model answer');
  await tick(page, 'Undiminished');
  await waitForText(page, 'You give yourself 1.5 marks.');
  await page.reload();
  await tick(page, 'Confined');
  await waitForText(page, 'Solved.');
  expect(await page.$eval('textarea', ({ value }) => value)).toBe('It spreads.');
});

test('help waits for a written part, and a model answer waits for the number that it quotes', async () => {
  const page = await newTab();
  await page.goto(`${PAGE}#/problem/tank/A`);
  await press(page, 'Hint for (b)');
  await waitForText(page, 'Answer (a) and ask for its model answer first');
  await press(page, 'Show the model answer to (d)');
  await waitForText(page, 'would give away (b)');
  expect(await textOf(page)).not.toMatch(/Torricelli|parabola/);
  await press(page, 'Show the model answer to (a)');
  await press(page, 'Hint for (b)');
  await waitForText(page, 'Torricelli');
  const [, h] = /stands ([\d.]+)/.exec(await textOf(page));
  await page.type('.box input', `sqrt(2*9.81*${h})\n`);
  await waitForText(page, 'parabola');
  await press(page, 'Show all');
  expect(await violations(page)).toEqual([]);
});

test('the score of a self-test follows the marks that the student gives themselves', async () => {
  const page = await newTab();
  await page.goto(`${PAGE}#/test/1/3/A`);
  await page.type('textarea', 'Mine.');
  await press(page, 'Finish and mark');
  await waitForText(page, 'So far you have 0 of 12');
  await tick(page, 'Cancelling');
  await tick(page, 'main idea');
  await waitForText(page, 'So far you have 4 of 12');
});
