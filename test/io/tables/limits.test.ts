import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/core/common/limits.js';
import { parseRoster } from '../../../src/course/roster/roster.js';
import { readTable } from '../../../src/io/tables/read-table.js';
import { workbook } from './workbook.js';

const read = (content: string | Uint8Array) => readTable(Buffer.from(content), { file: 'list' });
const oneCell = (letters: string, row: number) => `<row r="${row}"><c r="${letters}${row}"><v>1</v></c></row>`;
const wide = (columns: number) => `${'x,'.repeat(columns - 1)}x\n`;

test.each([
  ['200,000 rows', () => `a${'\n'.repeat(LIMITS.tableRows)}b`],
  ['1,000 columns', () => wide(1001)],
  ['2,000,000 cells', () => wide(1000) + 'x\n'.repeat(2000)],
  ['50,000 characters', () => 'x'.repeat(50_001)],
  ['200,000 rows', () => workbook({ rows: oneCell('XFD', 1_048_576) })],
  ['1,000 columns', () => workbook({ rows: oneCell('ALM', 1) })],
  ['2,000,000 cells', () => workbook({ rows: oneCell('ALL', 1001) }, { rows: oneCell('ALL', 1000) })],
  ['50,000 characters', () => workbook({ rows: [['x'.repeat(50_001)]] })],
  ['200 sheets', () => workbook(...Array(201).fill({ rows: [] }))],
])('more than %s is refused (%#)', async (limit, content) => {
  await expect(read(content())).rejects.toThrow(new RegExp(`^list.*has more than ${limit}`));
});

test.each([
  ['the last column', () => wide(1000)],
  ['empty columns and rows', () => `x${','.repeat(16_383)}\n${',,\n'.repeat(300_000)}`],
  ['a formatted corner', () => workbook({ rows: `${oneCell('ALL', 1)}<row r="1048576"><c r="XFD1048576"/></row>` })],
  ['a vast hidden sheet', () => workbook({ hidden: true, rows: oneCell('XFD', 1_048_576) }, { rows: [['x']] })],
])('%s: read', async (_, content) => {
  expect((await read(content())).rows).toHaveLength(1);
});

test('a workbook is measured as it unpacks, whatever it says of itself', async () => {
  const zip = Buffer.from(workbook({ rows: ' '.repeat(LIMITS.unpackedWorkbookBytes) }));
  zip.writeUInt32LE(100, zip.lastIndexOf('PK\x03\x04') + 22);
  zip.writeUInt32LE(100, zip.lastIndexOf('PK\x01\x02') + 24);
  await expect(read(zip)).rejects.toThrow('Unpacked, this workbook has more than 50 MB');
});

test('a roster may have 10,000 students and no more', async () => {
  const roster = (count: number) =>
    parseRoster(Buffer.from(['ID', ...Array.from({ length: count }, (_, at) => `s${at}`)].join('\n')), {
      file: 'list',
    });
  expect((await roster(10_000)).students).toHaveLength(10_000);
  await expect(roster(10_001)).rejects.toThrow('more than 10,000 students');
});
