import { execFile } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';
import { renameWithRetries } from '../../io/system/locked-files.js';
import { discardPath, makeScratchFolder } from '../../io/system/owner.js';

// The package's own settings know only AWS Lambda's folders. Its Open Sans stays as a last resort, because Chromium
// aborts on a system with no font at all.
const FONT_SETTINGS = `<?xml version="1.0"?>
<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir>/usr/share/fonts</dir>
  <dir>/usr/local/share/fonts</dir>
  <dir prefix="xdg">fonts</dir>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/** Returns the folder of the optional `@sparticuz/chromium`, if it is installed and its one build, Linux x64, can run here. */
export function findBrowserPackage(): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  try {
    return join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../..');
  } catch {
    return undefined;
  }
}

/**
 * Unpacks the package's Chromium into the user's cache, once. The package would unpack it to a fixed name in the
 * shared temporary folder, where another user could plant a program and a second build could find half a file.
 */
export async function unpackBrowser(packageFolder: string): Promise<{ path: string; env: NodeJS.ProcessEnv }> {
  const { version } = JSON.parse(await readFile(join(packageFolder, 'package.json'), 'utf8')) as { version: string };
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'flowset', `chromium-${version}`);
  const path = join(folder, 'chromium');
  // Programs that clean caches take the files and leave the folders.
  if (existsSync(folder) && !existsSync(path)) discardPath(folder);
  if (!existsSync(folder)) await unpackArchives(join(packageFolder, 'bin'), folder);

  const env: NodeJS.ProcessEnv = { FONTCONFIG_FILE: join(folder, 'fonts.conf'), ...process.env };
  try {
    await promisify(execFile)(path, ['--version']);
  } catch {
    // A bare system lacks libnss3 or libexpat.
    env.LD_LIBRARY_PATH = [join(folder, 'lib'), env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  }
  return { path, env };
}

/** The folder appears whole, by a rename. Of two processes that race, the slower throws its copy away. */
async function unpackArchives(archives: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true, mode: 0o700 });
  const draft = makeScratchFolder(dirname(folder));
  try {
    await pipeline(
      createReadStream(join(archives, 'chromium.br'), { highWaterMark: 2 ** 22 }),
      createBrotliDecompress({ chunkSize: 2 ** 21 }),
      createWriteStream(join(draft, 'chromium'), { mode: 0o700 }),
    );
    await extractTar(join(archives, 'swiftshader.tar.br'), draft);
    await extractTar(join(archives, 'al2023.tar.br'), join(draft, 'lib'));
    await extractTar(join(archives, 'fonts.tar.br'), join(draft, 'fonts'));
    await writeFile(join(draft, 'fonts.conf'), FONT_SETTINGS);
    renameWithRetries(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    discardPath(draft);
  }
}

/** Writes the plain files of a Brotli-packed tar archive side by side into `folder`. */
async function extractTar(archive: string, folder: string): Promise<void> {
  const BLOCK = 512;
  const tar = brotliDecompressSync(await readFile(archive));
  await mkdir(folder, { recursive: true });
  for (let offset = 0; tar[offset]; ) {
    const readField = (start: number, length: number): string =>
      tar.toString('utf8', offset + start, offset + start + length).replace(/\0.*/s, '');
    const name = readField(0, 100);
    const size = Number.parseInt(readField(124, 12), 8);
    const type = readField(156, 1);
    offset += BLOCK;
    if (type === '0') await writeFile(join(folder, basename(name)), tar.subarray(offset, offset + size));
    offset += Math.ceil(size / BLOCK) * BLOCK;
  }
}
