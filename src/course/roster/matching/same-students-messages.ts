// This file writes what the user is told about the students who were, or could not be, recognised.
import { InputError } from '../../../core/common/errors.js';
import { formatCount, formatShortList } from '../../../core/common/words.js';
import type { Student } from '../roster.js';
import { EARLIER_ID_FIELD, hasNoEarlierId, hasSameId, isKnownByName, type Likeness } from './student-likeness.js';

const MOST_NAMED = 5;
export const ANOTHER_CLASS =
  'Nobody in the roster has a paper yet. If this is the same class with other ids, add a column headed "Earlier ID".';

function describeStudent(student: Student): string {
  return student.name && !isKnownByName(student) ? `${student.id} (${student.name})` : student.id;
}

function describePairs(pairs: readonly Likeness[], link: string): string {
  const phrases = pairs.map(({ today, earlier }) => `${describeStudent(today)} ${link} ${describeStudent(earlier)}`);
  return formatShortList(phrases, MOST_NAMED);
}

export function refuseDoubts(pairs: readonly Likeness[]): void {
  if (pairs.length === 0) return;
  throw new InputError(
    `Flowset cannot tell who in the roster already has a paper: ${describePairs(pairs, 'may be the earlier')}.`,
    'For the same student, add a column headed "Earlier ID" and put the id of their paper in it. ' +
      'For a different student, put "none" in it.',
  );
}

export function refuseUnknownEarlierIds(newcomers: readonly Student[]): void {
  const lost = newcomers.filter((student) => student[EARLIER_ID_FIELD] && !hasNoEarlierId(student));
  if (lost.length === 0) return;
  const claims = lost.map((student) => `${student[EARLIER_ID_FIELD]} for ${describeStudent(student)}`);
  throw new InputError(
    `"Earlier ID" names a paper that does not exist or is another row's: ${formatShortList(claims, MOST_NAMED)}.`,
    'Give the id that is printed on the paper, or "none" for a new student.',
  );
}

export function refuseTakenIds(pairs: readonly Likeness[]): void {
  if (pairs.length === 0) return;
  throw new InputError(
    `A new student cannot have the id of another's paper: ${describePairs(pairs, 'has the id of')}.`,
    'Use the same column of ids as before, or give the new student another id.',
  );
}

export function refuseSecondRows(pairs: readonly Likeness[]): void {
  if (pairs.length === 0) return;
  throw new InputError(
    `A student seems to be in the roster twice: ${describePairs(pairs, 'has the name and the email or username of')}.`,
    'Keep one row for each student, or correct the email or username.',
  );
}

export function writeNotes(matches: readonly Likeness[], newcomers: readonly Likeness[]): string[] {
  const notes: string[] = [];
  const recognised = matches.filter((pair) => !hasSameId(pair));
  if (recognised.length > 0) {
    const changes = recognised.map(({ today, earlier }) => `${describeStudent(today)} was ${earlier.id}`);
    notes.push(
      `The roster gives another id to ${formatCount(recognised.length, 'student')} with a paper: ` +
        `${formatShortList(changes, MOST_NAMED)}. They keep their papers and their earlier ids.`,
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
