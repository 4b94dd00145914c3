import { existsSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { grade as gradeWith, init } from '../../../src/index.js';
import { readPdf } from '../../support/pdf.js';
import { FLUIDS, TANK } from '../../support/problems.js';
import { course, faultFiles, printedIn, rightAnswer, rosterOf } from './course.js';

const ALL = { only: ['key', 'papers', 'solutions'] };
const examOf = (questions, more = '') => `title: T\nseed: s\n${more}\nquestions: [${questions}]\n`;
const tankCourse = (more = '') => course({ 'exam.yaml': examOf('tank.yaml', more), 'tank.yaml': TANK });
const codesOf = ({ papers }) => papers.map(({ code }) => code);

describe('a late student', () => {
  test('leaves every earlier file as it was, and is drawn from the stored problem', async () => {
    const [first, second] = [tankCourse(), tankCourse()];
    await first.build(ALL);
    const before = { papers: first.snapshot('out/papers'), solutions: first.snapshot('out/solutions') };
    first.edit('tank.yaml', 'Water stands', 'Oil stands');
    first.edit('tank.yaml', 'from: 1, to: 9', 'from: 20, to: 30');
    for (const { write } of [first, second]) write('roster.csv', rosterOf(4));
    const { warnings, files } = await first.build(ALL);
    expect(warnings.join()).toMatch(/Added 1 paper, for 1004.*"tank" has been edited.*the "rekey" command/);
    expect(files).toEqual(expect.arrayContaining(['papers/1001.pdf', 'papers/1004.pdf']));
    expect(first.snapshot('out/papers')).toMatchObject(before.papers);
    expect(first.snapshot('out/solutions')).toMatchObject(before.solutions);
    expect((await readPdf(first.bytes('out/papers.pdf'))).text.match(/\w+ stands/g)).toEqual(
      Array(4).fill('Water stands'),
    );
    await second.build();
    expect(first.key()).toEqual(second.key());
  });

  test('needs no problem file', async () => {
    const { build, write, path, key } = tankCourse();
    await build();
    rmSync(path('tank.yaml'));
    await expect(build()).rejects.toThrow('There is no such file');
    write('roster.csv', rosterOf(4));
    await build();
    expect(key().papers).toHaveLength(4);
  });

  test('after a rekey gets the corrected key, and a lost paper is printed again as it was sat', async () => {
    const { build, rekey, write, read, key, edit, path, bytes } = course(faultFiles('rekey-redraws-numbers'));
    await build({ only: ['key', 'papers'] });
    const paper = (await readPdf(bytes('out/papers/1002.pdf'))).text;
    write('p.yaml', read('p-fixed.yaml'));
    edit('exam.yaml', 'p.yaml', '{ problem: p.yaml, marks: 5 }');
    await rekey();
    const rekeyed = key().papers;
    rmSync(path('out/papers/1002.pdf'));
    write('roster.csv', `${read('roster.csv')}1004,Late Comer\n`);
    await build({ only: ['key', 'papers'] });
    expect(key().papers.slice(0, 3)).toEqual(rekeyed);
    const [{ given, parts }] = key().papers[3].questions;
    expect(parts[0].answer.value).toBeCloseTo(9.81 * given.h.value, 5);
    expect((await readPdf(bytes('out/papers/1002.pdf'))).text).toBe(paper);
    await build();
    expect(key().papers.slice(0, 3)).toEqual(rekeyed);
  });

  test('among numbered copies repeats nobody, even after a rekey', async () => {
    const files = faultFiles('twelve-variants');
    const { build, rekey, key, edit } = course({
      ...files,
      'exam.yaml': examOf('p.yaml, fluids.yaml'),
      'fluids.yaml': FLUIDS,
    });
    await build({ copies: 6 });
    const before = printedIn(key());
    edit('p.yaml', 'from: 1, to: 12, step: 1', 'pick: [12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]');
    await rekey();
    await build({ copies: 12 });
    expect(printedIn(key()).slice(0, 6)).toEqual(before);
    expect(new Set(key().papers.map(({ questions }) => questions[0].given.h.value)).size).toBe(12);
  });

  test('is not one whose id a spreadsheet has altered', async () => {
    const { build, write, key } = course({
      'exam.yaml': examOf('jack-load'),
      'roster.csv': 'Student ID,Name\n00417,Jo Alder',
    });
    await build();
    const before = printedIn(key());
    write('roster.csv', 'Student ID,Name\n417,Jo Alder');
    await build();
    expect(printedIn(key())).toEqual(before);
  });
});

test.each([
  [
    'tank.yaml',
    'Water stands',
    'Oil stands',
    /What differs: the wording of tank \(3 papers\)\. .*undo the change.*--force/,
  ],
  [
    'tank.yaml',
    'from: 1, to: 9',
    'from: 20, to: 30',
    /What differs: the numbers of tank \(3 papers\)\. .*undo the change/,
  ],
  ['exam.yaml', 'seed: s', 'seed: t', /What differs: the seed\. .*undo the change/],
  ['exam.yaml', 'tank.yaml', 'torricelli', /What differs: the choice of questions \(3 papers\)\. .*undo the change/],
  ['exam.yaml', 'seed: s', 'seed: s\nmultipleChoice: true', /What differs: the options of tank/],
  [
    'exam.yaml',
    'seed: s',
    'seed: s\ntolerance: 4%',
    /In the key: tank \(a\): the band is wider \(3 papers\).*flowset rekey .*--force/s,
  ],
  ['exam.yaml', 'tank.yaml', '{ problem: tank.yaml, void: credit }', /full marks for all who sat.*flowset rekey/],
  ['tank.yaml', 'is: sqrt(g * h)', 'is: sqrt(4 * g * h)', /named mistakes have changed.*flowset rekey/],
])('in %s, "%s" to "%s" is refused with its own cure', async (name, from, to, message) => {
  const { build, edit, snapshot } = tankCourse();
  await build();
  const before = snapshot('out');
  edit(name, from, to);
  await expect(build()).rejects.toThrow(message);
  expect(snapshot('out')).toEqual(before);
});

describe('a forced build', () => {
  test('moves the papers and solutions aside with their key, every time', async () => {
    const { build, edit, snapshot } = tankCourse();
    await build(ALL);
    for (const [words, archive] of [
      ['Oil', 'replaced'],
      ['Milk', 'replaced (2)'],
    ]) {
      const printed = Object.entries(snapshot('out')).filter(([name]) =>
        /^(papers|solutions|marking|key\.json)/.test(name),
      );
      edit('tank.yaml', 'statement: ', `statement: ${words}. `);
      const { warnings } = await build({ ...ALL, force: true });
      expect(warnings.join()).toContain(`${archive}, with their key`);
      expect(printed).toHaveLength(9);
      expect(snapshot(`out/${archive}`)).toEqual(Object.fromEntries(printed));
    }
  });

  test.each([1, 2])(
    'gives a changed paper a code that it never had, and no other paper (edition %d)',
    async (edition) => {
      const { build, edit, key, write } = course({
        'exam.yaml': examOf('{ oneOf: [tank.yaml, torricelli] }', `edition: ${edition}`),
        'tank.yaml': TANK,
        'roster.csv': rosterOf(10),
      });
      await build();
      const hasTank = key().papers.map(({ questions }) => questions[0].problem === 'tank');
      expect(new Set(hasTank).size).toBe(2);
      const codes = [codesOf(key())];
      for (const [from, to] of [
        ['to: 9', 'to: 90'],
        ['Water', 'Oil'],
        ['marks: 2', 'marks: 1'],
      ]) {
        edit('tank.yaml', from, to);
        await build({ force: true });
        codes.push(codesOf(key()));
      }
      expect(hasTank.map((_, index) => new Set(codes.map((each) => each[index])).size)).toEqual(
        hasTank.map((has) => (has ? 4 : 1)),
      );
      write('roster.csv', rosterOf(11));
      await build();
      expect(codesOf(key()).slice(0, 10)).toEqual(codes.at(-1));
    },
  );

  test('with other options is not marked from the old answers', async () => {
    const { build, grade, path } = course(faultFiles('rebuild-tolerance-choices'));
    await build();
    await build({ exam: 'exam-wider.yaml', force: true });
    await expect(grade()).rejects.toThrow(/key-replaced\.json/);
    const { mean } = await gradeWith(path('out/key-replaced.json'), path('answers.csv'), {
      out: path('marks'),
      feedback: 'none',
    });
    expect(mean).toBe(6);
  });

  test('of papers that have no key gives new codes, which a later key has too', async () => {
    const { build, edit, key, bytes } = tankCourse();
    const printedCode = async () => /Paper code (\S+)/i.exec((await readPdf(bytes('out/papers/1001.pdf'))).text)[1];
    await build({ only: ['papers'] });
    const first = await printedCode();
    edit('tank.yaml', 'Water', 'Oil');
    await expect(build({ only: ['papers'] })).rejects.toThrow('--force');
    await build({ only: ['papers'], force: true });
    await build();
    expect(await printedCode()).not.toBe(first);
    expect(key().papers[0].code).toBe(await printedCode());
  });
});

test('a new heading is printed under the same codes, and the earlier pages are kept', async () => {
  const { build, edit, key, bytes, path } = tankCourse();
  await build(ALL);
  await build(ALL);
  expect(existsSync(path('out/replaced'))).toBe(false);
  const [codes, paper] = [codesOf(key()), bytes('out/papers/1001.pdf')];
  edit('exam.yaml', 'title: T', 'title: Hydraulics');
  await build(ALL);
  expect([codesOf(key()), bytes('out/replaced/papers/1001.pdf')]).toEqual([codes, paper]);
  expect((await readPdf(bytes('out/papers/1001.pdf'))).text).toContain('Hydraulics');
});

test('marking is not stopped by a figure, a table or a second route that no longer compiles', async () => {
  const { build, grade, sit, read, write } = course({ 'exam.yaml': examOf('venturi-discharge, jack-load') });
  await build();
  sit(rightAnswer);
  const renamed = [
    ['"kind": "venturi"', '"kind": "gone"'],
    ['"table": "liquids"', '"table": "gone"'],
    ['find(', 'gone('],
  ];
  for (const [from, to] of renamed) {
    expect(read('out/key.json')).toContain(from);
    write('out/key.json', read('out/key.json').replaceAll(from, to));
  }
  const { totals, total, warnings } = await grade({ feedback: 'html' });
  expect(totals).toEqual([total, total, total]);
  expect(warnings.join()).toContain('without the figures of "venturi-discharge"');
  expect(read('out/feedback/1001.html')).toContain('venturi meter');
});

test('a problem with fewer variants than students is named, with both counts', async () => {
  const { build, write } = course(faultFiles('twelve-variants'));
  expect((await build()).warnings.join()).toContain('"p" has only 12 different sets of numbers for 30 students');
  write('exam.yaml', examOf('jack-load'));
  expect((await build({ force: true })).warnings.join()).not.toContain('sets of numbers');
});

test('a resit with the first seed is noted, and "init --resit" makes one with new numbers', async () => {
  const { build, path, json, key, edit, read } = course(faultFiles('resit-same-numbers'));
  expect((await build()).warnings.join()).not.toContain('same seed');
  const { warnings } = await build({ exam: 'resit.yaml', out: path('later/resit') });
  expect(warnings.join()).toMatch(/same seed and problems are in .*out.key\.json.*init --resit/);

  edit('exam.yaml', 'questions: [p.yaml]', '# Kept.\nquestions: [{ problem: p.yaml, void: drop }]');
  expect(init('.', { resit: path('exam.yaml') })).toEqual([path('exam-resit.yaml')]);
  expect(read('exam-resit.yaml')).toContain('# Kept.');
  const resit = await build({ exam: 'exam-resit.yaml', out: path('second') });
  expect([resit.total, resit.warnings.join().includes('same seed')]).toEqual([2, false]);
  const depths = ({ papers }) => papers.map(({ questions }) => questions[0].given.h.value);
  expect(depths(json('second/key.json'))).not.toEqual(depths(key()));
});
