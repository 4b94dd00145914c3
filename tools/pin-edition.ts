// Writes the fixtures that test/release holds an edition to, with the code of the release that froze it:
//   npx tsx tools/pin-edition.ts EDITION CHECKOUT
// CHECKOUT is a built checkout whose newest edition is EDITION. Run this from the root of the repository.
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listNames, loadVocabulary } from '../test/release/names.js';
import { digestBorderline } from '../test/release/variants.js';
import { describeBank } from './pin/bank.js';
import { readWords, SITTINGS, writeCourse } from './pin/course.js';
import { storeProgress } from './pin/progress.js';

function stop(message) {
  console.error(message);
  process.exit(1);
}

const edition = Number(process.argv[2]);
const checkout = process.argv[3];
if (!Number.isInteger(edition) || edition < 1 || !checkout)
  stop('Usage: npx tsx tools/pin-edition.ts EDITION CHECKOUT');
const bundle = resolve(checkout, 'dist/index.js');
if (!existsSync(bundle)) stop(`${bundle} is missing. Run "npm ci" in the checkout first.`);
const fixtures = join('test/fixtures/releases', `edition-${edition}`);
if (existsSync(fixtures))
  stop(`Edition ${edition} is already pinned in ${fixtures}, and a pinned edition never changes.`);

// The fixtures are made elsewhere first, so that a run which fails leaves no half-pinned edition.
const draft = mkdtempSync(join(tmpdir(), 'flowset-pin-'));

function writeJson(name, data) {
  writeFileSync(join(draft, name), `${JSON.stringify(data, null, 1)}\n`);
}

try {
  const flowset = await import(pathToFileURL(bundle).href);
  await writeCourse(flowset, edition, join(draft, 'course'));
  writeJson('sittings.json', SITTINGS);
  writeJson('words.json', await readWords(flowset, edition, join(draft, 'course')));
  writeJson('borderline.json', await digestBorderline(flowset.build, edition, join(draft, 'course')));
  writeJson('names.json', listNames(await loadVocabulary(checkout)));
  writeJson('progress.json', await storeProgress(flowset, checkout));
  writeJson('bank.json', await describeBank(flowset, edition));
  cpSync(draft, fixtures, { recursive: true });
} finally {
  rmSync(draft, { recursive: true });
}
console.log(`Edition ${edition} is pinned in ${fixtures}.`);
