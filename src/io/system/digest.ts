import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { retryWhileLocked } from './locked-files.js';

const CHUNK_BYTES = 2 ** 18;

export function computeDigest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Tells whether the path, which must exist, is a file with this digest. */
export function hasDigest(path: string, expected: string | undefined): boolean {
  return expected !== undefined && statSync(path).isFile() && digestFile(path) === expected;
}

export function digestFile(file: string): string {
  const hash = createHash('sha256');
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const handle = retryWhileLocked(() => openSync(file, 'r'));
  try {
    for (let size = readSync(handle, chunk); size > 0; size = readSync(handle, chunk))
      hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(handle);
  }
  return hash.digest('hex');
}
