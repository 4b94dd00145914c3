import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/common/errors.js';
import { parseRoster } from '../../../src/course/roster/roster.js';
import { workbook } from './workbook.js';

const parse = (content: string | Uint8Array) => parseRoster(Buffer.from(content), { file: 'list' });

test('any bytes give students with distinct ids, or one of our own messages', async () => {
  const words = 'ID Name Email No. Student Total sep= 1 007 a@x 1E+9 é 李 # = " , ; |'.split(' ');
  const piece = fc.constantFrom(...words, ' ', '\t', '\n', '\n', '\r', '\ufeff');
  const text = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
  const tag = fc.constantFrom(
    ...'<row>|</row>|<row r="x">|<c>|<c t="s">|<c t="e">|<c r="B2" s="1">|</c>|<v>7</v>|<f/>|&|<'.split('|'),
    '<row><c t="str"><v>ID</v></c></row>',
  );
  const sound = workbook({ rows: [['ID'], ['A1']] });
  const files = fc.oneof(
    text,
    text.map((body) => `ID,Name\n${body}`),
    text.map((body) => Buffer.from(body, 'latin1')),
    fc.uint8Array(),
    fc.array(tag).map((tags) => workbook({ rows: tags.join('') })),
    fc.tuple(fc.nat(sound.length - 1), fc.nat(255)).map(([at, byte]) => sound.with(at, byte)),
  );
  const property = fc.asyncProperty(files, (file) =>
    parse(file).then(
      ({ students }) => {
        expect(new Set(students.map(({ id }) => id).filter(Boolean)).size).toBe(students.length);
      },
      (error) => {
        if (!(error instanceof InputError && error.file === 'list')) throw error;
      },
    ),
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test('the headings are found under any titles, in any order, with any separator', async () => {
  const name = fc.constantFrom('Ann Ray', 'Li, Wei', 'Bo "B" Ek', 'Zoë; M', 'A|B', '李伟');
  const property = fc.asyncProperty(
    fc.uniqueArray(fc.tuple(fc.stringMatching(/^[A-D0]\d{4}$/), name), { minLength: 1, selector: ([id]) => id }),
    fc.array(fc.constantFrom(['Fluids, Test 1'], ['Class:', '2B'], ['Name:', 'Dr Ray'], ['a;b;c'], [''])),
    fc.constantFrom('Student ID', 'MATRIC NO.', 'Matrikelnummer', '学号'),
    fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    fc.constantFrom(',', ';', '\t', '|'),
    fc.constantFrom('\n', '\r\n', '\r'),
    async (students, titles, heading, order, delimiter, end) => {
      const table = [[heading, 'Name', 'Mark'], ...students.map((student) => [...student, '2,5'])];
      const rows = [...titles, ...table.map((row) => order.map((at) => row[at]))];
      const roster = await parse(stringify(rows, { delimiter, record_delimiter: end }));
      expect(roster.students.map(({ id, name }) => [id, name])).toEqual(students);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
