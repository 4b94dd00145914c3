import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';

import { sitting } from './sitting.js';

test("the exam's policy and decimal comma travel in the key, and full marks sum to the total", async () => {
  const { right, mark, folder } = await sitting({
    settings: 'marking: { unitRequired: true }\nconventions: { decimal: comma }',
    questions: '[{ problem: tank.yaml, marks: 0.7 }, { problem: fluids.yaml, marks: 0.1 }]',
  });
  const { totals } = await mark([
    ['id', '1a', '1b', '2a'],
    ['007', ...right[0]],
    ['7', ...right[1].map((text) => text.split(' ')[0])],
  ]);
  expect(totals).toEqual({ '007': 0.8, 7: 0.45 });
  expect(folder.read('out/grades.csv')).toContain('007;Ada One;"0,8";"0,8"');
});

test.each([
  ['moodle', 'moodle-gradebook.csv', /^Name,ID number,Email address,Test 1$/, 1],
  ['canvas', 'canvas-gradebook.csv', /^Student,ID,SIS User ID,SIS Login ID,Section,Test 1$/, 2],
  ['blackboard', 'blackboard-gradebook.xls', /^Last Name,First Name,Username,Student ID,Test 1 \[Total Pts: 4\]$/, 1],
  ['brightspace', 'brightspace-gradebook.csv', /^OrgDefinedId,Username,Test 1 Points Grade,End-of-Line Indicator$/, 1],
])("%s gets back its own students' identities", async (gradebook, sample, headings, first) => {
  const roster = readFileSync(`test/fixtures/samples/${sample}`);
  const { papers, right, mark, csv } = await sitting({ roster });
  await mark(
    [
      ['code', '1a', '1b', '2a'],
      [papers[0].code, ...right[0]],
    ],
    { gradebook },
  );
  const rows = csv(`gradebook-${gradebook}.csv`);
  expect(rows[0].join()).toMatch(headings);
  expect(rows).toHaveLength(first + 1);
  const marksAt = rows[0].findIndex((heading) => heading.startsWith('Test 1'));
  expect(rows[first][marksAt]).toBe('4');
  const original = roster.toString(gradebook === 'blackboard' ? 'utf16le' : 'utf8');
  for (const cell of rows[first].slice(gradebook === 'moodle' ? 1 : 0, marksAt))
    expect(cell && original).toContain(cell || 'a value');
});

test("Blackboard's file has every field quoted, and Moodle's advice names a column that is full", async () => {
  const roster = 'ID number,Email address,Name\n,a@example.com,A One\n7,b@example.com,B Two\n';
  const { papers, right, mark, folder } = await sitting({ roster });
  const rows = [['code', '1a', '1b', '2a'], ...papers.map(({ code }, index) => [code, ...right[index]])];
  const { warnings } = await mark(rows, { gradebook: 'moodle' });
  expect(warnings.join()).toMatch(/grade item with a maximum of 4.*"Map to" to "Email address".*"Test 1" from Ignore/);
  const { out } = await mark(rows, { gradebook: 'blackboard' });
  expect(readFileSync(resolve(folder.path(), out, 'gradebook-blackboard.csv'), 'utf8')).toMatch(
    /^\ufeff(("[^"]*",){4}"[^"]+"\r\n){3}$/,
  );
});

test("the example responses are for the example exam's papers", async () => {
  const folder = folderWith();
  const at = (name) => resolve('examples', name);
  folder.run('build', at('exam.yaml'), '--roster', at('roster.csv'), '--only', 'key');
  const { status, stdout, stderr } = folder.run('grade', 'out/key.json', at('responses.csv'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/Marked 29 students. The mean is 2\d/);
  expect(stderr).toMatch(/1 answer needs review/);
});
