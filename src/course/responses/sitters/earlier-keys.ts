// This file searches the keys that forced builds have moved aside. They explain codes that today's key does not have.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { LIMITS } from '../../../core/common/limits.js';
import { foldTypedId } from './identity-text.js';

/** Maps each of these codes to the key near `keyFile` that has it, if one does. */
export function findKeysWithCodes(keyFile: string, codes: readonly string[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const file of codes.length > 0 ? listOtherKeys(keyFile) : []) {
    const printed = readCodes(file);
    for (const code of codes) if (printed.has(foldTypedId(code)) && !found.has(code)) found.set(code, file);
  }
  return found;
}

function listOtherKeys(keyFile: string): string[] {
  const folder = dirname(keyFile);
  const names = readdirSync(folder).sort();
  const beside = names.filter((name) => /^key.*\.json$/.test(name));
  const movedAside = names.filter((name) => name.startsWith('replaced')).map((name) => join(name, 'key.json'));
  return [...beside, ...movedAside]
    .map((name) => join(folder, name))
    .filter((file) => resolve(file) !== resolve(keyFile));
}

function readCodes(file: string): Set<string> {
  try {
    const text = statSync(file).size > LIMITS.keyBytes ? '' : readFileSync(file, 'utf8');
    return new Set([...text.matchAll(/"code":\s*"([^"]+)"/g)].map(([, code = '']) => foldTypedId(code)));
  } catch {
    // These keys only improve a message, so one that cannot be read is passed over.
    return new Set();
  }
}
