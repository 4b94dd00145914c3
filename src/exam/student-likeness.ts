// What a student of today's roster has in common with one who already has a paper.
import { findRoundings, findStems, type HeldId, isAlteredId, listIds, normaliseId } from './id-forms.js';
import type { Student } from './roster.js';
import { compareNames, type NameLikeness, splitName } from './student-names.js';

/** The field that holds a roster's "Earlier ID" column, in which the user says whose paper a row has. */
export const EARLIER_ID_FIELD = 'id1';

/** No more students than this are compared for one id or name, which keeps the work linear in the class. */
const MOST_COMPARED = 8;

interface Profile {
  readonly student: Student;
  readonly ids: readonly (HeldId & { readonly normal: string })[];
  readonly nameWords: readonly string[];
}

export interface Likeness {
  readonly today: Student;
  readonly earlier: Student;
  readonly names: NameLikeness;
  /** They have one id, apart from zeros, case and punctuation, in columns that can be the same column. */
  readonly sharesId: boolean;
  /** They have one email address or username. */
  readonly sharesAccount: boolean;
  /** An id of one is an id of the other with a prefix, or rounded, or under a heading of another kind. */
  readonly hasAlteredId: boolean;
  /** In how many columns of the same name they hold the same id. */
  readonly agreements: number;
  /** How many kinds of id they both have, with nothing in common. */
  readonly conflicts: number;
}

/** Every pair of a student of today and an earlier one that has an id or a name in common. */
export function findLikenesses(roster: readonly Student[], earlier: readonly Student[]): Likeness[] {
  const earlierProfiles = describeStudents(earlier);
  const byExactId = new Map(earlierProfiles.map((profile) => [profile.student.id, profile]));
  const byClue = new Map<string, Profile[]>();
  for (const profile of earlierProfiles) {
    for (const clue of listClues(profile)) {
      const holders = byClue.get(clue) ?? [];
      if (holders.length < MOST_COMPARED) holders.push(profile);
      byClue.set(clue, holders);
    }
  }
  return describeStudents(roster).flatMap((today) => {
    const candidates = new Set([
      byExactId.get(today.student.id),
      byExactId.get(today.student[EARLIER_ID_FIELD] ?? ''),
      ...listClues(today).flatMap((clue) => byClue.get(clue) ?? []),
    ]);
    return [...candidates].flatMap((candidate) => (candidate ? [compareProfiles(today, candidate)] : []));
  });
}

/** A value that several students of one list hold, such as a tutor's address, is no id and is left out. */
function describeStudents(students: readonly Student[]): Profile[] {
  const holders = new Map<string, number>();
  const labelOf = ({ field, text }: HeldId): string => `${field} ${text}`;
  for (const label of students.flatMap(listIds).map(labelOf)) holders.set(label, (holders.get(label) ?? 0) + 1);
  return students.map((student) => ({
    student,
    ids: listIds(student)
      .filter((id) => holders.get(labelOf(id)) === 1)
      .map((id) => ({ ...id, normal: normaliseId(id.text) })),
    nameWords: splitName(student.name),
  }));
}

/** The texts under which a student is looked up. Two students with none in common are not compared. */
function listClues({ ids, nameWords }: Profile): string[] {
  const texts = [...new Set(ids.map(({ text }) => text))];
  const forms = texts.flatMap((text) => [normaliseId(text), ...findStems(text), ...findRoundings(text)]);
  const name = nameWords.join(' ');
  return [...new Set([...forms, name])].filter(Boolean);
}

function compareProfiles(today: Profile, earlier: Profile): Likeness {
  const pairs = today.ids.flatMap((now) => earlier.ids.map((then) => ({ now, then })));
  const equal = pairs.filter(({ now, then }) => now.normal === then.normal);
  const related = pairs.filter(({ now, then }) => now.normal === then.normal || isAlteredId(now.text, then.text));
  const ofOneKind = (some: typeof pairs) => some.filter(({ now, then }) => now.kind === then.kind);
  const kindsOf = (some: typeof pairs) => new Set(some.map(({ now }) => now.kind).filter((kind) => kind !== 'id'));
  const agreedKinds = kindsOf(ofOneKind(related));
  return {
    today: today.student,
    earlier: earlier.student,
    names: compareNames(today.nameWords, earlier.nameWords),
    sharesId: ofOneKind(equal).length > 0,
    sharesAccount: equal.some(
      ({ now, then }) => now.text.includes('@') || (now.kind === 'username' && then.kind === 'username'),
    ),
    hasAlteredId: related.length > 0,
    agreements: equal.filter(({ now, then }) => now.field === then.field && now.field !== 'id').length,
    conflicts: [...kindsOf(ofOneKind(pairs))].filter((kind) => !agreedKinds.has(kind)).length,
  };
}
