// Composes the worked solution. It is a real calculation on the numbers that it shows: each step takes the earlier ones
// as printed, so a student who keys a line into a calculator gets that line's result. It keeps four figures, or as many
// more as it takes for every answer to round to the key's.

import { memoizeWeakly } from '../common/memoize.js';
import type { Scope } from '../problem/formulas/compile.js';
import type { NumericProblem, Step } from '../problem/problem.js';
import { fillText } from '../problem/text.js';
import { keepsNumber } from '../quantities/conversion.js';
import { countFigures, dropBinaryNoise, roundToFigures } from '../quantities/numbers.js';
import { makeQuantity, quantityToTex } from '../quantities/quantity.js';
import { type Equation, EquationWriter } from './equation-writer.js';
import { iterateStep, roundInOwnUnit } from './run.js';
import { writeSolving } from './solving/write-trials.js';
import { countQuotedFigures, makeFillings, makeResult, quoteResult, type Worked } from './variant.js';
import { tabulateWorking } from './worked-columns.js';

export type { Equation };

export interface WorkedStep {
  readonly symbol: string;
  /** The law that the step starts from, one sentence or equation to a line. It is Markdown, as `why` and `note` are. */
  readonly principle: readonly string[];
  /** The reason for the step. */
  readonly why: string;
  readonly equations: readonly Equation[];
  /** For a step found by trial: a table of TeX cells, one row a pass. The equations show the first pass. */
  readonly trials?: { readonly headings: readonly string[]; readonly rows: readonly (readonly string[])[] };
  /** What the step concludes, in Markdown, where the equations do not end in it. */
  readonly conclusion?: string;
  readonly note?: string;
}

export interface Working {
  /** The givens that change on the way into consistent units. */
  readonly conversions: readonly Equation[];
  /** For each part, the steps that lead to it. */
  readonly parts: readonly (readonly WorkedStep[])[];
}

/** @param givenFigures The least figures to keep of a given that has too many to print. */
export function composeWorking(worked: Worked, givenFigures = 4): Working {
  for (let figures = 4; ; figures++) {
    const calculation = new Calculation(worked, figures, Math.max(figures, givenFigures));
    if (calculation.isFaithful() || figures === 12) return tabulateWorking(worked, calculation.writeWorking());
  }
}

/** Returns the symbol for the result of a trial: f_new, or V_1,new. */
export function addNewSubscript(tex: string): string {
  const [, base, subscript] = /^([^_]+)_\{(.*)\}$/.exec(tex) ?? [];
  return base ? `${base}_{${subscript},\\mathrm{new}}` : `{${tex}}_{\\mathrm{new}}`;
}

/** Lists the printed givens that the shown steps use in consistent units. */
const listUsedGivens = memoizeWeakly(({ printed, steps }: NumericProblem) =>
  printed.filter(({ symbol }) => steps.some((step) => step.why && !step.numbersIn && step.needs.includes(symbol))),
);

class Calculation {
  /** Every value as it is shown, converted back to SI units. */
  private readonly scope: Scope;
  private readonly steps: readonly Step[];
  private readonly writer: EquationWriter;
  private readonly trials = new Map<Step, { scope: Scope; next: number }[]>();

  constructor(
    private readonly worked: Worked,
    private readonly figures: number,
    givenFigures: number,
  ) {
    const { problem, givens } = worked;
    this.steps = problem.steps.filter((step) => step.why);
    this.scope = new Map(givens.scope);
    this.writer = new EquationWriter(worked, this.scope, figures);
    for (const given of problem.printed) {
      const si = this.scope.get(given.symbol) as number;
      const { factor } = this.writer.findWorkingUnit(given);
      if (countFigures(dropBinaryNoise(si / factor)) > 6)
        this.scope.set(given.symbol, roundToFigures(si / factor, givenFigures) * factor);
    }
    for (const step of this.steps) {
      const passes: { scope: Scope; next: number }[] = [];
      const value = step.iteration
        ? iterateStep(step, step.formula, this.scope, this.writer.roundAsShown, (scope, next) =>
            passes.push({ scope: new Map(scope), next }),
          )
        : this.runFormula(step);
      if (step.iteration) this.trials.set(step, passes);
      this.scope.set(step.symbol, step.cases ? value : this.writer.roundAsShown(step, value));
    }
  }

  /** An angle that comes out in degrees is rounded there, so that its radians follow from the degrees that are shown. */
  private runFormula(step: Step): number {
    const value = step.formula.run(this.scope);
    const unit = !step.cases && this.writer.findInterimUnit({ step, named: step, expression: step.formula.expression });
    return unit ? roundInOwnUnit({ unit }, value, this.figures) : value;
  }

