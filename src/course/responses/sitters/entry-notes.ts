// This file writes what the lecturer is told about who sat what.

import { formatShortList } from '../../../core/common/words.js';
import type { Sitter } from '../script.js';
import { groupMarkable } from './compare-entries.js';
import { type Entry, getEntryLine } from './entries.js';
import type { Register } from './identify.js';

export function noteDoubts(answered: readonly Entry[]): string[] {
  const held: string[] = [];
  const doubted: string[] = [];
  const leftOut: string[] = [];
  const byCodeAlone: string[] = [];
  for (const entry of answered) {
    const line = `line ${getEntryLine(entry)}`;
    const remark = entry.doubt ?? entry.note;
    if (entry.held && entry.doubt) held.push(`${line} (${entry.doubt})`);
    else if (entry.held) leftOut.push(line);
    else if (remark) doubted.push(`${line} (${remark})`);
    else if (entry.presumed && entry.claim.ids.length > 0) byCodeAlone.push(line);
  }
  const notes: string[] = [];
  if (held.length)
    notes.push(`Not marked: ${formatShortList(held)}. Settle these in the review, or correct them and mark again.`);
  if (doubted.length) notes.push(`Check ${formatShortList(doubted)}.`);
  if (byCodeAlone.length)
    notes.push(
      `The key has none of the ids on ${formatShortList(byCodeAlone, 5)}, so each is taken as the student for whom its paper was made.`,
    );
  if (leftOut.length) notes.push(`Left out, as you decided: ${formatShortList(leftOut)}.`);
  return notes;
}

/** Names the students of a roster who are marked on a version that they were not dealt. */
export function noteOtherVersions(answered: readonly Entry[], register: Register): string[] {
  const byVersion = register.key.copies ? [] : answered.filter((entry) => entry.byVersion);
  const others = [...groupMarkable(byVersion, 'sitter')].flatMap(([sitter, [entry]]) => {
    const dealt = register.findOwnPaper(sitter)?.version;
    const sat = entry?.paper?.version;
    if (sat === dealt) return [];
    return `${sitter.id} ${dealt ? `sat version ${sat} in place of ${dealt}` : `(who is not in the key) sat version ${sat}`}`;
  });
  return others.length > 0 ? [`${formatShortList(others)}. Each is marked on the version that they sat.`] : [];
}

export function noteOtherPapers(answered: readonly Entry[], register: Register): string[] {
  const { copies, pool } = register.key;
  const borrowed: string[] = [];
  const shared: string[] = [];
  const onNamedPapers = answered.filter(({ byVersion }) => !byVersion);
  for (const [{ student }, group] of groupMarkable(onNamedPapers, 'paper')) {
    const sitters = [...new Set(group.map(({ sitter }) => sitter as Sitter))];
    const paperName = copies ? `copy ${student.id}` : `the paper of ${student.id}`;
    if (sitters.length > 1 && !pool) shared.push(`${paperName} (${formatShortList(sitters.map(({ id }) => id))})`);
    for (const sitter of copies ? [] : sitters.filter((each) => each !== student))
      borrowed.push(`${sitter.id}${register.findOwnPaper(sitter) ? '' : ' (who is not in the key)'} sat ${paperName}`);
  }
  const notes: string[] = [];
  if (borrowed.length)
    notes.push(`${formatShortList(borrowed)}. Each is marked on the paper that they sat, under their own id.`);
  if (shared.length)
    notes.push(`More than one student sat ${formatShortList(shared)}. Each is marked under their own id.`);
  return notes;
}
