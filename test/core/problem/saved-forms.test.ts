// Exam and problem files as people, editors and email leave them.
import { expect, test } from 'vitest';
import { editExam } from '../../../src/apps/studio/server/edit-exam.js';
import { readExam } from '../../../src/course/exam/exam.js';
import { parseYaml } from '../../../src/io/yaml/yaml.js';
import { folderWith } from '../../support/folders.js';
import { edited, problemFrom, TANK } from '../../support/problems.js';

const SEED = "Zoé's seed - no. 7...";
const EXAM = `title: "Test 1"\nseed: ${SEED}\nquestions:\n  - problem: own/café.yaml\n    marks: 2.5\n`;
const changed = (from, to) => edited([[from, to]], EXAM);
const read = (exam, own = 'own/café.yaml') => readExam(folderWith({ [own]: TANK }).write('exam.yaml', exam));

test.each([
  ['UTF-16 and CR', Buffer.from(`\ufeff${EXAM.replaceAll('\n', '\r')}`, 'utf16le')],
  ['no-break spaces', EXAM.replace(/(?<!Test) /g, '\u00a0').replaceAll('\n', '\u00a0\n')],
  ['zero-width spaces', EXAM.replaceAll(': ', ':\u200b ')],
  ['line separators', EXAM.replaceAll('\n', '\u2028')],
  [
    "Word's punctuation",
    edited(
      [
        ['"Test 1"', '“Test 1”'],
        [SEED, '“Zoé’s  seed – no. 7…”'],
      ],
      EXAM,
    ),
  ],
  ['markers', `%YAML 1.1\n---\n${EXAM}---\n`],
  ['a backslash path', changed('own/', '.\\own\\')],
  ['accents apart', EXAM.normalize('NFD')],
  ["accents apart in a file's name", EXAM, 'own/café.yaml'.normalize('NFD')],
  ["Notepad's ending", changed('.yaml', '.yaml.txt'), 'own/café.yaml.txt'],
])('an exam with %s is the same exam', (_, exam, own = undefined) => {
  const { title, seed, slots } = read(exam, own);
  expect([title, seed, slots[0].problems[0].id, slots[0].marks]).toEqual(['Test 1', SEED, 'café', 2.5]);
});

test.each([
  [Buffer.from(EXAM, 'latin1'), /line 2: The file is not UTF-8, so the seed may have been misread/],
  [changed('Zoé', 'ZoÃ©'), /line 2: .*garbled/],
  [changed('7...', '7...\n  Sent from my phone'), /line 2: The seed runs on/],
  [changed('Zoé', '!Zoe'), /line 2: A text that starts with !/],
  [changed('"Test 1"', 'Test #1'), /line 1: The # here starts a comment/],
  [changed('"Test 1"', '“Test: 1”'), /line 1: .*curly quotes/],
  [changed('- problem', '– problem'), /line 4: .*long dash/],
  [changed('seed: ', 'seed:'), /line 2: .*colon and a space/],
  [changed('2.5', '2,5'), /line 5: .*not "2,5".*decimal point/],
  [changed('own/café.yaml', 'Jack-Load'), /line 4: .*Did you mean "jack-load"/],
  [`${EXAM}shuffle: yes`, /line 6: "shuffle" should be true or false, not "yes"/],
  [`${EXAM}seed: other`, /line 6: This name has been used already/],
  [`${EXAM}\nKind regards`, /line 7: This line is not of the form/],
  [`${EXAM}---\n${EXAM}`, /line 6: The file goes on after/],
  [EXAM.replace(/^/gm, '> '), /line 1: .*quoted email/],
  [`{\\rtf1\\ansi ${EXAM}}`, /rich text/],
  ['PK\x03\x04\x14\0', /Word document/],
])('an exam that cannot be trusted names the cause (%#)', (exam, message) => expect(() => read(exam)).toThrow(message));

test('a hidden .txt is pointed out', () => {
  expect(() => read(EXAM, 'own/café.yaml.txt')).toThrow(/"café.yaml.txt"\? An editor may have added/);
});

test.each([
  ['{ pick: [0,5, 1,5], unit: m }', /"0,5" would be read as two items/],
  ['{ pick: [2,5 m, 3,5 m] }', /"2,5 m" would be read/],
  ['{ pick: [1,5; 2,5], unit: m }', /"1,5" would be read/],
  ['{ pick: [1,000,2,000], unit: mm }', /"1,000" would be read/],
  ['{ from: 1, to: 9, step: 0,5, unit: m }', /"0,5" would be read/],
  ["{ is: '1,5 [m]', unit: m }", /decimal point/],
  ['{ cases: { 2: 1 > 0, 1: 2 > 0 } }', /Name a case in words/],
])('the given %s is not misread', (given, message) => {
  expect(() => problemFrom(TANK.replace(/\{ from: 1,.*/, given))).toThrow(message);
});

test('what only looks like a slip is left alone', () => {
  const text = 'a: [150,200,250]\nb: “Head” means “height”\nc: 5\u00a0m # 1\nd: –2.5\ne: |\n  • Quiz #1\nseed: –2';
  expect(parseYaml(text, 'f', ['seed']).data).toEqual({
    ...{ a: [150, 200, 250], b: '“Head” means “height”', c: '5\u00a0m' },
    ...{ d: -2.5, e: '• Quiz #1\n', seed: '–2' },
  });
});

test('the studio edits such a file without changing its seed', () => {
  const text = editExam(`${EXAM.replaceAll(' ', '\u00a0')}---\n`, { do: 'set', setting: 'title', value: '“Quiz #2”' });
  expect(read(text)).toMatchObject({ seed: SEED, title: '“Quiz #2”' });
});
