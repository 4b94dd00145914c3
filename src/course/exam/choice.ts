// Works out which questions count where a student may choose: one of an either/or, and the best few of a section.
import { addMarks } from './marks.js';

/** A section of which a student answers only some questions. */
export interface AnswerAny {
  /** Which of the exam's sections it is, from 1. */
  readonly section: number;
  readonly count: number;
}

export interface Choosable {
  /** The question's number. The alternatives of an either/or share theirs. */
  readonly number: number;
  readonly answerAny?: AnswerAny;
  readonly marks: number;
}

/** Returns the questions that make the best total, in their order. Of two with equal marks, the earlier counts. */
export function chooseCounted<Question>(
  questions: readonly Question[],
  describe: (question: Question) => Choosable,
): Question[] {
  const numbers = new Set<number>();
  const countsBySection = new Map<number, number>();
  const bestFirst = questions
    .map((question) => ({ question, ...describe(question) }))
    .sort((a, b) => b.marks - a.marks);
  const counted = new Set<Question>();
  for (const { question, number, answerAny } of bestFirst) {
    const taken = (answerAny && countsBySection.get(answerAny.section)) ?? 0;
    if (numbers.has(number) || taken === answerAny?.count) continue;
    numbers.add(number);
    if (answerAny) countsBySection.set(answerAny.section, taken + 1);
    counted.add(question);
  }
  return questions.filter((question) => counted.has(question));
}

/** Returns the most marks that these questions can earn together. */
export function addUpCounted(questions: readonly Choosable[]): number {
  return addMarks(chooseCounted(questions, (question) => question).map(({ marks }) => marks));
}

/**
 * Numbers a list of questions from 1. The alternatives of an either/or, which stand together, share a number and are
 * counted from 0 within it.
 */
export function numberInOrder(questions: readonly { either?: number }[]): { number: number; alternative?: number }[] {
  let number = 0;
  let alternative = 0;
  return questions.map(({ either }, index) => {
    if (either !== undefined && either === questions[index - 1]?.either) return { number, alternative: ++alternative };
    alternative = 0;
    return { number: ++number, alternative: either === undefined ? undefined : alternative };
  });
}
