// Writes a step's equations for a hint. No result is ever worked out here, so a hint cannot hold one.

import { type Expression, listSymbols } from '../problem/formulas/syntax.js';
import { formulaToTex } from '../problem/formulas/tex.js';
import { findNamed } from '../problem/named.js';
import type { Named, Step } from '../problem/problem.js';
import { countFigures, dropBinaryNoise, printNumber, roundToFigures } from '../quantities/numbers.js';
import { makeQuantity, quantityToTex } from '../quantities/quantity.js';
import { findConsistentUnit } from '../quantities/systems.js';
import type { Unit } from '../quantities/units.js';
import type { Worked } from '../variant/variant.js';
import { addNewSubscript, type Equation } from '../variant/working.js';
import { replaceWorking } from './earlier-working.js';

/** One formula of a step. A step that is found by trial has several. */
export interface Line {
  readonly step: Step;
  readonly named: Named;
  readonly expression: Expression;
}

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
  return [
    makeLine(step, step.iteration.guess.expression),
    ...step.iteration.repeat.map((trial) => makeLine(trial, trial.formula.expression)),
    makeLine({ ...step, tex: addNewSubscript(step.tex) }, step.formula.expression),
  ];
}

export function writeInSymbols({ problem }: Worked, step: Step, expression: Expression): string {
  return formulaToTex(expression, { symbol: (name) => (findNamed(problem, step, name) as Named).tex });
}

/** Writes a formula with a number for each symbol that is in `known`, in consistent units. */
export function writeWithNumbers(
  worked: Worked,
  { step, expression }: Line,
  known: ReadonlyMap<string, number>,
): string {
  const writeNumber = (si: number, { dimension }: Unit): string => {
    const unit = findConsistentUnit(dimension, worked.problem.system);
    return quantityToTex(printInUnit(si, unit) + (unit.text === '°' ? '°' : ''));
  };
  const isOfTrial = (name: string): boolean => Boolean(step.iteration?.repeat.some(({ symbol }) => symbol === name));
  return formulaToTex(expression, {
    numeric: true,
    literal: (size, unit) => writeNumber(size * unit.factor, unit),
    symbol(name) {
      const named = findNamed(worked.problem, step, name) as Named;
      const si = isOfTrial(name) ? undefined : known.get(name);
      return si === undefined ? named.tex : writeNumber(si, named.unit);
    },
  });
}

/** Lists the givens of these formulas that change on the way into consistent units. */
export function listConversions({ problem, givens }: Worked, lines: readonly Line[]): Equation[] {
  const used = lines.flatMap(({ expression }) => listSymbols(expression));
  return problem.printed.flatMap(({ symbol, tex }) => {
    const printed = used.includes(symbol) ? givens.quantities.get(symbol) : undefined;
    if (!printed) return [];
    const unit = findConsistentUnit(printed.unit.dimension, problem.system);
    if (Math.abs(printed.unit.factor / unit.factor - 1) < 1e-9) return [];
    const converted = makeQuantity(0, unit, printInUnit(printed.value * printed.unit.factor, unit));
    return { symbol: tex, sides: [quantityToTex(printed.text), quantityToTex(converted.text)] };
  });
}

function printInUnit(si: number, { factor }: Unit): string {
  const value = dropBinaryNoise(si / factor);
  return printNumber(countFigures(value) > MOST_FIGURES ? roundToFigures(value, MOST_FIGURES - 1) : value);
}
