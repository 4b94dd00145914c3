import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parseRoster, readRoster } from '../../../src/course/roster/roster.js';
import { workbook } from '../../io/tables/workbook.js';

const sample = (name: string) => readRoster(fileURLToPath(new URL(`../../fixtures/samples/${name}`, import.meta.url)));
const parse = (content: string | Uint8Array, idColumn?: string) =>
  parseRoster(Buffer.from(content), { file: 'class.csv', idColumn });
const ids = async (content: string | Uint8Array, idColumn?: string) =>
  (await parse(content, idColumn)).students.map(({ id }) => id).join(' ');

describe('files as lecturers bring them', () => {
  test.each([
    ['moodle-gradebook.csv', '00123 00124 c17s2@example.com'],
    ['moodle-participants.csv', 'c17s0@example.com c17s1@example.com t17@example.com c17s2@example.com'],
    ['moodle-quiz-grades.csv', 'c17s2@example.com c17s0@example.com c17s1@example.com'],
    ['moodle-responses.csv', 'c17s0@example.com c17s1@example.com'],
    ['canvas-gradebook.csv', '00123 00124 wli'],
    ['blackboard-gradebook.xls', '00123 00124 wli'],
    ['brightspace-gradebook.csv', '00123 00124 00125'],
    ['typed-in-excel.csv', '00123 00124 16DKM/22/F1003'],
  ])('%s', async (name, expected) => {
    const { students } = await sample(name);
    expect(students.map(({ id }) => id).join(' ')).toBe(expected);
    expect(students.map((student) => student.name)).toContain('Zoë Müller');
  });

  test('Canvas keeps its identity columns and no grades, and says what it did', async () => {
    const { students, idColumn, skipped, notes } = await sample('canvas-gradebook.csv');
    expect(students[1]).toEqual({
      id: '00124',
      name: "Sean O'Neil",
      firstName: 'Sean',
      lastName: "O'Neil",
      number: '00124',
      lmsId: '5102',
      username: 'soneil',
      section: 'Fluids A',
    });
    expect(idColumn).toBe('SIS User ID');
    expect(skipped.map(({ line }) => line)).toEqual([2, 3, 7]);
    expect(notes.join('\n')).toMatch(/line 6 .*SIS Login ID.*\n.*Points Possible.*test student/);
  });

  test('a workbook with a cover sheet and formatted ids', async () => {
    const cover = { name: 'Cover', rows: [['Fluids 1']] };
    expect(await ids(workbook(cover, { name: 'List', rows: [['ID'], [{ stored: '7', format: '00000' }]] }))).toBe(
      '00007',
    );
  });
});

describe('the id column', () => {
  test.each([
    'Student No.',
    'STUDENT_ID',
    'Student #',
    'Roll Number',
    'Reg. No',
    'University Roll No',
    'Index No',
    'Your student ID (8 digits)',
    'Matrikelnummer',
    'N° étudiant',
    'MATRICULA',
    'Öğrenci No',
    '学号',
    '학번',
  ])('%s', async (heading) => {
    expect(await ids(`Email,${heading}\na@example.com,A17`)).toBe('A17');
  });

  test.each([
    ['a counter beside a better column', 'ID,Email\n2,b@x.org\n1,a@x.org\n4,d@x.org', 'b@x.org a@x.org d@x.org'],
    ['small ids alone', 'ID,Name\n1,Ann\n2,Bo', '1 2'],
    ['real ids before email', 'Email,ID\na@x.org,5101', '5101'],
    ['"No." holding real ids', 'No.,Name\n20231,Ann', '20231'],
    ['"Student" holding ids', 'Student,Mark\ns1001,5', 's1001'],
    ['names alone', 'S/N,Name\n1,Ann\n2,Bo', 'Ann Bo'],
    ['an empty rival', 'Roll No,Reg No\n,R1', 'R1'],
    ['zeros', 'ID\n007\n7', '007 7'],
    ['marks that are no part of an id', "ID\n'007\n#008\n5101.0", '007 008 5101'],
    ['a placeholder', 'ID,Username\n5101,ann\nN/A,bo', '5101 bo'],
    ['a title block', 'Class:,2B\nName:,Dr Ray\n\nNo,Reg No,Name\n1,R1,Ann', 'R1'],
  ])('%s', async (_, text, expected) => {
    expect(await ids(text)).toBe(expected);
  });

  test('two equally good columns need a choice, and both are kept', async () => {
    const text = 'Roll No,Reg No\n41,R1';
    await expect(parse(text)).rejects.toThrow(/"Reg No" and "Roll No".*--id-column/);
    expect((await parse(text, 'reg no')).students).toEqual([{ id: 'R1', name: '', number: '41', number2: 'R1' }]);
  });

  test('an unknown heading is asked about, and can be named', async () => {
    const text = 'Fluids\nBadge,Name\nB1,Ann';
    await expect(parse(text)).rejects.toThrow(/line 2: .*"Badge".*--id-column/);
    await expect(parse(text, 'Bagde')).rejects.toThrow('Did you mean "Badge"?');
    expect(await ids(text, 'Badge')).toBe('B1');
  });
});

