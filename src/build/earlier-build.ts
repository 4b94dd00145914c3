// What a folder already holds, and whether a new build may go on top of it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.js';
import type { Key, KeyPaper } from '../exam/key.js';
import { readKey } from '../exam/key-file.js';
import { digest } from '../files/digest.js';
import type { OutputFolder } from '../files/output-folder.js';
import { counted, listed } from '../words.js';

export const KEY = 'key.json';

/** @param pool Whether the new key is for an LMS's pools. One sort never replaces the other, even by force. */
export function earlierKey(folder: OutputFolder, force: boolean, pool = false): Key | undefined {
  const key = readableKey(folder, force);
  if (!key || (key.pool ?? false) === pool) return key;
  throw new InputError(
    `This is the key to ${pool ? 'printed papers' : 'an LMS export'}.`,
    'Choose another folder with --out.',
    { file: join(folder.path, KEY) },
  );
}

/** Keeps a copy of the folder's key if it is being replaced, or has been edited. */
export function keepKey(folder: OutputFolder, replacing: boolean): void {
  if (existsSync(join(folder.path, KEY)) && (replacing || !folder.free(KEY)))
    folder.warnings.push(`The earlier key is kept as ${join(folder.path, folder.setAside(KEY, 'key-replaced.json'))}.`);
}

function readableKey(folder: OutputFolder, force: boolean): Key | undefined {
  const file = join(folder.path, KEY);
  if (!existsSync(file)) return undefined;
  try {
    return readKey(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (force && folder.earlier().includes(KEY)) return undefined;
    throw new InputError(error.reason, 'Flowset will not replace it: move it, or choose another folder with --out.', {
      file,
    });
  }
}

/** A digest of all that a student was asked and all that marks them. Formats differ in which of a pool's numbers are choices. */
function numbersOf({ questions }: KeyPaper, pool = false): string {
  const numbers = questions.map(({ problem, given, parts }) => [
    problem,
    given,
    parts.map(({ id, marks, answer, accept, options }) => [
      id,
      marks,
      answer,
      accept,
      pool && Object.keys(given).length ? [] : options?.map(({ text }) => text),
    ]),
  ]);
  return digest(JSON.stringify(numbers)).slice(0, 16);
}

/**
 * Stops if the new papers differ from those that the folder was built with, unless forced. The folder's own notes
 * are consulted besides its key, since papers may have been built without one.
 * @returns Whether the earlier build is being replaced.
 */
export function guardNumbers(
  folder: OutputFolder,
  earlier: Key | undefined,
  { papers, pool }: Key,
  force: boolean,
): boolean {
  const before = new Map(
    earlier
      ? earlier.papers.map((paper) => [paper.student.id, numbersOf(paper, pool)])
      : ((folder.notes.numbers ?? []) as [string, string][]),
  );
  const now = new Map(papers.map((paper) => [paper.student.id, numbersOf(paper, pool)]));
  const changed = [...before].filter(([id, numbers]) => now.get(id) !== numbers).map(([id]) => id);
  if (changed.length && !force) {
    const some = listed(changed.length > 3 ? [...changed.slice(0, 3), 'others'] : changed);
    throw new InputError(
      `This would change or drop ${counted(changed.length, pool ? 'variant' : 'paper')} already built here (${some}).`,
      'If they have been handed out, use another folder with --out. If not, add --force.',
      { file: earlier ? join(folder.path, KEY) : folder.path },
    );
  }
  folder.notes.numbers = [...now];
  return changed.length > 0;
}
