import { describe, expect, test } from 'vitest';
import { listHeadings } from '../../../src/course/roster/columns/roster-layout.js';
import { parseRoster } from '../../../src/course/roster/roster.js';
import { workbook } from '../../io/tables/workbook.js';

/** A roster is written on one line here, with " / " between its rows. */
const parse = (text: string, idColumn?: string) =>
  parseRoster(Buffer.from(text.replaceAll(' / ', '\n')), { file: 'class.csv', idColumn });
const summarise = async (text: string, idColumn?: string) =>
  (await parse(text, idColumn)).students.map(({ id, name }) => `${id}=${name}`).join(' | ');

describe('separators', () => {
  test.each([
    'student:name / 041:Alder / 042:Birch',
    'Fluids 1 / ID : Name / 041 : Alder / 042 : Birch',
    '041:Alder / 042:Birch',
    '学号，姓名 / 041，Alder / 042，Birch',
    'ID~Name / 041~Alder / 042~Birch',
    'ID     Name / 041    Alder / 042    Birch',
    'student name / 041 Alder / 042 Birch',
    '041 - Alder / 042 - Birch',
    'Alder (041) / Birch (042)',
    'ID,Name,Starts: / 041,Alder,9:30 / 042,Birch,9:45',
    '041,Alder,9:30 / 042,Birch,9:45',
  ])('%s', async (text) => {
    expect(await summarise(text)).toBe('041=Alder | 042=Birch');
  });

  test('a comma in a name does not outweigh colons', async () => {
    expect(await summarise('student:name / 041:Alder, Jo / 042:Birch, Kim')).toBe('041=Alder, Jo | 042=Birch, Kim');
  });

  test.each(['ID / ME:041 / ME:042', 'Class: 2B / ID / ME:041 / ME:042', 'ME:041 / ME:042'])(
    'ids stay whole in %s',
    async (text) => {
      expect(await summarise(text)).toBe('ME:041= | ME:042=');
    },
  );
});

describe('a list with no headings', () => {
  const both = '1001=Jo Alder | 1002=Kim Birch';

  test.each([
    '1001,Jo Alder / 1002,Kim Birch',
    'Fluids / 1001,Jo Alder / 1002,Kim Birch',
    'Jo Alder;1001 / Kim Birch;1002',
    '1,Jo Alder,1001,j@x.org,85 / 2,Kim Birch,1002,k@x.org,100',
    '1001,Jo,Alder,Student / 1002,Kim,Birch,Student',
    'Fluids class list / Class:,2B / 1001,Jo Alder / 1002,Kim Birch / Total,2',
  ])('%s', async (text) => {
    expect(await summarise(text)).toBe(both);
  });

  test.each(['1001', '1002', 'column 1', '1'])('--id-column %s drops nobody', async (idColumn) => {
    expect(await summarise('1001,Jo Alder / 1002,Kim Birch', idColumn)).toBe(both);
  });

  test.each([
    ['1001,Jo Alder', '1001=Jo Alder'],
    ['j@x.org / k@x.org', 'j@x.org= | k@x.org='],
    ['Jo Alder <j@x.org> / Kim Birch <k@x.org>', 'j@x.org=Jo Alder | k@x.org=Kim Birch'],
    ['jalder,Jo Alder / kbirch,Kim Birch', 'jalder=Jo Alder | kbirch=Kim Birch'],
    ['Jo Alder / Kim Birch', 'Jo Alder=Jo Alder | Kim Birch=Kim Birch'],
    ['1001,Jo,Alder / 1002,Sid,Birch / 1003,Lee,Oak', '1001=Jo Alder | 1002=Sid Birch | 1003=Lee Oak'],
  ])('%s', async (text, expected) => {
    expect(await summarise(text)).toBe(expected);
  });

  test('a workbook is read alike, with a note', async () => {
    const rows = [
      ['1001', 'Jo Alder'],
      ['1002', 'Kim Birch'],
    ];
    const { students, notes } = await parseRoster(workbook({ rows }), { file: 'class.xlsx' });
    expect(students.map(({ id }) => id)).toEqual(['1001', '1002']);
    expect(notes).toEqual([expect.stringContaining('no row of headings')]);
  });

  test('two columns of numbers are asked about, under the names that the studio offers', async () => {
    const text = '1001,Jo Alder,77001 / 1002,Kim Birch,77002';
    await expect(parse(text)).rejects.toThrow('"column 1" and "column 3"');
    const rows = text.split(' / ').map((row, index) => ({ line: index + 1, cells: row.split(','), dates: [] }));
    expect(listHeadings(rows)).toEqual(['column 1', 'column 2', 'column 3']);
    expect(await summarise(text, 'column 3')).toBe('77001=Jo Alder | 77002=Kim Birch');
  });

  test.each([
    ['ID,2023,2024 / 1001,2020,2021', undefined, '1001'],
    ['Name,1,2 / Jo,4,5', 'Name', 'Jo'],
    ['Badge,Pupil,1,2 / B1,Jo Alder,4,5', 'Badge', 'B1'],
    ['Teljes Név / Jo Alder', 'Teljes Név', 'Jo Alder'],
    ['Surname,Kód,2024 / Alder,A1,2023', 'Kód', 'A1'],
    ['0,1 / 1001,Jo Alder', '0', '1001'],
    ['学籍,学生 / A,李伟', '学籍', 'A'],
  ])('the first row of %s is no student', async (text, idColumn, id) => {
    expect((await parse(text, idColumn)).students.map((student) => student.id)).toEqual([id]);
  });

  test('a first row that may be a student is never dropped in silence', async () => {
    expect((await parse('alder / birch', 'alder')).notes).toEqual([
      expect.stringContaining('Line 1 ("alder") is taken as the headings'),
    ]);
  });
});

