// This file compares the entries of a table with each other, to settle sitters and papers. Only entries with answers
// are evidence.

import { addToGroup } from '../../../core/common/groups.js';
import { formatList, formatShortList } from '../../../core/common/words.js';
import { quoteCell } from '../../../io/tables/table.js';
import type { KeyPaper } from '../../key/key.js';
import type { Sitter } from '../script.js';
import { type Entry, holdEntry } from './entries.js';
import { listFoldedIds, type Register } from './identify.js';
import { areNamesUnrelated, foldTypedId, isTypingSlip, normalizeName } from './identity-text.js';
import type { Newcomers } from './newcomers.js';
import { hasStrangeCode } from './read-entry.js';

export function compareEntries(entries: readonly Entry[], register: Register, newcomers: Newcomers): void {
  // Many students sit one version, so a paper that only stands for its version says nothing about who they are.
  const onNamedPapers = entries.filter(({ byVersion }) => !byVersion);
  if (register.key.copies) nameCopySitters(onNamedPapers, newcomers);
  else checkPresumedSitters(onNamedPapers);
  preferNamedPapers(entries);
  supplyPapers(entries, register);
  checkOnePaperEach(entries, register);
  if (!register.key.copies) checkForMistypedIds(entries, register);
}

/** Returns the entries that are to be marked, grouped by their sitter or their paper. */
export function groupMarkable<Field extends 'sitter' | 'paper'>(
  entries: readonly Entry[],
  field: Field,
): Map<NonNullable<Entry[Field]>, Entry[]> {
  const groups = new Map<NonNullable<Entry[Field]>, Entry[]>();
  for (const entry of entries) {
    const value = entry[field];
    if (value && !entry.held) addToGroup(groups, value, entry);
  }
  return groups;
}

const listSitters = (entries: readonly Entry[]): Sitter[] => [
  ...new Set(entries.flatMap(({ sitter }) => sitter ?? [])),
];

const hasPartInCommon = (entry: Entry, others: readonly Entry[]): boolean =>
  others.some(({ parts }) => [...entry.parts].some((part) => parts.has(part)));

/**
 * Gives a sitter to each entry on a numbered copy. A row with no id is known by its copy's number, or by its name where
 * the copy was shared.
 */
function nameCopySitters(entries: readonly Entry[], newcomers: Newcomers): void {
  for (const [paper, group] of groupMarkable(entries, 'paper')) {
    const identified = listSitters(group);
    const named = group.filter(({ sitter, claim }) => !sitter && claim.details.name);
    const isShared =
      identified.length > 0 || new Set(named.map(({ claim }) => normalizeName(claim.details.name))).size > 1;
    const byCopyNumber: Sitter = { ...paper.student };
    for (const entry of named) {
      const { details } = entry.claim;
      const namesakes = listSitters(group).filter(({ name }) => normalizeName(name) === normalizeName(details.name));
      if (namesakes.length === 1) entry.sitter = namesakes[0];
      else entry.sitter = isShared ? newcomers.enrol(details.name, details) : Object.assign(byCopyNumber, details);
    }
    const signed = group.filter(({ sitter }) => sitter);
    const sitters = listSitters(signed);
    for (const entry of group.filter(({ sitter }) => !sitter)) {
      if (sitters.length > 1 || (hasPartInCommon(entry, signed) && !entry.decided))
        holdEntry(entry, `it names no student, and copy ${paper.student.id} is also in another row`);
      else entry.sitter = sitters[0] ?? byCopyNumber;
    }
  }
}

/**
 * Holds the entries whose presumed sitter is in doubt. A code alone stands for the paper's owner, unless someone else
 * is known to have had that paper.
 */
function checkPresumedSitters(entries: readonly Entry[]): void {
  for (const [{ student }, group] of groupMarkable(entries, 'paper')) {
    const others = listSitters(group).filter((sitter) => sitter !== student);
    const presumed = group.filter((entry) => entry.presumed);
    const signatures = new Set(presumed.map(({ claim }) => claim.ids.map(({ text }) => foldTypedId(text)).join()));
    signatures.delete('');
    for (const entry of presumed) {
      if (others.length > 0)
        holdEntry(entry, `it names no student, and ${others[0]?.id} also sat the paper of ${student.id}`, [student]);
      else if (signatures.size > 1)
        holdEntry(entry, `rows with different ids, none in the key, give the code of ${student.id}`, [student]);
    }
  }
}

/** Moves an entry that gives only a version on to the paper of that version which the sitter's other rows name. */
function preferNamedPapers(entries: readonly Entry[]): void {
  for (const group of groupMarkable(entries, 'sitter').values()) {
    for (const entry of group.filter(({ byVersion }) => byVersion)) {
      const named = group.find(({ paper, byVersion }) => !byVersion && paper?.version === entry.paper?.version);
      if (!named) continue;
      entry.paper = named.paper;
      entry.byVersion = false;
    }
  }
}

