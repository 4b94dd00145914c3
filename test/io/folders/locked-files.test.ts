// Linux and macOS lock no files, so these tests make the file system fail as that of Windows does.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { build, grade } from '../../../src/index.js';
import { OutputFolder } from '../../../src/io/folders/output-folder.js';
import { folderWith } from '../../support/folders.js';

function failCalls(name, syscall, chooseCode) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    const code = chooseCode(String(path), ...rest);
    if (code) throw Object.assign(new Error(code), { code, syscall, path });
    return original(path, ...rest);
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    fs[name] = original;
    syncBuiltinESMExports();
  });
}

/** Excel lets others read its file, but not write or move it. */
function holdOpen(file) {
  failCalls('openSync', 'open', (path, flags) => path === file && flags !== 'r' && 'EBUSY');
  failCalls('renameSync', 'rename', (path) => path === file && 'EBUSY');
}

const writeAll = (out, content) =>
  OutputFolder.write(out, (folder) => {
    for (const name of ['key.json', 'papers/a.pdf']) folder.add(name, content);
  });

test.each(['EBUSY', 'EPERM', 'EACCES'])('renames that fail with %s for a moment are tried again', async (code) => {
  const { path, read } = folderWith();
  await writeAll(path('out'), 'old');
  const failures = new Map();
  failCalls('renameSync', 'rename', (from) => {
    failures.set(from, (failures.get(from) ?? 0) + 1);
    return failures.get(from) <= 3 && code;
  });
  await writeAll(path('out'), 'new');
  expect([read('out/key.json'), read('out/papers/a.pdf')]).toEqual(['new', 'new']);
});

test('a file that is opened while Flowset is at work is named, and nothing changes', async () => {
  const { path, snapshot } = folderWith();
  await writeAll(path('out'), 'old');
  const before = snapshot('out');
  const writing = OutputFolder.write(path('out'), (folder) => {
    for (const name of ['key.json', 'papers/a.pdf']) folder.add(name, 'new');
    holdOpen(path('out', 'papers', 'a.pdf'));
  });
  await expect(writing).rejects.toMatchObject({ code: 'file-in-use', file: path('out', 'papers', 'a.pdf') });
  expect(snapshot('out')).toEqual(before);
});

test('a build names a held file before it prints a page, and so does marking', async () => {
  const { path, snapshot, write } = folderWith({ 'exam.yaml': 'title: T\nseed: one\nquestions: [jack-load]\n' });
  const options = { out: path('out'), copies: 2 };
  await build(path('exam.yaml'), options);
  const markClass = () => grade(path('out/key.json'), write('answers.csv', 'id,1a\n001,5\n'), options);
  await markClass();
  const before = snapshot('out');
  holdOpen(path('out', 'marking-sheet.pdf'));
  holdOpen(path('out', 'grades.csv'));

  const onProgress = vi.fn();
  await expect(build(path('exam.yaml'), { ...options, onProgress })).rejects.toMatchObject({
    code: 'file-in-use',
    message: expect.stringMatching(/marking-sheet\.pdf: Another program.*Close it/),
  });
  expect(onProgress.mock.calls.filter(([{ stage }]) => stage.startsWith('Printing'))).toEqual([]);
  await expect(markClass()).rejects.toMatchObject({ code: 'file-in-use', file: path('out', 'grades.csv') });
  expect(snapshot('out')).toEqual(before);
});
