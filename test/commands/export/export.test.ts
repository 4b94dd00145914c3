import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examOf, exported } from '../../outputs/lms/exported.js';
import { folderWith } from '../../support/folders.js';
import { edited, TANK } from '../../support/problems.js';

const EXAM = { 'exam.yaml': examOf(['venturi-discharge']) };
const SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="20" height="20"/></svg>';
const pictured = (more = '') => ({
  'exam.yaml': examOf(['mine.yaml']),
  'mine.yaml': edited([['given:', `figure: { image: tank.svg, alt: A tank.${more} }\ngiven:`]]),
  'tank.svg': SQUARE,
});
const givens = ({ papers }) => papers.map(({ questions }) => JSON.stringify(questions[0].given));

test('a pool has distinct variants, and asking for more keeps the first', async () => {
  const few = await exported('gift', EXAM, { variants: 5 });
  const many = await exported('gift', EXAM, { variants: 200 });
  expect(new Set(givens(many.key)).size).toBe(200);
  expect(givens(many.key).slice(0, 5)).toEqual(givens(few.key));
});

test('a pick of two is dealt into two pools with no problem in common', async () => {
  const exam = examOf([{ oneOf: ['jack-load', 'jack-effort', 'torricelli'], pick: 2 }]);
  const { key, pools } = await exported('moodle', { 'exam.yaml': exam }, { variants: 4 });
  const [first, second] = [0, 1].map((at) => new Set(key.papers.map(({ questions }) => questions[at].problem)));
  expect(pools).toHaveLength(2);
  expect([...first, ...second].sort()).toEqual(['jack-effort', 'jack-load', 'torricelli']);
});

test('a problem with too few variants stops the export', async () => {
  const problem = edited(
    [
      ['from: 1, to: 9, step: 0.01', 'pick: [2]'],
      ['from: 20, to: 60, step: 1', 'pick: [20, 30]'],
    ],
    TANK,
  );
  const files = { 'exam.yaml': examOf(['mine.yaml']), 'mine.yaml': problem };
  await expect(exported('moodle', files, { variants: 3 })).rejects.toThrow(/run out of different variants/);
});

test.each(['gift', 'blackboard', 'brightspace'])(
  '%s gives a figure in words, and stops where words may not do',
  async (to) => {
    const { items, note } = await exported(to, EXAM);
    expect(items[0].text).toMatch(/The figure, in words.*A horizontal venturi meter/);
    expect(note).toContain('Figures are given in words.');
    await expect(exported(to, pictured())).rejects.toThrow(/mine\.yaml: This format carries no pictures.*altSuffices/);
    expect((await exported(to, pictured(', altSuffices: true'))).items[0].text).toContain('A tank.');
  },
);

test('an export stops if the part that it asks needs a given that another part prints', async () => {
  const problem = edited([
    [' of diameter {{d}}', ''],
    ['Find the speed.', '"The hole is {{d}} wide. Find the speed."'],
  ]);
  const files = { 'exam.yaml': examOf(['mine.yaml']), 'mine.yaml': problem };
  await expect(exported('canvas', files)).rejects.toThrow(/cannot be solved: it would not print d = \d+ mm/);
});

test("a lecturer's own picture goes along", async () => {
  const [inMoodle] = Object.values((await exported('moodle', pictured())).items[0].files);
  expect(inMoodle.toString()).toBe(SQUARE);
  const { files } = (await exported('canvas', pictured())).items[0];
  expect(Object.keys(files).filter((name) => name.endsWith('.png'))).toHaveLength(1);
});

test("the pool's key marks answers by variant code, in the units that the pool asks for", async () => {
  const { folder, key } = await exported('moodle', { 'exam.yaml': examOf(['friction-factor']) });
  const [{ code, questions }] = key.papers;
  folder.write(
    'answers.csv',
    `code,1a,1b,1c\n${code},${questions[0].parts.map(({ answer }, at) => (at ? answer.text : answer.value.toPrecision(3)))}`,
  );
  folder.run('grade', 'out/key.json', 'answers.csv', '--out', 'marks', '--feedback', 'none');
  expect(folder.json('marks/grades.json').students[0].total).toBe(key.total);
});

test('the command says what it wrote, and never loses a key', () => {
  const folder = folderWith(EXAM);
  const { stdout, status } = folder.run('export', 'exam.yaml', '--to', 'moodle', '--variants', '3');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Made 1 pool of 3 variants[\s\S]*moodle\.xml[\s\S]*Next:/),
  ]);
  const key = folder.read('out/moodle/key.json');

  const reseeded = ['export', 'exam.yaml', '--to', 'moodle', '--seed', 'other'];
  expect(folder.run(...reseeded)).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(folder.run(...reseeded, '--force').status).toBe(0);
  expect(folder.read('out/moodle/key-replaced.json')).toBe(key);

  folder.run('build', 'exam.yaml', '--only', 'key');
  const onPapers = folder.run('export', 'exam.yaml', '--to', 'gift', '--out', 'out', '--force');
  expect(onPapers.stderr).toContain('This is the key to printed papers.');
  expect(existsSync(folder.path('out/questions.gift'))).toBe(false);
  expect(folder.run('export', 'exam.yaml', '--to', 'moddle').status).toBe(2);
});

test('two picks from one chapter never set a student the same problem twice', async () => {
  const exam = examOf([{ chapter: 'statics' }, { chapter: 'statics' }]);
  const { key } = await exported('gift', { 'exam.yaml': exam }, { variants: 8 });
  const [first, second] = [0, 1].map((at) => key.papers.map(({ questions }) => questions[at].problem));
  expect(first.filter((id) => second.includes(id))).toEqual([]);
});

test.each([
  [
    'an answer of zero does not shrink the unit',
    [
      ['V * pi * d^2 / 4', 'V * d^2 * cos(pi / 2 * 1 [rad])'],
      [/ +reference.*/.exec(TANK)[0], '    margin: 0.5'],
    ],
    'L/s',
  ],
  [
    'a part that says "in cm" stays in cm',
    [
      ['V * pi * d^2 / 4', 'd / 100'],
      ['unit: L/s', 'unit: cm'],
      ['the flow.', 'the gap in cm.'],
      [/ +reference.*/.exec(TANK)[0], ''],
    ],
    '× 10<sup>−3</sup> cm',
  ],
])('%s', async (_, edits, unit) => {
  const { items } = await exported('moodle', { 'exam.yaml': examOf(['mine.yaml']), 'mine.yaml': edited(edits) });
  expect(items[0].text).toContain(`\\(Q =\\) [box] ${unit}</p>`);
});
