// Antivirus and sync tools open each new file for a moment, and Windows lets nobody else move it meanwhile.
// Excel and some PDF viewers do the same for as long as they show a file.
import { closeSync, openSync, renameSync } from 'node:fs';

/** The pauses between tries, in milliseconds. They add up to about five seconds. */
const PATIENT_PAUSES = [10, 20, 40, 80, 150, 300, 600, 1000, 1000, 1000, 1000];
/** These add up to about a second, for work that can be refused at no cost. */
export const BRIEF_PAUSES = PATIENT_PAUSES.slice(0, 7);

/** Windows reports a locked file by any of these, depending on how the other program opened it. */
const LOCK_CODES = ['EBUSY', 'EPERM', 'EACCES'];

export function getErrorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** Runs `work`, and runs it again after longer and longer pauses while a file that it needs is locked. */
export function retryWhileLocked<Result>(work: () => Result, pauses: readonly number[] = PATIENT_PAUSES): Result {
  for (const milliseconds of pauses) {
    try {
      return work();
    } catch (error) {
      if (!LOCK_CODES.includes(getErrorCode(error))) throw error;
    }
    // The wait blocks, because no signal handler may run between two of the renames that put results in place.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  }
  return work();
}

export function renameWithRetries(from: string, to: string): void {
  retryWhileLocked(() => renameSync(from, to));
}

/** Tells whether another program holds a file in a way that would stop it from being replaced. */
export function isHeldOpen(file: string): boolean {
  try {
    retryWhileLocked(() => probeFile(file), BRIEF_PAUSES);
    return false;
  } catch {
    return true;
  }
}

/** Throws only if the file is held. It changes nothing. */
function probeFile(file: string): void {
  try {
    closeSync(openSync(file, 'r+'));
    // A program on Windows may let others write to its file and still forbid them to move it.
    if (process.platform === 'win32') renameSync(file, file);
  } catch (error) {
    // A file that is merely read-only or missing can still be replaced.
    if (getErrorCode(error) === 'EBUSY') throw error;
  }
}
