import { expect, test } from 'vitest';
import { build } from '../../src/index.js';
import { folderWith } from '../support/folders.js';

async function buildKey(name) {
  const folder = folderWith();
  await build(`examples/${name}.yaml`, { copies: 3, only: ['key'], out: folder.path('out') });
  return folder.json('out/key.json');
}
const addUp = (questions) => questions.flatMap(({ parts }) => parts).reduce((sum, { marks }) => sum + marks, 0);

test('the example final has 20 marks for everyone, and five of seven questions of 16', async () => {
  const [{ questions }] = (await buildKey('final')).papers;
  expect(addUp(questions.filter(({ answerAny }) => !answerAny))).toBe(20);
  expect(questions.filter(({ answerAny }) => answerAny).map((question) => addUp([question]))).toEqual(
    Array(7).fill(16),
  );
});

test('the example class test leaves nothing for a person to mark', async () => {
  const [{ questions }] = (await buildKey('class-test')).papers;
  expect(questions).toHaveLength(6);
  expect(questions.flatMap(({ parts }) => parts).filter(({ written }) => written)).toEqual([]);
});

test('the example tutorial gives each student their own numbers', async () => {
  const { papers } = await buildKey('tutorial');
  expect(new Set(papers.map(({ questions }) => JSON.stringify(questions[1].given))).size).toBe(3);
});
