import { FIRST_EDITION } from '../../core/problem/editions.js';
import type { Problem } from '../../core/problem/problem.js';
import { openStream, type Stream } from '../../core/variant/chance.js';
import type { Exam } from '../exam/exam.js';
import { digestPaper } from '../key/paper-digest.js';
import { recordQuestion } from './key-writer.js';
import type { Draft, Paper } from './papers.js';

export interface Labels {
  /** The code that is printed on the paper. It finds the paper in the key, and reveals nothing of the seed. */
  readonly code: string;
  /** The name of the student's files, without extension. */
  readonly file: string;
}

// A code has no character that is easily misread as another. It always has letters, so that no spreadsheet takes it for
// a number or a date.
const DIGITS = '23456789';
const LETTERS = 'BCDFGHJKMNPQRSTVWXYZ';
const PATTERN = [DIGITS, LETTERS, LETTERS, DIGITS + LETTERS, '-', LETTERS, DIGITS + LETTERS];

const CODE = new RegExp(`^${PATTERN.map((choices) => `[${choices}]`).join('')}$`, 'i');

export const looksLikeCode = (text: string): boolean => CODE.test(text);

/** What a folder has held, so that no code is given to two different papers. */
export interface LabelHistory {
  /** The labels that students have now, by id. */
  readonly current?: ReadonlyMap<string, Labels>;
  /** Labels that are on papers which stay as they are. */
  readonly kept?: readonly Labels[];
  /** The digest of the paper that has carried each code, under the name that `formatCodeEntry` gives. */
  readonly issued?: ReadonlyMap<string, string>;
  /** Whether the papers are the rows of an LMS export. */
  readonly pool?: boolean;
}

export const formatCodeEntry = (student: string, code: string): string => `${code} ${student}`;

/** A student's code is the first of this many draws that nobody else has. */
const USUAL_DRAWS = 3;

function* generateCodes(stream: Stream): Generator<string, never> {
  for (;;) yield PATTERN.map((choices) => choices.charAt(Math.floor(stream() * choices.length))).join('');
}

function takeFirstCodes(codes: Generator<string, never>): string[] {
  return Array.from({ length: USUAL_DRAWS }, () => codes.next().value);
}

/**
 * Returns a student's endless sequence of codes under edition 1. Edition 1 makes a code from the exam's list of
 * problems, and not from what the paper says.
 */
function listCodes({ seed, slots, shuffle }: Exam, student: string): Generator<string, never> {
  const version = JSON.stringify([shuffle, slots.map(({ problems, count }) => [count, problems.map(({ id }) => id)])]);
  return generateCodes(openStream(seed, student, 'code', version));
}

/** Returns the code that edition 1 gives a student in an empty folder, unless a classmate has it. */
export function makeUsualListCode(exam: Exam, student: string): string {
  return listCodes(exam, student).next().value;
}

export function digestDraft(exam: Exam, { questions }: Draft, pool?: boolean): string {
  const records = questions.map((question) => recordQuestion(exam, question));
  return digestPaper(records, (_, index) => questions[index]?.variant.problem as Problem, pool);
}

/**
 * Returns the sequence of codes that a paper may have. From edition 2 a code is made from the paper itself. So is one
 * of edition 1, if it is a version or its usual code has been on another paper in this folder. Either way, answers to one
 * paper are not marked by the key to another.
 */
function chooseCodeSequence(exam: Exam, draft: Draft, { issued, pool }: LabelHistory): Generator<string, never> {
  const { id } = draft.student;
  if (exam.edition === FIRST_EDITION && draft.version === undefined) {
    const carried = takeFirstCodes(listCodes(exam, id)).flatMap((code) => issued?.get(formatCodeEntry(id, code)) ?? []);
    if (carried.length === 0 || carried.includes(digestDraft(exam, draft, pool))) return listCodes(exam, id);
  }
  return generateCodes(openStream(exam.seed, id, 'code', digestDraft(exam, draft, pool)));
}

/**
 * Gives every paper a code and a file name of its own. Students who have labels come first, so that a late one
 * displaces nobody.
 */
export function labelPapers(exam: Exam, drafts: readonly Draft[], history: LabelHistory = {}): Paper[] {
  const { current = new Map<string, Labels>(), kept = [] } = history;
  // Windows and macOS take two names that differ only in case for one.
  const foldCase = (name: string): string => name.toLowerCase().toUpperCase().normalize();
  const takenCodes = new Set(kept.map(({ code }) => code));
  const takenFiles = new Set(kept.map(({ file }) => foldCase(file)));
  const known = drafts.filter(({ student }) => current.has(student.id));
  const fresh = drafts
    .filter(({ student }) => !current.has(student.id))
    .sort((a, b) => (a.student.id < b.student.id ? -1 : 1));

  const labels = new Map<Draft, Labels>();
  for (const draft of [...known, ...fresh]) {
    const earlier = current.get(draft.student.id);
    const codes = chooseCodeSequence(exam, draft, history);
    const usual = takeFirstCodes(codes).filter((each) => !takenCodes.has(each));
    let code = usual.find((each) => each === earlier?.code) ?? usual[0] ?? codes.next().value;
    while (takenCodes.has(code)) code = codes.next().value;
    let file = makeNameLegal(earlier?.file ?? toSafeFileName(draft.student.id));
    while (takenFiles.has(foldCase(file))) file = `${file}_${code}`;
    takenCodes.add(code);
    takenFiles.add(foldCase(file));
    labels.set(draft, { code, file });
  }
  return drafts.map((draft) => ({ ...draft, ...(labels.get(draft) as Labels) }));
}

/** Returns a name that every system accepts for a file, and that cannot lead out of its folder. */
export function toSafeFileName(text: string): string {
  return makeNameLegal([...text.normalize()].slice(0, 56).join(''));
}

/**
 * Replaces what a file name may not hold. It does not shorten the name, because the code that sets two long names apart
 * comes at the end.
 */
function makeNameLegal(text: string): string {
  const name = text.replace(/[^\p{L}\p{M}\p{N}@+._-]/gu, '_').replace(/^[.-]|\.$/g, '_');
  return /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(\.|$)|^$/i.test(name) ? `_${name}` : name;
}
