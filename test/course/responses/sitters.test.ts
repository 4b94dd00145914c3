import { describe, expect, test } from 'vitest';
import { builtClass, JO, KIM, LEE } from '../../commands/grade/class.js';

const HEADINGS = ['id', 'name', 'code', '1a'];

describe("another's paper", () => {
  test('two students who exchanged papers are marked on what they sat, under their own ids', async () => {
    const { folder, mark, csv, listSheets } = await builtClass();
    const { students, notes, absent, review, statuses } = await mark('answers.csv', {
      feedback: 'html',
      gradebook: 'moodle',
    });
    expect(students).toMatchObject([
      { id: '1001', name: 'Jo Alder', code: KIM.code, paperOf: '1002', total: 2 },
      { id: '1002', name: 'Kim Birch', code: JO.code, paperOf: '1001', total: 2 },
      { id: '1003', total: 2 },
    ]);
    expect([absent, review]).toEqual([[], []]);
    expect(notes).toMatch(/1001 sat the paper of 1002 and 1002 sat the paper of 1001/);
    expect(statuses).toEqual({ 1001: 'sat the paper of 1002', 1002: 'sat the paper of 1001', 1003: '' });
    expect(csv('gradebook-moodle.csv')[0]).toEqual({ Name: 'Jo Alder', 'ID number': '1001', 'Test 1': '2' });
    expect(listSheets()).toEqual(['1001.html', '1002.html', '1003.html']);
    const sheet = folder.read('out/feedback/1001.html');
    expect(sheet).toMatch(new RegExp(`Jo Alder.*You sat paper ${KIM.code}.*76\\.52`, 's'));
    expect(sheet).not.toContain('Birch');
    expect(folder.read('out/report.html')).toMatch(/changed hands.*Jo Alder \(1001\) sat the paper of 1002/s);
  });

  test("the owner of a borrowed paper is absent, and the blank's empty rows change nothing", async () => {
    const { mark } = await builtClass();
    const { totals, absent, asked, statuses } = await mark([
      HEADINGS,
      ['1001', 'Jo Alder', JO.code, ''],
      ['1002', 'Kim Birch', KIM.code, ''],
      ['1001', 'Jo Alder', KIM.code, KIM.right],
    ]);
    expect([totals[1001], absent, asked]).toEqual([2, ['1002', '1003'], []]);
    expect(statuses[1002]).toBe('absent');
  });

  test('a student who is not in the key is marked, beside the owner of the paper', async () => {
    const { mark, csv, listSheets } = await builtClass();
    const rows = [HEADINGS, ['1001', '', JO.code, '1'], ['../77', 'Max Elm', JO.code, JO.right]];
    const { totals, notes } = await mark(rows, { feedback: 'html', gradebook: 'brightspace' });
    expect(totals).toEqual({ 1001: 0, '../77': 2 });
    expect(notes).toMatch(/77 \(who is not in the key\) sat the paper of 1001/);
    expect(listSheets()).toEqual(['1001.html', '_._77.html']);
    expect(csv('gradebook-brightspace.csv').map(({ OrgDefinedId }) => OrgDefinedId)).toEqual(['#1001', '#../77']);
  });

  test("a code alone, or beside an address that the roster never had, stands for the paper's owner", async () => {
    const { mark } = await builtClass();
    const { totals, notes } = await mark([
      ['Email', 'code', '1a'],
      ['', JO.code, JO.right],
      ['kb@home.org', KIM.code, KIM.right],
    ]);
    expect(totals).toEqual({ 1001: 2, 1002: 2 });
    expect(notes).toMatch(/none of the ids on line 3/);
  });

  test('with one row an answer, the code need be given only once', async () => {
    const { mark, folder } = await builtClass('rebuild-tolerance-choices');
    expect(folder.json('out/key.json').total).toBe(6);
    const { totals } = await mark([
      ['id', 'name', 'code', 'part', 'answer'],
      ['1001', 'Jo Alder', '4CFY-VD', '1a', 'D'],
      ['1001', '', '', '1b', 'D'],
    ]);
    expect(totals).toEqual({ 1001: 6 });
  });

  test("a decision about an answer reaches the sitter, and not the paper's owner", async () => {
    const { folder, mark, fillReview } = await builtClass();
    const rows = [HEADINGS, ['1001', '', KIM.code, 'see overleaf'], ['1002', '', JO.code, '1']];
    expect((await mark(rows)).review).toMatchObject([{ id: '1001', code: KIM.code, part: '1a' }]);
    expect((await mark(rows, fillReview({ meant: KIM.right }))).totals).toEqual({ 1001: 2, 1002: 0 });
    const overrides = folder.write('own.csv', 'id,part,marks\n1002,1a,1.5');
    expect((await mark(rows, { overrides })).totals).toEqual({ 1001: 0, 1002: 1.5 });
  });
});

