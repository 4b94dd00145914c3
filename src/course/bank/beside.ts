// Finds the files that a problem or an exam names.
import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { isInside } from '../../io/system/confinement.js';

/** Turns a path that is relative to `folder` into the one that the user would write from the working folder. */
export function resolveBeside(folder: string, path: string): string {
  const portable = path.replaceAll('\\', '/');
  return isAbsolute(portable) ? portable : join(folder, portable);
}

/**
 * Resolves a path as `resolveBeside` does, in whichever Unicode form names a file that exists. macOS stores an accent
 * apart from its letter, and other systems then see another name.
 */
export function findBeside(folder: string, path: string): string {
  const spellings = [path, path.normalize('NFC'), path.normalize('NFD')].map((each) => resolveBeside(folder, each));
  return spellings.find((file) => existsSync(file)) ?? (spellings[0] as string);
}

/** Returns whether a file that a problem names lies in the problem's folder, or in one below it. */
export function isBeside(folder: string, name: string): boolean {
  // The name is checked before the disk is: on Windows, even looking for \\host\share is a request to that host.
  const isNamedInside = resolve(resolveBeside(folder, name)).startsWith(join(resolve(folder), sep));
  return isNamedInside && isInside(folder, findBeside(folder, name));
}
