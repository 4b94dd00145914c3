// Reads the numbers that someone types for a problem. A step may be typed in place of the givens behind it.

import { InputError, suggestName } from '../common/errors.js';
import { formatList } from '../common/words.js';
import { findRoot } from '../physics/roots.js';
import { startGivens } from '../problem/constants.js';
import { evaluateOrNaN } from '../problem/formulas/compiled.js';
import { matchName } from '../problem/names.js';
import type { Givens, Named, NumericProblem, Step } from '../problem/problem.js';
import { findRootSymbols, listStepsBehind } from '../problem/roots.js';
import { readSenseOfName } from '../problem/temperatures/names.js';
import { adaptUnit } from '../quantities/conversion.js';
import { parseQuantity, type Quantity, toSI } from '../quantities/quantity.js';
import { describeDimension } from '../quantities/systems.js';
import { isTemperature } from '../quantities/units.js';
import { runSteps } from './run.js';
import { makeResult } from './variant.js';

export interface TypedGivens {
  readonly givens: Givens;
  /** The typed steps that stand for several givens, and so are taken as givens themselves. */
  readonly pinned: readonly Step[];
  /** Sentences on the givens that were worked back from a typed step. */
  readonly inferences: readonly string[];
  readonly warnings: readonly string[];
}

/** A typed step may differ by this share from what the typed givens make it, since either may have been rounded. */
const AGREEMENT = 0.01;

/** Returns the steps whose values may be typed. */
export function listTypeableSteps({ steps }: NumericProblem): Step[] {
  return steps.filter(({ why, reported, cases }) => (why || reported) && !cases);
}

/** Returns whether a given has the same value on every paper, and so need not be typed. */
export function isFixedGiven({ givens }: NumericProblem, symbol: string): boolean {
  return givens.some((given) => given.symbol === symbol && given.needs?.length === 0);
}

export function readTypedGivens(
  problem: NumericProblem,
  typed: Readonly<Record<string, string | number>>,
): TypedGivens {
  const givens = startGivens(problem);
  const warnings: string[] = [];
  const typedSteps = new Map<Step, Quantity>();
  const typeable = listTypeableSteps(problem);
  const names = [...problem.printed, ...typeable].map(({ symbol }) => symbol);
  for (const [name, written] of Object.entries(typed)) {
    const symbol = matchName(name, names) ?? name;
    const step = typeable.find((candidate) => candidate.symbol === symbol);
    const named = step ?? findGiven(problem, symbol);
    const quantity = readQuantity(named, written);
    if (named.unit.text && Number.isFinite(Number(written)))
      warnings.push(`${symbol} has no unit, so it is taken as ${quantity.text}.`);
    if (quantity.unit.offset && !named.unit.zero && !named.unit.sense && !readSenseOfName(symbol))
      warnings.push(`${symbol} = ${quantity.text} is taken as a temperature. For a difference, give it in K.`);
    if (step) typedSteps.set(step, quantity);
    else setGiven(givens, symbol, quantity);
  }

  const inferences: string[] = [];
  // One inference can leave another step with a single unknown, so the steps are tried until none gives way.
  for (let pass = typedSteps.size; pass > 0; pass--) {
    for (const [step, quantity] of typedSteps) {
      const given = inferGiven(problem, givens, step, quantity);
      if (!given) continue;
      inferences.push(`${step.symbol} = ${quantity.text} when ${given} = ${givens.quantities.get(given)?.text}.`);
      typedSteps.delete(step);
    }
  }
  fillDeterminedGivens(problem, givens);
  const pinned = [...typedSteps].filter(([step, quantity]) => !isConfirmed(problem, givens, step, quantity));
  for (const [step, quantity] of pinned) setGiven(givens, step.symbol, quantity);
  return { givens, inferences, warnings, pinned: pinned.map(([step]) => step) };
}

function findGiven(problem: NumericProblem, symbol: string): Named {
  const given = problem.printed.find((candidate) => candidate.symbol === symbol);
  if (given) return given;
  const symbols = problem.printed.map((each) => each.symbol);
  const known = [...symbols, ...listTypeableSteps(problem).map((step) => step.symbol)];
  throw new InputError(
    `"${symbol}" is not a given of ${problem.id}.`,
    suggestName(symbol, known, `Its givens are ${formatList(symbols)}.`),
  );
}

