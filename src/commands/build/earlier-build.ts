// Reads what a folder already holds, and keeps it when something else takes its place.
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import type { Key } from '../../course/key/key.js';
import { readKey } from '../../course/key/key-file.js';
import type { OutputFolder } from '../../io/folders/output-folder.js';
import { findUnusedName } from '../../io/folders/swap.js';
import { assertInsideFolder } from '../../io/system/confinement.js';

export const KEY = 'key.json';

/** The folder that printed files are moved into. A second one is `replaced (2)`. */
const ARCHIVE = 'replaced';
const PRINTED_FILE = /^(papers|solutions)\/|^(papers|marking-sheet|moderation)( \(\d+\))?\.(pdf|html)$/;

export const isArchived = (name: string): boolean => name.startsWith(ARCHIVE);

/** @param pool Whether the new key is for an LMS's pools. One sort never replaces the other, even by force. */
export function readEarlierKey(folder: OutputFolder, force: boolean, pool = false): Key | undefined {
  const key = readKeyIfPresent(folder, force);
  if (!key || (key.pool ?? false) === pool) return key;
  throw new InputError(
    `This is the key to ${pool ? 'printed papers' : 'an LMS export'}.`,
    'Choose another folder with --out.',
    { file: join(folder.path, KEY) },
  );
}

/** Keeps a copy of the folder's key if it is being replaced, or has been edited. */
export function keepKey(folder: OutputFolder, replacing: boolean): void {
  if (existsSync(join(folder.path, KEY)) && (replacing || !folder.isReplaceable(KEY)))
    folder.warnings.push(`The earlier key is kept as ${join(folder.path, folder.setAside(KEY, 'key-replaced.json'))}.`);
}

/** Lists the papers, solutions and marking sheet that Flowset has put in the folder, and that are still there. */
export function listPrintedFiles(folder: OutputFolder): string[] {
  return folder.listEarlier().filter((name) => PRINTED_FILE.test(name) && existsSync(join(folder.path, name)));
}

/**
 * Copies printed files into a new folder of their own, with the key that marks them.
 * @param why The start of the sentence that tells the user.
 */
export function archivePrintedFiles(folder: OutputFolder, names: readonly string[], why: string): void {
  if (names.length === 0) return;
  const archive = findUnusedName(folder.path, ARCHIVE);
  const hasKey = existsSync(join(folder.path, KEY));
  for (const name of hasKey ? [...names, KEY] : names)
    copyFileSync(assertInsideFolder(join(folder.path, name), 'read'), folder.stage(`${archive}/${name}`));
  folder.warnings.push(`${why} have been moved to ${join(folder.path, archive)}${hasKey ? ', with their key' : ''}.`);
}

function readKeyIfPresent(folder: OutputFolder, force: boolean): Key | undefined {
  const file = join(folder.path, KEY);
  if (!existsSync(file)) return undefined;
  try {
    return readKey(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (force && folder.listEarlier().includes(KEY)) return undefined;
    throw new InputError(error.reason, 'Flowset will not replace it: move it, or choose another folder with --out.', {
      file,
    });
  }
}
