import { describe, expect, test } from 'vitest';
import { recogniseStudents } from '../../../src/course/roster/matching/same-students.js';
import { findLikenesses } from '../../../src/course/roster/matching/student-likeness.js';
import { parseRoster } from '../../../src/course/roster/roster.js';

/** A roster is written on one line here, with " / " between its rows. */
async function read(text: string, idColumn?: string) {
  const bytes = Buffer.from(text.replaceAll(' / ', '\n'));
  return (await parseRoster(bytes, { file: 'class.csv', idColumn })).students;
}
const recognise = async (earlier: string, today: string, idColumn?: string) =>
  recogniseStudents(await read(today, idColumn), await read(earlier));
const idsOf = async (earlier: string, today: string, idColumn?: string) =>
  (await recognise(earlier, today, idColumn)).students.map(({ id }) => id).join(' ');

describe('a student keeps the id of their paper', () => {
  test.each([
    ['zeros dropped', 'ID,Name / 0041,Jo / 0042,Kim', 'ID,Name / 42,Kim / 43,Lee / 41,Jo', '0042 43 0041'],
    ['zeros added', 'ID,Name / 41,Jo', 'ID,Name / 00041,Jo', '41'],
    ['zeros dropped, with no names', 'ID / 0041 / 0042', 'ID / 41 / 42 / 43', '0041 0042 43'],
    ['case', 'Username / ab1 / cd2', 'Username / AB1 / CD2', 'ab1 cd2'],
    ['a decimal zero', 'ID,Name / 041,Jo', 'ID,Name / 41.0,Jo', '041'],
    ['separators', 'ID,Name / 22/ME/041,Jo', 'ID,Name / 22-me-041,Jo', '22/ME/041'],
    ['a prefix added', 'ID,Name / 0041,Jo Alder', 'ID,Name / S0041,"ALDER, Jo"', '0041'],
    ['a prefix dropped', 'ID,Name / u1041,Jo', 'ID,Name / 1041,Jo', 'u1041'],
    ['a year put in front', 'ID,Name / 1041,Jo', 'ID,Name / 20241041,Jo', '1041'],
    ['a prefix on a class with no names', 'ID / 1041 / 1042', 'ID / S1041 / S1042 / S1043', '1041 1042 S1043'],
    ['a year on a class with no names', 'ID / 1041 / 1042', 'ID / 241041 / 241042', '1041 1042'],
    ['new numbers for all', 'ID,Email / 501,a@x.org / 502,b@x.org', 'ID,Email / 901,b@x.org / 902,a@x.org', '502 501'],
    [
      'a name that had run into the id',
      'ID / 041:Alder / 042:Birch',
      'ID:Name / 041:Alder / 042:Birch',
      '041:Alder 042:Birch',
    ],
    ['the user says so', 'ID,Name / 501,Wei Li', 'ID,Name,Earlier ID / 777,Wei Li,501', '501'],
    ['the user says so, and loses the zeros', 'ID,Name / 0501,Wei Li', 'ID,Name,Earlier ID / 777,Wei Li,501', '0501'],
    ['a domain', 'Username,Name / ja1,Jo', 'Email,Name / ja1@x.org,Jo', 'ja1'],
    ['fifteen digits kept', 'ID,Name / 12345678901234567,Jo', 'ID,Name / 12345678901234500,Jo', '12345678901234567'],
    ['six digits kept', 'ID,Name / 202412789012,Jo', 'ID,Name / 202413000000,Jo', '202412789012'],
    ['a blank filled in', 'ID,Email / 501,a@x.org / ,b@x.org', 'ID,Email / 501,a@x.org / 502,b@x.org', '501 b@x.org'],
    ['an id corrected', 'ID,Name,Email / 501,Jo,a@x.org', 'ID,Name,Email / 510,Jo,A@x.org', '501'],
    ['ids added to names', 'Name / Jo / Kim', 'ID,Name / 501,Jo / 503,Lee', 'Jo 503'],
    ['only names in common', 'ID,Name / 501,Jo / 502,Kim', 'Email,Name / k@x.org,Kim / j@x.org,Jo', '502 501'],
    ['a spoilt name', 'ID,Name / 0041,李伟', 'ID,Name / 41,??', '0041'],
    ['namesakes', 'ID,Name / 041,Wei Li / 042,Wei Li', 'ID,Name / 42,Wei Li / 41,Wei Li', '042 041'],
    ['007 become 7, when 7 has left', 'ID,Name / 007,Jo / 7,Kim', 'ID,Name / 7,Jo', '007'],
  ])('%s', async (_, earlier, today, expected) => {
    expect(await idsOf(earlier, today)).toBe(expected);
  });

  test("another column is taken as the id, and its values are classmates' ids", async () => {
    const roster = 'Student ID,Canvas ID / 501,502 / 502,503 / 503,501';
    expect(await idsOf(roster, roster, 'Canvas ID')).toBe('501 502 503');
  });
});

