// Matches students with the participants of a Moodle assignment. A match that is in any doubt is no match, because it
// could show one student another's marks.
import { addToGroup } from '../../core/common/groups.js';
import type { Sitter } from '../../course/responses/script.js';
import { areNamesUnrelated, foldCase, normalizeName } from '../../course/responses/sitters/identity-text.js';
import type { Participant } from './moodle-worksheet.js';

export interface Match {
  readonly participant: Participant;
  readonly byNameAlone: boolean;
}

type Details = Readonly<Partial<Record<string, string>>>;

/** Ids are compared only with their own kind, since one student's number may be another's id in the LMS. */
const KINDS = ['number', 'email', 'username'];

const listIds = (details: Details, kind: string): string[] =>
  Object.entries(details).flatMap(([field, text]) =>
    text && field.replace(/\d+$/, '') === kind ? foldCase(text) : [],
  );
const listTaggedIds = (details: Details): string[] =>
  KINDS.flatMap((kind) => listIds(details, kind).map((id) => `${kind} ${id}`));

/** These are tried in turn, until one finds somebody. The second allows for a spreadsheet that has dropped zeros. */
const CLUES: readonly ((details: Details) => string[])[] = [
  listTaggedIds,
  (details) => listIds(details, 'number').map((id) => id.replace(/^0+(?=\d)/, '')),
  ({ name }) => (name ? [normalizeName(name)].filter(Boolean) : []),
];

/** Returns a function that gives the one person whom the best clue points to. It gives nobody if that points to several. */
function makeFinder<Person>(people: readonly Person[], describe: (person: Person) => Details) {
  const indexes = CLUES.map((listClues) => {
    const index = new Map<string, Person[]>();
    for (const person of people) for (const clue of listClues(describe(person))) addToGroup(index, clue, person);
    return { listClues, index };
  });
  return (details: Details): { person: Person; isByName: boolean } | undefined => {
    for (const [rank, { listClues, index }] of indexes.entries()) {
      const [person, rival] = new Set(listClues(details).flatMap((clue) => index.get(clue) ?? []));
      if (person) return rival ? undefined : { person, isByName: rank === CLUES.length - 1 };
    }
    return undefined;
  };
}

/**
 * Matches a student and a participant only if each points to the other and to nobody else.
 * @param students The whole class, since an absent student may share a name with one who sat.
 * @param describe Gives a student's name and ids.
 */
export function matchParticipants(
  students: readonly Sitter[],
  participants: readonly Participant[],
  describe: (student: Sitter) => Details,
): Map<Sitter, Match> {
  const findStudent = makeFinder(students, describe);
  const findParticipant = makeFinder(participants, ({ details }) => details);
  const matches = new Map<Sitter, Match>();
  for (const student of students) {
    const own = describe(student);
    const found = findParticipant(own);
    if (!found || findStudent(found.person.details)?.person !== student) continue;
    const { details } = found.person;
    // A name is not enough where both lists have an id of the same kind, because those ids then differ.
    const isContradicted = found.isByName
      ? KINDS.some((kind) => listIds(own, kind).length > 0 && listIds(details, kind).length > 0)
      : areNamesUnrelated(student.name, details.name ?? '');
    if (!isContradicted) matches.set(student, { participant: found.person, byNameAlone: found.isByName });
  }
  return matches;
}