describe('numbered copies', () => {
  test("the gradebook has the student's own id", async () => {
    const { folder, mark, csv } = await builtClass('copies-lose-student-id', { copies: 3 });
    const { students, absent } = await mark('answers.csv', { gradebook: 'moodle', feedback: 'html' });
    expect(csv('gradebook-moodle.csv')).toEqual([{ Name: 'Jo Alder', 'ID number': '7001', 'Test 1': '2' }]);
    expect([students[0].paperOf, absent]).toEqual(['001', ['002', '003']]);
    expect(folder.read('out/feedback/7001.html')).toMatch(/Student id<\/small> <bdi>7001.*You sat copy 001/s);
  });

  test('two students on one copy are both marked, with a note', async () => {
    const { mark, listSheets } = await builtClass('two-students-one-copy', { copies: 3 });
    const { totals, notes } = await mark('answers.csv', { feedback: 'html' });
    expect(totals).toEqual({ 7001: 2, 7002: 2 });
    expect(notes).toMatch(/More than one student sat copy 001 \(7001 and 7002\)/);
    expect(listSheets()).toEqual(['7001.html', '7002.html']);
  });

  test('so are two who give only their names, or only their addresses', async () => {
    const { mark, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    const { totals } = await mark([
      ['Copy', 'Name', 'Email', '1a'],
      ['1', 'Jo Alder', '', papers[0].right],
      ['1', 'Kim Birch', '', '1'],
      ['2', '', 'lee@x.org', papers[1].right],
      ['2', '', 'max@x.org', '1'],
    ]);
    expect(totals).toEqual({ 'Jo Alder': 2, 'Kim Birch': 0, 'lee@x.org': 2, 'max@x.org': 0 });
  });

  test.each([
    ['moodle', { 'ID number': '7001', 'Email address': 'jo@x.org', Username: 'jalder' }],
    ['canvas', { Student: 'Alder, Jo', 'SIS User ID': '7001', 'SIS Login ID': 'jalder', Section: 'B' }],
    ['blackboard', { 'Last Name': 'Alder', 'First Name': 'Jo', Username: 'jalder', 'Student ID': '7001' }],
    ['brightspace', { OrgDefinedId: '#7001', Username: '#jalder' }],
  ])('%s gets every identity column that the answers give', async (gradebook, expected) => {
    const { mark, csv, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    await mark(
      [
        ['First name', 'Surname', 'What is your student number?', 'Username', 'Email', 'Section', 'Which paper?', '1a'],
        ['Jo', 'Alder', '7001', 'jalder', 'jo@x.org', 'B', papers[2].code, papers[2].right],
      ],
      { gradebook },
    );
    expect(csv(`gradebook-${gradebook}.csv`).at(-1)).toMatchObject(expected);
  });

  test('roll numbers that look like copy numbers stay with their students, in decisions too', async () => {
    const { folder, mark, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    const rows = [
      ['id', 'code', '1a'],
      ['1', papers[1].code, papers[1].right],
      ['2', papers[2].code, '1'],
    ];
    expect((await mark(rows)).totals).toEqual({ 1: 2, 2: 0 });
    const overrides = folder.write('own.csv', 'id,part,marks\n2,1a,0.5');
    expect((await mark(rows, { overrides })).totals).toEqual({ 1: 2, 2: 0.5 });
  });

  test("a copy's number is not offered to the LMS as a student's id", async () => {
    const { mark, csv, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    const { notes, totals } = await mark([HEADINGS, ['001', 'Jo Alder', papers[0].code, papers[0].right]], {
      gradebook: 'moodle',
    });
    expect(totals).toEqual({ '001': 2 });
    expect(csv('gradebook-moodle.csv')).toEqual([{ Name: 'Jo Alder', 'Test 1': '2' }]);
    expect(notes).toMatch(/The answers gave no ID number.* for 001/);
  });

  test("a review.csv that knows the student by the copy's number still settles their answer", async () => {
    const { folder, mark } = await builtClass('two-students-one-copy', { copies: 3 });
    const overrides = folder.write(
      'old.csv',
      'id,name,code,part,typed,reason,key,out of,marks,meant,comment\n001,Kim Birch,9PN4-KS,1a,85.35,,,2,1,,',
    );
    expect((await mark('answers.csv', { overrides })).totals).toEqual({ 7001: 2, 7002: 1 });
  });
});

describe('where it is unclear who sat', () => {
  const SETTLED = ['1003', '', LEE.code, LEE.right];

  test.each([
    ['no id at all', ['', '', '', JO.right], /names no student/, '1001'],
    ['an id that nobody has', ['101', '', '', JO.right], /No paper is for "101"/, '1001'],
    ["a classmate's name", ['1002', 'Jo Alder', '', JO.right], /name is another student's/, 'Jo Alder'],
    [
      'the id of one who has answers on their own paper',
      ['1003', '', JO.code, JO.right],
      /more than one paper/,
      '1001',
    ],
    ["a stranger's name and no id", ['', 'Max Elm', JO.code, JO.right], /but the name is not/, '1001'],
    ['a code that no paper has', ['1001', '', '2BBB-B2', JO.right], /has the code "2BBB-B2"/, JO.code],
  ])('a row with %s is held until a person decides, once', async (_, row, reason, meant) => {
    const { mark, fillReview, csv } = await builtClass();
    const first = await mark([HEADINGS, SETTLED, row]);
    expect(first.totals).toEqual({ 1003: 2 });
    expect(first.statuses[1001]).toMatch(/review/);
    expect(csv('review.csv')).toMatchObject([{ part: 'who', reason: expect.stringMatching(reason) }]);

    const second = await mark([HEADINGS, SETTLED, row], fillReview({ meant }));
    expect([second.totals, second.asked]).toEqual([{ 1001: 2, 1003: 2 }, []]);
    const sortedAndGrown = await mark([HEADINGS, row, ['1002', '', KIM.code, KIM.right], SETTLED]);
    expect([sortedAndGrown.totals, sortedAndGrown.asked]).toEqual([{ 1001: 2, 1002: 2, 1003: 2 }, []]);
    expect(csv('review.csv')).toMatchObject([{ part: 'who', reason: '', meant }]);
  });

  test.each(['1002', '1004'])(
    'the id %s on the paper of 1001, who has no answers, is marked as it stands and asked about',
    async (id) => {
      const { mark, fillReview } = await builtClass();
      const rows = [HEADINGS, SETTLED, [id, '', JO.code, JO.right]];
      const first = await mark(rows);
      expect([first.totals, first.statuses[1001]]).toEqual([{ [id]: 2, 1003: 2 }, 'who sat is to review']);
      expect(first.absent).not.toContain('1001');
      const second = await mark(rows, fillReview({ meant: '1001' }));
      expect([second.totals, second.absent]).toEqual([{ 1001: 2, 1003: 2 }, ['1002']]);
    },
  );

  test('two rows under a name that two students share are settled one by one', async () => {
    const { mark, fillReview } = await builtClass('swapped-papers', {
      roster: 'Student ID,Name\n1001,Wei Li\n1002,Wei Li',
    });
    const rows = [
      ['Name', '1a'],
      ['Wei Li', KIM.right],
      ['Wei Li', JO.right],
    ];
    expect((await mark(rows)).absent).toEqual([]);
    expect((await mark(rows, fillReview({ meant: '1002' }, { meant: '1001' }))).totals).toEqual({ 1001: 2, 1002: 2 });
  });

  test('a student who gives no copy keeps a row in the marks until the copy is named', async () => {
    const { mark, fillReview, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    const rows = [
      ['Student ID', 'code', '1a'],
      ['7001', papers[0].code, papers[0].right],
      ['07002', '', papers[1].right],
    ];
    expect((await mark(rows)).statuses['07002']).toBe('who sat is to review');
    // A spreadsheet has dropped the zero from the decision.
    expect((await mark(rows, fillReview({ meant: '7002 copy 2' }))).totals).toEqual({ 7001: 2, '07002': 2 });
  });

  test('one id on two copies is asked about, and nobody is dropped as a repeat', async () => {
    const { mark, fillReview, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    const rows = [['Student ID', 'code', '1a'], ...papers.slice(0, 2).map(({ code, right }) => ['7001', code, right])];
    expect((await mark(rows)).asked).toHaveLength(2);
    const { totals, asked } = await mark(rows, fillReview({}, { meant: '7002' }));
    expect([totals, asked]).toEqual([{ 7001: 2, 7002: 2 }, []]);
  });

  test('a row can be left out, a decision that cannot be followed says why, and one can be withdrawn', async () => {
    const { mark, fillReview } = await builtClass();
    const rows = [HEADINGS, SETTLED, ['test', '', '', '5']];
    await mark(rows);
    expect((await mark(rows, fillReview({ meant: '9999' }))).asked[0].reason).toMatch(/no paper is for 9999/);
    expect((await mark(rows, fillReview({ meant: '1001 2BBB-B2' }))).asked[0].reason).toMatch(/no paper 2BBB-B2/);
    await expect(mark(rows, fillReview({ marks: '2' }))).rejects.toThrow(/line 2: This row asks who sat/);
    const leftOut = await mark(rows, fillReview({ meant: 'Nobody' }));
    expect([leftOut.totals, leftOut.asked, leftOut.statuses[1001]]).toEqual([{ 1003: 2 }, [], 'absent']);
    expect((await mark(rows, fillReview({ meant: '' }))).asked).toHaveLength(1);
  });

  test('an earlier decision about a row that is now held gives nobody a total, and waits for its sitter', async () => {
    const { folder, mark, fillReview } = await builtClass();
    const rows = [HEADINGS, SETTLED, ['1002', 'Jo Alder', '', 'see overleaf']];
    const overrides = folder.write(
      'old.csv',
      `id,name,code,part,typed,marks\n1002,Kim Birch,${KIM.code},1a,see overleaf,1.5`,
    );
    expect((await mark(rows, { overrides })).totals).toEqual({ 1003: 2 });
    expect((await mark(rows, fillReview({ meant: '1002' }))).totals).toEqual({ 1002: 1.5, 1003: 2 });
  });

  test('a slip in writing their own code costs a student nothing', async () => {
    const { mark } = await builtClass();
    const { totals, asked } = await mark([
      HEADINGS,
      ['1001', '', '7YJZ-KQ', JO.right],
      ['1002', '', '6TNH-M6', KIM.right],
    ]);
    expect([totals, asked]).toEqual([{ 1001: 2, 1002: 2 }, []]);
  });
});
