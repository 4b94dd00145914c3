import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src/io/tables/read-table.js';
import { workbook } from './workbook.js';

const read = (content: string | Uint8Array) => readTable(Buffer.from(content), { file: 'list' });
/** Each row as `line:cell¦cell`. */
const shape = async (content: string | Uint8Array) =>
  (await read(content)).rows.map(({ line, cells }) => `${line}:${cells.join('¦')}`);

describe('separated text', () => {
  const forms = [',', ';', '\t', '|'].flatMap((separator) => ['\n', '\r\n', '\r'].map((end) => [separator, end]));
  test.each(forms)('separator %j, line end %j', async (separator, end) => {
    const text = 'a~b~c\n\n1~~ x \n2~"two\nlines"~y\n3~"p,q;r|s"~z'.replaceAll('~', separator).replaceAll('\n', end);
    expect(await shape(text)).toEqual(['1:a¦b¦c', '3:1¦¦x', '4:2¦two\nlines¦y', '6:3¦p,q;r|s¦z']);
  });

  test.each([
    ['decimal commas', 'id;a;b\n1;2,5;3,5', ['1:id¦a¦b', '2:1¦2,5¦3,5']],
    ['commas in a title and in names', 'Test, May\nid;name\n1;Li, Wei', ['1:Test, May', '2:id¦name', '3:1¦Li, Wei']],
    ["Excel's hint", 'sep=;\na,b;c\n1,2,3', ['2:a,b¦c', '3:1,2,3']],
    ['one column', 'id\n007', ['1:id', '2:007']],
    ['protected zeros', 'a,b\n="007","=""008"""', ['1:a¦b', '2:007¦008']],
    ['quotation marks in a cell', 'a,b\nRobert "Bob" Lee,2', ['1:a¦b', '2:Robert "Bob" Lee¦2']],
    ['space round quotes', 'a,b\n1, "x, y" ', ['1:a¦b', '2:1¦x, y']],
    ['a leading empty cell', 'a\tb\n\t2', ['1:a¦b', '2:¦2']],
    ['invisible characters', 'a,b\n\u200b7\u00a0,\u200e8', ['1:a¦b', '2:7¦8']],
  ])('%s', async (_, text, rows) => {
    expect(await shape(text)).toEqual(rows);
  });

  test.each(['a,b\n1,"x\n2,y\n', 'a,b\n1,"x\n2,"y\n3,z"\n'])(
    'a stray quotation mark loses no row: %j',
    async (text) => {
      await expect(read(text)).rejects.toThrow('list, line 2: A quotation mark');
    },
  );
});

describe('workbooks', () => {
  test('rows keep their numbers, and numbers read as Excel shows them', async () => {
    const numbers = [
      { stored: '123', format: '00000' },
      { stored: '124', format: '00000', formula: 'A3+1' },
      { stored: '123456789012' },
      { stored: '28.600000000000001' },
      { stored: '0.85', format: 'percent' },
    ] as const;
    const rows = [['', ' Zoë '], [], [...numbers]];
    expect(await shape(workbook({ rows }))).toEqual(['1:¦Zoë¦¦¦', '3:00123¦00124¦123456789012¦28.6¦85%']);
  });

  test("LibreOffice's workbook reads as its CSV does, but for the spelling of a fraction and a date", async () => {
    const [xlsx, csv] = ['xlsx', 'csv'].map((kind) =>
      readFileSync(`test/fixtures/samples/libreoffice-formats.${kind}`),
    );
    const saved = (await shape(csv)).map((row) => row.replace('1/2', '0.5').replace('5-Mar', '2026-03-05'));
    expect(saved).toContain('4:00124¦Seán O’Neil¦0.5¦#DIV/0!');
    expect(await shape(xlsx)).toEqual(saved);
    expect((await read(xlsx)).notes.join()).toMatch(/not "Notes".*Hidden rows were read too: line 4\./);
  });

  test('a formula with no value is not taken for a blank', async () => {
    await expect(read(workbook({ rows: '<row r="2"><c><f>1+1</f><v/></c></row>' }))).rejects.toThrow(
      'line 2: A formula',
    );
  });

  test('dates are marked', async () => {
    const { rows } = await read(workbook({ rows: [['x', { stored: '45292', format: 'date' }]] }));
    expect(rows).toEqual([{ line: 1, cells: ['x', '2024-01-01'], dates: [1] }]);
  });

  test('hidden and empty sheets are passed over, and unread ones are named', async () => {
    const { rows, notes } = await read(
      workbook(
        { name: 'Old', hidden: true, rows: [['old']] },
        { name: 'Blank', rows: [] },
        { name: 'A', rows: [['a']] },
        { name: 'B', rows: [['b']] },
      ),
    );
    expect(rows[0]?.cells).toEqual(['a']);
    expect(notes).toEqual(['list: Only the sheet "A" was read, and not "B".']);
  });
});

test.each([
  ['Excel 97-2003', Buffer.from('d0cf11e0a1b11ae10000', 'hex')],
  ['OpenDocument', zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }, { level: 0 })],
  ['a PDF', '%PDF-1.7\n'],
  ['a web page', '<html><table><tr><td>1'],
  ['not an .xlsx workbook', zipSync({ 'word/document.xml': strToU8('<document/>') })],
  ['damaged workbook', workbook({ rows: [['a']] }).slice(0, 200)],
])('says what it cannot read: %s', async (what, content) => {
  await expect(read(content)).rejects.toMatchObject({ name: 'InputError', reason: expect.stringContaining(what) });
});
