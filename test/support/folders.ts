import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const FLOWSET = resolve('dist/flowset.js');

/** A folder holding these files. Its name has a space and an accent, as users' folders do. */
export function folderWith(files = {}, cleanUp = onTestFinished) {
  const root = mkdtempSync(join(tmpdir(), 'flowset é '));
  cleanUp(() => rmSync(root, { recursive: true, force: true }));
  const path = (...names) => join(root, ...names);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    bytes: (name) => readFileSync(path(name)),
    json: (name) => JSON.parse(readFileSync(path(name), 'utf8')),
    /** Every file below `name`, with its contents. */
    snapshot: (name) =>
      Object.fromEntries(
        readdirSync(path(name), { recursive: true })
          .filter((file) => statSync(path(name, file)).isFile())
          .map((file) => [file.replaceAll('\\', '/'), readFileSync(path(name, file), 'latin1')]),
      ),
    run: (...args) => spawnSync(process.execPath, [FLOWSET, ...args], { cwd: root, encoding: 'utf8', maxBuffer: 1e9 }),
  };
}
