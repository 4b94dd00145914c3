// Compiles the formulas of a step: a plain one, one that holds only in certain units, and an equation to be solved.
import { InputError } from '../common/errors.js';
import { formatList } from '../common/words.js';
import { getPower, isInterchangeable, PURE } from '../quantities/dimensions.js';
import { fromSI, toSI } from '../quantities/quantity.js';
import { parseUnit, type Unit } from '../quantities/units.js';
import { compileExpression, type Scope } from './formulas/compile.js';
import { measureEffort, spendEffort } from './formulas/effort.js';
import { type Expression, listSymbols } from './formulas/syntax.js';
import { nameSixty } from './formulas/turning.js';
import type { Formula } from './problem.js';
import type { Side, Sides } from './step-types.js';
import type { Entry, Rules, SymbolTable } from './symbol-table.js';

export function isInRpm(symbol: string, table: SymbolTable, locals: readonly Entry[] = []): boolean {
  const entry = [...locals, ...table.listEntries()].find((each) => each.symbol === symbol);
  return entry !== undefined && getPower(entry.unit.dimension, 'rpm') !== 0;
}

export function compileValue(source: string | number, unit: Unit, table: SymbolTable, rules: Rules): Formula {
  const givesRpm = getPower(unit.dimension, 'rpm') === 1;
  const named = givesRpm ? nameSixty(source, (symbol) => isInRpm(symbol, table, rules.locals)) : source;
  return table.compileFormula(named, { ...rules, expect: unit.dimension });
}

/** Returns the one of a step's `numbersIn` in which a quantity is taken, if any is of its kind. */
export function findListedUnit(listed: readonly Unit[] | undefined, own: Unit): Unit | undefined {
  const unit = listed?.find(({ dimension }) => isInterchangeable(dimension, own.dimension));
  // A difference, and the reading of a problem that adds the 273 itself, have no zero to take away.
  const isPlain = own.sense === 'difference' || (own.zero !== 0 && own.offset === 0);
  return unit?.offset && isPlain ? parseUnit(`${unit.text} difference`) : unit;
}

/** Returns a function that gives a formula its symbols as numbers of these units, and puts its result in SI units. */
export function runOnNumbers(run: Formula['run'], units: ReadonlyMap<string, Unit>, result: Unit): Formula['run'] {
  return (scope) => {
    const numbers: Scope = new Map(scope);
    for (const [symbol, unit] of units) numbers.set(symbol, fromSI(scope.get(symbol) ?? Number.NaN, unit));
    return toSI({ value: run(numbers), unit: result });
  };
}

/** Compiles a formula such as N√Q/H^(3/4), whose symbols are plain numbers of the listed units. */
export function compileInUnits(
  source: string | number,
  result: Entry,
  listed: readonly Unit[],
  table: SymbolTable,
  rules: Rules,
): Formula {
  const findUnit = ({ symbol, unit }: Entry): Unit | undefined =>
    symbol === result.symbol ? unit : findListedUnit(listed, unit);
  const locals = table.listEntries().map((entry) => (findUnit(entry) ? { ...entry, unit: parseUnit('') } : entry));
  const refuse: Rules['refuse'] = ({ symbol, unit }) => {
    if (isInterchangeable(unit.dimension, PURE)) return rules.refuse?.(table.get(symbol));
    const units = formatList(listed.map(({ text }) => text));
    return [`"numbersIn" lists ${units}, but no unit for "${symbol}".`, `Add one, such as ${unit.text}.`];
  };
  const formula = table.compileFormula(source, { ...rules, expect: PURE, locals, refuse });
  const units = new Map<string, Unit>();
  for (const symbol of formula.symbols) units.set(symbol, findUnit(table.get(symbol)) ?? parseUnit(''));
  return { ...formula, run: runOnNumbers(formula.run, units, result.unit) };
}

/** Compiles an equation. Its formula gives the left side less the right. */
export function compileEquation(source: string, table: SymbolTable, rules: Rules): { formula: Formula; sides: Sides } {
  const refusal = new InputError(
    `"${source.trim()}" is not one equation.`,
    'Write its two sides with = between them, as in Q = A * V.',
  );
  if (!source.includes('=')) throw refusal;
  const { expression, symbols } = table.compileFormula(source, { ...rules, expect: 'condition', friction: false });
  if (expression.type !== 'compare' || expression.signs.join() !== '==') throw refusal;

  const dimensionOf = (name: string) => table.get(name, rules.locals).unit.dimension;
  function compileSide(side: Expression): Side {
    const { kind, run } = compileExpression(side, { core: rules.core ?? false, dimensionOf, unknown: dimensionOf });
    const dimension = typeof kind === 'string' ? PURE : kind;
    return { expression: side, symbols: listSymbols(side), run: run as Formula['run'], dimension };
  }
  const [left, right] = expression.values.map(compileSide) as [Side, Side];
  const { operations } = measureEffort(expression);
  const run = (scope: Scope): number => {
    spendEffort(operations);
    return left.run(scope) - right.run(scope);
  };
  return { formula: { expression, symbols, run }, sides: [left, right] };
}
