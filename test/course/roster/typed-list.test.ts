import { expect, test } from 'vitest';
import { parseRoster } from '../../../src/course/roster/roster.js';
import { formatPastedRoster } from '../../../src/course/roster/typed-list.js';

const parse = (text: string) => parseRoster(Buffer.from(text), { file: 'class.csv' });
const summarise = async (text: string) =>
  (await parse(text)).students.map(({ id, name }) => (id === name ? id : `${id}=${name}`)).join(' | ');

/** A list is written on one line here, with " / " between its lines. */
const toLines = (text: string): string => text.replaceAll(' / ', '\r\n');

const PLAIN_LISTS = [
  ['1001\tAlder, Jo / 1002\tBirch, Kim / ', '1001=Alder, Jo | 1002=Birch, Kim'],
  [
    'No\tRoll No\tName\tBranch / 1\t0041\tJo Alder\tCivil / 2\t0042\tKim Birch\tCivil',
    '0041=Jo Alder | 0042=Kim Birch',
  ],
  ['Roll No Name / 1001 Jo Alder / 1002 Kim Birch', '1001=Jo Alder | 1002=Kim Birch'],
  ['Fluids 2B / 99 Jo Alder / 100\u00a0Kim Birch', '99=Jo Alder | 100=Kim Birch'],
  ['Mark Hall / Priya / kim birch', 'Mark Hall | Priya | kim birch'],
  ['Students / 1. Jo Alder / 2. 李伟', 'Jo Alder | 李伟'],
  ['Name / Jo Alder / Kim Birch', 'Jo Alder | Kim Birch'],
];

test.each(PLAIN_LISTS)('a file that holds %j is read', async (text, expected) => {
  expect(await summarise(toLines(text))).toBe(expected);
});

test.each([
  ...PLAIN_LISTS,
  ['1 21ME041 Jo Alder / 2 21ME042 Kim Birch', '21ME041=Jo Alder | 21ME042=Kim Birch'],
  ['1001 Alder, Jo / 1002\tKim Birch', '1001=Alder, Jo | 1002=Kim Birch'],
  ['Alder, Jo / Birch, Kim', 'Alder, Jo | Birch, Kim'],
  ['Jo\tAlder / Kim\tBirch', 'Jo Alder | Kim Birch'],
  ['Jo Alder <j@x.org>; Kim Birch <k@x.org>', 'j@x.org=Jo Alder | k@x.org=Kim Birch'],
])('%j may be pasted', async (text, expected) => {
  expect(await summarise(formatPastedRoster(toLines(text)))).toBe(expected);
});

test('no pasted line is dropped in silence', async () => {
  const paste = (text: string) => parse(formatPastedRoster(toLines(text)));
  await expect(paste('1001 Jo Alder / Kim Birch')).rejects.toThrow('Kim Birch has no "ID"');
  expect((await paste('Jo List / Kim Birch')).notes).toContainEqual(expect.stringContaining('Skipped line 1'));
});
