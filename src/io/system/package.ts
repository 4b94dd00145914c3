import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let root = dirname(fileURLToPath(import.meta.url));
// The same code runs from src/io/system and, bundled, from dist.
while (!existsSync(join(root, 'package.json')) && dirname(root) !== root) root = dirname(root);

/** Returns the path of a file that ships with Flowset. */
export function locatePackagedFile(...path: string[]): string {
  return join(root, ...path);
}

export function readFlowsetVersion(): string {
  return JSON.parse(readFileSync(locatePackagedFile('package.json'), 'utf8')).version;
}
