import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sitting } from '../../commands/grade/sitting.js';
import { workbook } from '../../io/tables/workbook.js';

describe('responses', () => {
  test('the filled-in blank is marked, and an empty row is an absent student', async () => {
    const { right, mark, csv } = await sitting();
    const [headings, ...rows] = csv('responses-blank.csv');
    const { students, absent } = await mark([
      headings,
      ...rows.map((row, at) => (at < 2 ? [...row.slice(0, 3), ...right[at]] : row)),
    ]);
    expect(students[0]).toMatchObject({
      id: '007',
      total: 4,
      max: 4,
      parts: [{ id: '1a', marks: 1, verdict: 'correct' }, { id: '1b', marks: 2 }, { id: '2a' }],
    });
    expect(absent).toEqual(['00417']);
    expect(csv('grades.csv').slice(2)).toEqual([
      ['7', "'=Bo Two", '4', '4', '', '1', '2', '1'],
      ['00417', 'Cy <b>Three</b>', '', '4', 'absent', '', '', ''],
    ]);
  });

  test('ids that have lost their zeros are found by code or by name', async () => {
    const { right, papers, mark } = await sitting();
    const { totals } = await mark([
      ['id', 'name', 'code', '1a', '1b', '2a'],
      [7, '', papers[0].code.toLowerCase().replace('-', ''), ...right[0]],
      [7, '', '', ...right[1]],
      [417, '', '', ...right[2]],
    ]);
    expect(totals).toEqual({ '007': 4, 7: 4, '00417': 4 });
  });

  test('ids that differ only in case are told apart, or the row is not marked', async () => {
    const { right, papers, mark } = await sitting({ roster: 'ID,Name\nab1,Ann\nAB1,Bo\n' });
    const headings = ['id', 'name', 'code', '1a', '1b', '2a'];
    const sure = await mark([headings, ['AB1', '', papers[0].code, ...right[0]], ['ab1', 'Bo', '', ...right[1]]]);
    expect([sure.totals, sure.notes]).toEqual([{ ab1: 4, AB1: 4 }, '']);
    const { totals, notes } = await mark([headings, ['Ab1', '', '', ...right[0]], ['AB1', '', '', ...right[1]]]);
    expect(totals).toEqual({ AB1: 4 });
    expect(notes).toMatch(/Not marked: line 2 \("Ab1" could be ab1 or AB1\).*\n.*line 3 .*only case tells it from ab1/);
  });

  test('a Google form: the last submission counts, and everything odd is reported', async () => {
    const { right, mark } = await sitting();
    const { totals, notes } = await mark([
      [
        'Timestamp',
        'Email Address',
        'Score',
        'Q1(a) Find the speed',
        '1 b) Find the flow',
        '1 b) Find the flow [Score]',
        '2. A fluid is which?',
        'Comments',
      ],
      ['3/1/2026 10:00', 'ADA@x.org', '', 1, 1, '', 'A', ''],
      ['3/1/2026 10:05', 'ada@x.org', '', right[0][0], right[0][1], '0 / 1', right[0][2], 'hard'],
      ['3/1/2026 10:06', 'who@x.org', '', 1, 1, '', 'A', ''],
    ]);
    expect(totals).toEqual({ '007': 4 });
    for (const note of [
      /line 4 \(no paper is for "who@x.org"\)/,
      /counts for 007 \(line 3\)/,
      /not read: "Comments"\./,
      /No answers from 2 students: 7 and 00417/,
    ])
      expect(notes).toMatch(note);
  });

  test("a Microsoft form's ID counts responses, and the student is known by a question of its own", async () => {
    const { right, mark } = await sitting();
    const { totals } = await mark([
      ['ID', 'Start time', 'Completion time', 'Email', 'Name', 'What is your student number?', '1a', '1b', '2a'],
      [7, '', '', 'anonymous', '', '00417', ...right[2]],
    ]);
    expect(totals).toEqual({ '00417': 4 });
  });

  test.each([
    [['part'], (id) => [id]],
    [['question', 'part'], (id) => [...id]],
  ])('one row an answer, under %j', async (headings, cells) => {
    const { right, mark } = await sitting();
    const rows = ['1a', '1b', '2a'].map((id, at) => ['007', ...cells(id), right[0][at]]);
    const { totals, notes } = await mark([
      ['Student ID', ...headings, 'Answer'],
      ['007', ...cells('1a'), '0.1'],
      ...rows,
      ['007', ...cells('9c'), '5'],
    ]);
    expect(totals).toEqual({ '007': 4 });
    expect(notes).toMatch(/counts for 007[\s\S]*"9c" on line 6/);
  });

  test("a row whose id and code are different students' is marked on the code's paper, under the id", async () => {
    const { right, papers, mark } = await sitting();
    const { totals, notes } = await mark([
      ['id', 'code', '1a'],
      ['00417', papers[0].code, right[0][0]],
      ['7', '', right[1][0]],
    ]);
    expect(totals).toEqual({ 7: 1, '00417': 1 });
    expect(notes).toMatch(/00417 sat the paper of 007/);
  });

  test('dates and shifted cells go to review', async () => {
    const { mark } = await sitting();
    const { review } = await mark('id,1a,1b\n007,05-Mar,01.05.2026\n7,9,5,19,4\n');
    expect(review.map(({ reason }) => /date|more cells/.exec(reason)?.[0])).toEqual([
      'date',
      'date',
      'more cells',
      'more cells',
    ]);
  });

  test('a table with no parts, or of strangers, gets one message and writes nothing', async () => {
    const { mark, folder } = await sitting();
    await expect(mark('id,speed\n007,1\n')).rejects.toThrow(/no part columns/);
    await expect(mark('id,1a\n99,1\n')).rejects.toThrow(/No row is for a student in this key/);
    expect(existsSync(folder.path('out/grades.json'))).toBe(false);
  });
});

test("a workbook's numbers keep their meaning under a decimal comma, and its dates go to review", async () => {
  const { folder, mark } = await sitting({ settings: 'conventions: { decimal: comma }' });
  const { students } = await mark(
    workbook({
      rows: [
        ['id', '1a', '1b'],
        ['007', { stored: '1.253' }, { stored: '46086', format: 'date' }],
      ],
    }),
  );
  expect(students[0].parts.slice(0, 2)).toMatchObject([{ readAs: '1.253 m/s' }, { verdict: 'review' }]);
  expect(folder.read('out/review.csv')).toContain('date');
});

test('what a spreadsheet or a separator has spoilt goes to review, with the cause', async () => {
  const { mark } = await sitting({ settings: 'conventions: { decimal: point }' });
  const causes = async (table) =>
    (await mark(table)).review.map(({ typed, reason }) => `${typed}: ${/error|decimal mark|more cells/.exec(reason)}`);
  expect(await causes('id;1a;1b\n007;1,253;2,5\n7;#NAME?;')).toEqual(['1,253: decimal mark', '#NAME?: error']);
  expect(await causes('id,1a,1b\n007,"1,253",2.5\n7,9,5,')).toEqual(['9: more cells', '5: more cells']);
  expect(await causes('id,1a,1b\n007,9,5,\n7,9,5,')).toEqual([]);
  expect((await mark('id,1a,\n007,9,5\n1.23E+11,9,')).notes).toMatch(/line 3 .*has rounded.*\n.*no heading.*line 2/);
});
