import { describe, expect, test } from 'vitest';
import { edited, FLUIDS, TANK } from '../../support/problems.js';
import { EXPLAINED_TANK, PASCAL } from '../../support/written.js';
import { readBackup } from './backup-reader.js';
import { examOf, exported } from './exported.js';
import { decoded, READERS } from './readers.js';

const exportExam = (to, questions, options = {}, tank = EXPLAINED_TANK) =>
  exported(
    to,
    { 'exam.yaml': examOf(questions, 'edition: 2'), 'tank.yaml': tank, 'plain.yaml': TANK, 'fluids.yaml': FLUIDS },
    options,
  );
const listPoolLines = (note) => note.match(/(?<=^- )Q\d.*(?=\r)/gm).map((line) => line.replace(/ .*:/, ''));
const define = (word, marks = 2) => ({ written: `Define ${word}.`, marks, answer: 'See the book.' });
const listAsked = ({ items }) => items.map(({ text }) => /Define (\w+)/.exec(text)[1]);

describe.each(Object.keys(READERS))('written questions and parts, exported to %s', (to) => {
  test('are essays that keep their model answers from the student, and the total is the paper’s', async () => {
    const { pools, note, key } = await exportExam(to, [{ ...PASCAL, outcome: 'CO1', level: 'remember' }, 'tank.yaml']);
    const find = (words) => pools.find(({ items }) => items[0].text.includes(words)).items;
    expect(listPoolLines(note)).toEqual([
      'Q1 2 marks, 1 variant',
      'Q2a 3 marks, 2 variants',
      'Q2 3 marks, 2 variants',
      'Q2d 4 marks, 2 variants',
    ]);
    expect([key.total, note]).toEqual([12, expect.stringContaining('The total is 12 marks.')]);
    expect(note).toContain("essay of its own, with that part's marks: Q2a and Q2d.");
    const hasMarks = !['gift', 'blackboard'].includes(to);
    if (hasMarks)
      expect(pools.flatMap(({ items }) => items[0].parts).reduce((sum, { marks }) => sum + marks, 0)).toBe(12);

    const [pascal, ...others] = find('State the law');
    expect(others).toEqual([]);
    expect(decoded(pascal.text)).toContain('{Pascal} & say why p < 0');
    expect(pascal.parts[0].essay).toMatch(/every point in full.*Undiminished\. \[1\.5 marks\]/s);
    if (/moodle|gift/.test(to)) expect(pascal.tags).toEqual(['CO1', 'remember']);
    for (const { text } of pools.flatMap(({ items }) => items))
      expect(text).not.toMatch(/every point|Undiminished|conserved|Cancelling|parabola/);

    for (const { text, parts } of find('Sketch the path')) {
      const speed = Math.sqrt(2 * 9.81 * /stands ([\d.]+)/.exec(text)[1]);
      expect(Math.abs(/level at ([\d.]+)/.exec(parts[0].essay)[1] / speed - 1)).toBeLessThan(0.005);
      expect(text).toMatch(/\(b\)(<\/em>)? Find the speed/);
      if (/moodle|qti|canvas/.test(to)) expect(parts[0].takesFile).toBe(true);
    }
  });
});

test('the numbers beside written parts keep their letters, marks and keys', async () => {
  const { pools } = await exportExam('moodle', [{ problem: 'tank.yaml', marks: 20 }]);
  const [{ text, parts }] = pools[1].items;
  const speed = Math.sqrt(2 * 9.81 * /stands ([\d.]+)/.exec(text)[1]);
  expect(text.match(/\(\w\)(?=<\/strong>)/g)).toEqual(['(b)', '(c)']);
  expect(parts.map(({ marks }) => marks)).toEqual([2, 4]);
  expect([parts[0].rows[0].min < speed, speed < parts[0].rows[0].max]).toEqual([true, true]);
  const { note } = await exportExam('gift', ['tank.yaml'], { parts: 'each', variants: 1 });
  expect(note.match(/Q1\w Tank: \d/g)).toEqual(['Q1a Tank: 3', 'Q1b Tank: 1', 'Q1c Tank: 2', 'Q1d Tank: 4']);
});

