import { describe, expect, test } from 'vitest';
import { sitting } from '../../commands/grade/sitting.js';
import { workbook } from '../../io/tables/workbook.js';

const PARTS = ['1a', '1b', '2a'];
const WRONG = ['0.1', '0.1', 'Z'];
const listTyped = ({ students }) => students[0].parts.map(({ typed }) => typed);

describe('the latest submission counts, in either order of rows', () => {
  test.each([
    ['Timestamp', '9/30/2026 9:00:00', '10/1/2026 8:00:00'],
    ['Timestamp', '30/09/2026 9:00:00', '01/10/2026 8:00:00'],
    ['Timestamp', '2026/03/12 11:59:00 AM GMT+1', '2026/03/12 1:00:00 PM GMT+1'],
    ['Zeitstempel', '05.03.2026 10:00:00', '02.04.2026 09:00:00'],
    ['A heading in no known language', '30 avril 2026 10:00', '2 août 2026 09:00'],
    ['Submitted', '46093.4', '46093.45'],
    ['Date', '2026-03-12', '2026-03-13'],
    ['Time', '9:50', '10:05'],
    ['Attempt', '9', '10'],
  ])('under %s, %s is before %s', async (heading, earlier, later) => {
    const { right, mark } = await sitting();
    const rows = [
      [earlier, '00417', ...WRONG],
      [later, '00417', ...right[2]],
    ];
    for (const body of [rows, rows.toReversed()]) {
      const { totals, notes } = await mark([[heading, 'id', ...PARTS], ...body]);
      expect(totals).toEqual({ '00417': 4 });
      expect(notes).toContain(`The order is that of the column "${heading}"`);
      expect(notes).not.toMatch(/not read|ambiguous/);
    }
  });

  test('a date and a time may have a column each', async () => {
    const { right, mark } = await sitting();
    const { totals } = await mark([
      ['id', 'Time', 'Date', ...PARTS],
      ['00417', '9:30', '14/03/2026', ...right[2]],
      ['00417', '9:00', '14/03/2026', ...WRONG],
      ['00417', '16:00', '13/03/2026', ...WRONG],
    ]);
    expect(totals).toEqual({ '00417': 4 });
  });

  test('a short id before a date and a time is still an id', async () => {
    const { right, mark } = await sitting({ roster: 'Student ID,Name\n1,Ann\n2,Bo\n' });
    const { totals } = await mark([
      ['id', 'Started', 'Submitted', ...PARTS],
      ['2', '2026-03-12 09:00', '2026-03-12 10:00', ...right[1]],
    ]);
    expect(totals).toEqual({ 2: 4 });
  });

  test("a workbook's dates are read", async () => {
    const { right, mark } = await sitting();
    const rows = [
      ['Completion time', 'id', ...PARTS],
      [{ stored: '46093.5', format: 'date' }, '00417', ...right[2]],
      [{ stored: '46093', format: 'date' }, '00417', ...right[2]],
      [{ stored: '46093.25', format: 'date' }, '00417', ...WRONG],
    ];
    expect((await mark(workbook({ rows }))).totals).toEqual({ '00417': 4 });
  });

  test('with no time, the lowest row counts, and a note says so', async () => {
    const { right, mark } = await sitting();
    const { totals, notes } = await mark([
      ['id', 'Date', ...PARTS],
      ['00417', '12/03/2026', ...WRONG],
      ['00417', '12/03/2026', ...right[2]],
    ]);
    expect(totals).toEqual({ '00417': 4 });
    expect(notes).toMatch(/counts for 00417 \(line 3\)\. No time or attempt is given/);
  });
});

