import { InputError } from '../../core/common/errors.js';
import type { Quantity } from '../../core/quantities/quantity.js';
import { workWithTypedGivens } from '../../core/variant/solve.js';
import { quoteResult } from '../../core/variant/variant.js';
import { composeWorking, type Equation, type WorkedStep } from '../../core/variant/working.js';
import { locateProblem, readProblem } from '../../course/bank/problem-file.js';
import { recordQuantity } from '../../course/papers/key-writer.js';
import { markdownToText, texToText } from '../../outputs/html/plain-text.js';

export interface SolveOptions {
  /** Which friction factor the givens and the working use; Darcy's by default. */
  readonly friction?: 'darcy' | 'fanning';
  /** The edition of the bank; the newest by default. */
  readonly edition?: number;
}

export interface Value {
  readonly value: number;
  /** ASCII that mathjs reads; empty for a pure number. */
  readonly unit: string;
  /** The value and its unit as they are printed. */
  readonly text: string;
}

export interface SolveResult {
  readonly problem: string;
  readonly title: string;
  readonly given: Readonly<Record<string, Value>>;
  readonly steps: Readonly<Record<string, Value>>;
  /** The symbols of the steps that the problem asks for. */
  readonly asked: readonly string[];
  /** The worked solution, in plain text. */
  readonly working: string;
  readonly warnings: readonly string[];
}

/**
 * Works a problem with your own numbers.
 * @param problem An id of the bank, or a path to a problem file.
 * @param given Each in any unit, as in `{ D: '300 mm', C_d: 0.98 }`.
 */
export function solve(
  problem: string,
  given: Readonly<Record<string, string | number>>,
  { friction = 'darcy', edition }: SolveOptions = {},
): SolveResult {
  const compiled = readProblem(locateProblem(problem, '.', edition), friction);
  if (compiled.kind === 'concept')
    throw new InputError(
      `"${compiled.id}" is a concept question, so it has no numbers to work.`,
      'Name a numeric problem.',
    );
  const { worked, warnings } = workWithTypedGivens(compiled, given);
  const { conversions, parts } = composeWorking(worked);
  const recordAll = (entries: [string, Quantity | undefined][]): Record<string, Value> =>
    Object.fromEntries(entries.flatMap(([symbol, quantity]) => (quantity ? [[symbol, recordQuantity(quantity)]] : [])));
  const paragraphs = [
    ...(conversions.length ? [['In consistent units:', ...conversions.map(formatEquation)].join('\n')] : []),
    ...parts.flat().map(formatStep),
  ];
  return {
    problem: compiled.id,
    title: compiled.title,
    given: recordAll(compiled.printed.map(({ symbol }) => [symbol, worked.givens.quantities.get(symbol)])),
    steps: recordAll(
      compiled.steps.filter((step) => step.why).map(({ symbol }) => [symbol, quoteResult(worked, symbol)]),
    ),
    asked: compiled.parts.map(({ step }) => step.symbol),
    working: paragraphs.join('\n\n'),
    warnings,
  };
}

function formatEquation({ symbol, sides }: Equation): string {
  return `    ${[symbol, ...sides].map(texToText).join(' = ')}`;
}

function formatStep({ why, equations, trials, conclusion, note }: WorkedStep): string {
  const table = trials
    ? [trials.headings, ...trials.rows].map(
        (row) =>
          `    ${row
            .map((cell) => texToText(cell).padEnd(14))
            .join('')
            .trimEnd()}`,
      )
    : [];
  const after = [conclusion, note].flatMap((text) => (text ? [markdownToText(text)] : []));
  return [markdownToText(why), ...equations.map(formatEquation), ...table, ...after].join('\n');
}
