import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError, suggestName } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { assertInsideFolder } from '../system/confinement.js';
import { BRIEF_PAUSES, retryWhileLocked } from '../system/locked-files.js';
import { decodeText } from './decode.js';

const CHUNK = 1 << 16;

/** Reads a file that the user named, and refuses one of more than `most` bytes. */
export function readBytes(file: string, most = LIMITS.tableBytes): Uint8Array {
  assertInsideFolder(file, 'read');
  try {
    // The kind of file is checked first, because opening a pipe waits for a writer, and a device may never end.
    const stats = statSync(file);
    if (stats.isDirectory()) throw new InputError('This is a folder, not a file.', 'Name a file inside it.', { file });
    if (!stats.isFile())
      throw new InputError('This is a device or a pipe, not a file.', 'Save its contents as a file.', { file });
    const bytes = stats.size <= most && readUpTo(file, stats.size, most);
    if (bytes) return bytes;
    throw new InputError(
      `This file is larger than the limit of ${most / 1e6} MB.`,
      'Check that it is the file you meant, or make it smaller.',
      { file },
    );
  } catch (error) {
    throw error instanceof InputError ? error : explainReadError(error as NodeJS.ErrnoException, file);
  }
}

/** Returns nothing if the file has more than `most` bytes after all: it may be growing, or may misstate its size. */
function readUpTo(file: string, expected: number, most: number): Buffer | undefined {
  const handle = retryWhileLocked(() => openSync(file, 'r'), BRIEF_PAUSES);
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= most; ) {
      const chunk = Buffer.allocUnsafe(Math.max(expected - total, CHUNK));
      const count = readSync(handle, chunk);
      if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return undefined;
  } finally {
    closeSync(handle);
  }
}

const NOT_PLAIN: readonly [opening: string, what: string][] = [
  ['{\\rtf', 'rich text (RTF)'],
  ['PK\x03\x04', 'a Word document or another packed file'],
  ['\xd0\xcf\x11\xe0', 'a Word or Excel document'],
  ['%PDF', 'a PDF'],
];

/** Reads a YAML or JSON file as clean text with LF line ends, however an editor saved it. */
export function readText(file: string, most = LIMITS.yamlBytes): string {
  return readDecoded(file, most).text;
}

/** Reads a file as `readText` does, and also tells whether its encoding had to be guessed. */
export function readDecoded(file: string, most = LIMITS.yamlBytes): { text: string; guessed: boolean } {
  const bytes = readBytes(file, most);
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const what = NOT_PLAIN.find(([opening]) => head.startsWith(opening))?.[1];
  if (what)
    throw new InputError(
      `This is ${what}, not plain text.`,
      'Save it as plain text in UTF-8. In TextEdit, choose Format, then Make Plain Text.',
      { file },
    );
  const { text, notes } = decodeText(bytes, { file });
  return { text, guessed: notes.length > 0 };
}

function explainReadError(error: NodeJS.ErrnoException, file: string): InputError {
  const code = error.code === 'ENOENT' || error.code === 'ENOTDIR' ? 'file-not-found' : 'file-unreadable';
  const fault = (reason: string, cure: string): InputError => new InputError(reason, cure, { file }, code);
  switch (error.code) {
    case 'ENOENT':
    case 'ENOTDIR': {
      const name = basename(file);
      const others = listOtherFiles(file);
      const longer = others.find((other) => /^\.(txt|rtf|docx?)$/i.test(other.replace(name, '')));
      return fault(
        'There is no such file.',
        longer
          ? `Did you mean "${longer}"? An editor may have added that ending, and your computer may hide it.`
          : suggestName(name, others, 'Check its name and folder.'),
      );
    }
    case 'EACCES':
    case 'EPERM':
      return fault('You do not have permission to read this file.', 'Change its permissions, or use a copy.');
    case 'EBUSY':
      return fault('Another program has locked this file.', 'Close it there and try again.');
    default:
      return fault(`The file cannot be read (${error.code ?? error.message}).`, 'Check its name and folder.');
  }
}

function listOtherFiles(file: string): string[] {
  try {
    // A link that leads nowhere is listed under the very name that failed.
    return readdirSync(dirname(file)).filter((name) => name !== basename(file));
  } catch {
    return [];
  }
}
