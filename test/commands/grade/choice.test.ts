import { describe, expect, test } from 'vitest';
import { builtPaper, listWaiting, written } from './paper.js';

const ANY_TWO = ['{ section: B, answerAny: 2 }', written('head'), written('lift'), written('drag')];

test('the best answers count, and a question that was not chosen is in no figure', async () => {
  const paper = await builtPaper(ANY_TWO);
  const cells = {
    1001: { '1a': '4', '2a': '4' },
    1002: { '1a': '1', '2a': '2', '3a': '3' },
    1003: { '2a': '0', '3a': '4' },
  };
  expect(await paper.mark(cells, { feedback: 'html' })).toMatchObject({ total: 8, totals: [8, 5, 4], open: [] });
  expect(paper.csv('grades.csv').map((row) => row['1a'])).toEqual(['4', 'not counted (1)', '', '']);
  const report = paper.text('report.html');
  // Question 1 earned 4 and 1 of 4 from the two who chose it.
  expect(report).toContain('1 Define head 2 of 3 1 2.5 of 4');
  expect(report).toContain('1a Define head 2 63%');
  expect(paper.text('feedback/1002.html')).toContain('1 of 4 marks, not counted');
  expect(paper.text('feedback/1003.html')).toContain('Not chosen');
  expect(paper.text('feedback/1003.html')).not.toContain('No answer');
});

test('empty written cells hold the total open while the student has a place to fill', async () => {
  const paper = await builtPaper(ANY_TWO);
  const result = await paper.mark({ 1001: { '1a': '4' }, 1002: { '1a': '4', '2a': '-', '3a': '-' } });
  expect(listWaiting(result)).toEqual(['1001 2a', '1001 3a']);
  expect(paper.csv('grades.csv')[1]).toMatchObject({ total: '4', status: 'answered 1 question too few' });
});

test('an extra answer must be marked only if it could change the total', async () => {
  const paper = await builtPaper([`either: [mixed.yaml, { problem: tank.yaml, marks: 7 }]`]);
  const result = await paper.mark(
    {
      // Side (a) can come to 5 at most, beside 7.
      1001: { '1ai': 'RIGHT', '1bi': 'RIGHT', '1bii': 'RIGHT' },
      1002: { '1ai': 'RIGHT', '1bi': 'RIGHT' },
      1003: { '1bi': 'RIGHT' },
    },
    { feedback: 'html' },
  );
  expect(listWaiting(result)).toEqual(['1002 1aiii']);
  expect(result.totals[0]).toBe(7);
  expect(paper.text('feedback/1001.html')).toMatch(
    /Question 1\(a\).*could not change your total.* OR .*Question 1\(b\)/,
  );
  expect(paper.text('report.html')).toContain('1(b)(ii) Tank 3 33%');
});

test('follow-through names the part as the paper does', async () => {
  const paper = await builtPaper(['either: [tank.yaml, fluids.yaml]']);
  const [speed, flow] = paper.key().papers[0].questions[0].parts.map(({ answer }) => String(answer.value * 1.23));
  const { students } = await paper.mark({ 1001: { '1ai': speed, '1aii': flow } });
  expect(students[0].parts[1]).toMatchObject({ verdict: 'follow-through', feedback: expect.stringContaining('(i)') });
});

test('a question that was left alone does not cancel the cost of a wrong choice', async () => {
  const settings = 'marking: { wrongChoiceDeduction: 50% }';
  const paper = await builtPaper([written('head'), 'either: [fluids.yaml, fluids.yaml]'], { settings });
  const { totals } = await paper.mark({
    1001: { '1a': '4', '2a': 'WRONG' },
    1002: { '1a': '4' },
    1003: { '1a': '4', '2a': 'WRONG', '2b': 'RIGHT' },
  });
  expect(totals).toEqual([3.5, 4, 5]);
  // The two entries of one problem have figures of their own.
  expect(paper.text('report.html')).toMatch(/2\(a\) Fluids 2 0% .* 2\(b\) Fluids 1 100%/);
});

describe('a credited question', () => {
  const questions = ['fluids.yaml', 'either: [{ problem: tank.yaml, void: credit }, tank.yaml]'];
  const cells = {
    1001: { '2ai': 'WRONG' },
    1002: { '2bi': 'RIGHT' },
    1003: { '1a': 'RIGHT' },
    1004: { '1a': 'RIGHT' },
  };

  test('goes to those who chose it, and a person decides for those who answered too few', async () => {
    const paper = await builtPaper(questions);
    const result = await paper.mark(cells);
    expect(result).toMatchObject({ totals: [3, 1, 1, 1], open: ['1003', '1004'] });
    expect(listWaiting(result)).toEqual(['1003 2ai', '1004 2ai']);
    const decided = paper.decide(['1003', '2ai', '1'], ['1004', '2ai', '-']);
    expect(await paper.mark(cells, decided)).toMatchObject({ totals: [3, 1, 4, 1], open: [] });
  });
});

describe('attainment', () => {
  const questions = [
    written('head', 'outcome: CO10, level: remember'),
    '{ section: B, answerAny: 1, outcome: CO2 }',
    written('lift', 'level: apply'),
    written('drag', 'outcome: [CO2, CO10]'),
  ];
  const cells = {
    1001: { '1a': '2', '2a': '4', '3a': '1' },
    1002: { '1a': '1', '2a': '-', '3a': '-' },
    1003: { '1a': '', '3a': '3' },
  };

  test('is of the marks that counted, and leaves out what is open', async () => {
    const paper = await builtPaper(questions);
    await paper.mark(cells);
    expect(paper.csv('attainment.csv')).toMatchObject([
      { 'CO2 %': '100', 'CO10 marks': '2', 'CO10 out of': '4', 'CO10 reached 50%': 'yes' },
      { 'CO2 marks': '0', 'CO2 out of': '4', 'CO10 %': '25', 'Apply marks': '' },
      { 'CO2 %': '75', 'CO10 marks': 'open', 'Remember marks': 'open' },
      { status: 'absent', 'CO2 marks': '' },
    ]);
    // CO2 earned 4, 0 and 3 of 12 marks, and CO10 earned 2 and 1 of 8.
    expect(paper.text('report.html')).toContain('CO2 3 0 58% 67% (2) CO10 2 1 38% 50% (1)');
    await paper.mark(cells, { threshold: 80 });
    expect(paper.text('report.html')).toMatch(/at or above 80% CO2 3 0 58% 33% \(1\)/);
    await expect(paper.mark(cells, { threshold: 0.6 })).rejects.toThrow('percentage');
  });

  test('is not reported for an exam without tags', async () => {
    const paper = await builtPaper(['tank.yaml']);
    expect((await paper.mark({ 1001: { '1a': '1' } })).files).not.toContain('attainment.csv');
    expect(paper.text('report.html')).not.toContain('Attainment');
  });
});
