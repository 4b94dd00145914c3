// Works a problem with someone's own numbers. Ranges do not apply, and a broken condition is only a warning.
import { InputError, suggestName } from '../common/errors.js';
import { formatList } from '../common/words.js';
import { startScope } from '../problem/constants.js';
import type { Givens, NumericProblem } from '../problem/problem.js';
import { isSameDimension } from '../quantities/dimensions.js';
import { parseQuantity, toSI } from '../quantities/quantity.js';
import { describeDimension } from '../quantities/systems.js';
import { verifyValues } from './answers.js';
import { runSteps } from './run.js';
import type { Worked } from './variant.js';

export function workWithTypedGivens(
  problem: NumericProblem,
  typed: Readonly<Record<string, string | number>>,
): { worked: Worked; warnings: string[] } {
  const { givens, warnings } = readGivens(problem, typed);
  const values = runSteps(problem.steps, givens.scope);
  const shownSteps = problem.steps.filter((step) => step.why);

  // A condition on something that only a drawn variant has, such as a liquid's viscosity, cannot be tested.
  const hasValue = (symbol: string): boolean => Number.isFinite(values.get(symbol));
  const broken = problem.conditions.filter((condition) => condition.symbols.every(hasValue) && !condition.run(values));
  const brokenSources = broken.map(({ source }) => `"${source}"`);
  const unsolved = shownSteps.find(({ symbol }) => !hasValue(symbol));
  if (unsolved) {
    throw new InputError(
      `With these numbers ${unsolved.symbol} has no value${brokenSources.length ? `; they break ${formatList(brokenSources)}` : ''}.`,
      'Check the numbers and their units.',
    );
  }
  warnings.push(
    ...brokenSources.map(
      (condition) => `These numbers break the problem's condition ${condition}, so its method may not suit them.`,
    ),
  );
  try {
    return { worked: { problem, givens, values: verifyValues({ problem, givens, values }) }, warnings };
  } catch (error) {
    if (!(error instanceof InputError) || broken.length === 0) throw error;
    return { worked: { problem, givens, values }, warnings: [...warnings, error.reason] };
  }
}

function readGivens(
  problem: NumericProblem,
  typed: Readonly<Record<string, string | number>>,
): { givens: Givens; warnings: string[] } {
  const givens: Givens = { scope: startScope(problem.system), quantities: new Map(), words: new Map() };
  const warnings: string[] = [];
  const symbols = problem.printed.map(({ symbol }) => symbol);
  for (const [symbol, written] of Object.entries(typed)) {
    const given = problem.printed.find((candidate) => candidate.symbol === symbol);
    if (!given)
      throw new InputError(
        `"${symbol}" is not a given of ${problem.id}.`,
        suggestName(symbol, symbols, `Its givens are ${formatList(symbols)}.`),
      );
    const quantity = parseQuantity(String(written), given.unit);
    if (!isSameDimension(quantity.unit.dimension, given.unit.dimension)) {
      const found = describeDimension(quantity.unit.dimension);
      const expected = describeDimension(given.unit.dimension);
      throw new InputError(`"${symbol} = ${written}" is ${found}, but ${symbol} is ${expected}.`, 'Correct its unit.');
    }
    if (given.unit.text && Number.isFinite(Number(written)))
      warnings.push(`${symbol} has no unit, so it is taken as ${quantity.text}.`);
    givens.quantities.set(symbol, quantity);
    givens.scope.set(symbol, toSI(quantity));
  }
  // Fixed givens need not be typed, and words follow from the numbers. Nothing else is guessed.
  for (const given of problem.givens) {
    const isDetermined = symbols.includes(given.symbol)
      ? given.needs?.length === 0
      : given.needs?.every((need) => givens.scope.has(need));
    if (isDetermined && !givens.scope.has(given.symbol)) given.draw(givens, 0);
  }
  const needed = new Set([
    ...problem.steps.flatMap((step) => (step.why ? step.needs : [])),
    ...problem.parts.flatMap((part) => part.reference?.symbols ?? []),
  ]);
  const missing = problem.printed.filter(({ symbol }) => needed.has(symbol) && !givens.scope.has(symbol));
  if (missing.length) {
    const examples = missing.map(({ symbol, unit }) => `"${symbol}=…${unit.text && ` ${unit.text}`}"`).join(' ');
    throw new InputError(
      `${problem.id} also needs ${formatList(missing.map(({ symbol }) => symbol))}.`,
      `Add ${examples}, in any units.`,
    );
  }
  return { givens, warnings };
}
