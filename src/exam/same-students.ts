// A student's id decides their paper, so a roster whose ids were altered must be traced back to the ids of the key.
import { InputError } from '../errors.js';
import { counted, someOf } from '../words.js';
import { listIds } from './id-forms.js';
import { mergeStudent } from './merge-student.js';
import type { Student } from './roster.js';
import { EARLIER_ID_FIELD, findLikenesses, type Likeness } from './student-likeness.js';

type Test = (likeness: Likeness) => boolean;

const MOST_NAMED = 5;

const hasSameId: Test = ({ today, earlier }) => today.id === earlier.id;
const namesAgree: Test = ({ names }) => names === 'same' || names === 'fuller';
const namesClash: Test = ({ names }) => names === 'different' || names === 'overlapping';
const isKnownByName = (student: Student): boolean => student.id === student.name;

/** What shows that two rows are one student, strongest first. */
const PROOFS: readonly Test[] = [
  ({ today, earlier }) => today[EARLIER_ID_FIELD] === earlier.id,
  (pair) => hasSameId(pair) && namesAgree(pair) && pair.conflicts === 0,
  (pair) => pair.agreements > 1 && pair.conflicts === 0 && !namesClash(pair),
  (pair) => pair.sharesAccount && (namesAgree(pair) || pair.conflicts === 0),
  (pair) => hasSameId(pair) && !namesClash(pair) && pair.conflicts === 0 && pair.agreements > 0,
  (pair) => pair.sharesId && namesAgree(pair) && pair.conflicts === 0,
  (pair) => hasSameId(pair) && namesAgree(pair),
  (pair) => pair.hasAlteredId && namesAgree(pair) && pair.conflicts === 0,
  (pair) => hasSameId(pair) && !namesClash(pair) && pair.conflicts === 0,
  (pair) => pair.sharesId && !namesClash(pair) && pair.conflicts === 0,
  (pair) => pair.names === 'same' && (isKnownByName(pair.today) || isKnownByName(pair.earlier)),
];

/** What may be chance in one student, but not in most of a class. */
const HINTS: readonly Test[] = [
  (pair) => pair.hasAlteredId && pair.names !== 'different' && (pair.conflicts === 0 || namesAgree(pair)),
  (pair) => pair.names === 'same' && pair.conflicts < 2,
];

const isPossible: Test = (pair) => pair.sharesAccount || [...PROOFS, ...HINTS].some((test) => test(pair));

/**
 * Today's roster in its order, with each student who already has a paper under the id that they had then.
 * @param earlier The students of the key. Numbered copies are not students, and must not be passed.
 * @throws InputError where a row may or may not be a student who has a paper.
 */
export function recogniseStudents(
  roster: readonly Student[],
  earlier: readonly Student[],
): { students: Student[]; notes: string[] } {
  const likenesses = findLikenesses(roster, earlier);
  const matching = new Matching(likenesses);
  for (const proof of PROOFS) matching.accept(matching.findSolePairs(proof));
  for (const hint of HINTS) {
    const pairs = matching.findSolePairs((pair) => hint(pair) && !hasSameId(pair));
    const isMostOfClass = pairs.length > 1 && pairs.length * 2 > Math.max(roster.length, earlier.length);
    // Where ids have changed hands, either the ids or the names may be the ones in the wrong rows.
    if (isMostOfClass && !reusesIds(pairs, earlier)) matching.accept(pairs);
  }
  refuseDoubts(matching.findOpenPairs((pair) => isPossible(pair) && !hasSameId(pair)));
  matching.accept(matching.findSolePairs(hasSameId));

  const newcomers = likenesses.filter(({ today }) => !matching.byToday.has(today));
  refuseTakenIds(newcomers.filter(hasSameId));
  refuseSecondRows(newcomers.filter((pair) => pair.sharesAccount && pair.names === 'same'));

  const idsOfToday = new Set(roster.flatMap(listIds).map(({ text }) => text));
  const students = roster.map((today) => {
    const match = matching.byToday.get(today);
    if (!match) return today;
    const isReplaced = match.names === 'different' && hasSameId(match);
    return isReplaced ? today : mergeStudent(today, match.earlier, idsOfToday);
  });
  const matches = roster.flatMap((today) => matching.byToday.get(today) ?? []);
  return { students, notes: writeNotes(matches, newcomers) };
}

/** The pairs that are settled. Nobody is in two of them. */
class Matching {
  readonly byToday = new Map<Student, Likeness>();
  private readonly claimed = new Set<Student>();

  constructor(private readonly likenesses: readonly Likeness[]) {}

  /** The pairs that pass the test, among the students who are not settled yet. */
  findOpenPairs(test: Test): Likeness[] {
    return this.likenesses.filter(
      (pair) => !this.byToday.has(pair.today) && !this.claimed.has(pair.earlier) && test(pair),
    );
  }

  /** The open pairs in which neither student passes the test with anybody else. */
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

function reusesIds(pairs: readonly Likeness[], earlier: readonly Student[]): boolean {
  const earlierIds = new Set(earlier.map(({ id }) => id));
  return pairs.some(({ today }) => earlierIds.has(today.id));
}

function describeStudent(student: Student): string {
  return student.name && !isKnownByName(student) ? `${student.id} (${student.name})` : student.id;
}

function describePairs(pairs: readonly Likeness[], link: string): string {
  const phrases = pairs.map(({ today, earlier }) => `${describeStudent(today)} ${link} ${describeStudent(earlier)}`);
  return someOf(phrases, MOST_NAMED);
}

function refuseDoubts(pairs: readonly Likeness[]): void {
  if (pairs.length === 0) return;
  throw new InputError(
    `Flowset cannot tell who in the roster already has a paper: ${describePairs(pairs, 'may be the earlier')}.`,
    'For the same student, add a column headed "Earlier ID" and put the id of their paper in it. ' +
      'For two different students, keep a row for each in the roster.',
  );
}

function refuseTakenIds(pairs: readonly Likeness[]): void {
  if (pairs.length === 0) return;
  throw new InputError(
    `A new student cannot have the id of another's paper: ${describePairs(pairs, 'has the id of')}.`,
    'Use the same column of ids as before, or give the new student another id.',
  );
}

function refuseSecondRows(pairs: readonly Likeness[]): void {
  if (pairs.length === 0) return;
  throw new InputError(
    `A student seems to be in the roster twice: ${describePairs(pairs, 'has the name and the email or username of')}.`,
    'Keep one row for each student, or correct the email or username.',
  );
}

function writeNotes(matches: readonly Likeness[], newcomers: readonly Likeness[]): string[] {
  const notes: string[] = [];
  const recognised = matches.filter((pair) => !hasSameId(pair));
  if (recognised.length > 0) {
    const changes = recognised.map(({ today, earlier }) => `${describeStudent(today)} was ${earlier.id}`);
    notes.push(
      `The roster gives another id to ${counted(recognised.length, 'student')} with a paper: ` +
        `${someOf(changes, MOST_NAMED)}. They keep their papers and their earlier ids.`,
    );
  }
  const renamed = matches.filter((pair) => hasSameId(pair) && pair.names === 'different');
  if (renamed.length > 0) {
    notes.push(`A paper goes with its id, though the name has changed: ${describePairs(renamed, 'was')}.`);
  }
  const alike = newcomers.filter((pair) => pair.names === 'same' || pair.sharesId);
  if (alike.length > 0) {
    notes.push(`A new student is like one who has a paper, and gets their own: ${describePairs(alike, 'is not')}.`);
  }
  return notes;
}