describe('headings that Flowset does not know', () => {
  test('a known column stays the id, and the names and the other id are found', async () => {
    const { students, columnsUsed } = await parse(
      'Perm #,Student Last,Student First Middle,Email / 5550011,ALDER,JO,ja@example.edu',
    );
    expect(students).toEqual([
      {
        id: 'ja@example.edu',
        name: 'JO ALDER',
        firstName: 'JO',
        lastName: 'ALDER',
        email: 'ja@example.edu',
        number2: '5550011',
      },
    ]);
    expect(columnsUsed).toBe(
      'The roster\'s ids come from "Email" and its names from "Student Last" and "Student First Middle"; answers can also be matched by "Perm #".',
    );
  });

  test.each([
    'Perm #,Student Last,Student First Middle / 1001,Alder,Jo',
    'STUDENT_NUMBER,STU_LAST_NAME,STU_FIRST_NAME / 1001,Alder,Jo',
    'ID,Last Name,Preferred/First Name,Last Access / 1001,Alder,Jo,Never',
    "Roll No,Father's Name,Course Name,Name as on certificate / 1001,Al Alder,Fluid Mechanics,Jo Alder",
    'SPR Code,Tutor Name,Surname,Forename 1 / 1001,Ann Ray,Alder,Jo',
    'ID,Szak,Hallgató / 1001,Civil Engineering,Jo Alder',
  ])('%s', async (text) => {
    expect(await summarise(text)).toBe('1001=Jo Alder');
  });

  test('papers without names are explained', async () => {
    const { columnsUsed, notes } = await parse('ID,Pupil / 1001,Jo');
    expect(columnsUsed).toBe('The roster\'s ids come from "ID", and no column of names was found.');
    expect(notes).toEqual([expect.stringContaining('nothing was taken from "Pupil"')]);
  });

  test('every id is kept', async () => {
    const { students } = await parse(
      'Reg No,No.,Class Roll No,Badge,Andrew ID,Uni Email / R1,20231,22041,B00417,jalder,j@x.org',
    );
    expect(students).toEqual([
      {
        id: 'R1',
        name: '',
        number: 'R1',
        number2: '20231',
        number3: '22041',
        number4: 'B00417',
        username2: 'jalder',
        email2: 'j@x.org',
      },
    ]);
  });

  test.each([
    ['Total', '12500', '13500'],
    ['Q1', '25000', '31000'],
    ['Test No 1', '100', '120'],
    ['Klausur', '85.25', '100.00'],
    ['Mobile No', '9876543210', '9876543211'],
    ['Passport No', 'P1234567', 'P1234568'],
    ['Geb.', '20040312', '20031130'],
    ['Added', '2024-09-01', '2024-09-02'],
    ['Tutor Email', 'r@x.org', 's@x.org'],
    ['Ref No', '40417', '40417'],
    ['Last downloaded from this course', '1797846457', '1797846458'],
  ])('%s is not kept', async (heading, first, second) => {
    const { students } = await parse(`ID,${heading} / 1001,${first} / 1002,${second}`);
    expect(students[0]).toEqual({ id: '1001', name: '', number: '1001' });
  });
});

describe('staff, and students who have left', () => {
  test('they keep their papers, and a note names them', async () => {
    const { students, notes } = await parse(
      'Name,SID,Role,Status / Jo Alder,1001,Student,Enrolled / Kim Birch,1002,Student,Dropped / Lee Cedar,1003,Instructor,Enrolled',
    );
    expect(students.map(({ id }) => id)).toEqual(['1001', '1002', '1003']);
    expect(notes).toEqual([
      expect.stringContaining(
        ': Kim Birch (line 3, "Dropped" under "Status") and Lee Cedar (line 4, "Instructor" under "Role").',
      ),
    ]);
  });

  test.each([
    ['Registration Status', '**Web Registered**', 'Withdrawn Course'],
    ['Status Note', '', 'Withdrawn'],
    ['Enrl Status', 'E', 'W'],
    ['Status', 'angemeldet', 'abgemeldet'],
    ['Role', 'Student', 'Waitlist Student'],
    ['Roles', 'Student', 'Non-editing teacher'],
    ['Type', 'StudentEnrollment', 'TaEnrollment'],
    ['Availability', 'Yes', 'No'],
    ['Drop Date', '', '2024-09-12'],
    ['Remarks', 'Dropped her calculator in the flume', 'dropped'],
  ])('%s: %j is in the class and %j is not', async (heading, inside, outside) => {
    const { notes } = await parse(`ID,Name,${heading} / 1001,Jo,${inside} / 1002,Kim,${outside} / 1003,Lee,${inside}`);
    expect(notes).toEqual([expect.stringContaining(`class: Kim (line 3, "${outside}" under "${heading}").`)]);
  });

  test.each(['Grade,D', 'Group,TA', 'Status,Finished', 'Fee Status,Deferred', 'Surname,Baja'])(
    '%s says nothing',
    async (column) => {
      const [heading, cell] = column.split(',');
      expect((await parse(`ID,First name,${heading} / 1001,Jo,${cell}`)).notes).toEqual([]);
    },
  );

  test('a row that would stop the build is skipped', async () => {
    const { students, skipped } = await parse(
      'Name,SID,Role,Status / Jo,1001,Student,Dropped / Jo,1001,Student,Enrolled / Lee,,TA,',
    );
    expect(students.map(({ id }) => id)).toEqual(['1001']);
    expect(skipped).toEqual([
      { line: 2, reason: 'Jo, "Dropped" under "Status"' },
      { line: 4, reason: 'Lee, "TA" under "Role"' },
    ]);
  });
});
