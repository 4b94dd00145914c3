import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { didYouMean, InputError } from '../errors.js';
import { decode } from './decode.js';
import { allowed } from './fence.js';

/** The contents of a file that the user named. */
export function readBytes(file: string): Uint8Array {
  allowed(file, 'read');
  try {
    return readFileSync(file);
  } catch (error) {
    throw explained(error as NodeJS.ErrnoException, file);
  }
}

/** A YAML or JSON file as clean text with LF line ends, however an editor saved it. */
export function readText(file: string): string {
  return decode(readBytes(file), { file }).text;
}

function explained(error: NodeJS.ErrnoException, file: string): InputError {
  const fault = (reason: string, cure: string): InputError => new InputError(reason, cure, { file });
  switch (error.code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return fault(
        'There is no such file.',
        didYouMean(basename(file), neighbours(file), 'Check its name and folder.'),
      );
    case 'EISDIR':
      return fault('This is a folder, not a file.', 'Name a file inside it.');
    case 'EACCES':
    case 'EPERM':
      return fault('You do not have permission to read this file.', 'Change its permissions, or use a copy.');
    case 'EBUSY':
      return fault('Another program has locked this file.', 'Close it there and try again.');
    default:
      return fault(`The file cannot be read (${error.code ?? error.message}).`, 'Check its name and folder.');
  }
}

function neighbours(file: string): string[] {
  try {
    // A link that leads nowhere is listed under the very name that failed.
    return readdirSync(dirname(file)).filter((name) => name !== basename(file));
  } catch {
    return [];
  }
}
