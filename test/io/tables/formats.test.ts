// The fixtures are LibreOffice 7.4's saves of one workbook. Its sheets are "Notes", "Old" (hidden) and "Class".
import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/common/errors.js';
import { readTable } from '../../../src/io/tables/read-table.js';
import type { TableOptions } from '../../../src/io/tables/table.js';

const fixture = (name: string) => readFileSync(`test/fixtures/workbooks/${name}`);
const hasHeading = (heading: string): TableOptions['wanted'] => {
  return (rows) => rows.some(({ cells }) => cells.includes(heading));
};
const read = (bytes: Uint8Array, options: Partial<TableOptions> = {}) =>
  readTable(bytes, { file: 'list', wanted: hasHeading('Student ID'), ...options });

const CLASS = [
  { line: 1, cells: ['Fluids, Test 1', '', '', ''], dates: [] },
  { line: 3, cells: ['Student ID', 'Name', '1a', '1b'], dates: [] },
  { line: 4, cells: ['00123', 'Zoë Müller', '1.23456789', '85.5%'], dates: [] },
  { line: 5, cells: ['00124', 'Seán O’Neil', '#DIV/0!', '#N/A'], dates: [] },
  { line: 6, cells: ['S0077', '李伟 𠮷田', '2.54 bar', '2026-03-05'], dates: [3] },
  { line: 7, cells: ['202312345678', 'Li & <Wei>', '2026-03-05T14:30:05', '1899-12-30T12:00:00'], dates: [2, 3] },
  { line: 8, cells: ['007', 'Ana  Gil\nRuiz', '1-2', '0.5 m'], dates: [] },
  { line: 9, cells: ['12-345', 'Merged', '', '1234567.891'], dates: [] },
  { line: 10, cells: ['1.2e+4', '', '7', '7'], dates: [] },
  { line: 11, cells: ['1.23456789012346e+18', 'TRUE', '0.3', '-0.0000123456'], dates: [] },
  { line: 12, cells: ['A1', '0.5', '5', '3 m3/s'], dates: [] },
];

