import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../../src/index.js';
import { JO, KIM, LEE } from '../../commands/grade/class.js';
import { press, useBrowser, violations, waitForText } from '../../support/browser.js';
import { serve } from './serve.js';

const newTab = useBrowser();

async function serveClass(answers) {
  const names = ['exam.yaml', 'p.yaml', 'roster.csv'];
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(`test/fixtures/faults/swapped-papers/${name}`)]),
  );
  const studio = await serve({ ...files, 'answers.csv': answers });
  const path = (name) => studio.outer.path('course', name);
  await build(path('exam.yaml'), { roster: path('roster.csv'), only: ['key'], out: path('out') });
  await studio.post('choices', { roster: 'roster.csv', responses: 'answers.csv' });
  const readTotals = () =>
    Object.fromEntries(studio.outer.json('course/out/grades.json').students.map(({ id, total }) => [id, total]));
  return { ...studio, readTotals };
}

test('the Mark screen asks who sat, and the decision holds', async () => {
  const { url, post, readTotals } = await serveClass(
    `id,code,1a\n1003,${LEE.code},${LEE.right}\n1003,${JO.code},${JO.right}\n<b>x</b>,,${KIM.right}`,
  );
  const page = await newTab();
  await page.goto(`${url}#mark`);
  await press(page, 'Mark again');
  await waitForText(page, 'Who sat? 2 rows for you to settle');
  await waitForText(page, 'id: <b>x</b>');
  expect(await violations(page)).toEqual([]);
  await press(page, 'Jo Alder (1001)');
  await (await page.$$('input[name=sitter]'))[1].type('1002');
  await press(page, 'Save who sat');
  await waitForText(page, 'Who sat is settled');
  await post('grade');
  expect(readTotals()).toEqual({ 1001: 2, 1002: 2, 1003: 2 });
});

test('a settled answer follows its row to the student who turns out to have sat it', async () => {
  const { post, readTotals } = await serveClass(`id,code,1a\n1004,${JO.code},see overleaf`);
  const [who, answer] = (await post('grade')).result.review;
  const decide = ({ id, part, typed }, decision) =>
    post('grade', { decisions: [{ id, part, about: typed, marks: '', meant: '', comment: '', ...decision }] });
  await decide(answer, { marks: '1.5' });
  expect(readTotals()).toEqual({ 1004: 1.5 });
  const { result } = await decide(who, { meant: '1001' });
  expect(readTotals()).toEqual({ 1001: 1.5 });
  expect(result.review.map(({ reason }) => reason)).toEqual(['', '']);
});

test('a row that gives no version is settled by choosing one', async () => {
  const { url, post, outer } = await serve({
    'exam.yaml': 'title: T\nseed: s\nquestions: [jack-load]\n',
    'answers.csv': 'id,version,1a\n00417,,12\n00562,A,12',
  });
  await build(outer.path('course/exam.yaml'), { versions: 2, only: ['key'], out: outer.path('course/out') });
  await post('choices', { responses: 'answers.csv' });
  const page = await newTab();
  await page.goto(`${url}#mark`);
  await press(page, 'Mark again');
  await press(page, 'Version B');
  await press(page, 'Save who sat');
  await waitForText(page, 'Who sat is settled');
  expect(outer.json('course/out/grades.json').students.find(({ id }) => id === '00417').version).toBe('B');
  expect(outer.read('course/out/review.csv')).toContain('as in ""version B""');
});
