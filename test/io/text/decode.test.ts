import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, test } from 'vitest';
import { decodeText } from '../../../src/io/text/decode.js';
import { readBytes, readText } from '../../../src/io/text/read.js';

const options = { file: 'list', flag: '--encoding' };

describe('decoding', () => {
  const typed = 'title: Zoë 李\r\nseed: 1\rend\n';
  const little = (text: string) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(typed)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${typed}`)],
    ['UTF-16 LE', little(typed)],
    ['UTF-16 BE', little(typed).swap16()],
    ['UTF-16 LE with a mark', little(`\ufeff${typed}`)],
    ['UTF-16 BE with a mark', little(`\ufeff${typed}`).swap16()],
  ])('%s', (_, bytes) => {
    expect(decodeText(bytes, options)).toEqual({ text: 'title: Zoë 李\nseed: 1\nend\n', notes: [] });
  });

  test('Windows-1252 is read with a note', () => {
    const { text, notes } = decodeText(Buffer.from('\x8aimon O\x92Neil \x80', 'latin1'), options);
    expect(text).toBe('Šimon O’Neil €');
    expect(notes).toEqual([expect.stringContaining('Windows-1252, which gives "Šimon"')]);
  });

  test.each([
    'Þórður Guðríður',
    'Jääskeläinen',
    'Arnþór',
    'Guðný',
    'Daði',
    'Sørensen',
    'Øivind',
    'Hélène',
    'Michèle',
    'Ève',
    'Niccolò',
    'Muñoz',
    'Simões',
    'João',
    'Inês',
    'Lefèvre',
    'Benoît',
    'Noël',
    'Cœur',
    'Tõnu',
    'Genìa',
    'Màiri',
    'CONCEIÇÃO',
    'Nº',
    '2 m³/s at 20 °C, 5 µm, N·s/m²',
  ])('%s is Western', (text) => expect(decodeText(iconv.encode(text, 'windows-1252'), options).text).toBe(text));

  test.each([
    ['windows-1251', 'Иванов Пётр'],
    ['windows-1253', 'Παπαδόπουλος'],
    ['windows-1250', 'Małgorzata Dąbrowska'],
    ['gbk', '李伟'],
    ['shift_jis', '山田太郎'],
    ['euc-kr', '김민준'],
    ['macintosh', 'Zoë Müller'],
    ['macintosh', 'Ramón'],
    ['cp850', 'Martín'],
    ['windows-1254', 'Ayşe Öztürk'],
    ['windows-1254', 'Can Yılmaz'],
    ['windows-1250', 'Tomáš Dvořák'],
    ['windows-1250', 'Jan Kamiński'],
    ['windows-1250', 'Ana Petrović'],
    ['windows-1250', 'Szabó Gergő'],
    ['windows-1250', 'Ştefan Popa'],
    ['windows-1257', 'Rūta Kazlauskaitė'],
    ['windows-1257', 'Jānis Bērziņš'],
  ])('%s is not guessed at, and reads when named', (encoding, name) => {
    const bytes = iconv.encode(`id,name\n1,${name}`, encoding);
    expect(() => decodeText(bytes, options)).toThrow(/line 2: .*--encoding/);
    expect(decodeText(bytes, { ...options, encoding })).toEqual({ text: `id,name\n1,${name}`, notes: [] });
  });

  test('a refusal shows how other code pages would read', () => {
    expect(() => decodeText(iconv.encode('1,Иванов', 'windows-1251'), options)).toThrow('windows-1251 gives "Иванов"');
  });

  test('a file of two encodings is refused at the odd line', () => {
    const bytes = Buffer.concat([Buffer.from('id\nZoë\n'), Buffer.from('Seán\n', 'latin1')]);
    expect(() => decodeText(bytes, options)).toThrow('line 3: This line is not UTF-8');
  });

  test('a misspelt encoding gets a suggestion', () => {
    expect(() => decodeText(Buffer.from('a'), { ...options, encoding: 'widows-1251' })).toThrow('mean "windows-1251"?');
  });
});

describe('reading files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'flowset-read-'));
  writeFileSync(join(folder, 'exam.yaml'), Buffer.from('title: Caf\xe9\r\n', 'latin1'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test('text comes back clean', () => expect(readText(join(folder, 'exam.yaml'))).toBe('title: Café\n'));
  test('a missing file', () => expect(() => readBytes(join(folder, 'exam.yml'))).toThrow('mean "exam.yaml"?'));
  test('a missing folder', () => expect(() => readBytes(join(folder, 'a', 'b'))).toThrow('There is no such file.'));
  test('a folder', () => expect(() => readBytes(folder)).toThrow('This is a folder'));
});
