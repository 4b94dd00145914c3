// What a run leaves on disk while it works carries the run's name, so that a later one can tell if it was abandoned.
import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { getComputerTag, isThisComputer } from './computer.js';

const STARTED = Math.floor(performance.timeOrigin);
const NAME = /^flowset-(\d+)-([\da-z]+)-([\da-f]{6})-[\da-f]{6}\b/;

/** The clock may have been corrected by this many milliseconds since the computer started. */
const CLOCK_SLACK = 10_000;

/** Makes a new name, which says which process of which computer it belongs to. */
export function makeOwnedName(): string {
  return ['flowset', process.pid, STARTED.toString(36), getComputerTag(), randomBytes(3).toString('hex')].join('-');
}

/** Lists the entries of a folder whose names `makeOwnedName` made. */
export function listOwnedNames(folder: string): string[] {
  return readdirSync(folder).filter((name) => NAME.test(name));
}

/** Tells whether the name's process is known to have ended. That is never known of another computer's process. */
export function isAbandoned(name: string): boolean {
  const [, pid, start = '', computer] = NAME.exec(name) ?? [];
  if (!isThisComputer(computer)) return false;
  // The system reuses process ids, above all after a restart, so the time of starting is compared too.
  const started = Number.parseInt(start, 36);
  if (Number(pid) === process.pid) return started !== STARTED;
  if (started < Date.now() - uptime() * 1000 - CLOCK_SLACK) return true;
  try {
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EPERM';
  }
}

/** Makes a private folder in `parent`, and clears away those that this user's killed runs left there. */
export function makeScratchFolder(parent: string): string {
  try {
    for (const name of listOwnedNames(parent).filter(isAbandoned)) {
      if (lstatSync(join(parent, name)).uid === (process.getuid?.() ?? 0)) discardPath(join(parent, name));
    }
  } catch {
    // Another run is clearing them too, or the folder cannot be listed.
  }
  const folder = join(parent, makeOwnedName());
  mkdirSync(folder, { mode: 0o700 });
  return folder;
}

/** Deletes a file or folder of Flowset's own, if it can. */
export function discardPath(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 4 });
  } catch {
    // A later run will delete it. An error from here would hide how this run ended.
  }
}