test('a problem stays one essay if its numbers need a given that only a written part prints', async () => {
  const moved = [
    [' of diameter {{d}}', ''],
    ['speed of the jet.', 'speed of a jet {{d}} across.'],
  ];
  const { pools, note } = await exportExam('moodle', ['tank.yaml'], {}, edited(moved, EXPLAINED_TANK));
  expect(pools.map(({ items }) => items[0].parts)).toMatchObject([
    [{ marks: 10, essay: expect.stringContaining('Torricelli') }],
  ]);
  expect(note).toContain('In Q1, a problem with written parts is one essay');
});

test('an either/or is one pool that draws each side as often, with all its parts and the same marks', async () => {
  const either = { either: ['tank.yaml', 'plain.yaml', define('head', 13)] };
  const { pools, key, note } = await exportExam('canvas', [either, 'fluids.yaml'], { variants: 6 });
  const [{ marks, items }] = pools;
  expect([pools.length, marks, key.total]).toEqual([2, 13, 14]);
  expect(items.map(({ text }) => /Derive|Find the flow|Define/.exec(text)[0]).join()).toBe(
    'Derive,Find the flow,Define,Derive,Find the flow,Define',
  );
  expect(items.map(({ parts }) => parts[0].marks)).toEqual(Array(6).fill(13));
  expect(items[0].text).toMatch(/Derive.*Find the speed.*Find the flow.*Sketch/);
  expect(items[0].parts[0].essay).toMatch(/conserved.*Torricelli.*Continuity.*parabola/);
  expect(note).toContain('draws one side of the either/or in Q1.');
});

test('"any 3 of 5" draws three questions and none twice, for the marks of the best three', async () => {
  const section = { section: 'Part B', instructions: 'Answer any three.', answerAny: 3 };
  const offered = [
    define('head', 5),
    define('lift'),
    { either: [define('drag'), define('flux')] },
    define('slip', 1),
    define('wake', 5),
  ];
  const { pools, key, note, written } = await exportExam('moodle-quiz', [section, ...offered], { variants: 8 });
  expect(pools.map(listAsked)).toEqual([['head'], ['lift', 'drag', 'flux', 'slip'], ['wake']]);
  expect([pools.map(({ marks }) => marks), key.total]).toEqual([[5, 2, 5], 12]);
  expect(note).toMatch(/draws 3 questions of "Part B".*In Q2, a question that carries fewer marks/s);
  expect(readBackup(written['moodle-quiz.mbz']).slots[0].page.text).toContain('answer every one that you are given');

  const even = await exportExam('moodle', [section, ...['a', 'b', 'c', 'd', 'e'].map((word) => define(word))], {
    variants: 1,
  });
  expect(even.note).toContain('too few variants to hold every problem of Q1 and Q2.');
});

test('an edited problem with fixed numbers is one item, which follows the edits and the exam’s g', async () => {
  const entry = { problem: 'tank.yaml', parts: ['Q'], given: { h: '5 m', d: '4 mm' }, ask: { Q: 'How much leaks?' } };
  const tank = edited([['unit: L/s', 'unit: m^3/s']], EXPLAINED_TANK);
  const files = { 'exam.yaml': examOf([entry], 'edition: 2\nconventions: { g: 10 }'), 'tank.yaml': tank };
  const { items } = await exported('moodle', files, { variants: 5 });
  expect(items.map(({ text }) => text)).toEqual([expect.stringMatching(/How much leaks\?.*L\/s/)]);
  // The speed is 10 m/s, and the hole has an area of 4π mm².
  const [{ min, max }] = items[0].parts[0].rows;
  expect((min + max) / 2).toBeCloseTo(0.04 * Math.PI, 3);
});

test('a numeric problem that asks only its written part is one essay', async () => {
  const exam = examOf([{ problem: 'manometer-inclined', parts: ['a'], marks: 4 }], 'edition: 2');
  const { pools, key } = await exported('moodle-quiz', { 'exam.yaml': exam });
  expect(key.papers[0].questions[0].parts).toMatchObject([{ written: true }]);
  expect(pools.map(({ marks }) => marks)).toEqual([4]);
  expect(pools[0].items[0].text).not.toContain('[box]');
});
