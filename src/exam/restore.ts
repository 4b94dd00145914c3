// From a key back to the variants that it records. Nothing is drawn again: numbers, bands and mistakes are the key's.
import { InputError } from '../errors.js';
import { compileProblem } from '../problem/compile.js';
import { startingScope } from '../problem/constants.js';
import type { Givens, NumericProblem, Problem } from '../problem/problem.js';
import { inSI, type Quantity } from '../quantities/quantity.js';
import type { Unit } from '../quantities/units.js';
import { runSteps } from '../variant/run.js';
import type { Answer, NumericVariant, Variant } from '../variant/variant.js';
import type { Key, KeyPart, KeyQuestion } from './key.js';

/** @param file The key's name, for messages. */
export function restorer(key: Key, file: string): (question: KeyQuestion) => Variant {
  const problems = new Map<string, Problem>(
    Object.entries(key.problems).map(([id, data]) => [
      id,
      compileProblem(id, { data, place: () => ({ file }) }, key.conventions.friction),
    ]),
  );
  return (question) => {
    const problem = problems.get(question.problem);
    const known = <Item>(item: Item | undefined): Item => {
      if (item !== undefined) return item;
      throw new InputError(
        `This key is damaged: a paper does not match its problem "${question.problem}".`,
        'Restore it from a copy.',
        { file },
      );
    };
    if (problem?.kind !== 'concept') return numeric(known(problem), question, known);
    const statements = known(question.parts[0]?.options).map(({ statement }) =>
      known(problem.statements[known(statement)]),
    );
    return { kind: 'concept', problem, statements };
  };
}

function numeric(
  problem: NumericProblem,
  question: KeyQuestion,
  known: <Item>(item: Item | undefined) => Item,
): NumericVariant {
  const quantityOf = ({ value, text }: KeyPart['answer'], unit: Unit): Quantity => ({
    value,
    unit,
    text: text.replace(/(?<=\d),(?=\d)/g, '.'),
  });
  const givens: Givens = {
    scope: startingScope(problem.system),
    quantities: new Map(),
    words: new Map(Object.entries(question.words ?? {})),
  };
  for (const [symbol, value] of Object.entries(question.unprinted ?? {})) givens.scope.set(symbol, value);
  for (const { symbol, unit } of problem.printed) {
    const given = quantityOf(known(question.given[symbol]), unit);
    givens.quantities.set(symbol, given);
    givens.scope.set(symbol, inSI(given));
  }
  const mistakeAt = (index: number) => known(problem.mistakes.find((mistake) => mistake.index === index));
  const answers = problem.parts.map((part, at): Answer => {
    const { answer, accept, mistakes, options } = known(question.parts[at]);
    return {
      ...{ part, accept, key: quantityOf(answer, part.step.unit) },
      mistakes: mistakes.map(({ index, value }) => ({ mistake: mistakeAt(index), value })),
      options: options?.map(({ value, right, mistake }) => ({
        value: known(value),
        right,
        mistake: mistake === undefined ? mistake : mistakeAt(mistake),
      })),
    };
  });
  const values = runSteps(problem.steps, givens.scope);
  for (const { part, key } of answers) values.set(part.step.symbol, inSI(key));
  return { kind: 'numeric', problem, givens, values, answers };
}
