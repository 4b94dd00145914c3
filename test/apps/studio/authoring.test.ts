import { expect, test } from 'vitest';
import { fill, press, textOf, useBrowser, violations, waitForText } from '../../support/browser.js';
import { serve } from './serve.js';

const newTab = useBrowser();

test('a new problem is written, mended, checked, added to the exam and printed', async () => {
  const { url, read } = await serve();
  const page = await newTab();
  page.on('dialog', (question) => question.accept());
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(url);
  await press(page, 'New problem');
  await waitForText(page, 'Water stands', 'dialog .draft');
  await page.$eval('dialog :focus', (title) => title.select());
  await page.keyboard.type('Jet');

  await fill(page, 'Formula', '2 * g * H');
  await waitForText(page, 'The dimensions of "2 * g * H" are wrong', '[data-row="steps 0"] [role=alert]');
  expect(await textOf(page, 'dialog .draft')).toMatch(/preview is from before.*Water stands/);
  expect(await violations(page)).toEqual([]);

  await page.reload();
  await press(page, 'Go to line 12');
  await page.waitForSelector('[data-fault*="are wrong"]');
  expect(await textOf(page, '[data-fault]')).toBe('is: 2 * g * H');
  expect(await violations(page)).toEqual([]);
  for (const _ of '2 * g * H') await page.keyboard.press('Backspace');
  await page.keyboard.type('sq');
  await waitForText(page, 'sqrt(x)', '.cm-tooltip-autocomplete');
  await page.click('.cm-tooltip-autocomplete li');
  await page.keyboard.type('(2 * g * H)');
  await page.waitForSelector('[data-fault]', { hidden: true });

  await press(page, 'Check the problem');
  // The speeds are those of a fall of 1 m and of 9 m.
  await waitForText(page, 'The answer for V runs from 4.43 to 13.3 m/s.', '.verdict');
  expect(await textOf(page, '.verdict')).toMatch(/^The check passed\./);
  await press(page, 'Save and add to the exam');
  await waitForText(page, 'Jet', '.questions');
  expect(read('my-problems/jet.yaml')).toMatch(/^title: Jet\n.*# The worked solution.*is: sqrt\(2 \* g \* H\)\n/s);

  await press(page, '3 Make');
  await press(page, 'Make 1 paper');
  await waitForText(page, 'All the papers');
  const [{ given, parts }] = JSON.parse(read('out/key.json')).papers[0].questions;
  expect(parts[0].answer.value).toBeCloseTo(Math.sqrt(2 * 9.81 * given.H.value), 1);

  await press(page, '1 Choose');
  await press(page, 'Open Jet');
  await waitForText(page, 'have already been made from this problem, for exam.yaml', 'dialog');
});
