// Writes a step's equations for a hint. No result is ever worked out here, so a hint cannot hold one.

import { type Expression, listSymbols } from '../problem/formulas/syntax.js';
import { formulaToTex } from '../problem/formulas/tex.js';
import { findNamed } from '../problem/named.js';
import type { Named, Step } from '../problem/problem.js';
import { keepsNumber } from '../quantities/conversion.js';
import { countFigures, dropBinaryNoise, printNumber, roundToFigures } from '../quantities/numbers.js';
import { fromSI, makeQuantity, quantityToTex, toSI } from '../quantities/quantity.js';
import { findWorkingUnit } from '../quantities/systems.js';
import type { Unit } from '../quantities/units.js';
import { findOperandUnit, findTurningPlan, type Line, writeOperand } from '../variant/operands.js';
import type { Worked } from '../variant/variant.js';
import { addNewSubscript, type Equation } from '../variant/working.js';
import { replaceWorking } from './earlier-working.js';

const MOST_FIGURES = 6;

/**
 * Lists a step's formulas.
 * @param earlier The steps of earlier parts. Where a formula repeats one of them, its symbol is put in its place.
 */
export function listLines(step: Step, earlier: readonly Step[]): Line[] {
  const makeLine = (named: Named, expression: Expression): Line => ({
    step,
    named,
    expression: earlier.reduce(replaceWorking, expression),
  });
  if (step.cases) return [];
  if (!step.iteration) return [makeLine(step, step.formula.expression)];
  const { guess, repeat, sides } = step.iteration;
  return [
    ...(guess ? [makeLine(step, guess.expression)] : []),
    ...repeat.map((trial) => makeLine(trial, trial.formula.expression)),
    makeLine(sides ? step : { ...step, tex: addNewSubscript(step.tex) }, step.formula.expression),
  ];
}

/** Writes a line as an equation. One that is to be solved has its own left side, and any other has its symbol there. */
export function writeLine({ named, expression }: Line, write: (side: Expression) => string): Equation {
  const [left, right] = expression.type === 'compare' ? expression.values : [];
  return left && right
    ? { symbol: write(left), sides: [write(right)] }
    : { symbol: named.tex, sides: [write(expression)] };
}

export function writeInSymbols({ problem }: Worked, step: Step, expression: Expression): string {
  return formulaToTex(expression, { symbol: (name) => (findNamed(problem, step, name) as Named).tex });
}

/** Writes a formula with a number for each symbol that is in `known`, in consistent units. */
export function writeWithNumbers({ problem }: Worked, line: Line, known: ReadonlyMap<string, number>): Equation {
  const { step } = line;
  const { converted } = findTurningPlan(problem, line);
  const writeNumber = (si: number, own: Unit, leaf: Expression): string => {
    const unit = findOperandUnit(problem, step, own);
    return writeOperand(printInUnit(si, unit), unit, converted.has(leaf));
  };
  const isOfTrial = (name: string): boolean => Boolean(step.iteration?.repeat.some(({ symbol }) => symbol === name));
  return writeLine(line, (side) =>
    formulaToTex(side, {
      numeric: true,
      literal: (value, unit, leaf) => writeNumber(toSI({ value, unit }), unit, leaf),
      symbol(name, leaf) {
        const named = findNamed(problem, step, name) as Named;
        const si = isOfTrial(name) ? undefined : known.get(name);
        return si === undefined ? named.tex : writeNumber(si, named.unit, leaf);
      },
    }),
  );
}

/** Lists the givens of these formulas that change on the way into consistent units. */
export function listConversions({ problem, givens }: Worked, lines: readonly Line[]): Equation[] {
  const used = lines.flatMap(({ step, expression }) => (step.numbersIn ? [] : listSymbols(expression)));
  return problem.printed.flatMap(({ symbol, tex, unit: own }) => {
    const printed = used.includes(symbol) ? givens.quantities.get(symbol) : undefined;
    if (!printed) return [];
    const unit = findWorkingUnit(own, problem.system);
    if (keepsNumber(printed.unit, unit)) return [];
    const converted = makeQuantity(0, unit, printInUnit(toSI(printed), unit));
    return { symbol: tex, sides: [quantityToTex(printed.text), quantityToTex(converted.text)] };
  });
}

function printInUnit(si: number, unit: Unit): string {
  const value = dropBinaryNoise(fromSI(si, unit));
  return printNumber(countFigures(value) > MOST_FIGURES ? roundToFigures(value, MOST_FIGURES - 1) : value);
}
