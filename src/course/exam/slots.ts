// This file compiles the entries of an exam's list of questions.
import type { Document } from '../../core/common/document.js';
import { InputError, locateErrors, suggestName } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { formatCount, formatList, partLetter } from '../../core/common/words.js';
import { findPosition } from '../../core/problem/asked-parts.js';
import type { Friction, Part, Problem } from '../../core/problem/problem.js';
import { parsePercentage } from '../../core/problem/schema.js';
import { compileFixedText } from '../../core/problem/text.js';
import { type AnswerAny, type Choosable, numberInOrder } from './choice.js';
import { findPartByName } from './edits/names.js';
import { type Entry, listEntries } from './entries.js';
import { type ExamDefinition, type ItemDefinition, type Level, splitItems, WORKING_SPACES } from './exam-schema.js';
import { addUpProblemMarks } from './marks.js';
import { type ProblemContext, ProblemLoader } from './problem-loader.js';
import { resolveVoids, type Voids } from './voiding.js';

export interface Section {
  readonly title: string;
  readonly instructions?: string;
  readonly answerAny?: AnswerAny;
}

/** One entry of the exam's list, or one side of an either/or. It puts `count` of its problems on each paper. */
export interface Slot {
  readonly problems: readonly Problem[];
  readonly count: number;
  /** The marks that each of its questions carries. */
  readonly marks: number;
  readonly tolerance?: number;
  /** The millimetres of working space for each mark. */
  readonly room: number;
  /** The parts that are set as multiple choice. */
  readonly choices: ReadonlySet<Part>;
  readonly voids: Voids;
  readonly section?: Section;
  /** The index of its entry in the file's list of questions. */
  readonly entry: number;
  /** A number that it shares with the other sides of its either/or, if it is one. */
  readonly either?: number;
  /** The course outcomes that it tests. */
  readonly outcomes: readonly string[];
  readonly level?: Level;
}

export function compileSlots(definition: ExamDefinition, document: Document, context: ProblemContext): Slot[] {
  const { place } = document;
  const entries = listEntries(definition, document);
  const loader = new ProblemLoader(entries, document, context);
  const slots: Slot[] = [];
  const sections = new Map<Section, Entry>();
  let section: Section | undefined;
  for (const [position, entry] of entries.entries()) {
    locateErrors(place(...entry.path), () => {
      if (entry.item.section) {
        const next = entries[position + 1];
        if (!next || next.item.section)
          throw new InputError('This section has no questions.', 'List them after it, or remove it.');
        section = compileSection(entry.item, sections.size + 1, context.friction);
        sections.set(section, entry);
        return;
      }
      const inherited = section && sections.get(section)?.item;
      const item = { outcome: inherited?.outcome, level: inherited?.level, ...entry.item };
      slots.push(compileSlot({ ...entry, item }, loader.load(entry), section, definition));
      if (slots.reduce((sum, slot) => sum + slot.count, 0) > LIMITS.questions)
        throw new InputError(`A paper can have no more than ${LIMITS.questions} questions.`, 'Split the exam in two.');
    });
  }
  for (const [each, { path }] of sections) locateErrors(place(...path, 'answerAny'), () => checkAnswerAny(each, slots));
  const questionEntries = entries.filter(({ item }) => !item.section);
  return slots.map((slot, index) =>
    locateErrors(place(...(questionEntries[index] as Entry).path), () => fitToChoice(slot, slots, questionEntries)),
  );
}

function compileSection(item: ItemDefinition, number: number, friction: Friction): Section {
  return {
    title: item.section as string,
    instructions: item.instructions && compileFixedText(item.instructions, friction),
    answerAny: item.answerAny === undefined ? undefined : { section: number, count: item.answerAny },
  };
}

