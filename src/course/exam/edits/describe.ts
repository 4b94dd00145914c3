// Describes what an entry can edit in a problem, as plain data for a form.
import { partLetter } from '../../../core/common/words.js';
import { listAskedParts } from '../../../core/problem/asked-parts.js';
import { resolveTable } from '../../../core/problem/givens.js';
import type { NumericProblem, Problem } from '../../../core/problem/problem.js';
import type { GivenDefinition, NumericDefinition } from '../../../core/problem/schema.js';
import type { Worked } from '../../../core/variant/variant.js';
import { classifyGiven, sampleDraws } from './givens.js';
import { listPartSymbols } from './names.js';
import { findFrictionScale, scaleValues } from './numbers.js';
import { listRowNames } from './rows.js';
import { listShownSymbols } from './symbols.js';
import { getStatementText, listPartTexts } from './wording.js';

/** Numbers are in the given's unit and the exam's friction convention, as `given` takes them. */
export interface EditableGiven {
  readonly symbol: string;
  readonly kind: 'number' | 'words';
  readonly tex?: string;
  readonly means?: string;
  readonly unit: string;
  /** It is false for words that follow from numbers, such as "above". */
  readonly canChange: boolean;
  /** How a text prints it. */
  readonly placeholder: string;
  /** Its value, where that is the same on every paper. */
  readonly value?: number;
  readonly range?: { readonly from: number; readonly to: number; readonly step: number };
  /** The values or the words that it is now drawn from. */
  readonly choices?: readonly (number | string)[];
  /** For a row of a table, every name that may be chosen. */
  readonly allChoices?: readonly string[];
  /** Where it is worked out from other givens: those of them that are in this list too. */
  readonly follows?: readonly string[];
  /** For a number, the least and the greatest value in a sample of draws. */
  readonly usual?: { readonly least: number; readonly greatest: number };
}

export interface Editable {
  readonly id: string;
  readonly title: string;
  readonly kind: Problem['kind'];
  /** Texts are source, with placeholders, in the exam's friction convention. */
  readonly statement: string;
  readonly parts: readonly {
    readonly letter: string;
    readonly symbol?: string;
    readonly marks: number;
    readonly written: boolean;
    readonly text: string;
  }[];
  /** The givens that a student sees. Those that only help to draw them are left out. */
  readonly givens: readonly EditableGiven[];
  /** The givens, constants and steps that `symbols` can rename. */
  readonly symbols: readonly { readonly symbol: string; readonly tex: string; readonly means?: string }[];
}

/** @param problem The problem without the entry's edits, since an entry's settings go by its letters and names. */
export function describeEditable(problem: Problem): Editable {
  const texts = listPartTexts(problem);
  const partSymbols = listPartSymbols(problem);
  const shown = new Map(listShownSymbols(problem).map(({ symbol, tex, means }) => [symbol, { symbol, tex, means }]));
  return {
    id: problem.id,
    title: problem.title,
    kind: problem.kind,
    statement: getStatementText(problem),
    parts: listAskedParts(problem).map(({ marks, written }, position) => ({
      letter: partLetter(position),
      symbol: partSymbols[position] || undefined,
      marks,
      written: Boolean(written),
      text: texts[position] as string,
    })),
    givens: problem.kind === 'numeric' ? describeGivens(problem) : [],
    symbols: [...shown.values()],
  };
}

function describeGivens(problem: NumericProblem): EditableGiven[] {
  const draws = sampleDraws(problem);
  const givens = Object.entries((problem.definition as NumericDefinition).given).flatMap(
    ([symbol, given]) =>
      (classifyGiven(given) === 'number'
        ? describeNumber(problem, symbol, given, draws)
        : describeWords(problem, symbol, given)) ?? [],
  );
  return givens.map((given) => {
    const needs = problem.givens.find(({ symbol }) => symbol === given.symbol)?.needs ?? [];
    const sources = givens
      .map(({ symbol }) => symbol)
      .filter((name) => needs.some((need) => need.split('.')[0] === name));
    return needs.length > 0 ? { ...given, follows: sources } : given;
  });
}

function describeNumber(
  { printed, friction }: NumericProblem,
  symbol: string,
  given: GivenDefinition,
  draws: readonly Worked[],
): EditableGiven | undefined {
  const named = printed.find((each) => each.symbol === symbol);
  if (!named) return undefined;
  const { is, pick, from, to = 0, step = 0 } = scaleValues(given, 1 / findFrictionScale(given, friction));
  const values = draws.map(({ givens }) => givens.quantities.get(symbol)?.value as number).filter(Number.isFinite);
  return {
    symbol,
    kind: 'number',
    tex: named.tex,
    means: named.means,
    unit: named.unit.text,
    canChange: true,
    placeholder: `{{${symbol}}}`,
    value: typeof is === 'number' ? is : undefined,
    range: from === undefined ? undefined : { from, to, step },
    choices: pick,
    usual: { least: Math.min(...values), greatest: Math.max(...values) },
  };
}

function describeWords(problem: NumericProblem, symbol: string, given: GivenDefinition): EditableGiven | undefined {
  const { statement, parts, written, figure } = problem;
  const pieces = [statement, ...[...parts, ...written].map(({ text }) => text), ...(figure ? [figure] : [])];
  const printed = pieces.flatMap(({ symbols }) => symbols).find((name) => name.split('.')[0] === symbol);
  if (!printed) return undefined;
  const shared = { symbol, kind: 'words', means: given.means, unit: '', placeholder: `{{${printed}}}` } as const;
  if (given.cases) return { ...shared, canChange: false, choices: Object.keys(given.cases) };
  if (classifyGiven(given) === 'words') return { ...shared, canChange: true, choices: given.pick };
  const rows = [...resolveTable(given).rows.values()];
  return { ...shared, canChange: true, choices: listRowNames({ rows }), allChoices: listRowNames(given) };
}
