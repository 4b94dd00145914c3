import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { build } from '../../../src/commands/build/build.js';
import { prepareSearchText, searchWords } from '../../../src/core/common/word-search.js';
import { serve } from './serve.js';

const HEAD = 'title: T\nedition: 2\nseed: s\nquestions:\n';
const BY_HAND = `${HEAD}  # The first
  - jack-load # from week 2
  # The second
  - problem: torricelli
    marks: 8 # as last year
    given:
      # Deep enough to see
      h: 2.50 m # measured
      d: 20 mm
`;

test('an either/or is made, edited and undone without losing a comment', async () => {
  const { edit, read, overview } = await serve({ 'exam.yaml': BY_HAND });
  await edit({ do: 'join', at: 0 });
  expect((await overview()).outline).toMatchObject({ total: 8, questions: [{ number: '1', isOptional: true }] });
  const given = { h: '2.50 m', d: { from: '1,5', to: '3', step: '', unit: 'cm' } };
  expect((await edit({ do: 'change', at: 0, side: 1, settings: { given, marks: '13' } })).fault).toBeUndefined();
  await edit({ do: 'split', at: 0 });
  for (const comment of BY_HAND.match(/#.*/g)) expect(read('exam.yaml')).toContain(comment);
  expect(parse(read('exam.yaml')).questions).toEqual([
    { problem: 'jack-load', marks: 13 },
    { problem: 'torricelli', marks: 13, given: { h: '2.50 m', d: { from: 1.5, to: 3, unit: 'cm' } } },
  ]);
});

test('a section may wait for its questions, and its choice then gives the total', async () => {
  const { edit, overview } = await serve();
  await edit({ do: 'insert', entry: { section: 'B', answerAny: '1' } });
  await edit({ do: 'insert', entry: { problem: 'jack-load', marks: '5' } });
  expect((await overview()).outline.unfinished).toEqual([{ at: 0, message: expect.stringContaining('only 1 so far') }]);
  await edit({ do: 'insert', entry: { problem: 'torricelli', marks: '5' } });
  expect((await overview()).outline).toMatchObject({ total: 5, unfinished: [] });
});

test("a draft's fault names its setting, and the form gets one spelling of a hand-written entry", async () => {
  const { post } = await serve();
  const findField = async (entry) =>
    (await post('draft', { problem: 'venturi-discharge', ...entry })).result.fault?.field;
  expect(await findField({ given: { x: '3 kg' } })).toBe('given.x');
  expect(await findField({ given: { x: { from: '1,250', to: '2000' } } })).toBe('given.x');
  expect(await findField({ given: { x: { pick: ['100,150'] } } })).toBe('given.x');
  expect(await findField({ symbols: { D: 'd' } })).toBe('symbols.D');
  expect(await findField({ ask: { b: 'Find $Q.' } })).toBe('ask.b');
  expect(await findField({ parts: ['b'], symbols: { D: 'd_1' } })).toBeUndefined();
  const entry = {
    problem: 'venturi-discharge',
    parts: ['Q'],
    symbols: { D: 'd_1' },
    given: { d_1: 300, x: [50, 60] },
    level: 'K3',
  };
  expect((await post('entry', entry)).result.settings).toMatchObject({
    parts: ['b'],
    given: { D: 300, x: { pick: [50, 60] } },
    level: 'apply',
  });
});

test('a paper of written questions is marked with no table, and handed back through Moodle', async () => {
  const { outer, post } = await serve({
    'exam.yaml': `${HEAD}  - written-pascals-law\n`,
    'class.csv': 'ID number,Name\n1001,Jo Alder\n1002,Kim Birch\n',
    'worksheet.csv': 'Identifier,Full name,ID number\nParticipant 7,Jo Alder,1001\n',
  });
  const [exam, roster, out] = ['exam.yaml', 'class.csv', 'out'].map((name) => outer.path('course', name));
  await build(exam, { roster, out, only: ['key'], versions: 2 });
  await post('choices', { responses: 'out/responses-blank.csv', moodleWorksheet: 'worksheet.csv' });
  const { id, code, part } = (await post('grade')).result.ofAbsent[0];
  const decisions = [{ id, code, part, about: '', marks: '1.5', meant: '', comment: '' }];
  await post('grade', { decisions });
  const { result } = await post('grade', { forMoodle: true });
  expect(result).toMatchObject({ marked: 1, mean: 1.5, absent: ['1002'] });
  expect(result.files).toContain('feedback-moodle.zip');
});

test.for([
  ['venturimeter', [0]],
  ['venturimetre', [0]],
  ['Bernouli', [1]],
  ['manomter', [2]],
  ['meter', [0]],
  ['turbine', []],
])('a search for %s', ([query, found]) => {
  const items = ['A venturi meter', 'Bernoulli’s equation', 'A manometer'].map((text) => [prepareSearchText(text)]);
  expect(searchWords(items, query)).toEqual(found);
});
