import { unit } from 'mathjs';
import { expect, test } from 'vitest';
import { shareMarks } from '../../../src/course/exam/marks.js';
import { labelPapers } from '../../../src/course/papers/paper-labels.js';
import { build } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { edited, TANK } from '../../support/problems.js';

async function keyFor(questions, ids, { head = '', files = {}, encode = (text) => text } = {}) {
  const folder = folderWith({
    'exam.yaml': encode(`title: T\nseed: 007\n${head}questions:\n${questions.map((line) => `  - ${line}\n`).join('')}`),
    ...files,
  });
  const who =
    typeof ids === 'number' ? { copies: ids } : { roster: folder.write('class.csv', `Student ID\n${ids.join('\n')}`) };
  await build(folder.path('exam.yaml'), { ...who, out: folder.path('out'), only: ['key'] });
  return folder.json('out/key.json');
}
const numbers = (key, id) =>
  Object.fromEntries(
    key.papers.find(({ student }) => student.id === id).questions.map(({ problem, given }) => [problem, given]),
  );
const QUESTIONS = [
  'problem: venturi-discharge',
  'oneOf: [jack-load, manometer-differential]',
  '{ chapter: pipe-systems, pick: 1 }',
];

test("adding a student, sorting the roster, moving a question or shuffling changes nobody's numbers", async () => {
  const first = await keyFor(QUESTIONS, ['007', '7', 'b']);
  const second = await keyFor(QUESTIONS.toReversed(), ['late', 'b', '7', '007'], { head: 'shuffle: true\n' });
  for (const id of ['007', '7', 'b']) expect(numbers(second, id)).toEqual(numbers(first, id));
  expect(numbers(first, '7')).not.toEqual(numbers(first, '007'));
});

test('an exam file in UTF-16 with CRLF gives the same key', async () => {
  const encode = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await keyFor(QUESTIONS, 2, { encode })).toEqual(await keyFor(QUESTIONS, 2));
});

test('the key has the agreed shape, and every paper the same total', async () => {
  const key = await keyFor(QUESTIONS, 30);
  expect(key).toMatchObject({ format: 'flowset-key', version: 1, seed: '007', conventions: { friction: 'darcy' } });
  expect(new Set(key.papers.map(({ questions }) => questions[1].problem)).size).toBe(2);
  for (const { code, questions } of key.papers) {
    expect(code).toMatch(/^\w{4}-\w{2}$/);
    const parts = questions.flatMap((question) => question.parts);
    expect(parts.reduce((sum, { marks }) => sum + marks, 0)).toBe(key.total);
    for (const { problem } of questions) expect(key.problems[problem].steps).toBeDefined();
    const { id, symbol, answer, accept } = parts[1];
    expect([id, symbol, unit(1, answer.unit).value]).toEqual(['1b', 'Q', 0.001]);
    expect(accept.min < answer.value && answer.value < accept.max).toBe(true);
  }
});

test('a problem set twice has other numbers the second time', async () => {
  const [{ questions }] = (await keyFor(['jack-load', 'jack-load'], 1)).papers;
  expect(questions[0].given).not.toEqual(questions[1].given);
});

test('sections keep their questions when shuffled', async () => {
  const { papers } = await keyFor(
    ['section: A', 'jack-load', 'venturi-discharge', 'section: B', 'manometer-differential'],
    20,
    { head: 'shuffle: true\n' },
  );
  expect(new Set(papers.map(({ questions }) => questions.map(({ entry }) => entry).join()))).toEqual(
    new Set(['1,2,3', '2,1,3']),
  );
});

test('numbered copies never repeat, and say so when they must', async () => {
  const files = { 'few.yaml': edited([['from: 1, to: 9, step: 0.01', 'pick: [2]']], TANK) };
  const { papers } = await keyFor(['few.yaml'], 41, { files });
  expect(new Set(papers.map(({ questions }) => questions[0].given.d.value)).size).toBe(41);
  await expect(keyFor(['few.yaml'], 42, { files })).rejects.toThrow('run out of different variants');
});

test.each([
  [['problem: jack-lod'], '', /exam\.yaml, line 4: .*Did you mean "jack-load"\?/],
  [['chapter: static'], '', /line 4: .*Did you mean "statics"\?/],
  [['oneof: [jack-load]'], '', /line 4: .*Did you mean "oneOf"\?/],
  [['jack-load'], 'conventions: { friction: faning }\n', /line 3: .*Did you mean "fanning"\?/],
  [['jack-load'], 'tolerance: 2\n', /line 3: .*2%/],
  [['{ oneOf: [jack-load], pick: 2 }'], '', /line 4: This asks for 2 of only 1 problem/],
])('%s %s is refused by line', async (questions, head, message) => {
  await expect(keyFor(questions, 1, { head })).rejects.toThrow(message);
});

test.each([
  [10, [2, 4], [3, 7]],
  [6, [2, 3], [2, 4]],
  [2, [5, 1, 2], [1, 0.5, 0.5]],
  [2.5, [1, 1], [1, 1.5]],
])('in edition 1, %d marks over %j are %j', (total, weights, marks) => {
  expect(shareMarks(total, weights, { edition: 1 })).toEqual(marks);
});

test.each([
  [10, [2, 4], [3, 7]],
  [2.5, [1, 1], [1.25, 1.25]],
  [13, [2, 2, 3], [4, 4, 5]],
  [4, [1, 1, 2, 3], [0.5, 0.5, 1, 2]],
  [13, [3, 2, 2, 2, 2], [3, 2.5, 2.5, 2.5, 2.5]],
  [10, [1, 1, 1], [3.33, 3.33, 3.34]],
])('in edition 2, equal parts stay equal: %d marks over %j are %j', (total, weights, marks) => {
  expect(shareMarks(total, weights, { edition: 2 })).toEqual(marks);
});

test('ids become distinct file names that any system accepts', () => {
  const drafts = ['a/b', 'a_b', 'AB', 'ab', 'CON', '../x', 'z.'].map((id) => ({ student: { id }, questions: [] }));
  const files = labelPapers({ seed: 's', edition: 1, slots: [], shuffle: false }, drafts).map(({ file }) => file);
  expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(7);
  for (const file of files) expect(file).not.toMatch(/[/\\]|^\.|\.$|^con$/i);
});
