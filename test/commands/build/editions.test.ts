import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { init } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { edited, FLUIDS, TANK } from '../../support/problems.js';
import { course, printedIn, rosterOf } from './course.js';

const examOf = (questions, more = '') => `title: T\nseed: s\n${more}\nquestions: [${questions}]\n`;

/** A copy of Flowset whose newest edition has one problem rewritten, and one more. */
function laterFlowset() {
  const folder = folderWith({ 'roster.csv': rosterOf(30) });
  for (const name of ['package.json', 'dist', 'editions', 'problems', 'templates'])
    cpSync(name, folder.path('flowset', name), { recursive: true });
  symlinkSync(resolve('node_modules'), folder.path('flowset/node_modules'), 'junction');
  folder.write('flowset/problems/statics/jack-load.yaml', TANK);
  folder.write('flowset/problems/statics/a-new-one.yaml', TANK);
  const run = (...args) =>
    spawnSync(process.execPath, [folder.path('flowset/dist/flowset.js'), ...args], {
      cwd: folder.path(),
      encoding: 'utf8',
    });
  function build(exam, out) {
    folder.write('exam.yaml', exam);
    const { stderr } = run('build', 'exam.yaml', '--roster', 'roster.csv', '--only', 'key', '--out', out);
    return { stderr, key: folder.json(`${out}/key.json`) };
  }
  return { ...folder, run, build };
}

test('an exam of edition 1 keeps its papers when the bank changes, and one line says that there is a newer', async () => {
  const questions = 'jack-load, { chapter: statics, pick: 3 }';
  const today = course({ 'exam.yaml': examOf(questions), 'roster.csv': rosterOf(30) });
  await today.build();
  const { build } = laterFlowset();
  const [first, second] = [build(examOf(questions), 'first'), build(examOf(questions, 'edition: 2'), 'second')];
  expect(first.key).toEqual(today.key());
  expect(first.stderr.match(/^.*edition.*$/gm)).toEqual([expect.stringContaining('"edition: 2"')]);
  expect(second.stderr).not.toContain('edition');
  expect([second.key.problems['jack-load'].title, second.key.problems['a-new-one'].title]).toEqual(['Tank', 'Tank']);
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect([first.key.edition, second.key.edition, second.key.flowset]).toEqual([1, 2, version]);
});

test('a newer problem that is named by id comes from the edition that has it', () => {
  const { key } = laterFlowset().build(examOf('a-new-one, jack-load', 'formulaSheet: true'), 'out');
  expect(Object.values(key.problems).map(({ title }) => title === 'Tank')).toEqual([true, false]);
});

test('list, solve, check and practice use the newest edition, or the one that is named', () => {
  const { run, read } = laterFlowset();
  const ids = (...flags) => JSON.parse(run('list', '--json', ...flags).stdout).map(({ id }) => id);
  expect([ids().includes('a-new-one'), ids('--edition', '1').includes('a-new-one')]).toEqual([true, false]);
  expect(ids('--edition', '1')).toHaveLength(129);
  const tank = ['solve', 'jack-load', 'h=2 m', 'd=30 mm'];
  expect([run(...tank).status, run(...tank, '--edition', '1').status]).toEqual([0, 1]);
  const check = ['check', 'jack-load', '--variants', '2'];
  expect([run(...check), run(...check, '--edition', '1')].map(({ stdout }) => stdout.includes('answer Q'))).toEqual([
    true,
    false,
  ]);
  expect(run('practice', '--edition', '1').stdout).toContain('129 problems');
  expect(read('out/practice/index.html')).not.toContain('a-new-one');
  expect(run('list', '--edition', '9').stderr).toMatch(/no edition 9.*upgrade Flowset/);
});

test('init writes the newest edition, and a later one than that is refused by line', async () => {
  const { path, read, edit, build } = course({});
  init(path('new'));
  expect(read('new/exam.yaml')).toMatch(/^edition: 2$/m);
  edit('new/exam.yaml', 'edition: 2', 'edition: 3');
  await expect(build({ exam: 'new/exam.yaml' })).rejects.toThrow(/line 4: This Flowset has no edition 3/);
});

test('from edition 2 a code covers the numbers, options and wording of its paper, and nothing else', async () => {
  const files = {
    'exam.yaml': examOf('tank.yaml, fluids.yaml', 'edition: 2'),
    'tank.yaml': TANK,
    'fluids.yaml': FLUIDS,
  };
  async function codeWith(name = 'exam.yaml', ...edits) {
    const { build, key } = course({ ...files, [name]: edited(edits, files[name]) });
    await build();
    return printedIn(key())[0].code;
  }
  const code = await codeWith();
  const changed = [
    await codeWith('tank.yaml', ['from: 1, to: 9', 'from: 11, to: 19']),
    await codeWith('tank.yaml', ['Water', 'Oil']),
    await codeWith('tank.yaml', ['Find the flow', 'Find the discharge']),
    await codeWith('tank.yaml', ['unit: L/s', 'unit: m^3/s']),
    await codeWith('fluids.yaml', ['Which is true?', 'Which is false?']),
    await codeWith('exam.yaml', ['seed: s', 'seed: s\nmultipleChoice: true']),
  ];
  expect(new Set([code, ...changed]).size).toBe(7);
  const same = [
    await codeWith('tank.yaml', ['Torricelli.', 'Bernoulli.'], ['The 2 is missing.', 'Mind the 2.']),
    await codeWith('tank.yaml', ['statement: Water stands ', 'statement: |\n  Water stands\n  ']),
    await codeWith('exam.yaml', ['title: T', 'title: U\ntolerance: 2%']),
  ];
  expect(same).toEqual([code, code, code]);
});
