import { expect, test } from 'vitest';
import { compareMoments, readMoment } from '../../../src/course/responses/submissions/moments.js';
import { makeMonthFinder } from '../../../src/course/responses/submissions/month-names.js';

const read = (text, order = 'day first', column = [text]) =>
  readMoment(text, { order, findMonth: makeMonthFinder(column) });
const show = (moment) => moment && new Date(moment.shown - (moment.offset ?? 0)).toISOString().slice(0, 16);

test.each([
  '2026-03-12T15:05:00',
  '2026-03-12T15:05:00.250Z',
  '2026-03-12 15:05:00 UTC',
  '2026-03-12T20:35:00+05:30',
  '2026-03-12 10:05:00 -0500',
  '20260312T150500Z',
  '2026/03/12 4:05:00 PM GMT+1',
  '2026/03/12 10:05:00 a. m. GMT-5',
  '2026/03/12 11:05:00 AM EDT',
  '2026/03/12 4:05:00 nachm. MEZ',
  '2026/03/12 11:05:00 下午 GMT+8',
  '12/03/2026 15:05',
  '12/3/26 3:05 pm',
  '12-03-2026 15:05:59',
  '12.03.2026, 15:05 Uhr',
  '12.3.2026 klo 15.05.00',
  '12/03/2026 15.05.00',
  '12/03/2026 15h05',
  '15:05 12/03/2026',
  '12-Mar-26 15:05',
  '12 March 2026  3:05 PM',
  'Thursday, March 12th, 2026 at 3:05pm',
  'Thu Mar 12 15:05:00 2026',
  'Thu, 12 Mar 2026 16:05:00 +0100',
  'Thu Mar 12 2026 16:05:00 GMT+0100 (Central European Standard Time)',
  '12. März 2026 15:05',
  '12. Mrz 26 15:05',
  'jeudi 12 mars 2026, 15:05',
  '12 de marzo de 2026 15:05',
  '12 de março de 2026 às 15:05',
  '12 de març 2026 15:05',
  '12 maart 2026 15:05',
  '12 marca 2026 15:05',
  '12. března 2026 15.05',
  '12. maaliskuuta 2026 15:05',
  '2026. március 12., 15:05',
  '12 Mart 2026 3:05 ÖS',
  '12 марта 2026 15:05',
  '12 березня 2026 15:05 PM',
  '12 Μαρτίου 2026 3:05 μμ',
  '12 Maret 2026 15:05',
  '12 tháng 3 2026, 15:05',
  '١٢ مارس ٢٠٢٦ ٣:٠٥ م',
  '2026年03月12日 15:05',
  '2026年 3月 12日(木曜日) 午後3時05分',
  '2026/3/12 下午3:05:00',
  '2026. 3. 12 오후 3:05:00',
  '2026년 3월 12일 15:05',
  '12 3월 2026, 3:05 오후',
  '２０２６／０３／１２ １５：０５',
  '46093.628472222',
  '46093,628472222',
  '1773327900',
  '1773327900000',
])('%s is five past three on 12 March', (text) => {
  expect(show(read(text))).toBe('2026-03-12T15:05');
});

test('twelve o’clock begins the morning and the afternoon', () => {
  expect(show(read('3/12/2026 12:10 AM', 'month first'))).toBe('2026-03-12T00:10');
  expect(show(read('3/12/2026 12:10 PM', 'month first'))).toBe('2026-03-12T12:10');
});

test("a weekday is not taken for a month, and a column's other dates tell its language", () => {
  expect(show(read('mar. 14 avril 2026 10:00'))).toBe('2026-04-14T10:00');
  expect(show(read('2 listopada 2026', 'day first', ['2 listopada 2026', '30 października 2026']))).toMatch('2026-11');
  expect(show(read('2 listopada 2026', 'day first', ['2 listopada 2026', '30 siječnja 2026']))).toMatch('2026-10');
});

test.each(['', '-', 'yesterday', '31/02/2026 10:00', '12 Smarch 2026', '2026-03-12 27:00', '27.47', '1001'])(
  '"%s" is no date',
  (text) => expect(read(text)).toBeUndefined(),
);

test('moments that overlap, or are on unknown clocks, are not put in order', () => {
  const compare = (first, second) => compareMoments(read(first), read(second));
  expect(compare('2026-03-12', '2026-03-12 10:00')).toBe(0);
  expect(compare('2026-03-12 10:00', '2026-03-12 10:00:30')).toBe(0);
  expect(compare('2026-03-12 10:00 IST', '2026-03-12 09:00 UTC')).toBeUndefined();
  expect(compare('2026-03-12 10:00 IST', '2026-03-12 09:00 IST')).toBe(1);
  expect(compare('2026-03-12 10:00 IST', '2026-03-15 09:00 UTC')).toBe(-1);
  expect(compare('2026/10/25 2:10:00 AM GMT+1', '2026/10/25 2:50:00 AM GMT+2')).toBe(1);
});
