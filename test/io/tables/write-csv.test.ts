import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable } from '../../../src/io/tables/read-table.js';
import { writeCsv } from '../../../src/io/tables/write-csv.js';

test('writes a byte-order mark, CRLF and quotes', () => {
  expect(writeCsv([['Zoë', 'a "b"', 'x,y', 'p\nq'], ['007']], { decimal: 'comma' })).toBe(
    '\ufeffZoë;"a ""b""";"x,y";"p\nq"\r\n007\r\n',
  );
});

test('text cannot run as a formula, and numbers stay numbers', () => {
  expect(writeCsv([['=1+1', '+x', '-12', '@a', ' =b', '＝c', -12, 0.5, 'a=b']])).toBe(
    "\ufeff'=1+1,'+x,'-12,'@a,' =b,'＝c,-12,0.5,a=b\r\n",
  );
});

test('what is written reads back the same', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...`=+-@'",;|\t\n x7é`) }).map((text) => text.trim());
  const rows = fc.array(fc.tuple(fc.constant('row'), cell, cell));
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom('point', 'comma'), async (body, decimal) => {
      const written = [['id', '-12', '="007"'], ...body];
      const table = await readTable(Buffer.from(writeCsv(written, { decimal })), { file: 'x.csv' });
      expect(table.rows.map(({ cells }) => cells)).toEqual(written);
    }),
    { seed: 1, numRuns: 500 },
  );
});
