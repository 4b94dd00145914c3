// An LMS cannot let a student choose a question, so chance chooses. Each choice becomes pools that draw for the student.
import { chooseCounted } from '../exam/choice.js';
import type { Exam } from '../exam/exam.js';
import type { Section, Slot } from '../exam/slots.js';

/** What one pool draws from. */
export interface PoolPlan {
  /** The questions of the paper that it may give. Each carries the pool's marks. */
  readonly slots: readonly Slot[];
  /** Whether one of them carries fewer marks on paper. */
  readonly isScaledUp: boolean;
}

/** A numbered question of the paper: one slot, or the sides of an either/or. */
type Question = readonly Slot[];

const NO_CHOICE = 'In this quiz the questions have been chosen for you, so answer every one that you are given.';

const getMarks = ([first]: Question): number => first?.marks ?? 0;
const isChosen = ({ either, section }: Slot): boolean => either !== undefined || section?.answerAny !== undefined;

/** Splits a list into the runs of neighbours that belong together. */
function splitIntoRuns<Item>(items: readonly Item[], findGroup: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    const group = findGroup(item);
    if (run && group !== undefined && group === findGroup(run[0] as Item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/**
 * Deals a section's questions into as many pools as are to be answered, so that nobody meets one twice. The questions
 * that make the best total each start a pool. Every other joins the smallest of the pools that are nearest to it in marks.
 */
function dealIntoPools(questions: readonly Question[]): Question[] {
  const counted = chooseCounted(questions, (question) => ({
    number: questions.indexOf(question),
    answerAny: question[0]?.section?.answerAny,
    marks: getMarks(question),
  }));
  const pools = counted.map((question) => [question]);
  for (const question of questions.filter((each) => !counted.includes(each))) {
    const [nearest] = pools.toSorted((a, b) => getMarks(a.flat()) - getMarks(b.flat()) || a.length - b.length);
    nearest?.push(question);
  }
  return pools.map((pool) => pool.flat());
}

/** @param slots Slots that each give one question. */
export function planPools(slots: readonly Slot[]): PoolPlan[] {
  const questions = splitIntoRuns(slots, ({ either }) => either);
  const pools = splitIntoRuns(questions, ([first]) => first?.section?.answerAny).flatMap(dealIntoPools);
  return pools.map((pool) => ({
    slots: pool.map((slot) => ({ ...slot, marks: getMarks(pool) })),
    isScaledUp: pool.some(({ marks }) => marks < getMarks(pool)),
  }));
}

/** Adds a sentence to any instructions that may tell a student to choose. */
export function amendInstructions(exam: Exam): Exam {
  const amend = (instructions: string | undefined, slots: readonly Slot[]): string | undefined =>
    instructions && slots.some(isChosen) ? `${instructions.trimEnd()}\n\n${NO_CHOICE}` : instructions;
  const sections = new Map<Section | undefined, Section>();
  for (const { section } of exam.slots) {
    const own = exam.slots.filter((slot) => slot.section === section);
    if (section) sections.set(section, { ...section, instructions: amend(section.instructions, own) });
  }
  return {
    ...exam,
    instructions: amend(exam.instructions, exam.slots),
    slots: exam.slots.map((slot) => ({ ...slot, section: sections.get(slot.section) })),
  };
}
