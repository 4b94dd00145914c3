// Gathers the licence notices of the packages whose code or fonts a bundle embeds.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const NOTICE_FILE = /^(licen[cs]e|notice|copying)\b/i;

/** Returns the folders of the packages that have some of their code in the given outputs of an esbuild metafile. */
export function listEmbeddedPackages(outputs) {
  const files = outputs.flatMap(({ inputs }) => Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0));
  return [...new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []))];
}

export function formatNotices(packageFolders) {
  const own = `Flowset (MIT)\n\n${readFileSync('LICENSE', 'utf8').trim()}`;
  const notices = [...new Set(packageFolders)].sort().map(readNotice);
  return `${['This file embeds the following works, each under its own licence.', own, ...notices].join('\n\n\n')}\n`;
}

function readNotice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (!license && texts.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const holder = author?.name ?? author ?? `the authors of ${name}`;
  const statement = `Copyright ${holder}. The package has no licence file; see https://spdx.org/licenses/${license}.html`;
  return `${name} ${version}${license ? ` (${license})` : ''}\n\n${texts.join('\n\n') || readLicenceInReadme(folder) || statement}`;
}

/** Some packages, such as seedrandom, give their licence only at the end of their README. */
function readLicenceInReadme(folder) {
  const readme = join(folder, 'README.md');
  if (!existsSync(readme)) return undefined;
  return /^Copyright .*\s+Permission is hereby granted[\s\S]*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./m.exec(
    readFileSync(readme, 'utf8'),
  )?.[0];
}
