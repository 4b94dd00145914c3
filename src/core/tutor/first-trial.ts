// Writes out the first trial of a step as plain steps, so that a student can check each line of it.
import type { Scope } from '../problem/formulas/compile.js';
import type { Formula, NumericProblem, Replacement, Step } from '../problem/problem.js';
import type { Iteration, Repeated } from '../problem/step-types.js';
import { dropBinaryNoise } from '../quantities/numbers.js';
import { findWorkingUnit } from '../quantities/systems.js';
import { runSteps } from '../variant/run.js';
import { chooseTrials, nameSides, needsWorking } from '../variant/solving/trials.js';
import type { NumericVariant } from '../variant/variant.js';
import { addNewSubscript } from '../variant/working.js';
import { writeInSymbols } from './hint-equations.js';

export interface FirstTrial {
  /** The problem, cut off after the first trial. */
  readonly problem: NumericProblem;
  /** The lines of the trial. They end at the next value to try, or at the sides of the equation. */
  readonly steps: readonly Step[];
  /** The value that the trial starts from, as an equation in TeX. */
  readonly firstGuess: string;
}

export function unrollFirstTrial(variant: NumericVariant, step: Step): FirstTrial {
  const { problem } = variant;
  const { repeat, sides } = step.iteration as Iteration;
  const guess = step.iteration?.guess ?? makeRoundGuess(variant, step);
  const before = problem.steps.slice(0, problem.steps.indexOf(step));
  const later = problem.steps.slice(before.length).map(({ symbol }) => symbol);
  const start: Step = { ...step, iteration: undefined, friction: false, formula: guess, needs: guess.symbols };
  const toStep = (line: Repeated): Step => ({
    ...line,
    place: step.place,
    why: step.why,
    principle: [],
    needs: line.formula.symbols,
  });
  const next: Step = {
    ...step,
    // No author can use a symbol that has a space in it.
    symbol: `${step.symbol} new`,
    tex: addNewSubscript(step.tex),
    means: undefined,
    iteration: undefined,
    needs: step.formula.symbols,
  };
  const namedSides = nameSides(step, problem.system);
  const steps = [...repeat.map(toStep), ...(sides ? namedSides.filter(needsWorking).map(toStep) : [next])];

  function moveToTrial<Kind extends Replacement>(replacement: Kind): Kind[] {
    const { symbol, formula, iterate, repeated } = replacement;
    if (symbol !== step.symbol) return later.includes(symbol) ? [] : [replacement];
    if (repeated) return [{ ...replacement, symbol: repeated, repeated: undefined, iterate: false }];
    if (sides)
      return namedSides.flatMap((side, index) => {
        const wrong = replacement.sides?.[index];
        const isChanged = wrong && JSON.stringify(wrong.expression) !== JSON.stringify(side.formula.expression);
        return isChanged && needsWorking(side)
          ? { ...replacement, symbol: side.symbol, iterate: false, formula: wrong }
          : [];
      });
    // Outside the loop, a replacement's formula means the step's result by its symbol, and not the guess.
    const run = (scope: Scope): number =>
      formula.run(iterate ? scope : new Map(scope).set(symbol, scope.get(next.symbol) as number));
    return [{ ...replacement, symbol: next.symbol, iterate: false, formula: { ...formula, run } }];
  }
  return {
    steps,
    firstGuess: `${step.tex} = ${writeInSymbols(variant, step, guess.expression)}`,
    problem: {
      ...problem,
      steps: [...before, start, ...steps],
      mistakes: problem.mistakes.flatMap(moveToTrial),
      alternatives: problem.alternatives.flatMap(moveToTrial),
    },
  };
}

/** Returns the value that the worked solution tries first, which is never the answer. */
function makeRoundGuess({ problem, givens }: NumericVariant, step: Step): Formula {
  const values = runSteps(problem.steps, givens.scope);
  const si = chooseTrials(step, values, values.get(step.symbol) as number, problem.system, 3)[0] as number;
  const unit = findWorkingUnit(step.unit, problem.system);
  const value = dropBinaryNoise(si / unit.factor);
  return { expression: { type: 'number', value, unit: unit.text ? unit : undefined }, symbols: [], run: () => si };
}
