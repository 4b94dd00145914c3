// Reads what tools/pin-edition.ts wrote for each frozen edition.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/folders.js';

const FIXTURES = 'test/fixtures/releases';

export const EDITIONS = readdirSync(FIXTURES)
  .filter((name) => name.startsWith('edition-'))
  .map((name) => Number(name.replace('edition-', '')));

export function readPinned(edition, name) {
  return JSON.parse(readFileSync(join(FIXTURES, `edition-${edition}`, name), 'utf8'));
}

/** A copy of the lecturer's folder as the release left it. */
export function copyCourse(edition) {
  const folder = folderWith();
  cpSync(join(FIXTURES, `edition-${edition}`, 'course'), folder.path(), { recursive: true });
  return folder;
}
