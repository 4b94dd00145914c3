// Works a problem with someone's own numbers. Ranges do not apply, nor do conditions that only tidy the draw.
import { InputError } from '../common/errors.js';
import { formatList } from '../common/words.js';
import type { Condition, Givens, NumericProblem, Step } from '../problem/problem.js';
import { listStepsBehind } from '../problem/roots.js';
import { verifyValues } from './answers.js';
import { runSteps } from './run.js';
import { readTypedGivens, type TypedGivens } from './typed-givens.js';
import { quoteResult, type Worked } from './variant.js';

export interface TypedWork extends Pick<TypedGivens, 'inferences' | 'warnings'> {
  readonly worked: Worked;
}

/** @param toText Turns the Markdown of a condition's reason into plain text, for a message. */
export function workWithTypedGivens(
  whole: NumericProblem,
  typed: Readonly<Record<string, string | number>>,
  toText: (markdown: string) => string,
): TypedWork {
  const { givens, pinned, inferences, warnings } = readTypedGivens(whole, typed);
  const problem = pinned.length > 0 ? pinSteps(whole, pinned, givens) : whole;
  assertNothingMissing(problem, givens);
  const values = runSteps(problem.steps, givens.scope);
  const unverified = { problem, givens, values };

  // A condition on something that only a drawn variant has, such as a liquid's viscosity, cannot be tested.
  const hasValue = (symbol: string): boolean => Number.isFinite(values.get(symbol));
  const broken = problem.conditions.filter((condition) => condition.symbols.every(hasValue) && !condition.run(values));
  const physics = broken.find(({ kind }) => kind === 'physics');
  if (physics) throw explainBrokenPhysics(unverified, physics, toText);
  const doubts = broken.filter(({ kind }) => kind === 'unsorted').map(({ source }) => `"${source}"`);
  const unsolved = problem.steps.find(({ symbol, why }) => why && !hasValue(symbol));
  if (unsolved) {
    throw new InputError(
      `With these numbers ${unsolved.symbol} has no value${doubts.length ? `; they break ${formatList(doubts)}` : ''}.`,
      'Check the numbers and their units.',
    );
  }
  const notes = [
    ...warnings,
    ...doubts.map(
      (source) => `These numbers break the problem's condition ${source}, so its method may not suit them.`,
    ),
  ];
  try {
    return { worked: { problem, givens, values: verifyValues(unverified) }, inferences, warnings: notes };
  } catch (error) {
    if (!(error instanceof InputError) || broken.length === 0) throw error;
    return { worked: unverified, inferences, warnings: [...notes, error.reason] };
  }
}

/** Returns the problem with these steps as givens, and without the steps behind them that can no longer be worked. */
function pinSteps(problem: NumericProblem, pinned: readonly Step[], givens: Givens): NumericProblem {
  const others = problem.steps.filter((step) => !pinned.includes(step));
  const values = runSteps(others, givens.scope);
  const hasValue = (symbol: string): boolean => Number.isFinite(values.get(symbol));
  const behind = pinned.flatMap((step) => listStepsBehind(problem, step));
  const steps: Step[] = [];
  for (const step of others.toReversed()) {
    const isNeeded = steps.some(({ why, needs }) => why && needs.includes(step.symbol));
    if (isNeeded || hasValue(step.symbol) || !behind.includes(step)) steps.unshift(step);
  }
  const parts = problem.parts
    .filter(({ step }) => steps.includes(step))
    .map((part) => (part.reference?.symbols.every(hasValue) ? part : { ...part, reference: undefined }));
  if (parts.length === 0)
    throw new InputError(
      `With ${formatList(pinned.map(({ symbol }) => symbol))} given, nothing is left to find.`,
      'Give the numbers that it is worked out from.',
    );
  return { ...problem, steps, parts, printed: [...problem.printed, ...pinned] };
}

function assertNothingMissing({ id, steps, parts, printed }: NumericProblem, givens: Givens): void {
  const needed = new Set([
    ...steps.flatMap((step) => (step.why ? step.needs : [])),
    ...parts.flatMap((part) => part.reference?.symbols ?? []),
  ]);
  const missing = printed.filter(({ symbol }) => needed.has(symbol) && !givens.scope.has(symbol));
  if (missing.length === 0) return;
  const examples = missing.map(({ symbol, unit }) => `"${symbol}=…${unit.text && ` ${unit.text}`}"`).join(' ');
  throw new InputError(
    `${id} also needs ${formatList(missing.map(({ symbol }) => symbol))}.`,
    `Add ${examples}, in any units.`,
  );
}

function explainBrokenPhysics(
  worked: Worked,
  { source, symbols, because }: Condition,
  toText: (markdown: string) => string,
): InputError {
  const values = symbols.flatMap((symbol) => {
    const quantity = worked.givens.quantities.get(symbol) ?? quoteResult(worked, symbol);
    return quantity ? [`${symbol} = ${quantity.text}`] : [];
  });
  const found = values.length > 0 ? `, and here ${formatList(values)}` : '';
  const reason = because ? ` ${toText(because)}` : '';
  return new InputError(
    `The working of ${worked.problem.id} does not hold for these numbers: it needs "${source}"${found}.${reason}`,
    'Check the numbers and their units, or choose a problem that suits them.',
    {},
    'outside-physics',
  );
}