  /** Returns whether every answer still rounds to the key's, and every other step is close to its exact value. */
  isFaithful(): boolean {
    const { problem, values } = this.worked;
    return this.steps.every((step) => {
      const shown = this.scope.get(step.symbol) as number;
      const exact = values.get(step.symbol) as number;
      const part = problem.parts.find((candidate) => candidate.step === step);
      if (!part || step.cases) return Math.abs(shown - exact) <= 2e-3 * Math.abs(exact) + 1e-12;
      const figures = countQuotedFigures(problem, step, exact);
      const restated = roundInOwnUnit(step, shown, this.figures);
      const quoted = quoteResult(this.worked, step.symbol)?.text;
      const roundsToKey = (si: number): boolean => makeResult(si, step.unit, figures).text === quoted;
      return Number.isFinite(shown) && roundsToKey(shown) && (restated === shown || roundsToKey(restated));
    });
  }

  writeWorking(): Working {
    const { problem, givens } = this.worked;
    const conversions: Equation[] = [];
    for (const given of listUsedGivens(problem)) {
      const printed = givens.quantities.get(given.symbol);
      const unit = this.writer.findWorkingUnit(given);
      if (!printed || keepsNumber(printed.unit, unit)) continue;
      const converted = makeQuantity(0, unit, this.writer.printSymbolValue(given, this.scope, unit));
      conversions.push({ symbol: given.tex, sides: [quantityToTex(printed.text), quantityToTex(converted.text)] });
    }
    const ends = problem.parts.map((part, index) =>
      index === problem.parts.length - 1 ? this.steps.length : this.steps.indexOf(part.step) + 1,
    );
    return {
      conversions,
      parts: ends.map((end, index) => this.steps.slice(ends[index - 1] ?? 0, end).map((step) => this.writeStep(step))),
    };
  }

  private writeStep(step: Step): WorkedStep {
    const lookUp = makeFillings(this.worked);
    const solving = step.iteration?.sides && writeSolving(this.writer, step);
    const { equations, trials, conclusion } = solving ?? this.writeCalculation(step);
    const why = step.why ? fillText(step.why, lookUp) : '';
    return {
      symbol: step.symbol,
      principle: step.principle.map((line) => fillText(line, lookUp).trim()),
      why: solving ? `${why.trim()} ${solving.task}` : why,
      note: step.note && fillText(step.note, lookUp),
      equations,
      trials,
      conclusion,
    };
  }

  private writeCalculation(step: Step): Pick<WorkedStep, 'equations' | 'trials' | 'conclusion'> {
    const value = this.scope.get(step.symbol) as number;
    if (step.cases) {
      const { word, when } = step.cases[value] ?? { word: '' };
      const known = [...new Set((when ?? step.formula).symbols)]
        .filter((name) => name !== 'pi')
        .map((name) => this.writer.findNamed(name, step));
      const values = known
        .map(
          (named) =>
            `$${named.tex} = ${this.writer.writeResults(named, this.scope.get(named.symbol) as number).at(-1)}$`,
        )
        .join(', ');
      const test = when ? `, so $${this.writer.writeSymbolic(step, when.expression)}$` : '';
      return { equations: [], conclusion: `Here ${values}${test}: ${word}.` };
    }
    const [first, ...later] = this.trials.get(step) ?? [];
    if (!first || !step.iteration?.guess)
      return { equations: [this.writer.writeEquation(step, step, step.formula, this.scope, value)] };

    const { guess, repeat } = step.iteration;
    const next = { ...step, tex: addNewSubscript(step.tex) };
    return {
      equations: [
        ...(guess.symbols.length
          ? [this.writer.writeEquation(step, step, guess, this.scope, first.scope.get(step.symbol) as number)]
          : [{ symbol: step.tex, sides: this.writer.writeResults(step, first.scope.get(step.symbol) as number) }]),
        ...repeat.map((trial) =>
          this.writer.writeEquation(step, trial, trial.formula, first.scope, first.scope.get(trial.symbol) as number),
        ),
        this.writer.writeEquation(step, next, step.formula, first.scope, first.next),
      ],
      trials: {
        headings: [step, ...repeat, next].map((named) => this.writer.writeHeading(named)),
        rows: [first, ...later].map((pass) => [
          ...[step, ...repeat].map((named) => this.writer.writeCell(named, pass.scope.get(named.symbol) as number)),
          this.writer.writeCell(step, pass.next),
        ]),
      },
      conclusion: `The trials settle at $${step.tex} = ${this.writer.writeResults(step, value).join(' = ')}$.`,
    };
  }
}
