// A student's id decides their paper, so a roster whose ids were altered must be traced back to the ids of the key.

import type { Student } from '../roster.js';
import { listIds, normaliseId } from './id-forms.js';
import { mergeStudent } from './merge-student.js';
import {
  ANOTHER_CLASS,
  refuseDoubts,
  refuseSecondRows,
  refuseTakenIds,
  refuseUnknownEarlierIds,
  writeNotes,
} from './same-students-messages.js';
import {
  EARLIER_ID_FIELD,
  findLikenesses,
  hasSameId,
  isKnownByName,
  isUnchanged,
  type Likeness,
} from './student-likeness.js';

type Test = (likeness: Likeness) => boolean;

const hasAgreeingNames: Test = ({ names }) => names === 'same' || names === 'fuller';
const hasClashingNames: Test = ({ names }) => names === 'different' || names === 'overlapping';

/** Each of these tests shows that two rows are one student. The strongest comes first. */
const PROOFS: readonly Test[] = [
  ({ today, earlier }) => today[EARLIER_ID_FIELD] === earlier.id,
  ({ today, earlier }) =>
    EARLIER_ID_FIELD in today && normaliseId(today[EARLIER_ID_FIELD] ?? '') === normaliseId(earlier.id),
  (pair) => hasSameId(pair) && hasAgreeingNames(pair) && pair.conflicts === 0,
  (pair) => pair.agreements > 1 && pair.conflicts === 0 && !hasClashingNames(pair),
  (pair) => pair.sharesAccount && (hasAgreeingNames(pair) || pair.conflicts === 0),
  (pair) => hasSameId(pair) && !hasClashingNames(pair) && pair.conflicts === 0 && pair.agreements > 0,
  (pair) => pair.sharesId && hasAgreeingNames(pair) && pair.conflicts === 0,
  (pair) => hasSameId(pair) && hasAgreeingNames(pair),
  (pair) => pair.hasAlteredId && hasAgreeingNames(pair) && pair.conflicts === 0,
  (pair) => hasSameId(pair) && !hasClashingNames(pair) && pair.conflicts === 0,
  (pair) => pair.sharesId && !hasClashingNames(pair) && pair.conflicts === 0,
  (pair) => pair.names === 'same' && (isKnownByName(pair.today) || isKnownByName(pair.earlier)),
];

/** One student may pass these tests by chance, but most of a class cannot. */
const HINTS: readonly Test[] = [
  (pair) => pair.sharesAccount && !hasClashingNames(pair),
  (pair) => pair.hasAlteredId && pair.names !== 'different' && (pair.conflicts === 0 || hasAgreeingNames(pair)),
  (pair) => pair.names === 'same' && pair.conflicts < 2,
];

const isPossible: Test = (pair) => pair.sharesAccount || [...PROOFS, ...HINTS].some((test) => test(pair));

/**
 * Returns today's roster in its order, with each student who already has a paper under the id that they had then.
 * @param earlier The students of the key. Numbered copies are not students, and must not be passed.
 * @throws InputError where a row may or may not be a student who has a paper.
 */
export function recogniseStudents(
  roster: readonly Student[],
  earlier: readonly Student[],
): { students: Student[]; notes: string[] } {
  const earlierById = new Map(earlier.map((student) => [student.id, student]));
  const changed = roster.filter((today) => !isUnchanged(today, earlierById.get(today.id)));
  const isChanged = new Set(changed);
  const unchanged = roster.flatMap((today) => (isChanged.has(today) ? [] : (earlierById.get(today.id) ?? [])));

  const likenesses = findLikenesses(changed, roster, earlier);
  const matching = new Matching(likenesses, unchanged);
  for (const proof of PROOFS) matching.accept(matching.findSolePairs(proof));
  for (const hint of HINTS) {
    const pairs = matching.findSolePairs((pair) => hint(pair) && !hasSameId(pair));
    const isMostOfClass = pairs.length > 1 && pairs.length * 2 > Math.max(roster.length, earlier.length);
    // Where ids have changed hands, either the ids or the names may be the ones in the wrong rows.
    if (isMostOfClass && !pairs.some(({ today }) => earlierById.has(today.id))) matching.accept(pairs);
  }
  refuseDoubts(matching.findOpenPairs((pair) => isPossible(pair) && !hasSameId(pair)));
  matching.accept(matching.findSolePairs(hasSameId));

  const newcomers = likenesses.filter(({ today }) => !matching.byToday.has(today));
  refuseTakenIds(newcomers.filter(hasSameId));
  refuseSecondRows(newcomers.filter((pair) => pair.sharesAccount && pair.names === 'same'));

  if (earlier.length > 0) refuseUnknownEarlierIds(changed.filter((today) => !matching.byToday.has(today)));

  const idsOfToday = new Set(roster.flatMap(listIds).map(({ text }) => text));
  const students = roster.map((today) => {
    const { [EARLIER_ID_FIELD]: _, ...details } = today;
    const student = { ...details, id: today.id, name: today.name };
    const match = matching.byToday.get(today);
    const isReplaced = match?.names === 'different' && hasSameId(match);
    const before = isChanged.has(today) ? match?.earlier : earlierById.get(today.id);
    return before && !isReplaced ? mergeStudent(student, before, idsOfToday) : student;
  });
  const matches = changed.flatMap((today) => matching.byToday.get(today) ?? []);
  const isAnotherClass =
    matches.length + unchanged.length === 0 && roster.length > 1 && roster.length * 2 > earlier.length;
  const notes = isAnotherClass && earlier.length > 0 ? [ANOTHER_CLASS] : [];
  return { students, notes: [...notes, ...writeNotes(matches, newcomers)] };
}

/** Holds the pairs that are settled. Nobody is in two of them. */
class Matching {
  readonly byToday = new Map<Student, Likeness>();
  private readonly claimed: Set<Student>;

  /** @param claimed The earlier students who are known to be somebody else. */
  constructor(
    private readonly likenesses: readonly Likeness[],
    claimed: readonly Student[],
  ) {
    this.claimed = new Set(claimed);
  }

  /** Returns the pairs that pass the test, among the students who are not settled yet. */
  findOpenPairs(test: Test): Likeness[] {
    return this.likenesses.filter(
      (pair) => !this.byToday.has(pair.today) && !this.claimed.has(pair.earlier) && test(pair),
    );
  }

  /** Returns the open pairs in which neither student passes the test with anybody else. */
  findSolePairs(test: Test): Likeness[] {
    const pairs = this.findOpenPairs(test);
    const countsOfToday = countStudents(pairs.map(({ today }) => today));
    const countsOfEarlier = countStudents(pairs.map(({ earlier }) => earlier));
    return pairs.filter(({ today, earlier }) => countsOfToday.get(today) === 1 && countsOfEarlier.get(earlier) === 1);
  }

  accept(pairs: readonly Likeness[]): void {
    for (const pair of pairs) {
      this.byToday.set(pair.today, pair);
      this.claimed.add(pair.earlier);
    }
  }
}

function countStudents(students: readonly Student[]): Map<Student, number> {
  const counts = new Map<Student, number>();
  for (const student of students) counts.set(student, (counts.get(student) ?? 0) + 1);
  return counts;
}
