import { expect, test } from 'vitest';
import { press, useBrowser, waitForText } from '../../support/browser.js';
import { serve } from './serve.js';

const EXAM = 'title: Test\nseed: class screen\nquestions:\n  - problem: jack-load\n';
const newTab = useBrowser();

test('the Class screen says which columns were used, and who may need no paper', async () => {
  const { url, outer } = await serve({
    'exam.yaml': EXAM,
    'class.csv': '1001,Jo Alder,jo@example.edu,Enrolled\n1002,Kim Birch,kim@example.edu,Dropped\n',
  });
  const page = await newTab();
  await page.goto(url);
  await press(page, 'Next: the class');
  await waitForText(page, 'Who sits it?');
  const input = await page.waitForSelector('main > div:not([hidden]) input[type=file]');
  await input.uploadFile(outer.path('course/class.csv'));
  await waitForText(page, 'The roster\'s ids come from "column 1" and its names from "column 2"');
  await waitForText(page, 'Kim Birch (line 2, "Dropped"');
  const options = await page.$$eval('main > div:not([hidden]) option', (all) => all.map(({ value }) => value));
  expect(options).toContain('column 3');
});

test('a preview shows the paper that a student has, after their id has lost its zeros', async () => {
  const { outer, post, send } = await serve({
    'exam.yaml': EXAM,
    'first.csv': 'ID,Name\n00417,Jo Alder\n',
    'saved.csv': 'ID,Name\n417,Jo Alder\n',
  });
  const [exam, roster, out] = ['exam.yaml', 'first.csv', 'out'].map((name) => outer.path(`course/${name}`));
  outer.run('build', exam, '--roster', roster, '--only', 'key', '--out', out);
  await post('choices', { roster: 'saved.csv' });
  const { text } = await send('/api/paper?exam=exam.yaml&student=0');
  expect(text).toContain('00417');
  expect(text).toContain(outer.json('course/out/key.json').papers[0].code);
});
