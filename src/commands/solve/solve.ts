import { InputError } from '../../core/common/errors.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { NumericProblem, WrittenProblem } from '../../core/problem/problem.js';
import type { Quantity } from '../../core/quantities/quantity.js';
import { type TypedWork, workWithTypedGivens } from '../../core/variant/solve.js';
import { makeFillings, quoteResult } from '../../core/variant/variant.js';
import { composeWorking, type Equation, type WorkedStep } from '../../core/variant/working.js';
import { locateProblem, readProblem } from '../../course/bank/problem-file.js';
import { recordQuantity } from '../../course/papers/key-writer.js';
import { markdownToText, texToText } from '../../outputs/html/plain-text.js';
import { writeSymbolGuide } from './symbol-guide.js';
import { answerWrittenParts, formatWrittenAnswer, type WrittenAnswer } from './written-parts.js';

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
  /** The parts that a person marks, if the problem has any. `working` ends with them. */
  readonly written?: readonly WrittenAnswer[];
  readonly warnings: readonly string[];
}

/**
 * Works a problem with your own numbers.
 * @param problem An id of the bank, or a path to a problem file.
 * @param given Each in any unit, as in `{ D: '300 mm', C_d: 0.98 }`. A step may stand in for the givens behind it.
 */
export function solve(
  problem: string,
  given: Readonly<Record<string, string | number>>,
  { friction = 'darcy', edition = NEWEST_EDITION }: SolveOptions = {},
): SolveResult {
  const compiled = readProblem(locateProblem(problem, '.', edition), { friction, edition });
  if (compiled.kind === 'written' && Object.keys(given).length === 0) return solveWritten(compiled);
  if (compiled.kind !== 'numeric')
    throw new InputError(
      `"${compiled.id}" is a ${compiled.kind} question, so it has no numbers to work.`,
      compiled.kind === 'written' ? 'Leave the numbers out to see its model answer.' : 'Name a numeric problem.',
    );
  const { worked, inferences, warnings } = workOrGuide(compiled, given);
  // A given that was worked back from a step keeps enough figures to give that step again.
  const { conversions, parts } = composeWorking(worked, inferences.length > 0 ? 6 : undefined);
  const recordAll = (entries: [string, Quantity | undefined][]): Record<string, Value> =>
    Object.fromEntries(entries.flatMap(([symbol, quantity]) => (quantity ? [[symbol, recordQuantity(quantity)]] : [])));
  const findValue = (symbol: string): [string, Quantity | undefined] => {
    const known = Number.isFinite(worked.values.get(symbol));
    return [symbol, known ? (worked.givens.quantities.get(symbol) ?? quoteResult(worked, symbol)) : undefined];
  };
  const written = answerWrittenParts(compiled.written, makeFillings(worked));
  const paragraphs = [
    ...inferences,
    ...(conversions.length ? [['In consistent units:', ...conversions.map(formatEquation)].join('\n')] : []),
    ...parts.flat().map(formatStep),
    ...written.map(formatWrittenAnswer),
  ];
  return {
    problem: compiled.id,
    title: compiled.title,
    given: recordAll(worked.problem.printed.map(({ symbol }) => findValue(symbol))),
    steps: recordAll(
      compiled.steps.filter(({ why, reported }) => why || reported).map(({ symbol }) => findValue(symbol)),
    ),
    asked: worked.problem.parts.map(({ step }) => step.symbol),
    working: paragraphs.join('\n\n'),
    ...(written.length > 0 && { written }),
    warnings,
  };
}

function solveWritten({ id, title, statement, parts }: WrittenProblem): SolveResult {
  const written = answerWrittenParts(parts);
  const working = [markdownToText(statement), ...written.map(formatWrittenAnswer)].filter(Boolean).join('\n\n');
  return { problem: id, title, given: {}, steps: {}, asked: [], working, written, warnings: [] };
}

/** Works the problem. If no numbers were given and some are needed, the error also says what each symbol means. */
function workOrGuide(problem: NumericProblem, given: Readonly<Record<string, string | number>>): TypedWork {
  try {
    return workWithTypedGivens(problem, given, markdownToText);
  } catch (error) {
    if (!(error instanceof InputError) || Object.keys(given).length > 0) throw error;
    throw new InputError(error.reason, `${error.cure}\n\n${writeSymbolGuide(problem)}`, error, error.code);
  }
}

function formatEquation({ symbol, sides }: Equation): string {
  return `    ${[symbol, ...sides].map(texToText).join(' = ')}`;
}

function formatStep({ principle, why, equations, trials, conclusion, note }: WorkedStep): string {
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
  const law = principle.map((line) => (/^\$[^$]+\$$/.test(line) ? '    ' : '') + markdownToText(line));
  const struck = principle.some((line) => line.includes('\\cancel')) ? ['The terms in square brackets drop out.'] : [];
  return [...law, ...struck, markdownToText(why), ...equations.map(formatEquation), ...table, ...after].join('\n');
}
