// The studio serves one folder, so the work that it starts may use no file outside that folder.
import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import { locatePackagedFile } from './package.js';

const PACKAGED_FOLDERS = ['problems', 'editions', 'templates'];

const allowedFolder = new AsyncLocalStorage<string>();

/** Follows the links in a path, whose last names need not exist yet. */
function resolveLinks(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  const parent = resolveLinks(dirname(path));
  if (lstatSync(parent, { throwIfNoEntry: false })?.isDirectory() && lstatSync(path, { throwIfNoEntry: false }))
    throw new Error('Writing through a broken link could create a file anywhere.');
  return join(parent, basename(path));
}

/** Tells whether `path` lies in `folder` once links are followed. The path itself need not exist yet. */
export function isInside(folder: string, path: string): boolean {
  try {
    const pathFromFolder = relative(resolveLinks(resolve(folder)), resolveLinks(resolve(path)));
    return pathFromFolder.split(sep)[0] !== '..' && !isAbsolute(pathFromFolder);
  } catch {
    return false;
  }
}

/** Runs `work`, and whatever it starts, so that it can use no file outside `folder` but the bank and the templates. */
export function confineToFolder<Result>(folder: string, work: () => Result): Result {
  return allowedFolder.run(folder, work);
}

/** Returns the path if the running work may use it, and throws if not. */
export function assertInsideFolder(path: string, access: 'read' | 'write'): string {
  const folder = allowedFolder.getStore();
  if (folder === undefined || isInside(folder, path)) return path;
  if (access === 'read' && PACKAGED_FOLDERS.some((name) => isInside(locatePackagedFile(name), path))) return path;
  throw new InputError("This is outside the studio's folder.", 'Copy it in, or use the commands.', { file: path });
}
