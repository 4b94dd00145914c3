import { FIRST_EDITION } from '../../core/problem/editions.js';
import type { Problem } from '../../core/problem/problem.js';
import { openStream, type Stream } from '../../core/variant/chance.js';
import type { Exam } from '../exam/exam.js';
import { digestPaper } from '../key/paper-digest.js';
import { recordQuestion } from './key-writer.js';
import type { Draft, Paper } from './papers.js';

export interface Labels {
  /** Printed on the paper; finds it in the key, and says nothing of the seed. */
  readonly code: string;
  /** The name of the student's files, without extension. */
  readonly file: string;
}

// Nothing that is misread for another character. Letters are forced in, so that no spreadsheet sees a number or a date.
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

/** A student's code is the first of so many that nobody else has. */
const USUAL_DRAWS = 3;

function* codesFrom(stream: Stream): Generator<string, never> {
  for (;;) yield PATTERN.map((choices) => choices.charAt(Math.floor(stream() * choices.length))).join('');
}

function firstCodes(codes: Generator<string, never>): string[] {
  return Array.from({ length: USUAL_DRAWS }, () => codes.next().value);
}

/** Edition 1 makes a code from the exam's list of problems, and not from what the paper says. */
function listCodes({ seed, slots, shuffle }: Exam, student: string): Generator<string, never> {
  const version = JSON.stringify([shuffle, slots.map(({ problems, count }) => [count, problems.map(({ id }) => id)])]);
  return codesFrom(openStream(seed, student, 'code', version));
}

/** The code that edition 1 gives a student in an empty folder, unless a classmate has it. */
export function makeUsualListCode(exam: Exam, student: string): string {
  return listCodes(exam, student).next().value;
}

export function digestDraft(exam: Exam, { questions }: Draft, pool?: boolean): string {
  const records = questions.map((question) => recordQuestion(exam, question));
  return digestPaper(records, (_, index) => questions[index]?.variant.problem as Problem, pool);
}

/**
 * From edition 2 a code is made from the paper itself. So is one of edition 1, if its usual code has been on another
 * paper in this folder. Either way, answers to one paper are not marked by the key to another.
 */
function codesFor(exam: Exam, draft: Draft, { issued, pool }: LabelHistory): Generator<string, never> {
  const { id } = draft.student;
  if (exam.edition === FIRST_EDITION) {
    const carried = firstCodes(listCodes(exam, id)).flatMap((code) => issued?.get(formatCodeEntry(id, code)) ?? []);
    if (carried.length === 0 || carried.includes(digestDraft(exam, draft, pool))) return listCodes(exam, id);
  }
  return codesFrom(openStream(exam.seed, id, 'code', digestDraft(exam, draft, pool)));
}

/** Gives every paper a code and a file name of its own. Students who have labels come first, so that a late one displaces nobody. */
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
    const codes = codesFor(exam, draft, history);
    const usual = firstCodes(codes).filter((each) => !takenCodes.has(each));
    let code = usual.find((each) => each === earlier?.code) ?? usual[0] ?? codes.next().value;
    while (takenCodes.has(code)) code = codes.next().value;
    let file = legalName(earlier?.file ?? toSafeFileName(draft.student.id));
    while (takenFiles.has(foldCase(file))) file = `${file}_${code}`;
    takenCodes.add(code);
    takenFiles.add(foldCase(file));
    labels.set(draft, { code, file });
  }
  return drafts.map((draft) => ({ ...draft, ...(labels.get(draft) as Labels) }));
}

/** A name that every system accepts for a file, and that cannot lead out of its folder. */
export function toSafeFileName(text: string): string {
  return legalName([...text.normalize()].slice(0, 56).join(''));
}

/** Leaves the length alone, because the code that sets two long names apart comes at the end. */
function legalName(text: string): string {
  const name = text.replace(/[^\p{L}\p{M}\p{N}@+._-]/gu, '_').replace(/^[.-]|\.$/g, '_');
  return /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(\.|$)|^$/i.test(name) ? `_${name}` : name;
}
