// This file draws one paper of an exam for each student. Nothing here depends on a student's place in the list or a
// question's in the exam, so adding a student, sorting the roster or moving a question changes nobody's numbers.
import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { partLetter, partNumeral } from '../../core/common/words.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import type { Problem } from '../../core/problem/problem.js';
import { openStream, type Seed, shuffle } from '../../core/variant/chance.js';
import { type DrawOptions, drawVariant, recordUsed } from '../../core/variant/draw.js';
import type { Variant } from '../../core/variant/variant.js';
import { type AnswerAny, numberInOrder } from '../exam/choice.js';
import type { Exam } from '../exam/exam.js';
import { shareMarks } from '../exam/marks.js';
import type { Slot } from '../exam/slots.js';
import type { KeyPart } from '../key/key.js';
import type { Student } from '../roster/roster.js';
import { type Labels, labelPapers } from './paper-labels.js';

export type PaperPart = Pick<KeyPart, 'id' | 'letter' | 'marks' | 'printedMarks' | 'void'>;

export interface PaperQuestion {
  readonly number: number;
  /** The letter of this side of an either/or, whose sides share their number. */
  readonly alternative?: string;
  readonly answerAny?: AnswerAny;
  readonly slot: Slot;
  readonly variant: Variant;
  readonly parts: readonly PaperPart[];
}

/** A paper that has its questions, and not yet its code. */
export interface Draft {
  readonly student: Student;
  /** The letter of the version, where the class shares a few. */
  readonly version?: string;
  readonly questions: readonly PaperQuestion[];
}

export interface Paper extends Draft, Labels {}

export interface DrawingOptions {
  /** Whether no two papers may share a variant. Each paper then depends on those before it. */
  readonly distinct?: boolean;
  /** The papers that come before these, where they must be distinct. */
  readonly after?: readonly Draft[];
}

/**
 * Throws unless the count is a whole number within the limit on students.
 * @param what What is counted, such as `copies`.
 */
export function checkCount(count: number, what: string): void {
  if (!Number.isInteger(count) || count < 1 || count > LIMITS.students)
    throw new InputError(
      count > LIMITS.students ? `${count} ${what} are too many.` : `${count} is not a number of ${what}.`,
      `Give a whole number from 1 to ${LIMITS.students}.`,
    );
}

/**
 * Makes a stand-in student for each numbered copy. Copies are known by numbers of three digits or more, whatever their
 * count, so that printing more changes none.
 */
export function makeNumberedCopies(count: number): Student[] {
  checkCount(count, 'copies');
  return Array.from({ length: count }, (_, index) => ({ id: String(index + 1).padStart(3, '0'), name: '' }));
}

/** Returns the papers that a first build into an empty folder makes. */
export function drawPapers(exam: Exam, students: readonly Student[], options: DrawingOptions = {}): Paper[] {
  return labelPapers(exam, [...drawDrafts(exam, students, options)]);
}

export function* drawDrafts(
  exam: Exam,
  students: readonly Student[],
  { distinct, after = [] }: DrawingOptions = {},
): Generator<Draft> {
  const usedByClass = new Map<string, Set<string>>();
  for (const { variant } of distinct ? after.flatMap(({ questions }) => questions) : [])
    recordUsed(variant, getUsedVariants(usedByClass, variant.problem));
  for (const student of students) {
    const used = distinct ? usedByClass : new Map<string, Set<string>>();
    const questions = drawQuestions(exam, student.id, (problem, seed, options) =>
      drawVariant(problem, seed, { ...options, used: getUsedVariants(used, problem) }),
    );
    yield { student, questions };
  }
}

/**
 * Chooses, draws, orders and numbers the questions of one paper.
 * @param owner The student's id, or the name of a version. With the seed, it decides everything.
 */
