import { describe, expect, test } from 'vitest';
import { markWrittenPart } from '../../../src/course/marks/written-marks.js';
import { builtPaper, listWaiting, written } from './paper.js';

test.for([
  ['1.5', 0.375],
  ['1,5', 0.375],
  ['1½', 0.375],
  ['3/4', 0.75],
  ['3 out of 4', 0.75],
  ['4 marks', 1],
  ['0', 0],
  ['–', 0],
])('the cell %s earns %d of a part of 4 marks', ([cell, share]) => {
  const mark = markWrittenPart(cell, { marks: 4 });
  expect(mark.share).toBe(share);
  expect(mark.verdict).not.toBe('review');
});

test.for(['', '5', '-1', '1/2', '5/4', '2 or 3', '50%', '3 m', '?', 'Pressure is force over area'])(
  'the cell "%s" goes to review',
  (cell) => expect(markWrittenPart(cell, { marks: 4 }).verdict).toBe('review'),
);

test('a mark that says it is out of the printed marks keeps its share when they change', () => {
  const part = { marks: 6, printedMarks: 4 };
  expect(['3/4', '3'].map((cell) => markWrittenPart(cell, part).share)).toEqual([0.75, 0.5]);
});

test('a total is open until its written parts are marked, everywhere that it is shown', async () => {
  const paper = await builtPaper([written('head'), 'mixed.yaml']);
  const cells = {
    1001: { '1a': '3', '2a': 'RIGHT', '2b': 'RIGHT', '2c': '-' },
    1002: { '1a': 'see <me>', '2a': 'RIGHT', '2c': '' },
    1003: { '1a': '', '2a': '' },
  };
  const result = await paper.mark(cells, { gradebook: 'moodle', feedback: 'html' });
  expect(result).toMatchObject({ mean: 6, open: ['1002'], absent: ['1003', '1004'] });
  expect(result.students.map(({ open }) => open)).toEqual([undefined, true, undefined]);
  expect(paper.csv('grades.csv').slice(0, 3)).toMatchObject([
    { total: '6', status: '', '1a': '3', '2c': '0' },
    { total: 'open', status: 'open, with 1 so far; 2 written parts to mark', '1a': 'unmarked' },
    { total: '', status: 'absent', '1a': '' },
  ]);
  expect(paper.csv('gradebook-moodle.csv')).toMatchObject([{ 'ID number': '1001', Paper: '6' }]);
  const depth = paper.key().papers[1].questions[1].given.h.value;
  expect(paper.csv('review.csv')).toMatchObject([
    { id: '1002', part: '1a', typed: 'see <me>', key: 'It is head.', 'out of': '4' },
    {
      id: '1002',
      part: '2c',
      key: expect.stringMatching(`from ${depth}.* Scheme: .1. Names friction. .3. Says where.`),
    },
  ]);
  expect(paper.text('feedback/1002.html')).toContain('Total still open');
  expect(paper.text('feedback/1002.html')).not.toContain('see ');
  expect(paper.text('feedback/1001.html')).toContain('Marked: 3 / 4');
  expect(paper.text('report.html')).toMatch(/Mean 6 .* 1 total is still open/);

  const decided = paper.decide(['1002', '1a', '2/4'], ['1002', '2c', '-'], ['1001', '1a', '4']);
  expect(await paper.mark(cells, decided)).toMatchObject({ totals: [7, 3, 0], open: [] });
  const again = await paper.mark(cells, { overrides: paper.path('out/review.csv') });
  expect(again).toMatchObject({ totals: [7, 3, 0], open: [] });
  await expect(paper.mark(cells, paper.decide(['1002', '1a', '5']))).rejects.toThrow('from 0 to 4');
});

test('nobody need mark a void written part', async () => {
  const paper = await builtPaper([written('head', 'void: credit'), written('lift', 'void: drop'), 'tank.yaml']);
  const result = await paper.mark({ 1001: { '3a': 'RIGHT' } });
  expect(listWaiting(result)).toEqual([]);
  expect(result).toMatchObject({ totals: [5], total: 7 });
});

test('a number among sentences is pointed out, since a student may have typed it', async () => {
  const paper = await builtPaper([written('head')]);
  const { warnings } = await paper.mark({ 1001: { '1a': 'Energy for each newton' }, 1002: { '1a': '4' } });
  expect(warnings.join()).toContain('and not the students: 1a of 1002');
});

test('marking again without the review says whose marks that leaves out', async () => {
  const paper = await builtPaper([written('head'), written('lift')]);
  const cells = { 1001: { '1a': '4' }, 1002: { '1a': '2' } };
  await paper.mark(cells, paper.decide(['1001', '2a', '3'], ['1002', '2a', '1']));
  const { warnings } = await paper.mark({ ...cells, 1002: { '1a': '2', '2a': '1' } });
  expect(warnings.join()).toContain('leaves out what you decided in review for 2a of 1001.');
});

describe('rekey of written entries', () => {
  const define = (term, more = '') =>
    `{ written: What is meant by the term ${term}?, answer: It is ${term}., ${more} }`;

  test('two that begin alike keep their own marks and answers when they change places', async () => {
    const [head, lift] = [define('head', 'marks: 2'), define('lift', 'marks: 5')];
    const paper = await builtPaper([head, lift]);
    paper.edit('exam.yaml', `${head}\n  - ${lift}`, `${lift}\n  - ${head}`);
    expect((await paper.rekey()).changes).toEqual([]);
  });

  test('one that is reworded is refused with the words that were printed', async () => {
    const paper = await builtPaper([written('head')]);
    paper.edit('exam.yaml', 'Define head', 'Define the head');
    await expect(paper.rekey()).rejects.toThrow('The papers ask "Define head."');
  });

  test('a credited side is said to be for those who chose it', async () => {
    const paper = await builtPaper([`either: [${written('head')}, ${written('lift')}]`]);
    paper.edit('exam.yaml', 'It is lift.,', 'It is lift., void: credit');
    expect((await paper.rekey()).changes[0].what).toBe('written-define-lift: it earns full marks for all who chose it');
  });
});
