// Writes the lines of a worked solution: a formula in symbols, then with its numbers, and then its result.
import { memoize, memoizeWeakly } from '../common/memoize.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import type { Scope } from '../problem/formulas/compile.js';
import type { Expression } from '../problem/formulas/syntax.js';
import { formulaToTex } from '../problem/formulas/tex.js';
import type { Formula, Named, NumericProblem, Step } from '../problem/problem.js';
import { keepsNumber } from '../quantities/conversion.js';
import { countFigures, dropBinaryNoise, printNumber, roundToFigures } from '../quantities/numbers.js';
import { fromSI, makeQuantity, quantityToTex, toSI } from '../quantities/quantity.js';
import { findWorkingUnit } from '../quantities/systems.js';
import type { Unit } from '../quantities/units.js';
import { findOperandUnit, findResultUnit, findTurningPlan, type Line, writeOperand } from './operands.js';
import { roundInOwnUnit } from './run.js';
import type { Worked } from './variant.js';

/** An equation reads `symbol = formula = numbers = result`, with each side in TeX. */
export interface Equation {
  readonly symbol: string;
  readonly sides: readonly string[];
}

/** A formula in symbols is the same for every student, so its TeX is cached. */
const symbolicCache = new WeakMap<Expression, string>();

/** Writes a fraction on one line, as the symbol of a ratio such as ε/D is written. */
const flattenFraction = memoize((tex) => tex.replace(/^\\frac\{(.*)\}\{(.*)\}$/, '$1/$2'));

const dropBraces = memoize((tex) => tex.replace(/[{} ]/g, ''));

/** Maps each symbol to its definition. If two have one symbol, the later in this list is meant. */
const indexSymbols = memoizeWeakly(
  ({ constants, printed, steps }: NumericProblem) =>
    new Map<string, Named>([...constants, ...printed, ...steps].map((named) => [named.symbol, named])),
);

export class EquationWriter {
  private readonly symbols: ReadonlyMap<string, Named>;
  /** The values of `scope` as they are written inside formulas. Most are used more than once. */
  private readonly operands = new Map<Named, string>();

  /** @param scope Every value as it is shown, converted back to SI units. */
  constructor(
    readonly worked: Worked,
    readonly scope: Scope,
    readonly figures: number,
  ) {
    this.symbols = indexSymbols(worked.problem);
  }

  /** @param scope The values that the formula takes, which in a trial are not the final ones. */
  writeEquation(step: Step, named: Named, formula: Formula, scope: Scope, value: number): Equation {
    const { problem } = this.worked;
    const { expression } = formula;
    const line = { step, named, expression };
    const { converted } = findTurningPlan(problem, line);
    const numbers = formulaToTex(expression, {
      numeric: true,
      symbol: (name, leaf) => this.writeSymbolValue(step, this.findNamed(name, step), scope, converted.has(leaf)),
      literal: (size, own, leaf) => {
        const unit = findOperandUnit(problem, step, own);
        const number = printNumber(roundToFigures(fromSI(toSI({ value: size, unit: own }), unit), 10));
        return writeOperand(number, unit, converted.has(leaf));
      },
    });
    const trivial = (expression.type === 'symbol' || expression.type === 'number') && converted.size === 0;
    const symbolic = this.writeSymbolic(step, expression);
    // A ratio such as ε/D is its own formula.
    const flat = flattenFraction(symbolic);
    const restates = hasFirstEditionRules(problem) ? flat === named.tex : dropBraces(flat) === dropBraces(named.tex);
    const sides: string[] = [];
    const addSide = (side: string): void => {
      if (side !== named.tex && !sides.includes(side)) sides.push(side);
    };
    if (expression.type !== 'number' && !restates) addSide(symbolic);
    if (!trivial) addSide(numbers);
    const found = this.findInterimUnit(line) ? formula.run(scope) : value;
    for (const result of this.writeResults(named, value, findResultUnit(problem, line), found)) addSide(result);
    return { symbol: named.tex, sides };
  }

  writeSymbolic(step: Step, expression: Expression): string {
    let tex = symbolicCache.get(expression);
    if (tex === undefined) {
      tex = formulaToTex(expression, { symbol: (name) => this.findNamed(name, step).tex });
      symbolicCache.set(expression, tex);
    }
    return tex;
  }

  /** Returns the unit in which a result comes out, if the working goes on in another: degrees, for an angle in radians. */
  findInterimUnit(line: Line): Unit | undefined {
    if (line.step.numbersIn) return undefined;
    const unit = findResultUnit(this.worked.problem, line);
    return keepsNumber(unit, this.findWorkingUnit(line.named)) ? undefined : unit;
  }

  /**
   * Writes the result in the unit in which it comes out, and then in its own unit if that is another.
   * @param found The result before it was rounded in any other unit than the first.
   */
  writeResults(named: Named, si: number, first = this.findWorkingUnit(named), found = si): string[] {
    const units = keepsNumber(named.unit, first) ? [named.unit] : [first, named.unit];
    return units.map((unit, index) =>
      quantityToTex(makeQuantity(0, unit, this.printWorkedValue(fromSI(index ? si : found, unit), unit)).text),
    );
  }

  /** Writes the heading of a column of trials, with its unit. */
  writeHeading(named: Named): string {
    const { text } = this.findWorkingUnit(named);
    return named.tex + (text && `\\ (${quantityToTex(text)})`);
  }

  writeCell(named: Named, si: number, figures = this.figures): string {
    return quantityToTex(printNumber(si / this.findWorkingUnit(named).factor, figures));
  }

  printSymbolValue({ symbol }: Named, scope: Scope, unit: Unit): string {
    const value = dropBinaryNoise(fromSI(scope.get(symbol) as number, unit));
    const isGiven = this.worked.givens.scope.has(symbol);
    return isGiven && countFigures(value) < 12 ? printNumber(value) : this.printWorkedValue(value, unit);
  }

  /** Within a step that is found by trial, the trials' own quantities come first. */
  findNamed(symbol: string, within: Step): Named {
    return (within.iteration?.repeat.find((named) => named.symbol === symbol) ?? this.symbols.get(symbol)) as Named;
  }

  findWorkingUnit({ unit }: Pick<Named, 'unit'>): Unit {
    return findWorkingUnit(unit, this.worked.problem.system);
  }

  readonly roundAsShown = (named: Named, si: number): number =>
    roundInOwnUnit({ unit: this.findWorkingUnit(named) }, si, this.figures);

  private writeSymbolValue(step: Step, named: Named, scope: Scope, isConverted: boolean): string {
    const isUsual = scope === this.scope && !isConverted && !step.numbersIn;
    let tex = isUsual ? this.operands.get(named) : undefined;
    if (tex === undefined) {
      const unit = findOperandUnit(this.worked.problem, step, named.unit);
      tex = writeOperand(this.printSymbolValue(named, scope, unit), unit, isConverted);
      if (isUsual) this.operands.set(named, tex);
    }
    return tex;
  }

  /** Prints a worked value, and drops trailing zeros down to three figures: 9.00 and not 9.0000. A count has none. */
  private printWorkedValue(value: number, unit: Unit): string {
    if (
      unit.text === '' &&
      Number.isInteger(value) &&
      Math.abs(value) < 100 &&
      !hasFirstEditionRules(this.worked.problem)
    )
      return printNumber(value);
    const rounded = roundToFigures(value, this.figures);
    return printNumber(rounded, Math.max(3, countFigures(rounded)));
  }
}