function compileSlot(
  { item, index, isAlternative }: Entry,
  problems: readonly Problem[],
  section: Section | undefined,
  definition: ExamDefinition,
): Slot {
  const count = item.pick ?? 1;
  if (count > problems.length) {
    const besides = item.chapter ? ', besides any that the exam names' : '';
    throw new InputError(
      `This asks for ${count} of only ${formatCount(problems.length, 'problem')}${besides}.`,
      'Pick fewer.',
    );
  }
  const tolerance = item.tolerance ?? definition.tolerance;
  return {
    problems,
    count,
    section,
    entry: index,
    either: isAlternative ? index : undefined,
    marks: item.marks ?? Math.max(...problems.map(addUpProblemMarks)),
    tolerance: tolerance === undefined ? tolerance : parsePercentage(tolerance),
    choices: findChoiceParts(item.multipleChoice ?? definition.multipleChoice ?? false, problems),
    voids: resolveVoids(item.void, problems),
    room: WORKING_SPACES[item.workingSpace ?? definition.workingSpace ?? 'medium'],
    outcomes: splitItems(item.outcome),
    level: item.level,
  };
}

/** Returns the questions of one paper in the exam's order, each as its slot with its number. */
export function numberSlots(slots: readonly Slot[]): (Choosable & { slot: Slot; alternative?: number })[] {
  const questions = slots.flatMap((slot) => Array.from({ length: slot.count }, () => slot));
  return numberInOrder(questions).map((numbering, index) => {
    const slot = questions[index] as Slot;
    return { ...numbering, slot, marks: slot.marks, answerAny: slot.section?.answerAny };
  });
}

function checkAnswerAny(section: Section, slots: readonly Slot[]): void {
  const offered = numberSlots(slots.filter((slot) => slot.section === section)).at(-1)?.number ?? 0;
  const { count = 0 } = section.answerAny ?? {};
  if (count >= offered)
    throw new InputError(
      `The student is to answer any ${count} questions of "${section.title}", but it has ${count > offered ? 'only' : 'just'} ${offered}.`,
      'Add a question to the section, or ask for fewer.',
    );
}

/**
 * Gives both sides of an either/or the same marks, and refuses to drop marks from a question that only some students
 * chose.
 * @param entries The entry of each slot.
 */
function fitToChoice(slot: Slot, slots: readonly Slot[], entries: readonly Entry[]): Slot {
  const isChosen = slot.either !== undefined || slot.section?.answerAny;
  if (isChosen && [...slot.voids.values()].some((parts) => parts.includes('drop')))
    throw new InputError(
      'Students could choose whether to answer this question, so dropping its marks would cost those who did.',
      'Use "void: credit", which gives the marks to everyone who chose it.',
    );
  if (slot.either === undefined) return slot;
  const sides = slots.filter(({ either }) => either === slot.either);
  const stated = new Set(sides.flatMap((side) => entries[slots.indexOf(side)]?.item.marks ?? []));
  if (stated.size > 1)
    throw new InputError(
      `The sides of this "either" carry ${formatList([...stated].map(String))} marks.`,
      'Give them the same marks, so that the choice costs nobody anything.',
    );
  const [marks = Math.max(...sides.map((side) => side.marks))] = stated;
  return { ...slot, marks };
}

/** Returns the parts that are set as multiple choice: all, none, or those named by letter or by symbol. */
function findChoiceParts(wanted: boolean | readonly string[], problems: readonly Problem[]): Set<Part> {
  const parts = problems.flatMap((problem) =>
    problem.kind === 'numeric'
      ? problem.parts.map((part, index) => ({
          part,
          isNamed: (name: string) => findPartByName(problem, name) === findPosition(problem, index),
          symbol: part.step.symbol,
          letter: partLetter(findPosition(problem, index)),
        }))
      : [],
  );
  if (typeof wanted === 'boolean') return new Set(wanted ? parts.map(({ part }) => part) : []);
  return new Set(
    wanted.flatMap((name) => {
      const byLetter = parts.filter(({ letter }) => letter === name);
      const found = byLetter.length > 0 ? byLetter : parts.filter(({ isNamed }) => isNamed(name));
      if (found.length > 0) return found.map(({ part }) => part);
      const names = [...new Set(parts.flatMap(({ letter, symbol }) => [letter, symbol]))];
      throw new InputError(
        `No part here is called "${name}".`,
        suggestName(name, names, 'Name a part by its letter, or by the symbol of its answer.'),
      );
    }),
  );
}
