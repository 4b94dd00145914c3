// A class may share a few versions of a paper, lettered from A. This file deals them out and draws their questions.
import { InputError, unlessFaulty } from '../../core/common/errors.js';
import { partLetter } from '../../core/common/words.js';
import { drawVariant, recordUsed } from '../../core/variant/draw.js';
import type { Variant } from '../../core/variant/variant.js';
import type { Exam } from '../exam/exam.js';
import type { Student } from '../roster/roster.js';
import { type Draft, drawQuestions, type PaperQuestion } from './papers.js';

/** There is a letter for each. */
const MOST_VERSIONS = 26;

export interface Deal {
  readonly count: number;
  /** The letter of each student's version, by id. */
  readonly letters: ReadonlyMap<string, string>;
}

/** Throws unless the count is that of some versions, or 0 for none. */
export function checkVersionCount(count: number): void {
  if (!Number.isInteger(count) || count < 0 || count > MOST_VERSIONS)
    throw new InputError(
      count > MOST_VERSIONS ? `${count} versions are too many.` : `${count} is not a number of versions.`,
      `Give a whole number from 1 to ${MOST_VERSIONS}. Without versions, every student has numbers of their own.`,
    );
}

export function listVersionLetters(count: number): string[] {
  return Array.from({ length: count }, (_, index) => partLetter(index).toUpperCase());
}

/**
 * Gives each student the least-used version, and of several such, one that their neighbours in the list do not have. A
 * new class is thus dealt A, B, C, D, A and so on.
 * @param earlier An earlier deal. If it has as many versions, its students keep theirs.
 */
export function dealVersions(students: readonly Student[], count: number, earlier?: Deal): Deal {
  const dealt = students.map(({ id }) => (earlier?.count === count ? earlier.letters.get(id) : undefined));
  const versions = listVersionLetters(count).map((letter) => ({
    letter,
    uses: dealt.filter((each) => each === letter).length,
  }));
  for (const [index, letter] of dealt.entries()) {
    if (letter) continue;
    const countNeighbours = (version: { letter: string }): number =>
      [dealt[index - 1], dealt[index + 1]].filter((each) => each === version.letter).length;
    const best = versions.reduce((a, b) => ((b.uses - a.uses || countNeighbours(b) - countNeighbours(a)) < 0 ? b : a));
    best.uses++;
    dealt[index] = best.letter;
  }
  return { count, letters: new Map(students.map(({ id }, index) => [id, dealt[index] as string])) };
}

/**
 * Gives each student the questions of their version. These depend on the seed and the letter, and not on the class.
 * @param printed Papers that stay as they are. Their versions are not drawn again.
 */
export function* draftVersions(
  exam: Exam,
  students: readonly Student[],
  { count, letters }: Deal,
  printed: readonly Draft[] = [],
): Generator<Draft> {
  const versions = new Map(printed.map(({ version, questions }) => [version, questions]));
  for (const letter of listVersionLetters(count))
    if (!versions.has(letter)) versions.set(letter, drawVersion(exam, letter, [...versions.values()]));
  for (const student of students) {
    const version = letters.get(student.id);
    yield { student, version, questions: versions.get(version) as PaperQuestion[] };
  }
}

/** A problem with too few variants to differ from all the other versions differs from the one before, if it can. */
function drawVersion(exam: Exam, letter: string, others: readonly (readonly PaperQuestion[])[]): PaperQuestion[] {
  const own: Variant[] = [];
  return drawQuestions(exam, `version ${letter}`, (problem, seed, options) => {
    const listUsed = (papers: typeof others): Set<string> => {
      const used = new Set<string>();
      for (const variant of [...own, ...papers.flat().map((question) => question.variant)])
        if (variant.problem.id === problem.id) recordUsed(variant, used);
      return used;
    };
    const draw = (used: Set<string>): Variant => drawVariant(problem, seed, { ...options, used });
    const variant =
      drawUnused(draw, listUsed(others)) ?? drawUnused(draw, listUsed(others.slice(-1))) ?? draw(listUsed([]));
    own.push(variant);
    return variant;
  });
}

/**
 * Returns nothing if the problem has run out of variants, whether it then throws or repeats one. Any other fault is not
 * lost, because the caller's last draw meets it again.
 */
function drawUnused(draw: (used: Set<string>) => Variant, used: Set<string>): Variant | undefined {
  const usedBefore = used.size;
  const variant = unlessFaulty(() => draw(used));
  return used.size > usedBefore ? variant : undefined;
}