describe.each(['xlsx', 'xls', 'ods', 'fods'])('.%s', (kind) => {
  const bytes = fixture(`class.${kind}`);

  test('the visible sheet with the wanted headings is read, cell for cell', async () => {
    expect(await read(bytes)).toEqual({
      rows: CLASS,
      notes: [
        'list: Only the sheet "Class" was read, and not "Notes".',
        'list: Hidden rows were read too: line 5. Delete any that should not count.',
      ],
    });
  });

  test("numbers take the exam's decimal mark, and text keeps its own", async () => {
    const { rows } = await read(bytes, { decimal: 'comma' });
    expect(rows[2]?.cells.slice(2)).toEqual(['1,23456789', '85,5%']);
    expect(rows[4]?.cells[2]).toBe('2,54 bar');
    expect(rows[6]?.cells[3]).toBe('0.5 m');
  });

  test.each([0.3, 0.6, 0.9])('a file cut to %f of its length is called damaged', async (share) => {
    await expect(read(bytes.subarray(0, bytes.length * share))).rejects.toThrow(/^list: This is a damaged/);
  });

  test('a changed byte gives a table or one of our own messages', async () => {
    const property = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (index, byte) => {
      await read(bytes.with(index, byte)).catch((error) => expect(error).toBeInstanceOf(InputError));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe.each(['xlsx', 'xls', 'ods'])('.%s', (kind) => {
  test('a password is named as the cause', async () => {
    await expect(read(fixture(`locked.${kind}`))).rejects.toThrow('list: This workbook is locked with a password.');
  });

  test('days may be counted from 1904', async () => {
    expect((await read(fixture(`1904.${kind}`))).rows[1]?.cells).toEqual(['A1', '2026-03-05']);
  });
});

test("a spreadsheet's web page gives the numbers in full", async () => {
  const { rows } = await read(fixture('class.html'));
  // The page leaves out the hidden row, and a browser shows two spaces as one.
  const expected = CLASS.filter(({ line }) => line !== 5).map(({ cells, dates }) => ({
    cells: cells.map((cell) => cell.replace('  ', ' ')),
    dates,
  }));
  expect(rows).toMatchObject(expected);
});

describe('.xls', () => {
  const save = (bookType: 'biff2' | 'biff5', rows: unknown[][]) =>
    write(utils.book_new(utils.aoa_to_sheet(rows), 'Class'), { type: 'buffer', bookType });

  test.each(['biff2', 'biff5'] as const)('version %s is read', async (version) => {
    // SheetJS writes only ASCII in the old versions, so the ë of Windows-1252 is put in afterwards.
    const bytes = save(version, [['007', 'Zoe', 2.5]]);
    bytes[bytes.indexOf('Zoe') + 2] = 0xeb;
    const { rows } = await read(bytes);
    expect(rows).toEqual([{ line: 1, cells: ['007', 'Zoë', '2.5'], dates: [] }]);
  });

  test('the limit on cells counts visible sheets only', async () => {
    const workbook = utils.book_new({ '!ref': 'IV9000', IV9000: { t: 'n', v: 1 } }, 'Vast');
    utils.book_append_sheet(workbook, utils.aoa_to_sheet([['x']]), 'Class');
    const readSaved = () => read(write(workbook, { type: 'buffer', bookType: 'biff8' }));
    await expect(readSaved()).rejects.toThrow('more than 2,000,000 cells');
    utils.book_set_sheet_visibility(workbook, 'Vast', 1);
    expect((await readSaved()).rows).toEqual([{ line: 1, cells: ['x'], dates: [] }]);
  });

  test('a chain of sectors that loops is called damaged', async () => {
    const bytes = fixture('class.xls');
    const table = 512 * (bytes.readInt32LE(76) + 1);
    const directory = bytes.readInt32LE(48);
    bytes.writeInt32LE(directory, table + 4 * directory);
    await expect(read(bytes)).rejects.toThrow('damaged Excel 97-2003 workbook');
  });

  test('a record that has turned into part of a formula is called damaged', async () => {
    const bytes = fixture('class.xls');
    const windowRecord = bytes.indexOf(Buffer.from('3d001200', 'hex'));
    bytes[windowRecord] = 6;
    await expect(read(bytes)).rejects.toThrow('damaged Excel 97-2003 workbook');
  });
});

describe('Excel 2003 XML', () => {
  const xml = (body: string) =>
    Buffer.from(`<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook>${body}</Workbook>`);
  const cell = (type: string, value: string, attributes = '') =>
    `<Cell ${attributes}><Data ss:Type="${type}">${value}</Data></Cell>`;

  test("LibreOffice's file is read", async () => {
    const { rows } = await read(fixture('class.xml'), { wanted: hasHeading('1a') });
    expect(rows[1]).toEqual(CLASS[1]);
    expect(rows[2]?.cells.slice(1)).toEqual(['Zoë Müller', '1.23456789', '85.5%']);
  });

  test('formats, positions, merges and what is hidden', async () => {
    const table = await read(
      xml(`<Styles><Style ss:ID="id"><NumberFormat ss:Format="00000"/></Style></Styles>
      <Worksheet ss:Name="Old"><Table><Row>${cell('String', 'Student ID')}</Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
      <Worksheet ss:Name="Class"><Table><Column ss:StyleID="id"/>
        <Row ss:Index="3">${cell('String', 'A', 'ss:MergeAcross="1"')}${cell('Error', '#N/A')}</Row>
        <Row ss:Hidden="1">${cell('Number', '123')}${cell('DateTime', '2026-03-05T00:00:00.000', 'ss:Index="3"')}</Row>
      </Table></Worksheet>`),
    );
    expect(table.rows).toEqual([
      { line: 3, cells: ['A', '', '#N/A'], dates: [] },
      { line: 4, cells: ['00123', '', '2026-03-05'], dates: [2] },
    ]);
    expect(table.notes).toEqual([expect.stringContaining('Hidden rows were read too: line 4.')]);
  });

  test('a far cell and a formula with no result are refused', async () => {
    const sheet = (cells: string) => xml(`<Worksheet><Table><Row>${cells}</Row></Table></Worksheet>`);
    await expect(read(sheet(cell('String', 'x', 'ss:Index="1001"')))).rejects.toThrow('more than 1,000 columns');
    await expect(read(sheet('<Cell ss:Formula="=1+1"/>'))).rejects.toThrow('line 1: A formula');
  });
});

describe("OpenDocument's repeats", () => {
  const flat = (rows: string) =>
    Buffer.from(`<?xml version="1.0"?><office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
      <office:spreadsheet><table:table table:name="A">${rows}</table:table></office:spreadsheet></office:document>`);
  const block = (rows: number, columns: number, text: string) =>
    `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}">
      <text:p>${text}</text:p></table:table-cell></table:table-row>`;

  test('empty ones are only counted', async () => {
    const { rows } = await read(flat(block(5, 16_384, '') + block(2, 2, 'x') + block(1_048_569, 16_384, ' ')));
    expect(rows.map(({ line, cells }) => `${line}:${cells}`)).toEqual(['6:x,x', '7:x,x']);
  });

  test.each([
    ['200,000 rows', block(1e9, 1, 'x')],
    ['1,000 columns', block(1, 1e9, 'x')],
    ['2,000,000 cells', block(1, 1000, 'x') + block(1e9, 1, 'x')],
    ['50,000 characters', block(1, 1, 'x<text:s text:c="2000000000"/>x')],
    ['20,000,000 characters', block(1000, 1000, 'x'.repeat(40_000))],
  ])('more than %s is refused', async (limit, rows) => {
    await expect(read(flat(rows))).rejects.toThrow(new RegExp(`^list.*has more than ${limit}`));
  });

  test('a formula with no result is not taken for a blank', async () => {
    const row = '<table:table-row><table:table-cell table:formula="of:=1+1"/></table:table-row>';
    await expect(read(flat(row))).rejects.toThrow('line 1: A formula');
  });
});
