// This file reads what one entry shows by itself about its sitter and its paper.

import { formatList, formatShortList } from '../../../core/common/words.js';
import { quoteCell } from '../../../io/tables/table.js';
import type { KeyPaper } from '../../key/key.js';
import type { Sitter } from '../script.js';
import type { ClaimedId } from './claims.js';
import { type Entry, holdEntry } from './entries.js';
import type { Register } from './identify.js';
import { areNamesUnrelated, foldTypedId, isTypingSlip } from './identity-text.js';
import { chooseId, type Newcomers } from './newcomers.js';
import { weighVersion } from './read-version.js';

const SPOILT = ', which a spreadsheet has rounded or made a date';
const MOST_NAMED = 5;

const quoteIds = (ids: readonly ClaimedId[]): string => formatShortList(ids.map(({ text }) => quoteCell(text)));

export function readEntry(entry: Entry, register: Register, newcomers: Newcomers): void {
  const { papers } = entry.claim;
  if (papers.length === 1) entry.paper = papers[0];
  if (register.key.copies) readCopySitter(entry, newcomers);
  else readRosterSitter(entry, register, newcomers);
  if (papers.length > 1) holdEntry(entry, `it names two papers, ${formatList(papers.map(({ code }) => code))}`);
  weighUnknownCode(entry, register);
  // A version's letter is the same in every build, so it must not put answers with a strange code on this key's paper.
  if (!hasStrangeCode(entry)) weighVersion(entry, register);
}

/**
 * Returns whether the entry carries what is meant as a paper's code, and is no code of the key nor a slip for its own.
 */
export function hasStrangeCode({ claim: { unknownCode }, paper, decided }: Entry): boolean {
  if (unknownCode === undefined || decided || !/^(?=.*\d)[a-z\d]{5,7}$/.test(foldTypedId(unknownCode))) return false;
  return !paper || !isSlipFor(unknownCode, paper);
}

const isSlipFor = (text: string, paper: KeyPaper): boolean => isTypingSlip(foldTypedId(text), foldTypedId(paper.code));

function readCopySitter(entry: Entry, newcomers: Newcomers): void {
  const { claim } = entry;
  const chosen = chooseId(claim);
  const spoilt = claim.ids.filter((id) => id.spoilt);
  if (chosen) {
    entry.sitter = newcomers.enrol(chosen.id, claim.details);
    if (areNamesUnrelated(entry.sitter.name, claim.details.name))
      holdEntry(entry, `${quoteCell(chosen.id)} is also given by ${entry.sitter.name}`);
  } else if (spoilt.length > 0) holdEntry(entry, `its id is ${quoteIds(spoilt)}${SPOILT}`);
  else if (entry.paper && (claim.versions[0] ?? entry.paper.version) === entry.paper.version) return;
  else if (claim.versions.length === 0) holdEntry(entry, 'it names no copy');
  else if (claim.details.name) entry.sitter = newcomers.enrol(claim.details.name, claim.details);
  else if (!entry.paper || claim.isOnlyDealt) holdEntry(entry, 'it names no student');
}

function readRosterSitter(entry: Entry, register: Register, newcomers: Newcomers): void {
  const { ids, details, versions } = entry.claim;
  const known = ids.filter(({ text }) => register.findById(text).length > 0);
  if (known.length > 0) readKnownIds(entry, known, register);
  else if (!readName(entry, register)) {
    const chosen = ids.some(({ foreign }) => !foreign) ? chooseId(entry.claim) : undefined;
    if (entry.paper) readUnknownSitter(entry, entry.paper, newcomers);
    else if (chosen && versions.length > 0 && register.findByName(details.name).length === 0)
      entry.sitter = newcomers.enrol(chosen.id, details);
    else if (ids.length === 0 && !details.name) holdEntry(entry, 'it names no student');
    else {
      const hint = ids.some(({ spoilt }) => spoilt) ? SPOILT : '';
      const doubt = `no paper is for ${quoteIds(ids) || quoteCell(details.name)}${hint}`;
      holdEntry(entry, doubt, register.findByName(details.name));
    }
  }
}

function readKnownIds(entry: Entry, ids: readonly ClaimedId[], register: Register): void {
  const { name } = entry.claim.details;
  const alike = register.findByIds(ids, name, entry.paper);
  const asTyped = alike.filter(({ id }) => ids.some(({ text }) => text === id));
  const students = asTyped.length > 0 ? asTyped : alike;
  const [student] = students;
  if (!student) {
    const owners = ids.flatMap(({ text }) => register.findById(text));
    holdEntry(entry, `${quoteIds(ids)} belong to different students`, owners);
    return;
  }
  if (students.length > 1) {
    const choices =
      students.length > MOST_NAMED ? [`any of ${students.length} students`] : students.map(({ id }) => id);
    holdEntry(entry, `${quoteIds(ids)} could be ${formatList(choices, 'or')}`, students);
    return;
  }
  entry.sitter = student;
  const named = register.findByName(name);
  const twins = alike.filter((other) => other !== student).map(({ id }) => id);
  // One wrong digit can turn an id into a classmate's. The id is trusted if the row has the code of that id's own
  // paper.
  if (named.length > 0 && !named.includes(student)) {
    if (entry.paper?.student === student)
      entry.note = `it is taken as ${student.id}, though the name is another student's`;
    else holdEntry(entry, `the id is that of ${student.id}, but the name is another student's`, named);
  } else if (twins.length > 0)
    entry.note = `it is taken as ${student.id}, though only case tells it from ${formatList(twins)}`;
}

/** Looks for the sitter by name, and returns whether that settles who sat. */
function readName(entry: Entry, register: Register): boolean {
  const { ids, details } = entry.claim;
  const named = register.findByName(details.name);
  const student = named.length === 1 ? named[0] : named.find((each) => each === entry.paper?.student);
  if (!student) return false;
  entry.sitter = student;
  const unknown = ids.filter(({ foreign }) => !foreign || !entry.paper);
  if (unknown.length > 0) entry.note = `no paper is for ${quoteIds(unknown)}, so it is taken by name as ${student.id}`;
  return true;
}

/** Reads an entry whose paper is in the key, but whose ids and name are not. */
function readUnknownSitter(entry: Entry, paper: KeyPaper, newcomers: Newcomers): void {
  const { ids, details } = entry.claim;
  const owner: Sitter = paper.student;
  const isStranger = areNamesUnrelated(details.name, owner.name);
  const chosen = chooseId(entry.claim);
  if (chosen && (isStranger || ids.some(({ foreign, spoilt }) => !foreign && !spoilt))) {
    entry.sitter = newcomers.enrol(chosen.id, details);
  } else if (isStranger) {
    holdEntry(entry, `the paper is that of ${owner.id}, but the name is not`, [owner]);
  } else {
    entry.sitter = owner;
    entry.presumed = true;
  }
}

/**
 * Deals with a code that the key lacks. Answers under such a code may be to other numbers, so only a typing slip is
 * forgiven.
 */
function weighUnknownCode(entry: Entry, register: Register): void {
  const { unknownCode } = entry.claim;
  if (unknownCode === undefined) return;
  const expected = entry.paper ?? (entry.sitter && register.findOwnPaper(entry.sitter));
  if (expected && isSlipFor(unknownCode, expected)) entry.paper = expected;
  if (hasStrangeCode(entry)) {
    holdEntry(entry, `no paper in this key has the code ${quoteCell(unknownCode)}`);
  } else if (expected && entry.sitter) {
    entry.note ??= `it is taken as ${entry.sitter.id}, though their paper's code is ${expected.code}, not ${unknownCode}`;
  }
}