describe('an order that the table leaves open', () => {
  test.each([
    ['03/04/2026 10:00', '04/03/2026 10:00', /could have the day or the month first/],
    ['2026-03-12 10:00', '2026-03-12 10:00', /do not tell them apart/],
    ['2026-03-12 10:00', 'about 11', /"about 11" is not a date/],
    ['2026-03-12 10:00', '', /line 3 has no time/],
    ['2026-03-12 10:00 IST', '2026-03-12 09:00 UTC', /different time zones/],
  ])('"%s" against "%s" sends only the answers that differ to review', async (first, second, cause) => {
    const { right, mark } = await sitting();
    const { totals, review, notes } = await mark([
      ['Timestamp', 'id', ...PARTS],
      [first, '00417', ...right[2]],
      [second, '00417', right[2][0], '0.1', right[2][2]],
    ]);
    expect(totals).toEqual({ '00417': 2 });
    expect(review).toMatchObject([{ typed: `${right[2][1]} | 0.1`, reason: expect.stringMatching(cause) }]);
    expect(notes).toMatch(/ambiguous which submission is the latest for 00417 \(lines 2 and 3/);
  });

  test("is settled by another student's date", async () => {
    const { right, mark } = await sitting();
    const markBeside = (date) =>
      mark([
        ['Timestamp', 'id', '1a'],
        ['03/04/2026 10:00', '00417', right[2][0]],
        ['04/03/2026 10:00', '00417', '0.1'],
        [date, '007', right[0][0]],
      ]);
    expect((await markBeside('25/03/2026 10:00')).totals['00417']).toBe(1);
    const monthFirst = await markBeside('03/25/2026 10:00');
    expect([monthFirst.totals['00417'], monthFirst.review]).toEqual([0, []]);
  });

  test('arises where a spreadsheet has converted some dates and left others as text', async () => {
    const { right, mark } = await sitting();
    // 46298 is 3 October 2026, which an American spreadsheet makes of 10/03/2026.
    const rows = [
      ['Timestamp', 'id', '1a'],
      [{ stored: '46298.5', format: 'date' }, '00417', '0.1'],
      ['13/03/2026 12:00', '00417', right[2][0]],
    ];
    expect((await mark(workbook({ rows }))).review[0].reason).toMatch(/day or the month first/);
  });

  test('arises where the attempts and the times disagree', async () => {
    const { mark } = await sitting();
    const { review } = await mark('id,attempt,submitted,1a\n00417,1,2026-03-12 11:00,5\n00417,2,2026-03-12 10:00,6\n');
    expect(review[0].reason).toMatch(/later attempt has the earlier time/);
  });
});

describe('rows that hold different parts', () => {
  test.each(['', '-'])('are joined, where "%s" fills the rest', async (blank) => {
    const { right, mark } = await sitting();
    const { totals, notes } = await mark([
      ['id', ...PARTS],
      ['00417', right[2][0], right[2][1], blank],
      ['00417', blank, blank, right[2][2]],
    ]);
    expect(totals).toEqual({ '00417': 4 });
    expect(notes).toMatch(/joined for 00417 \(lines 2 and 3\)/);
    expect(notes).not.toMatch(/last of several/);
  });

  test('a later correction of one part keeps the others, and an empty submission changes nothing', async () => {
    const { right, mark } = await sitting();
    const { totals, notes } = await mark([
      ['Timestamp', 'id', ...PARTS],
      ['2026-03-12 12:00', '00417', '', '', ''],
      ['2026-03-12 11:00', '00417', '', right[2][1], ''],
      ['2026-03-12 10:00', '00417', right[2][0], '0.1', right[2][2]],
    ]);
    expect(totals).toEqual({ '00417': 4 });
    expect(notes).toMatch(/an earlier answer stands: 00417 \(1a and 2a from line 4\)/);
  });

  test('a choice that may have been withdrawn goes to review, where a wrong one costs marks', async () => {
    const { mark } = await sitting({ settings: 'marking: { wrongChoiceDeduction: 25% }' });
    const { review } = await mark('id,attempt,1a,2a\n00417,1,5,A\n00417,2,6,\n');
    expect(review).toMatchObject([{ typed: 'A', reason: expect.stringMatching(/may be withdrawn/) }]);
  });

  test('with one row an answer, each part has its own latest, and a blank erases nothing', async () => {
    const { mark } = await sitting();
    const result = await mark([
      ['id', 'attempt', 'part', 'answer'],
      ['00417', 2, '1a', '6'],
      ['00417', 1, '1a', '5'],
      ['00417', 1, '1b', '7'],
      ['00417', 2, '1b', ''],
      ['00417', 2, '2a', 'B'],
    ]);
    expect(listTyped(result)).toEqual(['6', '7', 'B']);
    expect(result.notes).toMatch(/an earlier answer stands: 00417 \(1b from line 4\)/);
  });
});
