// This file works the papers of a key again from today's exam and problems. Givens, options, order and codes stay as
// printed.
import { InputError } from '../../core/common/errors.js';
import { reportAndYield, type Task } from '../../core/common/task.js';
import { formatCount } from '../../core/common/words.js';
import type { Policy } from '../../core/marking/policy.js';
import type { Problem } from '../../core/problem/problem.js';
import { listOptions } from '../../core/variant/options.js';
import type { Exam } from '../exam/exam.js';
import type { Slot } from '../exam/slots.js';
import { correctProblem } from '../key/corrected-problem.js';
import { getQuestionNumber, type Key, type KeyPaper, type KeyQuestion } from '../key/key.js';
import { openStoredProblems } from '../key/restore.js';
import { recordPaper } from './key-writer.js';
import { numberQuestion, type Paper, type PaperQuestion } from './papers.js';
import { reworkQuestion } from './rework-question.js';

export interface Reworked {
  /** The papers, in the key's order. */
  readonly papers: readonly Paper[];
  /** The same papers, as a key records them. */
  readonly records: readonly KeyPaper[];
  /** The problems whose questions are on them, by id: as they were printed, and as they are corrected. */
  readonly problems: ReadonlyMap<string, { readonly printed: Problem; readonly corrected: Problem }>;
  /** Sentences about papers that the corrected problems would not have drawn. */
  readonly doubts: readonly string[];
}

/**
 * Works every paper of the key again. Throws, with the reason, if the exam is not the one that was printed or a
 * correction cannot be applied.
 * @param file The key's name, for messages.
 */
export async function reworkPapers(key: Key, file: string, exam: Exam, task: Task): Promise<Reworked> {
  const findPrintedProblem = openStoredProblems(key, file, 'marking');
  const problems = new Map<string, { printed: Problem; corrected: Problem }>();
  const doubted = new Map<string, Set<KeyPaper>>();

  function reworkPaperQuestion(record: KeyPaper, question: KeyQuestion, slot: Slot): PaperQuestion {
    const printed = findPrintedProblem(question);
    const today = slot.problems.find(({ id }) => id === question.problem) as Problem;
    const corrected = problems.get(today.id)?.corrected ?? correctProblem(printed, today);
    problems.set(today.id, { printed, corrected });
    const { variant, doubts } = reworkQuestion({ question, problem: printed, file }, corrected, slot.tolerance);
    for (const doubt of doubts.map((clause) => `"${today.id}", ${clause}`))
      doubted.set(doubt, (doubted.get(doubt) ?? new Set()).add(record));

    const numbered = numberQuestion(getQuestionNumber(question), slot, variant, question.alternative);
    const parts = numbered.parts.map((part, index) => {
      const before = question.parts[index];
      const printedMarks = before?.printedMarks ?? before?.marks;
      // A student who was offered no right option must not lose by it.
      const isUnanswerable = listOptions(variant, index)?.every(({ right }) => !right);
      return {
        ...part,
        printedMarks: printedMarks === part.marks ? undefined : printedMarks,
        void: part.void ?? (isUnanswerable ? 'credit' : undefined),
      } as const;
    });
    return { ...numbered, answerAny: question.answerAny, parts };
  }

  const papers: Paper[] = [];
  for (const record of key.papers) {
    const slots = matchSlots(record, exam, findPrintedProblem);
    assertSameChoice(record, slots, exam);
    const questions = record.questions.map((question, index) =>
      reworkPaperQuestion(record, question, slots[index] as Slot),
    );
    papers.push({ ...record, questions });
    await reportAndYield(task, { stage: 'Working the papers again', done: papers.length, total: key.papers.length });
  }
  return {
    papers,
    records: papers.map((paper) => recordPaper(exam, paper)),
    problems,
    doubts: [...doubted].map(([doubt, records]) => `On ${formatCount(records.size, 'paper')} with ${doubt}.`),
  };
}

/**
 * Returns the entry of the exam that set each of a paper's questions. It is found by its problem, so entries may have
 * moved.
 */
function matchSlots(
  { questions }: KeyPaper,
  { slots, file }: Exam,
  findPrintedProblem: (question: KeyQuestion) => Problem,
): Slot[] {
  const vacancies = new Map(slots.map((slot) => [slot, slot.count]));
  const canTake = (slot: Slot | undefined, { problem }: KeyQuestion): slot is Slot =>
    Boolean(slot && vacancies.get(slot) && slot.problems.some(({ id }) => id === problem));
  const takeSlot = (slot: Slot): Slot => {
    vacancies.set(slot, (vacancies.get(slot) as number) - 1);
    return slot;
  };
  const unmoved = questions.map((question) => {
    const slot = slots[question.entry - 1];
    return canTake(slot, question) ? takeSlot(slot) : undefined;
  });
  const narrowestFirst = slots.toSorted((a, b) => a.problems.length - b.problems.length);
  const matched = questions.map((question, index) => {
    const slot = unmoved[index] ?? narrowestFirst.find((each) => canTake(each, question));
    if (slot) return unmoved[index] ?? takeSlot(slot);
    throw explainMissingEntry(findPrintedProblem(question), file);
  });
  const extra = slots.find((slot) => vacancies.get(slot));
  if (!extra) return matched;
  throw new InputError(
    `The exam file sets a question that the papers do not have (${extra.problems[0]?.id}).`,
    'Remove it: printed papers cannot gain a question.',
    { file },
  );
}

/** A question that is written in the exam file is known by its words, so one that is reworded seems to be missing. */
function explainMissingEntry(printed: Problem, file: string): InputError {
  const howToDrop = 'To take it out of the marks, add "void: drop" to that entry.';
  const [part, second] = printed.kind === 'written' && !printed.statement ? printed.parts : [];
  if (part && !second)
    return new InputError(
      `The papers ask "${part.text.source.trim()}", but the exam file no longer does.`,
      `Put its entry back, with the words that were printed. You may still correct its answer and marks. ${howToDrop}`,
      { file },
    );
  return new InputError(
    `The papers have "${printed.id}", but the exam file no longer sets it.`,
    `Put its entry back. ${howToDrop}`,
    { file },
  );
}

/** Throws if today's exam would let students choose otherwise than the paper told them to. */
function assertSameChoice({ questions }: KeyPaper, slots: readonly Slot[], { file }: Exam): void {
  const changed = questions.find(
    ({ alternative, answerAny }, index) =>
      (alternative === undefined) !== (slots[index]?.either === undefined) ||
      answerAny?.count !== slots[index]?.section?.answerAny?.count,
  );
  if (changed)
    throw new InputError(
      `The choice that the papers give for "${changed.problem}" is not the one in the exam file.`,
      'Put "either" and "answerAny" back as they were printed.',
      { file },
    );
}

/**
 * Returns today's policy, for papers that were printed under an earlier one. Whether a unit stands beside each box is
 * part of the paper, so a unit cannot be demanded afterwards; it can only be forgiven.
 */
export function adaptPolicyToPrinted(printed: Policy, { marking, file }: Exam): Policy {
  if (marking.unitRequired === printed.unitRequired) return marking;
  if (printed.unitRequired) return { ...marking, unitRequired: true, unitDeduction: 0 };
  throw new InputError(
    'The papers have the unit printed beside each box, so students cannot now be required to write it.',
    'Remove "unitRequired".',
    { file },
  );
}
