// What a run leaves on disk while it works carries the run's name, so that a later one can tell if it was abandoned.
import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { computeDigest } from './digest.js';

const MACHINE = computeDigest(hostname()).slice(0, 6);
const STARTED = Math.floor(performance.timeOrigin);
const NAME = /^flowset-(\d+)-([\da-z]+)-([\da-f]{6})-[\da-f]{6}\b/;

/** How far the clock may have been corrected since the computer started, in milliseconds. */
const CLOCK_SLACK = 10_000;

/** A new name, which says which process of which computer it belongs to. */
export function makeOwnedName(): string {
  return ['flowset', process.pid, STARTED.toString(36), MACHINE, randomBytes(3).toString('hex')].join('-');
}

/** The entries of a folder that have such a name. */
export function listOwnedNames(folder: string): string[] {
  return readdirSync(folder).filter((name) => NAME.test(name));
}

/** Whether the name's process is known to have ended. On a shared drive, that of another computer never is. */
export function isAbandoned(name: string): boolean {
  const [, pid, start = '', machine] = NAME.exec(name) ?? [];
  if (machine !== MACHINE) return false;
  // Process ids are used again, above all after a power cut.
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
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // A later run will. Failing now would hide how this one ended.
  }
}
