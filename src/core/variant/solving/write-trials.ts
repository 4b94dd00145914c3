// Writes a step that solves an equation as a student would: the first trial in full, and then a table of them all.
import type { Scope } from '../../problem/formulas/compile.js';
import type { Named, Step } from '../../problem/problem.js';
import type { Iteration } from '../../problem/step-types.js';
import { countFigures, dropBinaryNoise } from '../../quantities/numbers.js';
import type { EquationWriter } from '../equation-writer.js';
import type { WorkedStep } from '../working.js';
import { chooseTrials, nameSides, needsWorking } from './trials.js';

export interface SolvedCalculation extends Pick<WorkedStep, 'equations' | 'trials' | 'conclusion'> {
  /** A sentence, in Markdown, that states the equation. */
  readonly task: string;
}

export function writeSolving(writer: EquationWriter, step: Step): SolvedCalculation {
  const { system } = writer.worked.problem;
  const { repeat } = step.iteration as Iteration;
  const root = writer.scope.get(step.symbol) as number;
  const sides = nameSides(step, system);
  const worked = [...repeat, ...sides.filter(needsWorking)];
  const scopes = chooseTrials(step, writer.scope, root, system, writer.figures).map((value) => {
    const scope: Scope = new Map(writer.scope).set(step.symbol, value);
    for (const named of worked) scope.set(named.symbol, writer.roundAsShown(named, named.formula.run(scope)));
    return scope;
  });
  const first = scopes[0] as Scope;
  const readValue = ({ symbol }: Named, scope: Scope): number => scope.get(symbol) as number;

  // A side that is the unknown, or a quantity of the trials, has a column already.
  const sideColumns = sides
    .filter(({ symbol }) => ![step, ...repeat].some((named) => named.symbol === symbol))
    .map((side) => {
      const isSymbol = side.formula.expression.type === 'symbol' && side.symbol !== 'pi';
      return isSymbol ? { ...writer.findNamed(side.symbol, step), formula: side.formula } : side;
    });
  const writeRow = (scope: Scope): string[] => {
    const tried = dropBinaryNoise(readValue(step, scope) / writer.findWorkingUnit(step).factor);
    return [
      writer.writeCell(step, readValue(step, scope), Math.max(2, countFigures(tried))),
      ...repeat.map((named) => writer.writeCell(named, readValue(named, scope))),
      ...sideColumns.map((side) => writer.writeCell(side, side.formula.run(scope))),
    ];
  };
  const equation = writer.writeSymbolic(step, step.formula.expression);
  return {
    task: `Try values of $${step.tex}$ until $\\displaystyle ${equation}$.`,
    equations: [
      { symbol: step.tex, sides: writer.writeResults(step, readValue(step, first)) },
      ...worked.map((named) => writer.writeEquation(step, named, named.formula, first, readValue(named, first))),
    ],
    trials: {
      headings: [step, ...repeat, ...sideColumns].map((named) => writer.writeHeading(named)),
      rows: scopes.map(writeRow),
    },
    conclusion: `The two sides agree at $${step.tex} = ${writer.writeResults(step, root).join(' = ')}$.`,
  };
}
