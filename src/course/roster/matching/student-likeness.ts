// This file finds what a student of today's roster has in common with one who already has a paper.

import type { Student } from '../roster.js';
import { compareNames, type NameLikeness, splitName } from '../student-names.js';
import { findReductions, type HeldId, listIds, normaliseId } from './id-forms.js';

/** The field that holds a roster's "Earlier ID" column, in which the user says whose paper a row has. */
export const EARLIER_ID_FIELD = 'id1';

/** No more students than this are compared for one id or name, which keeps the work linear in the class. */
const MOST_COMPARED = 8;

interface ComparedId extends HeldId {
  readonly normal: string;
  readonly reductions: readonly string[];
}

interface Profile {
  readonly student: Student;
  readonly ids: readonly ComparedId[];
  readonly nameWords: readonly string[];
}

export interface Likeness {
  readonly today: Student;
  readonly earlier: Student;
  readonly names: NameLikeness;
  /** They have the same id, apart from zeros, case and punctuation, in columns that can be the same column. */
  readonly sharesId: boolean;
  /** They have the same email address or username. */
  readonly sharesAccount: boolean;
  /** An id of one is an id of the other with a prefix, or rounded, or under a heading of another kind. */
  readonly hasAlteredId: boolean;
  /** In how many columns of the same name they hold the same id. */
  readonly agreements: number;
  /** How many kinds of id they both have, with nothing in common. */
  readonly conflicts: number;
}

export function hasSameId({ today, earlier }: Likeness): boolean {
  return today.id === earlier.id;
}

export function isKnownByName(student: Student): boolean {
  return student.id === student.name;
}

/**
 * Returns whether the user has written "none" under "Earlier ID", to say that a student has no paper under another id.
 */
export function hasNoEarlierId(student: Student): boolean {
  return /^(none|new)$/i.test(student[EARLIER_ID_FIELD] ?? '');
}

/** Returns whether a row says nothing that the key does not say of the same student. */
export function isUnchanged(today: Student, earlier: Student | undefined): boolean {
  return earlier !== undefined && Object.keys(today).every((field) => today[field] === earlier[field]);
}

/**
 * Returns every pair of one of `sought` and an earlier student that has an id or a name in common.
 * @param sought Students of `roster`.
 */
export function findLikenesses(
  sought: readonly Student[],
  roster: readonly Student[],
  earlier: readonly Student[],
): Likeness[] {
  if (sought.length === 0) return [];
  const earlierProfiles = buildProfiles(earlier, earlier);
  const byExactId = new Map(earlierProfiles.map((profile) => [profile.student.id, profile]));
  const byClue = new Map<string, Profile[]>();
  for (const profile of earlierProfiles) {
    for (const clue of listClues(profile)) {
      const holders = byClue.get(clue) ?? [];
      if (holders.length < MOST_COMPARED) holders.push(profile);
      byClue.set(clue, holders);
    }
  }
  return buildProfiles(sought, roster).flatMap((today) => {
    const clues = hasNoEarlierId(today.student) ? [] : listClues(today);
    const candidates = new Set([
      byExactId.get(today.student.id),
      byExactId.get(today.student[EARLIER_ID_FIELD] ?? ''),
      ...clues.flatMap((clue) => byClue.get(clue) ?? []),
    ]);
    return [...candidates].flatMap((candidate) => (candidate ? [compareProfiles(today, candidate)] : []));
  });
}

/**
 * Builds a profile of each student. A value that several students of one list hold, such as a tutor's address, is no id
 * and is left out.
 */
function buildProfiles(students: readonly Student[], list: readonly Student[]): Profile[] {
  const holders = new Map<string, number>();
  const labelOf = ({ field, text }: HeldId): string => `${field} ${text}`;
  for (const label of list.flatMap(listIds).map(labelOf)) holders.set(label, (holders.get(label) ?? 0) + 1);
  return students.map((student) => ({
    student,
    ids: listIds(student)
      .filter((id) => holders.get(labelOf(id)) === 1)
      .map(({ field, kind, text }) => ({
        field,
        kind,
        text,
        normal: normaliseId(text),
        reductions: findReductions(text),
      })),
    nameWords: splitName(student.name),
  }));
}

/** Returns the texts under which a student is looked up. Two students with none in common are not compared. */
function listClues({ ids, nameWords }: Profile): string[] {
  const forms = ids.flatMap(({ normal, reductions }) => [normal, ...reductions]);
  return [...new Set([...forms, nameWords.join(' ')])].filter(Boolean);
}

function compareProfiles(today: Profile, earlier: Profile): Likeness {
  const comparedKinds = new Set<string>();
  const agreedKinds = new Set<string>();
  let sharesId = false;
  let sharesAccount = false;
  let hasAlteredId = false;
  let agreements = 0;
  for (const now of today.ids) {
    for (const then of earlier.ids) {
      const isEqual = now.normal === then.normal;
      const isRelated = isEqual || now.reductions.includes(then.normal) || then.reductions.includes(now.normal);
      const isOneKind = now.kind === then.kind;
      hasAlteredId ||= isRelated;
      sharesId ||= isEqual && isOneKind;
      sharesAccount ||= isEqual && (now.text.includes('@') || (isOneKind && now.kind === 'username'));
      // The id is a copy of another field, and may be of another kind in each roster.
      if (!isOneKind || now.kind === 'id') continue;
      comparedKinds.add(now.kind);
      if (isRelated) agreedKinds.add(now.kind);
      if (isEqual && now.field === then.field) agreements++;
    }
  }
  return {
    today: today.student,
    earlier: earlier.student,
    names: compareNames(today.nameWords, earlier.nameWords),
    sharesId,
    sharesAccount,
    hasAlteredId,
    agreements,
    conflicts: comparedKinds.size - agreedKinds.size,
  };
}
