// A resit that is made from a copy of the exam file has the first sitting's seed, and so gives everyone the same numbers.

import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { formatShortList } from '../../core/common/words.js';
import type { Key } from '../../course/key/key.js';
import { formatCommand } from '../../io/system/command-line.js';
import { assertInsideFolder } from '../../io/system/confinement.js';
import { KEY } from './earlier-build.js';

const MOST_FOLDERS = 300;
const DEPTH = 2;
const NOT_A_SITTING = /^(\.|node_modules$|replaced|papers$|solutions$|feedback$)/;
/** A key is written with its papers last, and they are nearly all of it. */
const START_OF_PAPERS = ',\n  "papers": [\n';
const LONGEST_HEAD = 20e6;

/** Looks for keys with this one's seed and some of its problems, around the exam file and beside the folder of results. */
export function noteOtherSittings(key: Key, examFile: string, out: string): string[] {
  const folders = new Set([...listFolders(dirname(examFile), DEPTH), ...listFolders(dirname(resolve(out)), 1)]);
  folders.delete(resolve(out));
  const twins = [...folders]
    .map((folder) => join(folder, KEY))
    .filter((file) => {
      const other = readKeyHead(file);
      return (
        other?.seed === key.seed && !other.pool && Object.keys(key.problems).some((id) => id in (other.problems ?? {}))
      );
    });
  if (twins.length === 0) return [];
  const names = formatShortList(
    twins.map((file) => relative('.', file)),
    3,
  );
  return [
    `The same seed and problems are in ${names}, so a student who is in both gets the same numbers twice. If this is a resit, give it a new seed, or make its file with: ${formatCommand('init', '--resit', examFile)}`,
  ];
}

function listFolders(top: string, depth: number): string[] {
  const found = [{ path: resolve(top), level: 0 }];
  for (const { path, level } of found) {
    if (level === depth || found.length >= MOST_FOLDERS) break;
    const inner = tryToRead(() => readdirSync(assertInsideFolder(path, 'read'), { withFileTypes: true })) ?? [];
    for (const entry of inner)
      if (entry.isDirectory() && !NOT_A_SITTING.test(entry.name))
        found.push({ path: join(path, entry.name), level: level + 1 });
  }
  return found.slice(0, MOST_FOLDERS).map(({ path }) => path);
}

/** Reads all of a key but its papers. It returns nothing if the file is not a key as Flowset wrote it. */
export function readKeyHead(file: string): Partial<Key> | undefined {
  return tryToRead(() => {
    // Opening a pipe would wait for a writer.
    if (!statSync(assertInsideFolder(file, 'read')).isFile()) return undefined;
    const handle = openSync(file, 'r');
    try {
      for (let size = 1 << 16; size < LONGEST_HEAD; size *= 4) {
        const start = Buffer.alloc(size);
        const count = readSync(handle, start, 0, size, 0);
        const end = start.indexOf(START_OF_PAPERS);
        if (end >= 0) return JSON.parse(`${start.toString('utf8', 0, end)}}`);
        if (count < size) break;
      }
      return undefined;
    } finally {
      closeSync(handle);
    }
  });
}

/** This is only advice, so a file that is missing, unreadable or out of bounds is passed over. */
function tryToRead<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