describe('two students are never merged', () => {
  test.each([
    ['7 joins 007', 'ID / 007', 'ID / 7 / 007', '7 007'],
    ['7 comes as 007 leaves', 'ID,Name / 007,Jo', 'ID,Name / 7,Kim', '7'],
    ['the user says so', 'ID,Name / 501,Wei Li', 'ID,Name,Earlier ID / 777,Wei Li,none', '777'],
    ['AB1 joins ab1', 'ID / ab1', 'ID / AB1 / ab1', 'AB1 ab1'],
    ['a namesake joins', 'ID,Name / 501,Wei Li', 'ID,Name / 502,Wei Li / 501,Wei Li', '502 501'],
    [
      'a namesake with another email',
      'ID,Name,Email / 501,Wei Li,a@x.org',
      'ID,Name,Email / 502,Wei Li,b@x.org',
      '502',
    ],
    ['the same serial in another department', 'ID / CE041 / CE042', 'ID / ME041 / ME042', 'ME041 ME042'],
    ["a tutor's address", 'ID,Email / 501,t@x.org / 502,t@x.org', 'ID,Email / 503,t@x.org', '503'],
  ])('%s', async (_, earlier, today, expected) => {
    expect(await idsOf(earlier, today)).toBe(expected);
  });

  test.each([
    ['a namesake or a new id', 'ID,Name / 501,Wei Li', 'ID,Name / 777,Wei Li', '777 (Wei Li) may be the earlier 501'],
    ['two forms of one id', 'ID / 007', 'ID / 07 / 7', '07 may be the earlier 007 and 7 may be the earlier 007'],
    ['rows numbered afresh', 'ID,Name / 1,Jo / 2,Kim', 'ID,Name / 1,Kim / 2,Jo', '1 (Kim) may be the earlier 2 (Kim)'],
    ['a second row', 'ID,Name,Email / 0741,Jo,a@x.org', 'ID,Name,Email / 0741,Jo,a@x.org / 741,Jo,A@x.org', 'twice'],
    ["another's id", 'ID,Name / 7,Jo', 'ID,Name / 007,Jo / 7,Kim', '7 (Kim) has the id of 7 (Jo)'],
    ['a mistyped earlier id', 'ID,Name / 501,Jo', 'ID,Name,Earlier ID / 777,Kim,510', '510 for 777 (Kim)'],
  ])('%s is asked about', async (_, earlier, today, message) => {
    await expect(recognise(earlier, today)).rejects.toThrow(message);
  });
});

test("today's details are merged in, both ids are kept, and a note says so", async () => {
  const { students, notes } = await recognise('ID,Name / 0041,Jo Alder', 'ID,Name,Email / 41,Jo B. Alder,j@x.org');
  expect(students).toEqual([{ id: '0041', name: 'Jo B. Alder', number: '0041', email: 'j@x.org', id2: '41' }]);
  expect(notes).toEqual([expect.stringContaining('41 (Jo B. Alder) was 0041')]);
  const again = recogniseStudents(await read('ID,Name,Email / 41,Jo B. Alder,j@x.org'), students);
  expect(again.students).toEqual(students);
});

test('an unchanged roster comes back as it is, with no note', async () => {
  const roster = await read('ID,Name,Email / 007,Wei Li,a@x.org / 7,Wei Li,a@x.org / ab1,, / AB1,,');
  expect(recogniseStudents(roster, roster)).toEqual({ students: roster, notes: [] });
});

test('a rounded id is not kept, and the whole one stays', async () => {
  const { students } = await recognise('ID,Name / 202412789012,Jo', 'ID,Name / 202413000000,Jo');
  expect(students).toEqual([{ id: '202412789012', name: 'Jo', number: '202412789012' }]);
});

test('an address that has gone to its owner no longer matches the student who had it', async () => {
  const earlier = 'ID,Name,Email / 501,Jo,k@x.org / 502,Kim,j@x.org';
  const { students } = await recognise(earlier, 'ID,Name,Email / 501,Jo,j@x.org / 502,Kim,k@x.org');
  expect(students[0]).toEqual({ id: '501', name: 'Jo', number: '501', email: 'j@x.org' });
});

test.each([
  ['ID,Name / 501,Jo', 'ID,Name / 501,Kim', 'the name has changed: 501 (Kim) was 501 (Jo)'],
  ['ID,Name / 501,Jo', 'ID,Name / 501,Jo / 502,Jo', '502 (Jo) is not 501 (Jo)'],
  ['ID / 501 / 502', 'ID / 901 / 902', 'Nobody in the roster has a paper yet'],
])('after %j, %j gets a note', async (earlier, today, note) => {
  expect((await recognise(earlier, today)).notes).toEqual([expect.stringContaining(note)]);
});

test('the work grows in step with the class, even when all its students are namesakes', () => {
  const countPairs = (size: number) => {
    const makeClass = (prefix: string) =>
      Array.from({ length: size }, (_, index) => ({ id: `${prefix}${1000 + index}`, name: 'Wei Li' }));
    const roster = makeClass('S');
    return findLikenesses(roster, roster, makeClass('')).length;
  };
  expect(countPairs(400)).toBeLessThan(2.1 * countPairs(200));
});
