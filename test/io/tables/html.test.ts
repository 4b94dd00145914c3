import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readTable } from '../../../src/io/tables/read-table.js';

const read = (content: string | Uint8Array, encoding?: string) =>
  readTable(Buffer.from(content), { file: 'list', encoding, wanted: (rows) => rows[0]?.cells[0] === 'ID' });
/** Gives each row as `line:cell¦cell`. */
const readShape = async (content: string | Uint8Array, encoding?: string) =>
  (await read(content, encoding)).rows.map(({ line, cells }) => `${line}:${cells.join('¦')}`);
/** Writes a table without the end tags of its rows and cells. Cells are separated by commas. */
const table = (...rows: string[]) =>
  `<table>${rows.map((row) => `<tr><td>${row.replaceAll(',', '<td>')}`).join('')}</table>`;

test.each([
  ['text stays text', table('007,1-2,1E5,1.50,="008"'), ['1:007¦1-2¦1E5¦1.50¦008']],
  ['entities and spaces', table('&nbsp;Zo&euml;\n <b>M&#252;ller</b>,a<br>b'), ['1:Zoë Müller¦a\nb']],
  ['powers', table('2×10<sup>3</sup> m<sup>3</sup>,1<sup>st</sup>'), ['1:2×10^3 m^3¦1st']],
  ['scripts and comments', table('a<script>"<td>"</script><!-- <td>x -->,b'), ['1:a¦b']],
  ['spans', '<TABLE><TR><TH ROWSPAN=2>a<TH COLSPAN=2>b<TH>c<TR><TD>d<TD>e</TABLE>', ['1:a¦b¦¦c', '2:¦d¦e¦']],
  ['a vast empty span', '<table><tr><td>a<td colspan=999999999 rowspan=999999999></table>', ['1:a']],
  ['a bare title', `Class list<br>${table('ID,Name')}`, ['1:ID¦Name']],
  ['a table of titles', table('Fluids', 'Test 1') + table('ID,Name', '1,Jo'), ['3:ID¦Name', '4:1¦Jo']],
  ['a table for each page', table('ID,N', '1,Jo') + table('ID,N', '2,Al'), ['1:ID¦N', '2:1¦Jo', '4:2¦Al']],
  ['headings in their own table', table('ID,N') + table('1,Jo'), ['1:ID¦N', '2:1¦Jo']],
  ['a table for layout', `<table><tr><td>Menu<td>${table('ID,N', '1,Jo')}</table>`, ['1:ID¦N', '2:1¦Jo']],
  ['a table in a cell', `<table><tr><td>ID<td>N<tr><td>1<td>${table('Jo')}</table>`, ['1:ID¦N', '2:1¦Jo']],
  ["Excel's numbers", '<table><tr><td x:num="1.2345">1.23<td x:num="46086">5 Mar</table>', ['1:1.2345¦5 Mar']],
  ['CSV with a table in a cell', 'a,b\n1,<table>', ['1:a¦b', '2:1¦<table>']],
])('%s', async (_, content, rows) => {
  expect(await readShape(content)).toEqual(rows);
});

test('hidden rows and unread tables are named', async () => {
  const { notes } = await read(`<table><tr><td>ID<tr style="display: none"><td>1</table>${table('Key,x', 'a,b')}`);
  expect(notes).toEqual([
    'list: Only the table "ID" was read, and not "Key, x".',
    'list: Hidden rows were read too: line 2. Delete any that should not count.',
  ]);
});

test.each([
  ['<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">', 'windows-1251', 'Иванова'],
  ['<meta charset=gb2312>', 'gbk', '李伟'],
  ['<meta charset="ISO-8859-9">', 'iso-8859-9', 'Yılmaz'],
  ['<meta charset="iso-8859-1">', 'windows-1252', 'O’Neil'],
  ['<meta charset="iso-8859-1">', 'utf-8', 'Zoë'],
  ['\ufeff<meta charset="windows-1251">', 'utf-16le', 'Zoë'],
])('%s on text in %s', async (head, encoding, name) => {
  expect(await read(iconv.encode(head + table(name), encoding))).toMatchObject({
    rows: [{ cells: [name] }],
    notes: [],
  });
});

test('an encoding that the user names overrules the declared one', async () => {
  const page = iconv.encode(`<meta charset="windows-1252">${table('Иванова')}`, 'windows-1251');
  expect(await readShape(page, 'windows-1251')).toEqual(['1:Иванова']);
});

const ARCHIVE = `MIME-Version: 1.0
Content-Type: multipart/related; boundary="----=_NextPart_01"

------=_NextPart_01
Content-Type: text/html; charset="us-ascii"

<html><frameset></frameset></html>
------=_NextPart_01
Content-Transfer-Encoding: quoted-printable
Content-Type: text/html; charset="windows-1250"

<table><tr><td class=3Dxl65>007</td><td>Dvo=F8=
=E1k</td></tr></table>
------=_NextPart_01--
`.replaceAll('\n', '\r\n');

test('a single file web page is read', async () => {
  expect(await readShape(ARCHIVE)).toEqual(['1:007¦Dvořák']);
});

test.each([
  ['a web page with no table', '<!DOCTYPE html><p>Please sign in.'],
  ['a web page that is cut short', '<table><tr><td>ID<tr><td>10'],
  ['a damaged web page', ARCHIVE.slice(0, -30)],
  ['XML that is not a spreadsheet', '<?xml version="1.0"?><students/>'],
  ['more than 1,000 columns', '<table><tr><td colspan=999999999><td>x</table>'],
  ['more than 200,000 rows', `<table>${'<tr>'.repeat(200_001)}<td>x</table>`],
  ['more than 2,000,000 cells', `<table><tr><td colspan=999><td>x${'<tr><td>x'.repeat(2000)}</table>`],
  ['more than 50,000 characters', table('x'.repeat(50_001))],
  ['more than 50 tables inside tables', '<table><tr><td>'.repeat(51)],
])('refused: %s', async (reason, content) => {
  await expect(read(content)).rejects.toMatchObject({ file: 'list', reason: expect.stringContaining(reason) });
});
