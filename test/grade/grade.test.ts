import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { describe, expect, test } from 'vitest';
import { build, grade } from '../../src/index.js';
import { folderWith } from '../support/folders.js';
import { readPdf } from '../support/pdf.js';
import { FLUIDS, TANK } from '../support/problems.js';
import { workbook } from '../tables/workbook.js';

const ROSTER = 'Student ID,Name,Email\n007,Ada One,ada@x.org\n7,=Bo Two,bo@x.org\n00417,Cy <b>Three</b>,cy@x.org\n';

async function sitting({ settings = '', roster = ROSTER, questions = '[tank.yaml, fluids.yaml]' } = {}) {
  const folder = folderWith({
    'tank.yaml': TANK,
    'fluids.yaml': FLUIDS,
    'class.csv': roster,
    'exam.yaml': `title: Test 1\nseed: s\n${settings}\nquestions: ${questions}`,
  });
  await build(folder.path('exam.yaml'), { roster: folder.path('class.csv'), out: folder.path('out'), only: ['key'] });
  for (const name of ['tank.yaml', 'fluids.yaml', 'exam.yaml', 'class.csv']) rmSync(folder.path(name));
  const { papers } = folder.json('out/key.json');
  const right = papers.map(({ questions }) => questions.flatMap(({ parts }) => parts.map(({ answer }) => answer.text)));
  async function mark(table, options = {}) {
    const file = folder.write('answers.csv', Array.isArray(table) ? stringify(table) : table);
    const result = await grade(folder.path('out/key.json'), file, {
      out: folder.path('out'),
      feedback: 'none',
      ...options,
    });
    const { students } = folder.json('out/grades.json');
    return {
      ...result,
      students,
      notes: result.warnings.join('\n'),
      totals: Object.fromEntries(students.map(({ id, total }) => [id, total])),
    };
  }
  const csv = (name) => parse(folder.read(`out/${name}`), { bom: true });
  return { folder, papers, right, mark, csv };
}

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

  test("a row whose id and code are different students' is marked for neither", async () => {
    const { right, papers, mark } = await sitting();
    const { totals, notes } = await mark([
      ['id', 'code', '1a'],
      ['00417', papers[0].code, right[0][0]],
      ['7', '', right[1][0]],
    ]);
    expect(totals).toEqual({ 7: 1 });
    expect(notes).toMatch(/line 2 .* belong to different papers/);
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

  test("Moodle's own responses, or a table of strangers, get one message and write nothing", async () => {
    const { mark, folder } = await sitting();
    await expect(mark(readFileSync('test/fixtures/samples/moodle-responses.csv'))).rejects.toThrow(
      /no part columns.*Moodle has marked itself/,
    );
    await expect(mark('id,1a\n99,1\n')).rejects.toThrow(/No row is for a student in this key/);
    expect(existsSync(folder.path('out/grades.json'))).toBe(false);
  });
});

test('review.csv, filled in, settles its answers and any other mark', async () => {
  const { folder, papers, right, mark, csv } = await sitting();
  const flowAt8 = (8 * Math.PI * papers[0].questions[0].given.d.value ** 2) / 4000;
  const answers = [
    ['id', '1a', '1b', '2a'],
    ['007', 'eight', flowAt8, right[0][2]],
    ['7', '=cmd()', right[1][1], right[1][2]],
  ];
  const first = await mark(answers);
  expect(first.totals).toEqual({ '007': 1, 7: 3 });
  expect(first.notes).toMatch(/2 answers need review/);

  const [headings, ...rows] = csv('review.csv');
  expect(rows[1][headings.indexOf('typed')]).toBe("'=cmd()");
  rows[0][headings.indexOf('meant')] = '8';
  rows[1][headings.indexOf('marks')] = '0,5';
  const extra = headings.map((heading) => ({ id: '7', part: '1b', marks: '1', comment: 'No working.' })[heading] ?? '');
  const filled = stringify([headings, ...rows, extra]);
  const overrides = folder.write('out/review.csv', filled);
  const second = await mark(answers, { overrides, feedback: 'html' });
  expect(second.totals).toEqual({ '007': 3, 7: 2.5 });
  expect(second.students[0].parts[1].verdict).toBe('follow-through');
  expect(second.notes).not.toMatch(/review/);
  expect(folder.read('out/review.csv')).toBe(filled);
  expect(folder.read('out/feedback/7.html')).toContain('No working.');

  await expect(mark(answers, { overrides: folder.write('o.csv', 'id,part,marks\n7,1a,2\n') })).rejects.toThrow(
    /line 2: "2" is not a mark for 1a. Give a number from 0 to 1/,
  );
});

test("the exam's policy and decimal comma travel in the key, and full marks sum to the total", async () => {
  const { right, mark, folder } = await sitting({
    settings: 'marking: { unitRequired: true }\nconventions: { decimal: comma }',
    questions: '[{ problem: tank.yaml, marks: 0.7 }, { problem: fluids.yaml, marks: 0.1 }]',
  });
  const { totals } = await mark([
    ['id', '1a', '1b', '2a'],
    ['007', ...right[0]],
    ['7', ...right[1].map((text) => text.split(' ')[0])],
  ]);
  expect(totals).toEqual({ '007': 0.8, 7: 0.45 });
  expect(folder.read('out/grades.csv')).toContain('007;Ada One;"0,8";"0,8"');
});

