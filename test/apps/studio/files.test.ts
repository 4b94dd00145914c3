import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { build } from '../../../src/commands/build/build.js';
import { edited, TANK } from '../../support/problems.js';
import { serve } from './serve.js';

const BY_HAND = `# Spring test
title: Test 1 # as in the handbook
seed: 007
# Check with the office.
date: 1.10
marking: { mistakes: 50% }
questions:
  # Warm-up
  - jack-load # from week 2
  # The long one
  - oneOf: [torricelli, venturi-discharge]
    marks: 8
  # - siphon-inlet-length
  - problem: total-head
# End
`;
const EXAM = 'title: T\nseed: s\nquestions: [jack-load]\n';

test("edits keep a hand-written file's comments, its seed and its other settings", async () => {
  const { edit, read, overview } = await serve({ 'exam.yaml': BY_HAND });
  for (const change of [
    { do: 'set', setting: 'title', value: 'Test: 2' },
    { do: 'set', setting: 'date', value: '' },
    { do: 'set', setting: 'instructions', value: '42' },
    { do: 'set', setting: 'friction', value: 'fanning' },
    { do: 'marks', at: 0, value: '2,5' },
    { do: 'remove', at: 2 },
    { do: 'add', problem: 'flow-rate' },
    { do: 'move', at: 0, to: 1 },
  ])
    expect((await edit(change)).fault).toBeUndefined();
  const text = read('exam.yaml');
  for (const comment of BY_HAND.match(/#.*/g)) expect(text).toContain(comment);
  expect(text).toContain('seed: 007\n');
  expect(text).toMatch(/# Warm-up\n {2}- problem: jack-load # from week 2/);
  expect(parse(text)).toEqual({
    ...{
      title: 'Test: 2',
      seed: 7,
      instructions: '42',
      marking: { mistakes: '50%' },
      conventions: { friction: 'fanning' },
    },
    questions: [
      { oneOf: ['torricelli', 'venturi-discharge'], marks: 8 },
      { problem: 'jack-load', marks: 2.5 },
      { problem: 'flow-rate' },
    ],
  });
  const { questions, total } = (await overview()).outline;
  expect(total).toBe(10.5 + questions[2].marks);
});

test("a bad value gets the command line's message, and the file stays as it was", async () => {
  const { edit, read, send } = await serve({ 'exam.yaml': EXAM });
  expect((await edit({ do: 'marks', at: 0, value: 'ten' })).fault.message).toMatch(
    /^exam\.yaml, line \d: "marks" should be a number, not "ten"/,
  );
  expect((await edit({ do: 'set', setting: 'instructions', value: 'It costs $5.' })).fault.message).toMatch(
    /has no partner/,
  );
  expect((await send('/api/edit?exam=exam.yaml&revision=old', { do: 'remove', at: 0 })).fault.message).toMatch(
    /changed by another program/,
  );
  expect(read('exam.yaml')).toBe(EXAM);
});

test('a fault made by hand is placed at its question, which can then be removed', async () => {
  const { edit, overview } = await serve({ 'exam.yaml': BY_HAND.replace('total-head', 'total-haed') });
  expect((await overview()).outline.fault).toEqual({
    field: 'question 2',
    message: expect.stringContaining('Did you mean "total-head"?'),
  });
  await edit({ do: 'remove', at: 2 });
  expect((await overview()).outline.fault).toBeUndefined();
});

test('a build that fails or is cancelled leaves the server running, and the exam and earlier files intact', async () => {
  const wrong = edited([['is: V * pi', 'is: 2 * V * pi']], TANK);
  const { outer, post, send, read, edit } = await serve({ 'exam.yaml': EXAM, 'wrong.yaml': wrong });
  await build(outer.path('course/exam.yaml'), { only: ['key'], out: outer.path('course/out') });
  const before = outer.snapshot('course/out');
  await post('choices', { copies: 300 });
  await send('/api/build?exam=exam.yaml', {}, {}, (chunk, hangUp) => chunk.includes('Printing') && hangUp());
  await edit({ do: 'add', problem: 'wrong.yaml' });
  const exam = read('exam.yaml');
  expect((await post('build')).fault.message).toMatch(/^wrong\.yaml, line \d+: The two routes to Q disagree/);
  expect(outer.snapshot('course/out')).toEqual(before);
  expect(readdirSync(outer.path('course/out'))).not.toContain('.flowset-work');
  expect(read('exam.yaml')).toBe(exam);
});

test('a decision lasts through later markings, until its answer changes', async () => {
  const { outer, post } = await serve({ 'exam.yaml': EXAM, 'answers.csv': 'id,1a\n001,see overleaf' });
  await build(outer.path('course/exam.yaml'), { only: ['key'], out: outer.path('course/out') });
  await post('choices', { responses: 'answers.csv' });
  const decided = (marks) => post('grade', { decisions: [{ id: '001', part: '1a', marks, meant: '', comment: '' }] });
  expect((await decided('9')).fault).toEqual({
    field: '1a of 001',
    code: 'invalid-input',
    cause: '"9" is not a mark for 1a.',
    message: '"9" is not a mark for 1a. Give a number from 0 to 2.',
  });
  expect((await decided('1.5')).result.mean).toBe(1.5);
  expect((await post('grade')).result.mean).toBe(1.5);
  outer.write('course/answers.csv', 'id,1a\n001,no idea');
  const { mean, warnings } = (await post('grade')).result;
  expect([mean, warnings[0]]).toEqual([0, expect.stringContaining('have changed since you settled them')]);
  expect(outer.read('course/earlier-decisions.csv')).toMatch(/see overleaf.*1\.5/);
});

test("one tab's decisions add to another's, and one about an answer since corrected is not applied", async () => {
  const { outer, post } = await serve({ 'exam.yaml': EXAM, 'answers.csv': 'id,1a,1b,1c\n001,one,two,three' });
  await build(outer.path('course/exam.yaml'), { only: ['key'], out: outer.path('course/out') });
  await post('choices', { responses: 'answers.csv' });
  const mean = async (part, about) =>
    (await post('grade', { decisions: [{ id: '001', part, about, marks: '1', meant: '', comment: '' }] })).result.mean;
  expect([await mean('1a', 'one'), await mean('1b', 'two'), await mean('1c', 'what it was before')]).toEqual([1, 2, 2]);
});
