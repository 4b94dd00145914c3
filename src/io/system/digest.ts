import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';

export function computeDigest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Whether the path, which must exist, is a file with this digest. */
export function hasDigest(path: string, expected: string | undefined): boolean {
  return expected !== undefined && statSync(path).isFile() && digestFile(path) === expected;
}

export function digestFile(file: string): string {
  const [hash, chunk, handle] = [createHash('sha256'), Buffer.allocUnsafe(1 << 18), openSync(file, 'r')];
  try {
    for (let size = readSync(handle, chunk); size > 0; size = readSync(handle, chunk))
      hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(handle);
  }
  return hash.digest('hex');
}
