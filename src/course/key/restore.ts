// This file restores the variants that a key records. Nothing is drawn again: numbers, bands and mistakes are the
// key's.
import { InputError } from '../../core/common/errors.js';
import { findPosition } from '../../core/problem/asked-parts.js';
import { compileProblem } from '../../core/problem/compile.js';
import { startGivens } from '../../core/problem/constants.js';
import { FIRST_EDITION } from '../../core/problem/editions.js';
import { compileForMarking } from '../../core/problem/for-marking.js';
import type { Givens, NumericProblem, Problem } from '../../core/problem/problem.js';
import { measureSize } from '../../core/quantities/conversion.js';
import { fromSI, type Quantity, toSI } from '../../core/quantities/quantity.js';
import type { Unit } from '../../core/quantities/units.js';
import { runSteps } from '../../core/variant/run.js';
import type { Answer, NumericVariant, Variant } from '../../core/variant/variant.js';
import type { Key, KeyPart, KeyQuestion } from './key.js';
import { compileReadings, wasPrintedByFirstRelease } from './stored-temperatures.js';

export type Restore = (question: KeyQuestion) => Variant;

/**
 * Returns a function that gives the problem of any question of the key, and compiles it on first use.
 * @param file The key's name, for messages.
 * @param need Marking needs less than printing does: see `compileForMarking`.
 */
export function openStoredProblems(
  key: Key,
  file: string,
  need: 'marking' | 'printing',
): (question: KeyQuestion) => Problem {
  const setting = { friction: key.conventions.friction, edition: key.edition ?? FIRST_EDITION };
  const compiled = new Map<string, Problem[]>();
  function compileStoredProblem({ problem: id, given, words = {} }: KeyQuestion, data: unknown): Problem {
    const document = { data, place: () => ({ file }) };
    if (need === 'printing') return compileProblem(id, document, setting);
    return compileForMarking(id, document, setting, { numbers: Object.keys(given), words: Object.keys(words) });
  }
  return (question) => {
    const { problem: id } = question;
    if (!Object.hasOwn(key.problems, id)) throw explainDamagedKey(id, file);
    const readings =
      compiled.get(id) ??
      compileReadings(key.problems[id], setting.edition, (data) => compileStoredProblem(question, data));
    compiled.set(id, readings);
    if (readings.length === 1) return readings[0] as Problem;
    const ordered = wasPrintedByFirstRelease(question) ? readings.toReversed() : readings;
    return ordered.find((problem) => givesRecordedAnswers(problem, question, file)) ?? (ordered[0] as Problem);
  };
}

function givesRecordedAnswers(problem: Problem, question: KeyQuestion, file: string): boolean {
  if (problem.kind !== 'numeric') return true;
  const values = runSteps(problem.steps, restoreGivens(problem, question, file).scope);
  return problem.parts.every(({ step, margin }, index) => {
    const recorded = question.parts[findPosition(problem, index)]?.answer.value ?? Number.NaN;
    const gap = Math.abs(fromSI(values.get(step.symbol) as number, step.unit) - recorded);
    return gap <= 1e-5 * Math.max(measureSize(recorded, step.unit), margin);
  });
}

/**
 * Returns a function that restores the variant of any question of the key.
 * @param file The key's name, for messages.
 */
export function makeRestorer(key: Key, file: string, need: 'marking' | 'printing' = 'marking'): Restore {
  const problemOf = openStoredProblems(key, file, need);
  return (question) => restoreVariant(problemOf(question), question, file);
}

function explainDamagedKey(problem: string, file: string): InputError {
  return new InputError(
    `This key is damaged: a paper does not match its problem "${problem}".`,
    'Restore it from a copy.',
    { file },
  );
}

function requireRecorded<Item>(item: Item | undefined, { problem }: KeyQuestion, file: string): Item {
  if (item === undefined) throw explainDamagedKey(problem, file);
  return item;
}

export function restoreVariant(problem: Problem, question: KeyQuestion, file: string): Variant {
  if (problem.kind === 'numeric') return restoreNumeric(problem, question, file);
  if (problem.kind === 'written') return { kind: 'written', problem };
  const statements = requireRecorded(question.parts[0]?.options, question, file).map(({ statement = -1 }) =>
    requireRecorded(problem.statements[statement], question, file),
  );
  return { kind: 'concept', problem, statements };
}

function restoreQuantity({ value, text }: KeyPart['answer'], unit: Unit): Quantity {
  return { value, unit, text: text.replace(/(?<=\d),(?=\d)/g, '.') };
}

export function restoreGivens(problem: NumericProblem, question: KeyQuestion, file: string): Givens {
  const givens: Givens = { ...startGivens(problem), words: new Map(Object.entries(question.words ?? {})) };
  for (const [symbol, value] of Object.entries(question.unprinted ?? {})) givens.scope.set(symbol, value);
  for (const { symbol, unit } of problem.printed) {
    const given = restoreQuantity(requireRecorded(question.given[symbol], question, file), unit);
    givens.quantities.set(symbol, given);
    givens.scope.set(symbol, toSI(given));
  }
  return givens;
}

function restoreNumeric(problem: NumericProblem, question: KeyQuestion, file: string): NumericVariant {
  const givens = restoreGivens(problem, question, file);
  const findMistake = (index: number) =>
    requireRecorded(
      problem.mistakes.find((mistake) => mistake.index === index),
      question,
      file,
    );
  const answers = problem.parts.map((part, partIndex): Answer => {
    const recorded = question.parts[findPosition(problem, partIndex)];
    const { answer, accept, mistakes, options } = requireRecorded(recorded, question, file);
    return {
      part,
      accept,
      key: restoreQuantity(answer, part.step.unit),
      mistakes: mistakes.map(({ index, value }) => ({ mistake: findMistake(index), value })),
      options: options?.map(({ value, right, mistake }) => ({
        value: requireRecorded(value, question, file),
        right,
        mistake: mistake === undefined ? mistake : findMistake(mistake),
      })),
    };
  });
  const values = runSteps(problem.steps, givens.scope);
  for (const { part, key } of answers) values.set(part.step.symbol, toSI(key));
  return { kind: 'numeric', problem, givens, values, answers };
}
