import { describe, expect, test } from 'vitest';
import { readResponses } from '../../../src/course/responses/responses.js';
import { Register } from '../../../src/course/responses/sitters/identify.js';
import { course, rightAnswer, rosterOf } from '../../commands/build/course.js';

const EXAM = 'title: T\nedition: 2\nseed: s\nquestions: [{ problem: jack-load, marks: 4 }]';

/** The students 1001 to 1006, or six copies, are dealt A, B, C, A, B, C. */
async function deal(options = {}) {
  const folder = course({ 'exam.yaml': EXAM, 'roster.csv': rosterOf(6) });
  await folder.build({ versions: 3, ...options });
  const key = folder.key();
  /** A table is written on one line here, with " / " between its rows and #2 for the code of the second paper. */
  async function read(table: string, decisions = {}) {
    const text = table.replaceAll(' / ', '\n').replace(/#(\d)/g, (_, number) => key.papers[number - 1].code);
    const register = new Register(key, new Map(Object.entries(decisions)));
    const { answers, unclear, notes } = await readResponses(folder.write('a.csv', text), key, undefined, register);
    const sat = [...answers.keys()].map(({ sitter, paper }) => `${sitter.id}:${paper.version}`).join(' ');
    return { sat, unclear, notes, reasons: unclear.map(({ reason }) => reason) };
  }
  return { ...folder, read, readFile: folder.read };
}

describe('with a roster', () => {
  test('a row is on the version that it gives, or else on the one that was dealt', async () => {
    const { read } = await deal();
    const { sat, unclear, notes } = await read(
      'id,Version (A-C),1a / 1001,,5 / 1002,b,5 / 1003,Version b,5 / 1004,(B),5 / 9876,C,5',
    );
    expect(sat).toBe('1001:A 1002:B 1003:B 1004:B 9876:C');
    expect(unclear).toEqual([]);
    expect(notes.join()).toContain(
      '1003 sat version B in place of C, 1004 sat version B in place of A and 9876 (who is not in the key) sat version C.',
    );
    expect(notes.join()).not.toContain('More than one student');
  });

  test.each([
    ['id,version,part,answer / 1001,B,1a,5 / 1001,,1b,6', '1001:B'],
    ['name,code,version,part,answer / Student 0,#5,,1a,5 / Student 0,,B,1b,6', '1001:B'],
    ['name,paper,1a / Student 0,C,5', '1001:C'],
    ['code,version,1a / #2,B,5', '1002:B'],
    ['id,Which version did you sit?,1a / 1001,C,5', '1001:C'],
    ['id,code dealt,version,1a / 1001,#1,C,5', '1001:C'],
  ])('%s', async (table, expected) => {
    expect(await (await deal()).read(table)).toMatchObject({ sat: expected, unclear: [] });
  });

  test.each([
    ['code', '1001,#1,B', /gives version B, but the paper .* is version A/],
    ['code dealt', '1001,#2,A', /gives version A, but the paper .* is version B/],
    ['code', '1001,,E', /no paper in this key is version "E"/],
    ['code', '1001,,2', /no paper in this key is version "2"/],
    ['code', '1001,7KQ2-M4,A', /no paper in this key has the code/],
    ['code', ',,A', /names no student/],
  ])('under %s, the row %s goes to review', async (heading, row, reason) => {
    const { sat, reasons } = await (await deal()).read(`id,${heading},version,1a / ${row},5 / 1006,#6,C,5`);
    expect(sat).toBe('1006:C');
    expect(reasons).toEqual([expect.stringMatching(reason)]);
  });

  test('only a decision that names a version or a paper settles a contradiction', async () => {
    const { read } = await deal();
    const table = 'id,code,version,1a / 1001,#1,B,5';
    const [{ label }] = (await read(table)).unclear;
    expect((await read(table, { [label]: '1001' })).reasons[0]).toContain('does not say which version');
    for (const decision of ['version B', '1001 version b', '1001, B'])
      expect(await read(table, { [label]: decision })).toMatchObject({ sat: '1001:B', reasons: [''] });
  });

  test("a row whose student is decided keeps the row's version", async () => {
    const { read } = await deal();
    const table = 'name,version,1a / Nobody Known,C,5 / Student 1,,5';
    const [{ label }] = (await read(table)).unclear;
    expect((await read(table, { [label]: '1001' })).sat).toBe('1001:C 1002:B');
  });
});

describe('with numbered copies', () => {
  test.each([
    ['id,version,1a / S1,A,5 / S2,A,5 / S3,c,5', 'S1:A S2:A S3:C'],
    ['id,version,1a / 1,B,5 / 2,A,5 / 3,C,5', '1:B 2:A 3:C'],
    ['name,version,1a / Jo Alder,B,5 / Kim Birch,B,5', 'Jo Alder:B Kim Birch:B'],
    ['id,code dealt,version,1a / 001,#1,A,5 / 002,#2,B,5', '001:A 002:B'],
    ['id,code dealt,version,1a / S1,#1,C,5 / S2,#2,B,5', 'S1:C S2:B'],
  ])('%s', async (table, expected) => {
    expect(await (await deal({ copies: 6 })).read(table)).toMatchObject({ sat: expected, unclear: [] });
  });

  test('a missing version, and one that is not that of the copy, go to review', async () => {
    const { read } = await deal({ copies: 6 });
    const { sat, reasons } = await read('student id,copy,version,1a / S1,,,5 / S2,1,B,5 / S3,,B,5');
    expect(sat).toBe('S3:B');
    expect(reasons).toEqual(['it does not say which version S1 sat', 'it gives version B, but copy 001 is version A']);
  });
});

test('the filled-in blank is marked on the versions that were sat', async () => {
  const folder = await deal();
  const { papers } = folder.key();
  const [heading, ...rows] = folder.readFile('out/responses-blank.csv').trim().split('\r\n');
  // Everyone gives the answers to version B, but only the first two say that they sat it.
  const answers = papers[1].questions[0].parts.map(rightAnswer);
  const filled = rows.slice(0, 3).map((row, index) => [...row.split(',').slice(0, 3), 'BBC'[index], ...answers]);
  folder.write('answers.csv', [heading, ...filled].join('\n'));
  const { totals, absent } = await folder.grade();
  expect(totals.slice(0, 2)).toEqual([4, 4]);
  expect(totals[2]).toBeLessThan(4);
  expect(absent).toEqual(['1004', '1005', '1006']);
});
