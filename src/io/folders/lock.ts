// A run first leaves a mark of its own and then looks for others'. Of two that overlap, at least one sees the other.
// No run ever takes over another's mark, so there is no race for a lock that a killed run has left.
import { existsSync, mkdirSync, rmdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '../../core/common/errors.js';
import { assertInsideFolder } from '../system/confinement.js';
import { discardPath, isAbandoned, listOwnedNames, makeOwnedName } from '../system/owner.js';

export interface Lock {
  /** Where to make a hidden folder to work in, on the same disk. */
  readonly work: string;
  /** The work folders of runs that were cut off. They stand apart from the marks, which are always safe to delete. */
  readonly abandoned: readonly string[];
  /** False if someone has deleted the mark, and so perhaps let another run in. */
  held(): boolean;
  release(): void;
}

const MARK = '.lock';
const TRIES = 5;

/** Makes the folder if need be, and keeps other runs of Flowset out of it. */
export async function lockFolder(folder: string): Promise<Lock> {
  const hidden = assertInsideFolder(join(folder, '.flowset-work'), 'write');
  const work = join(hidden, makeOwnedName());
  const mark = work + MARK;
  let created: string | undefined;
  const release = (): void => {
    discardPath(mark);
    removeIfEmpty(resolve(hidden), resolve(created ?? hidden));
  };
  for (let tries = 1; ; tries++) {
    try {
      const made = mkdirSync(hidden, { recursive: true });
      created ??= made;
      writeFileSync(mark, '');
      const others = listOwnedNames(hidden).filter((name) => join(hidden, name) !== mark);
      const rival = others.find((name) => name.endsWith(MARK) && !isAbandoned(name));
      if (rival) {
        throw new InputError(
          'Flowset is already writing to this folder.',
          `Wait for it to finish. If it is not running, delete ${join(hidden, rival)}.`,
          { file: folder },
          'folder-busy',
        );
      }
      const paths = others.map((name) => join(hidden, name));
      for (const path of paths) if (path.endsWith(MARK)) discardPath(path);
      return { work, abandoned: paths.filter((path) => !path.endsWith(MARK)), held: () => existsSync(mark), release };
    } catch (error) {
      release();
      // Two that start together may both stand back, and one that leaves may take the empty folder with it.
      const vanished = (error as NodeJS.ErrnoException).code === 'ENOENT';
      if (tries >= (error instanceof InputError ? TRIES : vanished ? 2 * TRIES : 1)) throw error;
      await pause(Math.random() * 50);
    }
  }
}

/** A run that wrote nothing takes away the folders that it made. */
function removeIfEmpty(folder: string, topmost: string): void {
  try {
    for (let at = folder; at.startsWith(topmost); at = dirname(at)) rmdirSync(at);
  } catch {
    // It has results in it, or another run's mark.
  }
}
