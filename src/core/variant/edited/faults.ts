// Says why the numbers that an exam sets cannot go on a paper. The caller knows the exam's line.
import { InputError } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import type { Condition, Part } from '../../problem/problem.js';
import { verifyValues } from '../answers.js';
import { findMissingValue } from '../candidate.js';
import { quoteResult, type Worked } from '../variant.js';
import type { Trial } from './trial.js';

const MOST_VERIFIED = 10;

function quoteValues(worked: Worked, symbols: readonly string[]): string {
  return formatList(
    symbols.flatMap((symbol) => {
      const quantity = worked.givens.quantities.get(symbol) ?? quoteResult(worked, symbol);
      return quantity ? `${worked.problem.renaming.renameSymbol(symbol)} = ${quantity.text}` : [];
    }),
  );
}

/** @param draws Draws that each broke a condition or came to no number. */
export function explainImpossibleNumbers(draws: readonly Worked[]): InputError {
  const [first] = draws as [Worked];
  const { id, conditions, renaming, printed } = first.problem;
  const listBreaking = ({ symbols, run }: Condition): Worked[] =>
    draws.filter(({ values }) => symbols.every((symbol) => Number.isFinite(values.get(symbol))) && !run(values));
  const [worst] = conditions
    .map((condition) => ({ ...condition, breaking: listBreaking(condition) }))
    .sort((a, b) => b.breaking.length - a.breaking.length);
  const example = worst?.breaking[0];
  if (!worst || !example) {
    const missing = renaming.renameSymbol(findMissingValue(first) ?? 'a condition');
    const numbers = quoteValues(
      first,
      printed.map(({ symbol }) => symbol),
    );
    return new InputError(
      `"${id}" cannot be worked with these numbers: ${missing} has no value for ${numbers}.`,
      'Check the numbers and their units.',
      {},
      'outside-physics',
    );
  }
  const needs = worst.source.replace(/\[[^\]]*\]|[A-Za-z][\w.]*/g, (name) => renaming.renameSymbol(name));
  const varies = new Set(draws.map(({ values }) => worst.symbols.map((symbol) => values.get(symbol)).join())).size > 1;
  const found = `${varies ? 'a typical draw has' : 'here'} ${quoteValues(example, worst.symbols)}`;
  const because = worst.because ? ` ${renaming.renameInText(worst.because).replace(/\\mathrm|[$\\{}]/g, '')}` : '';
  return new InputError(
    `The working of "${id}" does not hold for these numbers: it needs "${needs}", and ${found}.${because}`,
    worst.kind === 'unsorted'
      ? 'Change the numbers. If that condition only keeps them tidy, list it under "tidy" in the problem\'s file.'
      : `Check the numbers and their units${varies ? ', or set the other givens to suit them' : ''}.`,
    {},
    'outside-physics',
  );
}

export function explainUnmarkablePart({ worked, unmarkablePart }: Trial): InputError {
  const { step } = unmarkablePart as Part;
  return new InputError(
    `With these numbers, careful students who round differently would not agree on ${quoteValues(worked, [step.symbol])}, so it cannot be marked fairly.`,
    step.cases ? 'Move the numbers away from the borderline.' : 'Avoid a small difference of large numbers.',
  );
}

/**
 * Returns the trial with the second route's values. Numbers that an exam has set may lie where the problem's method
 * fails, so for those a disagreement is returned and not thrown.
 */
export function verifyTrial(trial: Trial): Trial | InputError {
  try {
    return { ...trial, worked: { ...trial.worked, values: verifyValues(trial.worked) } };
  } catch (error) {
    if (error instanceof InputError && trial.worked.problem.hasSetNumbers) return error;
    throw error;
  }
}

/** Returns the first trial that the second route confirms. */
export function verifyOrExplain(trials: readonly Trial[]): Trial {
  let reason = '';
  for (const trial of trials.slice(0, MOST_VERIFIED)) {
    const outcome = verifyTrial(trial);
    if (!(outcome instanceof InputError)) return outcome;
    reason = outcome.reason;
  }
  throw new InputError(
    `The key cannot be confirmed for these numbers. ${reason}`,
    "Check the numbers and their units: the problem's method may not suit them.",
    {},
    'outside-physics',
  );
}
