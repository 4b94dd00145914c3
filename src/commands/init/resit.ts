import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Document, isMap, isScalar, parseDocument, visit } from 'yaml';
import { readExam } from '../../course/exam/exam.js';
import { makeRandomSeed } from '../../course/exam/seed.js';
import { explainFileError } from '../../io/folders/file-errors.js';
import { findUnusedName } from '../../io/folders/swap.js';
import { readText } from '../../io/text/read.js';
import { tidyYaml } from '../../io/yaml/yaml-slips.js';

/**
 * Copies an exam file with a new seed, so that everyone gets new numbers, and with nothing void. The copy stands beside
 * the original, where the paths in it still lead to the same files.
 * @returns The copy's path.
 */
export function writeResit(examFile: string): string {
  const seed = makeRandomSeed();
  // A fault is better reported in the file that has it than in its copy.
  readExam(examFile, seed);
  // The failsafe schema keeps every value as it was typed.
  const document: Document = parseDocument(tidyYaml(readText(examFile)), { schema: 'failsafe' });
  const earlierSeed = document.get('seed', true);
  if (isScalar(earlierSeed)) earlierSeed.value = seed;
  else document.set('seed', seed);
  visit(document, { Node: (_, node) => void (isMap(node) && node.delete('void')) });

  const folder = dirname(examFile);
  const copy = join(
    folder,
    findUnusedName(folder, `${basename(examFile).replace(/\.ya?ml(\.txt)?$/i, '')}-resit.yaml`),
  );
  try {
    writeFileSync(copy, document.toString({ lineWidth: 0 }), { flag: 'wx' });
  } catch (error) {
    throw explainFileError(error, folder);
  }
  return copy;
}
