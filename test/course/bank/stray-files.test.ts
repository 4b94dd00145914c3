import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { list } from '../../../src/course/bank/bank.js';
import { folderWith } from '../../support/folders.js';

/** The start of an AppleDouble file, in which macOS keeps a file's attributes on a disk that cannot hold them. */
const APPLE_DOUBLE = '\0\x05\x16\x07\0\x02\0\0Mac OS X        ';
const PROBLEM = 'title: Load on a jack\n';

test.for([
  ['an AppleDouble file', '._jack-load.yaml', APPLE_DOUBLE],
  ["the Finder's settings", '.DS_Store', '\0\0\0\x01Bud1'],
  ['a hidden problem', '.draft.yaml', PROBLEM],
  ["a file manager's copy", 'jack-load copy.yaml', PROBLEM],
  ["an editor's backup", 'jack-load.yaml~', PROBLEM],
  ['a folder', 'old.yaml/jack-load.yaml', PROBLEM],
])('"flowset list" skips %s in the folder of a chapter', ([, name, content]) => {
  const installed = folderWith({ [`problems/statics/${name}`]: content });
  for (const entry of ['package.json', 'dist', 'problems', 'editions'])
    cpSync(entry, installed.path(entry), { recursive: true });
  symlinkSync(resolve('node_modules'), installed.path('node_modules'), 'junction');

  const command = [installed.path('dist/flowset.js'), 'list', '--json'];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(list());
});

test('no problem of the bank has a name that would be skipped as a stray file', () => {
  const ids = readdirSync('problems', { recursive: true })
    .filter((path) => path.endsWith('.yaml') && !path.endsWith('.figure.yaml'))
    .map((path) => basename(path, '.yaml'))
    .filter((id) => !id.startsWith('.'));
  const listed = list().map(({ id }) => id);
  expect(listed.sort()).toEqual(ids.sort());
});