test('ids that differ only in case are two students, unless they are email addresses', async () => {
  const { students, notes } = await parse('ID\nab1\nAB1');
  expect(students.map(({ id }) => id)).toEqual(['ab1', 'AB1']);
  expect(notes).toEqual([expect.stringContaining('different students: "AB1" (line 3) beside "ab1" (line 2).')]);
  await expect(parse('Email\nab@x.org\nAB@x.org')).rejects.toThrow('line 3: The id "AB@x.org" is also on line 2');
});

describe('rows that are no student', () => {
  test.each(['ID,Name', 'Total,2', ',Average', 'Total: 2 students', 'Printed on 3 May', '# end', '---,---'])(
    '%s',
    async (row) => {
      const { students, skipped } = await parse(`ID,Name\nA1,Ann\n${row}\nA2,Bo`);
      expect([students.length, skipped.map(({ line }) => line)]).toEqual([2, [3]]);
    },
  );

  test('a summary is known wherever its label stands', async () => {
    expect(await ids('Grade,Email,Surname\n5,a@x.org,Ray\n5,,Overall average')).toBe('a@x.org');
  });

  test('students who only look like one are kept', async () => {
    expect(await ids('Name,ID\nMean,501\nTest Student,502\n,503')).toBe('501 502 503');
  });
});

test.each([
  ['ID,Name\nA1,Zoe\u0308  Ray', 'Zoë Ray'],
  ['ID,Name,Vorname\nA1,Ray,Ann', 'Ann Ray'],
  ['ID,Nombre,Apellidos\nA1,Ana,Gil Paz', 'Ana Gil Paz'],
  ['ID,Name,Surname\nA1,Ann Ray,Ray', 'Ann Ray'],
  ['Student,ID,SIS Login ID\n"Ray, Tom, Jr.",1,tr', 'Tom Ray, Jr.'],
  ['ID,Name\nA1,"Tom Ray, Jr."', 'Tom Ray, Jr.'],
  ['ID\nA1', ''],
])('the name in %j', async (text, name) => {
  expect((await parse(text)).students[0]?.name).toBe(name);
});

describe('faults', () => {
  test('all are reported at once, by line', async () => {
    await expect(parse('ID,Name\nA1,Ann\n\n,Bo\nA1,Cy\n1.23E+11,Di\n1.23E+11,Ed')).rejects.toThrow(
      /class.csv: 4 rows.*\n.*line 4: Bo has no "ID".*\n.*line 5: .*also on line 2.*\n.*line 6: .*rounded.*\n.*line 7: .*rounded/,
    );
  });

  test('ids that LibreOffice took for numbers: 12345678901234567 and 12E3', async () => {
    await expect(sample('libreoffice-spoilt-ids.xlsx')).rejects.toThrow(
      /2 rows.*\n.*line 5: .*rounded.*\n.*line 6: .*rounded/,
    );
  });

  test('names that an earlier save has spoilt get a note', async () => {
    const { notes } = await parse('ID,Name\nA1,ZoÃ«\nA2,Dvo?ák\nA3,JOÃO\nA4,Åsa');
    expect(notes).toEqual([expect.stringContaining('of "ZoÃ«" (line 2) and "Dvo?ák" (line 3).')]);
  });

  test('a named column has no fallback', async () => {
    await expect(parse('ID,Email\n501,a@x.org\n,b@x.org', 'ID')).rejects.toThrow('line 3: This row has no "ID"');
  });

  test.each([
    ['', 'The file is empty'],
    ['ID,Name\n', 'line 1: There are no students'],
    ['Badge,Pupil\nB1,Ann', 'line 1: No heading'],
    ['Name,ID\nRay, Ann,501', 'line 2: This row has more cells'],
    [workbook({ rows: [['ID'], [{ stored: '45292', format: 'date' }]] }), 'line 2: A spreadsheet has turned'],
    [workbook({ rows: [['ID'], [{ stored: '1.2345678901234501E+17' }]] }), 'line 2: A spreadsheet has rounded'],
  ])('refusal %#', async (content, message) => {
    await expect(parse(content)).rejects.toThrow(message);
  });
});
