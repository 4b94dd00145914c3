import { execFileSync, execSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { quoteForShell } from '../../../src/io/system/command-line.js';
import { folderWith } from '../../support/folders.js';

const NAMES = ['my test', "O'Neill (2).yaml", 'a&b;c', '$HOME `id`', 'say "so"!', 'Prüfung', '#1', 'a\\b', '*', '~'];

test.skipIf(process.platform === 'win32').each(NAMES)('a Unix shell reads %s back as it was', (name) => {
  expect(execFileSync('sh', ['-c', `printf %s ${quoteForShell(name)}`], { encoding: 'utf8' })).toBe(name);
});

test.each([
  ['C:\\Exams\\exam.yaml', 'C:/Exams/exam.yaml'],
  ['My exams\\', '"My exams/"'],
  ['a,b.csv', '"a,b.csv"'],
  ['@home', '"@home"'],
  ["cost$ O'Neill", "'cost$ O''Neill'"],
])('on Windows %s is typed as %s', (name, typed) => {
  expect(quoteForShell(name, 'win32')).toBe(typed);
});

test('the command that init prints can be pasted, in any folder', () => {
  const folder = folderWith();
  const command = folder.run('init', 'my test (2)').stdout.trim().split('\n').at(-1);
  execSync(`${command} --only key`, { cwd: folder.path(), stdio: 'ignore' });
  expect(folder.json('out/key.json').papers).toHaveLength(3);
});
