// This file weighs the version that an entry gives against the paper that it names, or that its sitter was dealt.
import { formatList } from '../../../core/common/words.js';
import { quoteCell } from '../../../io/tables/table.js';
import { type Entry, holdEntry } from './entries.js';
import type { Register } from './identify.js';

/** Puts the entry on a paper of the version that it gives, or holds it if that version is in doubt. */
export function weighVersion(entry: Entry, register: Register): void {
  const doubt = findVersionDoubt(entry, register);
  const [version] = entry.claim.versions;
  if (doubt) {
    entry.versionInDoubt = true;
    holdEntry(entry, entry.doubt ? `${entry.doubt}, and ${doubt}` : doubt);
  } else if (version !== undefined && entry.paper?.version !== version) {
    entry.paper = register.findPaperOfVersion(version, entry.sitter);
    entry.byVersion = true;
  }
}

function findVersionDoubt({ claim, paper, sitter }: Entry, register: Register): string | undefined {
  const { versions, isOnlyDealt } = claim;
  const unknown = versions.find((version) => !register.findPaperOfVersion(version));
  if (unknown !== undefined) return `no paper in this key is version ${quoteCell(unknown)}`;
  if (versions.length > 1) return `it gives two versions, ${formatList(versions)}`;
  if (versions.length === 0 || !paper || paper.version === versions[0]) return undefined;
  // A code that is no longer the student's own has been typed in by someone, and so is evidence too.
  if (isOnlyDealt && (register.key.copies || sitter === paper.student)) return undefined;
  const named = register.key.copies ? `copy ${paper.student.id}` : `the paper ${paper.code}`;
  return `it gives version ${versions[0]}, but ${named} is version ${paper.version}`;
}
