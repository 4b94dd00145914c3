import { join } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import { formatCount, formatList } from '../../core/common/words.js';
import { FIRST_EDITION } from '../../core/problem/editions.js';
import type { Key } from '../../course/key/key.js';
import type { OutputFolder } from '../../io/folders/output-folder.js';
import { KEY, readEarlierKey } from '../build/earlier-build.js';
import { digestNumbers } from '../build/paper-history.js';

/**
 * Stops if the new key would change a variant that the folder has exported, unless forced.
 * @returns Whether the earlier export is being replaced.
 */
export function guardVariants(folder: OutputFolder, key: Key, force: boolean): boolean {
  const earlier = readEarlierKey(folder, force, true);
  const digestVariants = ({ papers }: Key): [string, string][] =>
    papers.map((paper) => [paper.student.id, digestNumbers(paper, true)]);
  const before = earlier ? digestVariants(earlier) : ((folder.notes.numbers ?? []) as [string, string][]);
  const now = new Map(digestVariants(key));
  // From edition 2 a code covers the wording too, and a code that students have seen must stay in some key.
  const codes = new Set(key.papers.map(({ code }) => code));
  const recoded = key.edition === FIRST_EDITION ? [] : (earlier?.papers.filter(({ code }) => !codes.has(code)) ?? []);
  const changed = [
    ...new Set([
      ...before.filter(([id, numbers]) => now.get(id) !== numbers).map(([id]) => id),
      ...recoded.map(({ student }) => student.id),
    ]),
  ];
  if (changed.length > 0 && !force) {
    const some = formatList(changed.length > 3 ? [...changed.slice(0, 3), 'others'] : changed);
    throw new InputError(
      `This would change or drop ${formatCount(changed.length, 'variant')} already built here (${some}).`,
      'If they have been handed out, use another folder with --out. If not, add --force.',
      { file: earlier ? join(folder.path, KEY) : folder.path },
      'papers-differ',
    );
  }
  folder.notes.numbers = [...now];
  return changed.length > 0;
}
