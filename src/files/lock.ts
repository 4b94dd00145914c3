import { existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../errors.js';

export interface Lock {
  /** A hidden folder to work in, on the same disk. */
  readonly work: string;
  release(): void;
}

/** Makes the folder if need be, and keeps other runs of Flowset out of it. */
export function lockFolder(folder: string): Lock {
  const created = mkdirSync(folder, { recursive: true });
  const work = join(folder, '.flowset-work');
  const owner = join(work, 'pid');
  if (existsSync(owner) && !isRunning(Number(readFileSync(owner, 'utf8')))) rmSync(work, { recursive: true });
  try {
    mkdirSync(work);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    throw new InputError(
      'Flowset is already writing to this folder.',
      `Wait for it to finish. If it is not running, delete ${work}.`,
      { file: folder },
    );
  }
  const release = (): void => {
    rmSync(work, { recursive: true, force: true });
    if (created) removeIfEmpty(resolve(folder), resolve(created));
  };
  try {
    writeFileSync(owner, String(process.pid));
  } catch (error) {
    release();
    throw error;
  }
  return { work, release };
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A run that wrote nothing takes away the folders that it made. */
function removeIfEmpty(folder: string, topmost: string): void {
  try {
    for (let at = folder; at.startsWith(topmost); at = dirname(at)) rmdirSync(at);
  } catch {
    // It has results in it.
  }
}