/** Gives a typed temperature the sense that its symbol has in the problem. */
function settleTemperature({ symbol, tex, unit: own }: Named, typed: Quantity): Quantity {
  const sense = own.sense ?? readSenseOfName(symbol, tex) ?? typed.unit.sense;
  if (sense === 'difference') return { ...typed, unit: { ...typed.unit, offset: 0, sense } };
  const { zero, factor } = typed.unit;
  if (sense === 'absolute' && typed.value * factor + zero <= 0)
    throw new InputError(`"${symbol} = ${typed.text}" is not above absolute zero.`, 'Check its sign and its unit.');
  // A problem that adds the 273 itself wants the number on its own scale.
  return { ...typed, unit: { ...typed.unit, offset: zero - own.zero + own.offset } };
}

function readQuantity(named: Named, written: string | number): Quantity {
  const { symbol, unit } = named;
  const quantity = parseQuantity(String(written), unit);
  const adapted = adaptUnit(quantity.unit, unit.dimension);
  if (adapted) return isTemperature(unit) ? settleTemperature(named, quantity) : { ...quantity, unit: adapted };
  const found = describeDimension(quantity.unit.dimension);
  const expected = describeDimension(unit.dimension);
  throw new InputError(`"${symbol} = ${written}" is ${found}, but ${symbol} is ${expected}.`, 'Correct its unit.');
}

function setGiven({ quantities, scope }: Givens, symbol: string, quantity: Quantity): void {
  quantities.set(symbol, quantity);
  scope.set(symbol, toSI(quantity));
}

/** Fixed givens need not be typed, and words follow from the numbers. Nothing else is guessed. */
function fillDeterminedGivens(problem: NumericProblem, givens: Givens): void {
  for (const given of problem.givens) {
    const isDetermined = problem.printed.some(({ symbol }) => symbol === given.symbol)
      ? isFixedGiven(problem, given.symbol)
      : given.needs?.every((need) => givens.scope.has(need));
    if (isDetermined && !givens.scope.has(given.symbol)) given.draw(givens, 0);
  }
}

/** If one given behind a typed step is unknown, sets it to the value that gives the step, and returns its symbol. */
function inferGiven(problem: NumericProblem, givens: Givens, step: Step, quantity: Quantity): string | undefined {
  const roots = findRootSymbols(problem, step);
  const untyped = problem.printed.filter(({ symbol }) => roots.includes(symbol) && !givens.scope.has(symbol));
  const drawn = untyped.filter(({ symbol }) => !isFixedGiven(problem, symbol));
  const [unknown, ...others] = drawn.length > 0 ? drawn : untyped;
  if (!unknown || others.length > 0) return undefined;

  const trial: Givens = { scope: new Map(givens.scope), quantities: new Map(), words: new Map() };
  fillDeterminedGivens(problem, trial);
  const steps = listStepsBehind(problem, step);
  const residual = (value: number): number =>
    (runSteps(steps, trial.scope.set(unknown.symbol, value)).get(step.symbol) as number) - toSI(quantity);
  const value = evaluateOrNaN(() => findRoot(residual)) as number;
  if (!Number.isFinite(value))
    throw new InputError(
      `No value of ${unknown.symbol} makes ${step.symbol} equal to ${quantity.text}.`,
      'Check the numbers and their units.',
    );
  givens.quantities.set(unknown.symbol, makeResult(value, unknown.unit, 4));
  givens.scope.set(unknown.symbol, value);
  return unknown.symbol;
}

/** Returns whether the givens already decide a typed step. Throws if they decide it otherwise. */
function isConfirmed(problem: NumericProblem, givens: Givens, step: Step, quantity: Quantity): boolean {
  const value = runSteps(listStepsBehind(problem, step), givens.scope).get(step.symbol) as number;
  if (!Number.isFinite(value)) return false;
  if (Math.abs(value - toSI(quantity)) <= AGREEMENT * Math.abs(value)) return true;
  throw new InputError(
    `The other numbers make ${step.symbol} = ${makeResult(value, quantity.unit).text}, and not ${quantity.text}.`,
    `Give either ${step.symbol} or the givens behind it.`,
  );
}
