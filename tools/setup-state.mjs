// Tells whether a clone's packages and its build are up to date. It uses no package, since none may be installed yet.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..');
const BUILD_RECORD = join(ROOT, 'dist', '.built-from');

function readPackages(lockFile) {
  return JSON.parse(readFileSync(join(ROOT, lockFile), 'utf8')).packages;
}

/** npm lists what it has installed in a hidden lock file, which it writes last. */
export function arePackagesCurrent() {
  try {
    const installed = readPackages('node_modules/.package-lock.json');
    const isInstalled = ([folder, { version, optional }]) =>
      !folder || installed[folder]?.version === version || (optional && !installed[folder]);
    return Object.entries(readPackages('package-lock.json')).every(isInstalled);
  } catch {
    return false;
  }
}

/** Sizes and times are enough to notice an upgrade or an edit, and are much quicker to read than contents. */
function digestSources() {
  const hash = createHash('sha256');
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).map((name) => join('src', name));
  for (const name of [...sources.sort(), 'package-lock.json', join('tools', 'bundle.mjs')]) {
    const stats = statSync(join(ROOT, name));
    if (stats.isFile() && /\.(tsx?|css|json|mjs)$/.test(name)) hash.update(`${name} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

export function isBuildCurrent() {
  return existsSync(BUILD_RECORD) && readFileSync(BUILD_RECORD, 'utf8') === digestSources();
}

export function recordBuild() {
  writeFileSync(BUILD_RECORD, digestSources());
}