/**
 * Gives a paper to each entry that names none. A row with no code is on the paper that the sitter's other rows name, or
 * else on their own.
 */
function supplyPapers(entries: readonly Entry[], register: Register): void {
  const strangeCodes = new Map(entries.filter(hasStrangeCode).map(({ sitter, claim }) => [sitter, claim.unknownCode]));
  for (const [sitter, group] of groupMarkable(entries, 'sitter')) {
    const own = register.findOwnPaper(sitter);
    const coded = group.filter(({ paper }) => paper);
    const named = [...new Set(coded.map(({ paper }) => paper))];
    for (const entry of group.filter(({ paper, byVersion }) => !paper || (byVersion && strangeCodes.has(sitter)))) {
      if (strangeCodes.has(sitter)) {
        holdEntry(
          entry,
          `another row of ${sitter.id} gives the code ${strangeCodes.get(sitter)}, which is not in this key`,
        );
        continue;
      }
      // Two whole sets of answers, only one of which has another's code, may well be two students'.
      const continues = named.length === 1 && !(own && hasPartInCommon(entry, coded));
      entry.paper = continues ? named[0] : own;
      entry.byVersion = continues && coded[0]?.byVersion;
      if (!entry.paper)
        holdEntry(entry, `it does not say which ${register.key.versionCount ? 'version' : 'paper'} ${sitter.id} sat`);
    }
  }
}

/**
 * Holds entries that would put one student on two papers. A person's decision stands, or else the row that is on the
 * sitter's own paper.
 */
function checkOnePaperEach(entries: readonly Entry[], register: Register): void {
  const byId = new Map<string, Entry[]>();
  for (const entry of entries) if (entry.sitter && !entry.held) addToGroup(byId, entry.sitter.id, entry);
  for (const [id, group] of byId) {
    const papers = [...new Set(group.map(({ paper }) => paper as KeyPaper))];
    if (papers.length < 2) continue;
    const decided = [...new Set(group.filter((entry) => entry.decided).map(({ paper }) => paper))];
    const own = register.findOwnPaper(group[0]?.sitter as Sitter);
    const standing = decided.length === 1 ? decided[0] : own;
    const names = new Set(
      group.map(({ paper, byVersion }) => (byVersion ? `version ${paper?.version}` : `${paper?.code}`)),
    );
    const doubt = `${id} has answers on more than one paper, ${formatShortList([...names])}`;
    for (const entry of group) {
      if (entry.paper === standing) continue;
      holdEntry(entry, doubt, register.key.copies || entry.byVersion ? [] : [(entry.paper as KeyPaper).student]);
    }
  }
}

/**
 * Looks for mistyped ids. An id that is one slip from that of a student with no answers may be theirs. A row that can
 * be marked is marked as it stands, and a person is asked to confirm it.
 */
function checkForMistypedIds(entries: readonly Entry[], register: Register): void {
  const bySitter = groupMarkable(entries, 'sitter');
  const byPaper = groupMarkable(
    entries.filter(({ byVersion }) => !byVersion),
    'paper',
  );
  const missing = register.key.papers
    .filter(({ student }) => !bySitter.has(student))
    .map(({ student }) => ({ student, ids: listFoldedIds(student) }));
  for (const entry of entries) {
    const { sitter, paper, claim, byVersion } = entry;
    const own = sitter && register.findOwnPaper(sitter);
    if (entry.decided || (own && (entry.held || own === paper))) continue;
    // The id is confirmed if the name agrees with it, or if somebody else sat this student's own paper.
    if (own && (register.findByName(claim.details.name).includes(sitter) || byPaper.has(own))) continue;
    const typed = claim.ids.map(({ text }) => foldTypedId(text));
    const suspects = missing.filter(({ student, ids }) => {
      const isOwner = !byVersion && student === paper?.student;
      if (own && !isOwner) return false;
      const isSlip = typed.every((text) => ids.some((id) => id === text || isTypingSlip(text, id)));
      const isNamed = isOwner && Boolean(claim.details.name && student.name);
      return ((isSlip && typed.length > 0) || isNamed) && !areNamesUnrelated(claim.details.name, student.name);
    });
    entry.candidates.push(...suspects.map(({ student }) => student));
    if (entry.held || !sitter || suspects.length === 0) continue;
    const who = formatList(
      suspects.slice(0, 5).map(({ student }) => student.id),
      'or',
    );
    const sat = byVersion ? `version ${paper?.version}` : `the paper of ${paper?.student.id}`;
    entry.doubt = `it is marked for ${quoteCell(sitter.id)} on ${sat}, but that id may be a slip for ${who}, who has no answers`;
  }
}
