// Turns a refusal by the file system into a message for the user.
import { accessSync, constants, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { InputError } from '../../core/common/errors.js';

interface Explanation {
  readonly codes: readonly string[];
  readonly reason: string;
  readonly cure: string;
}

const EXPLANATIONS: readonly Explanation[] = [
  { codes: ['ENOSPC', 'EDQUOT', 'EFBIG'], reason: 'The disk is full.', cure: 'Make room and try again.' },
  {
    codes: ['EACCES', 'EPERM', 'EROFS', 'EBUSY'],
    reason: 'Flowset may not write here, or another program has a file open.',
    cure: 'Close it, or choose another folder with --out.',
  },
  {
    codes: ['ENOTDIR', 'EEXIST'],
    reason: 'A file stands where a folder is needed.',
    cure: 'Move it, or choose another folder with --out.',
  },
];

export function refuseHeldFile(file: string): InputError {
  return new InputError(
    'Another program, such as Excel or a PDF viewer, has this file open. Nothing has been changed.',
    'Close it there, and try again.',
    { file },
    'file-in-use',
  );
}

/**
 * Returns an `InputError` for an error of the file system, and any other error as it is.
 * @param target The folder or file that was being written.
 */
export function explainFileError(error: unknown, target: string): unknown {
  const failure = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  if (!failure.syscall) return error;
  const heldFile = findHeldFile(failure, target);
  if (heldFile) return refuseHeldFile(heldFile);
  const { reason, cure } = EXPLANATIONS.find(({ codes }) => codes.includes(failure.code ?? '')) ?? {
    reason: `A file could not be used (${failure.message}).`,
    cure: 'Check that the disk is connected, or choose another folder with --out.',
  };
  return new InputError(`${reason} Nothing has been changed.`, cure, { file: target }, 'cannot-write');
}

/** Returns the user's own file that a failed call names, if the likely cause is that another program holds it. */
function findHeldFile(failure: Partial<NodeJS.ErrnoException> & { dest?: string }, target: string): string | undefined {
  // A rename onto an open file fails with EPERM on Windows, and a rename of an open file with EBUSY.
  const isLock = failure.code === 'EBUSY' || (failure.code === 'EPERM' && failure.syscall === 'rename');
  if (!isLock) return undefined;
  const isVisible = (path: string): boolean =>
    !relative(target, path)
      .split(sep)
      .some((name) => name.startsWith('.'));
  return [failure.path, failure.dest].find((path) => path && isVisible(path) && isFileInWritableFolder(path));
}

function isFileInWritableFolder(path: string): boolean {
  try {
    accessSync(dirname(path), constants.W_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
