// This file compiles the entries of an exam's list of questions, and loads their problems.
import type { Document } from '../../core/common/document.js';
import { InputError, locateErrors, suggestName } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { formatCount, formatList, partLetter } from '../../core/common/words.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Friction, Part, Problem } from '../../core/problem/problem.js';
import { parsePercentage } from '../../core/problem/schema.js';
import { compileFixedText } from '../../core/problem/text.js';
import { findChapter, list, listChapters } from '../bank/bank.js';
import { locateProblem, readProblem } from '../bank/problem-file.js';
import { type ExamDefinition, type ItemDefinition, WORKING_SPACES } from './exam-schema.js';
import { addUpProblemMarks } from './marks.js';
import { resolveVoids, type Voids } from './voiding.js';

export interface Section {
  readonly title: string;
  readonly instructions?: string;
}

/** One entry of the exam's list: it puts `count` of its problems on each paper. */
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
}

const ANY_QUESTION = ['marks', 'tolerance', 'workingSpace', 'multipleChoice', 'void'];
/** The settings that each kind of entry allows. */
const SETTINGS = {
  problem: ANY_QUESTION,
  oneOf: [...ANY_QUESTION, 'pick'],
  chapter: [...ANY_QUESTION, 'pick', 'kind'],
  section: ['instructions'],
};

function checkSettings(item: ItemDefinition): void {
  const kinds = Object.keys(SETTINGS) as (keyof typeof SETTINGS)[];
  const kind = kinds.find((key) => key in item);
  if (!kind)
    throw new InputError(
      'This entry names no problem.',
      `Give it ${formatList(
        kinds.map((key) => `"${key}"`),
        'or',
      )}.`,
    );
  const stray = Object.keys(item).find((key) => key !== kind && !SETTINGS[kind].includes(key));
  if (stray)
    throw new InputError(`"${stray}" does not go with "${kind}".`, 'Remove it, or start a new entry with a dash.');
}

/** These settings decide which problem a name stands for, and how it is compiled. */
export interface ProblemContext {
  /** The folder that paths start from. */
  readonly folder: string;
  readonly friction: Friction;
  readonly edition: number;
  /** Definitions from a key, by id. They take the place of what the files now say. */
  readonly stored?: Readonly<Record<string, unknown>>;
}

export function compileSlots(definition: ExamDefinition, { place }: Document, context: ProblemContext): Slot[] {
  const { folder, friction, edition, stored = {} } = context;
  const items = definition.questions.map(
    (item): ItemDefinition => (typeof item === 'string' ? { problem: item } : item),
  );
  const named = new Set(items.flatMap(({ problem, oneOf }) => problem ?? oneOf ?? []));
  const loaded = new Map<string, { file: string; problem: Problem }>();
  function loadProblem(name: string): Problem {
    const source = locateProblem(name, folder, edition);
    const definition = Object.hasOwn(stored, source.id) ? stored[source.id] : source.definition;
    const known = loaded.get(source.id) ?? {
      file: source.file,
      problem: readProblem({ ...source, definition }, { friction, edition }),
    };
    if (known.file !== source.file)
      throw new InputError(
        `Two different problems are both called "${source.id}".`,
        `Rename ${name.endsWith('ml') ? name : known.file}.`,
      );
    loaded.set(source.id, known);
    return known.problem;
  }

  const slots: Slot[] = [];
  let section: Section | undefined;
  for (const [index, item] of items.entries()) {
    locateErrors(place('questions', index), () => {
      checkSettings(item);
      if (item.section) {
        if (!items[index + 1] || items[index + 1]?.section)
          throw new InputError('This section has no questions.', 'List them after it, or remove it.');
        section = {
          title: item.section,
          instructions: item.instructions && compileFixedText(item.instructions, friction),
        };
        return;
      }
      const names = item.chapter
        ? listChapterProblems(item.chapter, item.kind ?? 'numeric', edition).filter((id) => !named.has(id))
        : (item.oneOf ?? [item.problem as string]);
      const problems = [...new Set(names.map(loadProblem))];
      const count = item.pick ?? 1;
      if (count > problems.length) {
        const besides = item.chapter ? ', besides any that the exam names' : '';
        throw new InputError(
          `This asks for ${count} of only ${formatCount(problems.length, 'problem')}${besides}.`,
          'Pick fewer.',
        );
      }
      if (slots.reduce((sum, slot) => sum + slot.count, count) > LIMITS.questions)
        throw new InputError(`A paper can have no more than ${LIMITS.questions} questions.`, 'Split the exam in two.');
      const tolerance = item.tolerance ?? definition.tolerance;
      slots.push({
        problems,
        count,
        section,
        marks: item.marks ?? Math.max(...problems.map(addUpProblemMarks)),
        tolerance: tolerance === undefined ? tolerance : parsePercentage(tolerance),
        choices: findChoiceParts(item.multipleChoice ?? definition.multipleChoice ?? false, problems),
        voids: resolveVoids(item.void, problems),
        room: WORKING_SPACES[item.workingSpace ?? definition.workingSpace ?? 'medium'],
      });
    });
  }
  return slots;
}

function listChapterProblems(chapter: string, kind: Problem['kind'], edition: number): string[] {
  if (!listChapters(edition).includes(findChapter(chapter, edition)))
    throw new InputError(
      `Edition ${edition} of the bank has no chapter called "${chapter}".`,
      `Name its problems one by one, or write "edition: ${NEWEST_EDITION}" at the top of the exam file.`,
    );
  return list({ edition })
    .filter((entry) => entry.chapter === chapter && entry.kind === kind)
    .map(({ id }) => id);
}

/** Returns the parts that are set as multiple choice: all, none, or those named by letter or by symbol. */
function findChoiceParts(wanted: boolean | readonly string[], problems: readonly Problem[]): Set<Part> {
  const parts = problems.flatMap((problem) =>
    problem.kind === 'numeric'
      ? problem.parts.map((part, index) => ({ part, symbol: part.step.symbol, letter: partLetter(index) }))
      : [],
  );
  if (typeof wanted === 'boolean') return new Set(wanted ? parts.map(({ part }) => part) : []);
  return new Set(
    wanted.flatMap((name) => {
      const byLetter = parts.filter(({ letter }) => letter === name);
      const found = byLetter.length > 0 ? byLetter : parts.filter(({ symbol }) => symbol === name);
      if (found.length > 0) return found.map(({ part }) => part);
      const names = [...new Set(parts.flatMap(({ letter, symbol }) => [letter, symbol]))];
      throw new InputError(
        `No part here is called "${name}".`,
        suggestName(name, names, 'Name a part by its letter, or by the symbol of its answer.'),
      );
    }),
  );
}
