import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, test } from 'vitest';
import { build } from '../../../src/index.js';
import { OutputFolder } from '../../../src/io/folders/output-folder.js';
import { makeOwnedName } from '../../../src/io/system/owner.js';
import { FLOWSET, folderWith } from '../../support/folders.js';

const OLD = { 'key.json': 'old key', 'papers/a.pdf': 'old a', 'papers/b.pdf': 'old b' };
const NEW = { 'key.json': 'new key', 'papers/a.pdf': 'new a', 'papers/c.pdf': 'new c' };
/** The old files and their record go out, and the new ones and theirs come in. */
const RENAMES = 8;

async function built() {
  const folder = folderWith();
  const fill = (files, then = () => {}) =>
    OutputFolder.write(folder.path('out'), async (out) => {
      for (const name of out.listEarlier()) if (files === NEW) out.remove(name);
      for (const [name, content] of Object.entries(files)) out.add(name, content);
      await then();
      return out;
    });
  const visible = () => Object.fromEntries(Object.entries(folder.snapshot('out')).filter(([name]) => name[0] !== '.'));
  await fill(OLD);
  return { ...folder, fill, visible };
}

/** Runs `work` on a disk that fails the renames which `fails` picks, counting from 0. */
async function withFailingRenames(fails, work) {
  const rename = fs.renameSync;
  let count = 0;
  fs.renameSync = (from, to) => {
    // On Windows a file is renamed to its own name, to see whether it is held.
    if (from !== to && fails(count++))
      throw Object.assign(new Error('EIO: i/o error'), { code: 'EIO', syscall: 'rename' });
    rename(from, to);
  };
  syncBuiltinESMExports();
  try {
    return await work();
  } finally {
    fs.renameSync = rename;
    syncBuiltinESMExports();
  }
}

test('whichever rename fails, it is undone; if the disk is gone for good, the next run finishes the job', async () => {
  for (let at = 1; at < RENAMES; at++) {
    const { fill, visible, snapshot, path } = await built();
    const before = snapshot('out');
    await expect(
      withFailingRenames(
        (count) => count === at,
        () => fill(NEW),
      ),
    ).rejects.toThrow('Nothing has been changed');
    expect(snapshot('out')).toEqual(before);

    await expect(
      withFailingRenames(
        (count) => count >= at,
        () => fill(NEW),
      ),
    ).rejects.toThrow('Nothing is lost');
    expect(Object.values(visible()).join()).not.toMatch(/old.*new|new.*old/);
    // The recovery is cut off too.
    await withFailingRenames(
      (count) => count > 0,
      () => fill({}),
    ).catch(() => {});
    const out = await fill({});
    expect(visible()).toEqual(NEW);
    expect(Object.keys(NEW).filter((name) => !out.isReplaceable(name))).toEqual([]);
    expect(fs.existsSync(path('out/.flowset-work'))).toBe(false);
  }
});

test('recovery spares files that were edited in the meantime', async () => {
  const { fill, visible, write } = await built();
  await expect(
    withFailingRenames(
      (count) => count > 0,
      () => fill(NEW),
    ),
  ).rejects.toThrow();
  write('out/papers/a.pdf', 'my a');
  write('out/papers/b.pdf', 'my b');
  expect((await fill({})).warnings.join()).toMatch(/cut off.*kept as .*a \(2\)\.pdf/);
  expect(visible()).toEqual({ ...NEW, 'papers/a (2).pdf': 'my a', 'papers/b.pdf': 'my b' });
});

test('no key is lost when the command is killed between two renames', async () => {
  const { path, read, json } = folderWith({
    'exam.yaml': 'title: T\nseed: one\nquestions: [jack-load]\n',
    'die.cjs': `const fs = require('node:fs'), rename = fs.renameSync;
      fs.renameSync = (from, to) => { rename(from, to); if (from !== to && to.endsWith('key.json')) process.kill(process.pid, 'SIGKILL') }`,
  });
  const make = (seed) => build(path('exam.yaml'), { out: path('out'), only: ['key'], seed });
  await make('one');
  const old = read('out/key.json');
  const command = ['-r', './die.cjs', FLOWSET, ...'build exam.yaml --only key --seed two --force'.split(' ')];
  spawnSync(process.execPath, command, { cwd: path() });
  expect(fs.existsSync(path('out/key.json'))).toBe(false);
  expect((await make('two')).warnings.join()).toContain('cut off');
  expect([read('out/key-replaced.json'), json('out/key.json').seed]).toEqual([old, 'two']);
});

test.skipIf(process.platform === 'win32')(
  'a folder that turns read-only is left whole, and is not locked afterwards',
  async () => {
    const { fill, visible, path } = await built();
    const root = process.geteuid() === 0;
    function forbid() {
      // Root may write anywhere, so the rest is done as nobody.
      for (const name of ['..', '.', ...fs.readdirSync(path('out'), { recursive: true })])
        fs.chmodSync(path('out', name), 0o777);
      fs.chmodSync(path('out/papers'), 0o555);
      if (root) process.seteuid(65534);
    }
    const outcome = fill(NEW, forbid).finally(() => {
      if (root) process.seteuid(0);
      fs.chmodSync(path('out/papers'), 0o755);
    });
    await expect(outcome).rejects.toThrow(/may not write here.*Nothing has been changed/);
    expect(visible()).toEqual(OLD);
    await fill(NEW);
    expect(visible()).toEqual(NEW);
  },
);

test('a run whose lock file is deleted gives way to the one that was let in', async () => {
  const { fill, visible, path } = await built();
  async function letIn() {
    const refusal = await fill(NEW).catch((error) => error.message);
    fs.rmSync(/delete (.*)\.$/.exec(refusal)[1]);
    await fill(NEW);
  }
  await expect(fill({ 'key.json': 'third key' }, letIn)).rejects.toThrow('deleted while it was at work');
  expect(visible()).toEqual(NEW);
  expect(fs.existsSync(path('out/.flowset-work'))).toBe(false);
});

test.each([
  ['a process that has ended', { 1: 2147483646 }, true],
  ['an earlier process with our id', { 2: (Date.now() + 1).toString(36) }, true],
  ['a process from before the computer started, whose id is in use again', { 1: process.ppid, 2: 1 }, true],
  ['a living process', { 1: process.ppid }, false],
  ['another computer', { 1: 2147483646, 3: 'abcdef' }, false],
])('the lock file of %s', async (_, fields, stale) => {
  const { fill, write, visible } = await built();
  write(`out/.flowset-work/${Object.assign(makeOwnedName().split('-'), fields).join('-')}.lock`, '');
  await fill(NEW).catch((error) => expect(error.message).toContain('already writing'));
  expect(visible()).toEqual(stale ? NEW : OLD);
});

test('a name cannot lead out of the folder', async () => {
  const { fill } = await built();
  await expect(fill({ 'feedback/../../a.html': '' })).rejects.toThrow('would lead out of the folder');
});