export function drawQuestions(
  exam: Exam,
  owner: string,
  draw: (problem: Problem, seed: Seed, options: DrawOptions) => Variant,
): PaperQuestion[] {
  const drawn = chooseProblems(exam, owner).map(({ slot, problem, occurrence }) => {
    const seed = { seed: exam.seed, student: owner, occurrence };
    return {
      slot,
      variant: draw(problem, seed, { tolerance: slot.tolerance, asChoice: (part) => slot.choices.has(part) }),
    };
  });
  const ordered = orderQuestions(exam, owner, drawn);
  return numberInOrder(ordered.map(({ slot }) => slot)).map(({ number, alternative }, index) => {
    const { slot, variant } = ordered[index] as (typeof ordered)[number];
    return numberQuestion(number, slot, variant, alternative === undefined ? undefined : partLetter(alternative));
  });
}

function getUsedVariants(used: Map<string, Set<string>>, { id }: Problem): Set<string> {
  const variants = used.get(id) ?? new Set();
  used.set(id, variants);
  return variants;
}

/** The parts of question 3 are 3a and 3b. Those of the side 3(a) of an either/or are 3ai and 3aii, or just 3a. */
export function numberQuestion(number: number, slot: Slot, variant: Variant, alternative?: string): PaperQuestion {
  const shares = shareMarks(
    slot.marks,
    listAskedParts(variant.problem).map((part) => part.marks),
    variant.problem,
  );
  const parts = shares.map((marks, index): PaperPart => {
    const letter = alternative && shares.length > 1 ? partNumeral(index) : undefined;
    const id = `${number}${alternative ? alternative + (letter ?? '') : partLetter(index)}`;
    const voiding = slot.voids.get(variant.problem.id)?.[index];
    if (voiding === 'drop') return { id, letter, marks: 0, printedMarks: marks, void: voiding };
    return { id, letter, marks, void: voiding };
  });
  return { number, alternative, answerAny: slot.section?.answerAny, slot, variant, parts };
}

/**
 * Chooses the problems of one student's paper. Each student ranks the problems by lot and takes the best that their
 * paper does not have yet. The narrowest choices are settled first, in an order of their own and not the exam's.
 */
function chooseProblems(
  { seed, slots }: Exam,
  student: string,
): { slot: Slot; problem: Problem; occurrence: number }[] {
  const formatSignature = ({ problems, count }: Slot): string => `${problems.map(({ id }) => id).sort()}:${count}`;
  const compareSignatures = (a: Slot, b: Slot): number =>
    formatSignature(a) < formatSignature(b) ? -1 : Number(formatSignature(a) > formatSignature(b));
  const narrowestFirst = [...slots].sort((a, b) => a.problems.length - b.problems.length || compareSignatures(a, b));
  const occurrences = new Map<Problem, number>();
  return narrowestFirst.flatMap((slot) =>
    slot.problems
      .map((problem) => ({
        problem,
        occurrence: occurrences.get(problem) ?? 0,
        lot: slot.problems.length > 1 ? openStream(seed, student, 'choice', problem.id)() : 0,
      }))
      .sort((a, b) => a.occurrence - b.occurrence || a.lot - b.lot)
      .slice(0, slot.count)
      .map(({ problem, occurrence }) => {
        occurrences.set(problem, occurrence + 1);
        return { slot, problem, occurrence };
      }),
  );
}

/**
 * Puts questions in the exam's order, or in a shuffle of it that keeps each question in its section and the sides of an
 * either/or together.
 */
function orderQuestions<Item extends { slot: Slot }>(
  { seed, shuffle: isShuffled, slots }: Exam,
  student: string,
  items: readonly Item[],
): Item[] {
  const listed = [...items].sort((a, b) => slots.indexOf(a.slot) - slots.indexOf(b.slot));
  if (!isShuffled) return listed;
  const findSectionStart = ({ slot }: Item): number => slots.findIndex(({ section }) => section === slot.section);
  const listSides = (item: Item): Item[] =>
    item.slot.either === undefined ? [item] : listed.filter(({ slot }) => slot.either === item.slot.either);
  const firstSides = listed.filter((item) => listSides(item)[0] === item);
  return shuffle(firstSides, openStream(seed, student, 'order'))
    .sort((a, b) => findSectionStart(a) - findSectionStart(b))
    .flatMap(listSides);
}
