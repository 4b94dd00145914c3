import { dirname } from 'node:path';
import { type Document, parseYaml, validated } from '../document.js';
import { didYouMean, InputError, within } from '../errors.js';
import { list } from '../files/bank.js';
import { readImage } from '../files/image.js';
import { beside, locateProblem, readProblem } from '../files/problem-file.js';
import { readText } from '../files/read.js';
import { CHAPTERS } from '../problem/chapters.js';
import type { Friction, Problem } from '../problem/problem.js';
import { fraction } from '../problem/schema.js';
import { compileText } from '../problem/text.js';
import type { DecimalMark } from '../quantities/numbers.js';
import { counted, listed } from '../words.js';
import { type ExamDefinition, examSchema, type ItemDefinition, VERBATIM, WORKING_SPACES } from './exam-schema.js';
import { ownMarks, sumOfMarks } from './marks.js';

export interface Section {
  readonly title: string;
  readonly instructions?: string;
}

/** One entry of the exam's list: it puts `count` of its problems on each paper. */
export interface Slot {
  readonly problems: readonly Problem[];
  readonly count: number;
  /** For each question. */
  readonly marks: number;
  readonly tolerance?: number;
  /** Millimetres of working space a mark. */
  readonly room: number;
  readonly section?: Section;
}

export interface Exam
  extends Pick<ExamDefinition, 'title' | 'institution' | 'course' | 'date' | 'duration' | 'instructions'> {
  readonly file: string;
  readonly seed: string;
  /** A data URI. */
  readonly logo?: string;
  readonly paper: 'A4' | 'Letter';
  readonly conventions: { readonly friction: Friction; readonly decimal?: DecimalMark };
  readonly shuffle: boolean;
  /** The folder of the lecturer's own templates. */
  readonly templates?: string;
  readonly slots: readonly Slot[];
}

/** @param seed Takes the place of the file's own. */
export function readExam(file: string, seed?: string): Exam {
  const document = parseYaml(readText(file), file, VERBATIM);
  const definition = validated(examSchema, document);
  const { title, institution, course, date, duration, instructions, logo, templates } = definition;
  const conventions = { ...definition.conventions, friction: definition.conventions?.friction ?? 'darcy' };
  const chosen = (seed ?? definition.seed)?.trim().normalize();
  if (!chosen)
    throw new InputError(
      '"seed" is missing.',
      'Add a line such as "seed: some words that nobody will guess".',
      document.place(),
    );
  return {
    ...{ file, title, institution, course, date, duration, conventions },
    seed: chosen,
    instructions: within(document.place('instructions'), () => prose(instructions, conventions.friction)),
    logo: logo && readImage(beside(dirname(file), logo)),
    paper: definition.paper ?? 'A4',
    shuffle: definition.shuffle ?? false,
    templates: templates && beside(dirname(file), templates),
    slots: slotsOf(definition, document, dirname(file), conventions.friction),
  };
}

function prose(text: string | undefined, friction: Friction): string | undefined {
  const refuse = (name: string): never => {
    throw new InputError(`Instructions cannot have a placeholder such as {{${name}}}.`, 'Write the words themselves.');
  };
  return text && compileText(text, friction, refuse).source;
}

/** What may stand beside each kind of entry. */
const SETTINGS = {
  problem: ['marks', 'tolerance', 'workingSpace'],
  oneOf: ['marks', 'tolerance', 'workingSpace', 'pick'],
  chapter: ['marks', 'tolerance', 'workingSpace', 'pick'],
  section: ['instructions'],
};

function checkSettings(item: ItemDefinition): void {
  const kinds = Object.keys(SETTINGS) as (keyof typeof SETTINGS)[];
  const kind = kinds.find((key) => key in item);
  if (!kind)
    throw new InputError(
      'This entry names no problem.',
      `Give it ${listed(
        kinds.map((key) => `"${key}"`),
        'or',
      )}.`,
    );
  const stray = Object.keys(item).find((key) => key !== kind && !SETTINGS[kind].includes(key));
  if (stray)
    throw new InputError(`"${stray}" does not go with "${kind}".`, 'Remove it, or start a new entry with a dash.');
}

function slotsOf(definition: ExamDefinition, { place }: Document, folder: string, friction: Friction): Slot[] {
  const items = definition.questions.map(
    (item): ItemDefinition => (typeof item === 'string' ? { problem: item } : item),
  );
  const named = new Set(items.flatMap(({ problem, oneOf }) => problem ?? oneOf ?? []));
  const loaded = new Map<string, { file: string; problem: Problem }>();
  function load(name: string): Problem {
    const source = locateProblem(name, folder);
    const known = loaded.get(source.id) ?? { file: source.file, problem: readProblem(source, friction) };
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
  for (const [at, item] of items.entries()) {
    within(place('questions', at), () => {
      checkSettings(item);
      if (item.section) {
        if (!items[at + 1] || items[at + 1]?.section)
          throw new InputError('This section has no questions.', 'List them after it, or remove it.');
        section = { title: item.section, instructions: prose(item.instructions, friction) };
        return;
      }
      const names = item.chapter
        ? chapterIds(item.chapter).filter((id) => !named.has(id))
        : (item.oneOf ?? [item.problem as string]);
      const problems = [...new Set(names.map(load))];
      const count = item.pick ?? 1;
      if (count > problems.length) {
        const besides = item.chapter ? ', besides any that the exam names' : '';
        throw new InputError(
          `This asks for ${count} of only ${counted(problems.length, 'problem')}${besides}.`,
          'Pick fewer.',
        );
      }
      const tolerance = item.tolerance ?? definition.tolerance;
      slots.push({
        problems,
        count,
        section,
        marks: item.marks ?? Math.max(...problems.map(ownMarks)),
        tolerance: tolerance === undefined ? tolerance : fraction(tolerance),
        room: WORKING_SPACES[item.workingSpace ?? definition.workingSpace ?? 'medium'],
      });
    });
  }
  return slots;
}

function chapterIds(chapter: string): string[] {
  if (!CHAPTERS.has(chapter)) {
    throw new InputError(
      `There is no chapter called "${chapter}".`,
      didYouMean(chapter, CHAPTERS.keys(), `The chapters are ${listed([...CHAPTERS.keys()])}.`),
    );
  }
  return list()
    .filter((entry) => entry.chapter === chapter && entry.kind === 'numeric')
    .map(({ id }) => id);
}

export function totalMarks({ slots }: Exam): number {
  return sumOfMarks(slots.map(({ count, marks }) => count * marks));
}
