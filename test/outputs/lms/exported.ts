import { exportPools } from '../../../src/commands/export/export.js';
import { folderWith } from '../../support/folders.js';
import { READERS } from './readers.js';

export const examOf = (questions, more = '') =>
  `title: Test\nseed: very secret\n${more}\nquestions: ${JSON.stringify(questions)}\n`;

/** Exports `exam.yaml` from a folder of these files, and reads the result back. */
export async function exported(to, files, options = {}, cleanUp = undefined) {
  const folder = folderWith(files, cleanUp);
  const result = await exportPools(folder.path('exam.yaml'), { to, variants: 2, out: folder.path('out'), ...options });
  return readExport(to, folder, result);
}

/** Reads back an export that was written to `out` in this folder. */
export function readExport(to, folder, result) {
  const written = Object.fromEntries(result.files.map((name) => [name, folder.bytes(`out/${name}`)]));
  const pools = READERS[to](written);
  return {
    ...{ folder, result, written, pools },
    items: pools.flatMap(({ items }) => items),
    key: folder.json('out/key.json'),
    note: folder.read(`out/how-to-import-${to}.txt`),
  };
}