test.each([
  ['moodle', 'moodle-gradebook.csv', /^Name,ID number,Email address,Test 1$/, 1],
  ['canvas', 'canvas-gradebook.csv', /^Student,ID,SIS User ID,SIS Login ID,Section,Test 1$/, 2],
  ['blackboard', 'blackboard-gradebook.xls', /^Last Name,First Name,Username,Student ID,Test 1 \[Total Pts: 4\]$/, 1],
  ['brightspace', 'brightspace-gradebook.csv', /^OrgDefinedId,Username,Test 1 Points Grade,End-of-Line Indicator$/, 1],
])("%s gets back its own students' identities", async (gradebook, sample, headings, first) => {
  const roster = readFileSync(`test/fixtures/samples/${sample}`);
  const { papers, right, mark, csv } = await sitting({ roster });
  await mark(
    [
      ['code', '1a', '1b', '2a'],
      [papers[0].code, ...right[0]],
    ],
    { gradebook },
  );
  const rows = csv(`gradebook-${gradebook}.csv`);
  expect(rows[0].join()).toMatch(headings);
  expect(rows).toHaveLength(first + 1);
  const marksAt = rows[0].findIndex((heading) => heading.startsWith('Test 1'));
  expect(rows[first][marksAt]).toBe('4');
  const original = roster.toString(gradebook === 'blackboard' ? 'utf16le' : 'utf8');
  for (const cell of rows[first].slice(gradebook === 'moodle' ? 1 : 0, marksAt))
    expect(cell && original).toContain(cell || 'a value');
});

test("feedback shows what was typed, how it was read and the working, with users' text as text", async () => {
  const { folder, papers, mark } = await sitting();
  const flow = papers[2].questions[0].parts[1].answer.value;
  const answers = [
    ['id', '1a', '1b'],
    ['00417', '<script>x</script>', `${(60 * flow).toPrecision(4)} litres/min`],
  ];
  await mark(answers, { feedback: 'html' });
  expect(folder.read('out/feedback/00417.html')).not.toMatch(/<script|<b>Three/);
  await mark(answers, { feedback: 'pdf' });
  expect(existsSync(folder.path('out/feedback/00417.html'))).toBe(false);
  const { text } = await readPdf(folder.bytes('out/feedback/00417.pdf'));
  for (const shown of [
    '<script>x</script>',
    'Not marked yet',
    `litres/min = ${flow.toPrecision(3).slice(0, 3)}`,
    'Torricelli.',
  ])
    expect(text).toContain(shown);
  expect((await readPdf(folder.bytes('out/report.pdf'))).pages).toHaveLength(1);
});

describe('the report', () => {
  const roster = ['Student ID', ...Array.from({ length: 60 }, (_, at) => 1000 + at)].join('\n');
  const questions = '[jack-load, venturi-discharge, series-pipes-discharge]';

  test("notes answers that are right for one other student's paper, and not answers that are merely wrong", async () => {
    const { folder, papers, right, mark, csv } = await sitting({ roster, questions });
    const astray = (at) =>
      right[at].map((text, part) => Number.parseFloat(text) * (0.5 + ((at * 7 + part * 13) % 17) / 16));
    await mark([
      ['id', ...csv('responses-blank.csv')[0].slice(3)],
      ...papers.map(({ student }, at) => [student.id, ...(at === 5 ? right[9] : astray(at))]),
    ]);
    expect(folder.read('out/report.html').match(/<li>The answers of.*/g)).toEqual([
      expect.stringMatching(/1005.*1009/),
    ]);
  });

  test('gives the spread, facility and discrimination', async () => {
    const { folder, right, mark } = await sitting();
    await mark([
      ['id', '1a', '1b', '2a'],
      ['007', ...right[0]],
      ['7', right[1][0], '', right[1][2]],
      ['00417', '', '', right[2][2]],
    ]);
    const text = folder
      .read('out/report.html')
      .replace(/<style>[\s\S]*<\/style>|<[^>]+>/g, ' ')
      .replace(/\s+/g, ' ');
    // Part 1a scored 1, 1, 0 beside 3, 1, 1 on the rest: a correlation of 0.5.
    for (const figures of ['Mean 2.3', 'Median 2', 'deviation 1.2', '1a Tank 3 67% 0.50', '2a Fluids 3 100% –'])
      expect(text).toContain(figures);
  });
});

test("the example responses are for the example exam's papers", async () => {
  const folder = folderWith();
  const at = (name) => resolve('examples', name);
  folder.run('build', at('exam.yaml'), '--roster', at('roster.csv'), '--only', 'key');
  const { status, stdout, stderr } = folder.run('grade', 'out/key.json', at('responses.csv'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/Marked 29 students. The mean is 2\d/);
  expect(stderr).toMatch(/1 answer needs review/);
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
