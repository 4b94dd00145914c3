import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { STARTER } from '../../../src/apps/studio/server/problems/starter.js';
import { serve } from './serve.js';

const EXAM = 'title: T\nedition: 2\nseed: s\nquestions:\n  - { problem: jack-load, marks: 7 } # Ours\n';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0H9"/></svg>';

test('a new problem takes no name that a file or the bank has', async () => {
  const { post, read } = await serve({ 'mine/Draining-a-tank.yaml': 'title: Older\n' });
  const save = async (text) => (await post('own/save', { text })).result.file;
  expect(await save(STARTER)).toBe('my-problems/draining-a-tank-2.yaml');
  expect(await save('title: Jack load\n')).toBe('my-problems/jack-load-2.yaml');
  expect(await save('title: ../Con: [\n')).toMatch(/^my-problems\/\w+\.yaml$/);
  expect(read('my-problems/draining-a-tank-2.yaml')).toBe(STARTER);
});

test('a save keeps line ends, and never goes over a change from outside, an exam, or out of the folder', async () => {
  const { send, post, read, outer } = await serve({ 'a.yaml': STARTER.replaceAll('\n', '\r\n'), 'exam.yaml': EXAM });
  const opened = (await send('/api/own/open?name=./a.yaml')).result;
  await post('own/save', { ...opened, text: `${STARTER}# First tab\n` });
  const second = { ...opened, text: `${STARTER}# Second tab\n` };
  expect((await post('own/preview', second)).result.isChangedOutside).toBe(true);
  expect((await post('own/save', second)).fault.message).toMatch(/changed in another program or tab/);
  expect(read('a.yaml')).toMatch(/# First tab\r\n$/);
  expect(read((await send('/api/own/save?asNew', second)).result.file)).toBe(second.text);
  for (const file of ['exam.yaml', '../b.yaml', 'notes.txt', '.hidden.yaml'])
    expect((await post('own/save', { file, text: STARTER })).status, file).toBe(422);
  expect((await send('/api/own/open?name=exam.yaml')).fault.message).toMatch(/an exam, not a problem/);
  expect([read('exam.yaml'), readdirSync(outer.path())]).toEqual([EXAM, ['course']]);
});

test('each fault comes with its line and its entry', async () => {
  const { post } = await serve();
  const findFaults = async (text) => (await post('own/preview', { text })).result.faults;
  expect(await findFaults(STARTER.replace('to: 80', 'to: lots'))).toMatchObject([
    { line: 7, path: ['given', 'd', 'to'] },
  ]);
  expect(await findFaults(STARTER.replace('g * H', 'g * h').replace('{{d}}', '{{d}} {{e}}'))).toMatchObject([
    { line: 2, path: ['statement'] },
    { line: 12, path: ['steps', 'V', 'is'] },
  ]);
  expect(await findFaults(STARTER.replace('  d:', '\td:'))).toMatchObject([{ line: 7 }]);
});

test("a copy is of the exam's edition, and brings its pictures without replacing any", async () => {
  const taken = 'my-problems/written-barometer-sketch.svg';
  const { send, post, read } = await serve({ [taken]: SVG });
  const copy = async (id, edition) => (await send(`/api/own/copy?id=${id}&edition=${edition}`, {})).result;
  const written = await copy('written-barometer', 2);
  expect(written.text).toContain('image: written-barometer-sketch (2).svg');
  expect((await post('own/preview', written)).result.faults).toEqual([]);
  expect(read(taken)).toBe(SVG);
  const { problems } = JSON.parse(readFileSync('editions/1.json', 'utf8'));
  for (const kind of ['numeric', 'concept']) {
    const { id, definition } = problems.find((each) => each.kind === kind && !each.definition.figure?.image);
    expect(parse((await copy(id, 1)).text)).toEqual(definition);
  }
});

test("a copy takes the place of the bank's problem, with its marks and its comment", async () => {
  const { send, post, edit, read } = await serve({ 'exam.yaml': `${EXAM}  - oneOf: [jack-load, torricelli]\n` });
  const { file } = (await post('own/save', (await send('/api/own/copy?id=jack-load', {})).result)).result;
  await edit({ do: 'replace', problem: 'jack-load', by: file });
  expect(read('exam.yaml')).toContain('{ problem: my-problems/my-jack-load.yaml, marks: 7 } # Ours');
  expect(parse(read('exam.yaml')).questions[1].oneOf).toEqual([file, 'torricelli']);
});

test('a check of unsaved text finds its shared figure, and leaves the studio free to answer', async () => {
  const figure = 'alt: A wall.\ndraw:\n  - wall: [[0, 0], [0, 1]]\n';
  const { post, send } = await serve({ 'my-problems/wall.figure.yaml': figure });
  const text = `${STARTER.replace('from: 1, to: 9, step: 0.05', 'pick: [2, 3]')}figure: { use: wall.figure.yaml }\n`;
  const checked = post('own/check', { text });
  expect(await Promise.race([checked.then(() => 'check'), send('/api/stamp').then(() => 'stamp')])).toBe('stamp');
  expect((await checked).result.faults).toMatchObject([
    { line: 19, path: ['ask', 0], message: expect.stringMatching(/^In part \(a\), .* Widen the ranges/) },
  ]);
});
