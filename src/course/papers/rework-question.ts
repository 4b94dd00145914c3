// This file works one printed question again with a corrected problem. Its givens and its options stay as they were
// printed.
import { InputError } from '../../core/common/errors.js';
import { findPosition } from '../../core/problem/asked-parts.js';
import { runWithinAllowance } from '../../core/problem/formulas/effort.js';
import type { ConceptProblem, NumericProblem, Problem } from '../../core/problem/problem.js';
import { roundToFigures } from '../../core/quantities/numbers.js';
import { findPrintedAnswers, verifyValues } from '../../core/variant/answers.js';
import { isInBand } from '../../core/variant/band.js';
import { runSteps } from '../../core/variant/run.js';
import type { Answer, ConceptVariant, NumericOption, NumericVariant, Variant } from '../../core/variant/variant.js';
import type { KeyPart, KeyQuestion } from '../key/key.js';
import { restoreGivens, restoreVariant } from '../key/restore.js';

export interface ReworkedQuestion {
  readonly variant: Variant;
  /** Why the corrected problem would not have drawn these numbers, as clauses that start with "the numbers". */
  readonly doubts: readonly string[];
}

/** A question of the key, with the problem that it was printed from. */
export interface PrintedQuestion {
  readonly question: KeyQuestion;
  readonly problem: Problem;
  /** The key's name, for messages. */
  readonly file: string;
}

/**
 * Works out a printed question's answers again.
 * @param corrected The problem that `correctProblem` returned.
 */
export function reworkQuestion(printed: PrintedQuestion, corrected: Problem, tolerance?: number): ReworkedQuestion {
  if (corrected.kind === 'written') return { variant: { kind: 'written', problem: corrected }, doubts: [] };
  if (corrected.kind === 'concept') return { variant: reworkConcept(printed, corrected), doubts: [] };
  return runWithinAllowance(corrected.place, () => reworkNumeric(printed, corrected, tolerance));
}

/**
 * Finds each printed statement in the corrected problem. They are matched by their words, since a statement that moves
 * between "true" and "false" also changes its index.
 */
function reworkConcept({ question, problem, file }: PrintedQuestion, corrected: ConceptProblem): ConceptVariant {
  const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ');
  const statements = (restoreVariant(problem, question, file) as ConceptVariant).statements.map(({ text }) => {
    const found = corrected.statements.find((statement) => collapseSpaces(statement.text) === collapseSpaces(text));
    if (found) return { ...found, text };
    throw new InputError(
      `The statement "${text}" was printed, but "${corrected.id}" no longer has it.`,
      'Put it back, word for word, under "true" or "false" as it deserves.',
      corrected.place,
    );
  });
  return { kind: 'concept', problem: corrected, statements };
}

function reworkNumeric(
  { question, file }: PrintedQuestion,
  problem: NumericProblem,
  tolerance?: number,
): ReworkedQuestion {
  const givens = restoreGivens(problem, question, file);
  // A given that is new and not printed can only shape a sketch or test a condition, so any value will do.
  const drawn = new Set([...givens.scope.keys(), ...givens.words.keys()].map((symbol) => symbol.split('.')[0]));
  for (const given of problem.givens) if (!drawn.has(given.symbol)) given.draw(givens, 0);

  const values = runSteps(problem.steps, givens.scope);
  const hasValue = (symbol: string): boolean => Number.isFinite(values.get(symbol));
  const unsolved = problem.steps.find(({ symbol, why }) => why && !hasValue(symbol));
  if (unsolved) {
    const numbers = [...givens.quantities].map(([symbol, { text }]) => `${symbol} = ${text}`).join(', ');
    throw new InputError(
      `The corrected "${problem.id}" gives no value for ${unsolved.symbol} on a paper that has ${numbers}.`,
      'Check the correction. If the question could not be answered as it was printed, undo it and give the question "void".',
      problem.place,
    );
  }
  const worked = { problem, givens, values: verifyValues({ problem, givens, values }) };
  const { answers, unfair } = findPrintedAnswers(worked, tolerance);
  const broken = problem.conditions.filter(({ symbols, run }) => symbols.every(hasValue) && !run(values));
  const variant: NumericVariant = {
    kind: 'numeric',
    ...worked,
    answers: answers.map((answer, index) => ({
      ...answer,
      options: judgeOptions(question.parts[findPosition(problem, index)], answer),
    })),
  };
  return {
    variant,
    doubts: [
      ...broken.map(({ source }) => `the numbers break its condition "${source}"`),
      ...unfair.map(({ step }) => `the numbers let careful students differ widely on ${step.symbol}`),
    ],
  };
}

/** Decides which of the printed options are right now, and which named mistake leads to each of the others. */
function judgeOptions(printed: KeyPart | undefined, answer: Answer): NumericOption[] | undefined {
  const unchanged = printed?.accept.min === answer.accept.min && printed.accept.max === answer.accept.max;
  return printed?.options?.map((option) => {
    const value = option.value as number;
    const right = unchanged ? option.right : isInBand(value, answer.accept);
    const leadsHere = answer.mistakes.find((each) => roundToFigures(each.value, answer.part.figures) === value);
    const named = !right && (!unchanged || option.mistake !== undefined);
    return { value, right, mistake: named ? leadsHere?.mistake : undefined };
  });
}
