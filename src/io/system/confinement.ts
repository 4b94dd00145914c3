import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import { locatePackagedFile } from './package.js';

const fence = new AsyncLocalStorage<string>();

/** Whether `path` lies in `folder` once links are followed. The path itself need not exist yet. */
export function isInside(folder: string, path: string): boolean {
  function real(at: string): string {
    if (existsSync(at) || dirname(at) === at) return realpathSync(at);
    const parent = real(dirname(at));
    // A link to nothing could be written through, to anywhere.
    if (lstatSync(parent, { throwIfNoEntry: false })?.isDirectory() && lstatSync(at, { throwIfNoEntry: false }))
      throw new Error();
    return join(parent, basename(at));
  }
  try {
    const way = relative(real(resolve(folder)), real(resolve(path)));
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  } catch {
    return false;
  }
}

/** Runs `work`, and whatever it starts, so that it can use no file outside `folder` but the bank and the templates. */
export function confineToFolder<Result>(folder: string, work: () => Result): Result {
  return fence.run(folder, work);
}

/** The path, if the work in hand may use it. */
export function assertInsideFolder(path: string, to: 'read' | 'write'): string {
  const folder = fence.getStore();
  const ours = (): boolean =>
    to === 'read' && ['problems', 'editions', 'templates'].some((name) => isInside(locatePackagedFile(name), path));
  if (folder === undefined || isInside(folder, path) || ours()) return path;
  throw new InputError("This is outside the studio's folder.", 'Copy it in, or use the commands.', { file: path });
}
