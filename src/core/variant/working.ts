// Composes the worked solution. It is a real calculation on the numbers that it shows: each step takes the earlier ones
// as printed, so a student who keys a line into a calculator gets that line's result. It keeps four figures, or as many
// more as it takes for every answer to round to the key's.
import { memoize, memoizeWeakly } from '../common/memoize.js';
import type { Scope } from '../problem/formulas/compile.js';
import type { Expression } from '../problem/formulas/syntax.js';
import { formulaToTex } from '../problem/formulas/tex.js';
import type { Formula, Named, NumericProblem, Step } from '../problem/problem.js';
import { fillText } from '../problem/text.js';
import { countFigures, dropBinaryNoise, printNumber, roundToFigures } from '../quantities/numbers.js';
import { makeQuantity, quantityToTex, toSI } from '../quantities/quantity.js';
import { findConsistentUnit } from '../quantities/systems.js';
import type { Unit } from '../quantities/units.js';
import { iterateStep } from './run.js';
import { countQuotedFigures, makeFillings, makeResult, quoteResult, type Worked } from './variant.js';

/** An equation reads `symbol = formula = numbers = result`, with each side in TeX. */
export interface Equation {
  readonly symbol: string;
  readonly sides: readonly string[];
}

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
    if (calculation.isFaithful() || figures === 12) return calculation.writeWorking();
  }
}

/** Returns the symbol for the result of a trial: f_new, or V_1,new. */
export function addNewSubscript(tex: string): string {
  const [, base, subscript] = /^([^_]+)_\{(.*)\}$/.exec(tex) ?? [];
  return base ? `${base}_{${subscript},\\mathrm{new}}` : `{${tex}}_{\\mathrm{new}}`;
}

/** A formula in symbols is the same for every student, so its TeX is cached. */
const symbolicCache = new WeakMap<Expression, string>();

/** Writes a fraction on one line, as the symbol of a ratio such as ε/D is written. */
const flattenFraction = memoize((tex) => tex.replace(/^\\frac\{(.*)\}\{(.*)\}$/, '$1/$2'));

/** Maps each symbol to its definition. If two have one symbol, the later in this list is meant. */
const indexSymbols = memoizeWeakly(
  ({ constants, printed, steps }: NumericProblem) =>
    new Map<string, Named>([...constants, ...printed, ...steps].map((named) => [named.symbol, named])),
);

/** Lists the printed givens that the shown steps use. */
const listUsedGivens = memoizeWeakly(({ printed, steps }: NumericProblem) =>
  printed.filter(({ symbol }) => steps.some((step) => step.why && step.needs.includes(symbol))),
);

class Calculation {
  /** Every value as it is shown, converted back to SI units. */
  private readonly scope: Scope;
  private readonly steps: readonly Step[];
  private readonly symbols: ReadonlyMap<string, Named>;
  /** The values of `scope` as they are written inside formulas. Most are used more than once. */
  private readonly operands = new Map<Named, string>();
  private readonly trials = new Map<Step, { scope: Scope; next: number }[]>();

  constructor(
    private readonly worked: Worked,
    private readonly figures: number,
    givenFigures: number,
  ) {
    const { problem, givens } = worked;
    this.steps = problem.steps.filter((step) => step.why);
    this.symbols = indexSymbols(problem);
    this.scope = new Map(givens.scope);
    for (const given of problem.printed) {
      const si = this.scope.get(given.symbol) as number;
      const { factor } = this.findWorkingUnit(given);
      if (countFigures(dropBinaryNoise(si / factor)) > 6)
        this.scope.set(given.symbol, roundToFigures(si / factor, givenFigures) * factor);
    }
    for (const step of this.steps) {
      const passes: { scope: Scope; next: number }[] = [];
      const value = step.iteration
        ? iterateStep(step, step.formula, this.scope, this.roundAsShown, (scope, next) =>
            passes.push({ scope: new Map(scope), next }),
          )
        : step.formula.run(this.scope);
      if (step.iteration) this.trials.set(step, passes);
      this.scope.set(step.symbol, step.cases ? value : this.roundAsShown(step, value));
    }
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
      const restated = this.roundInUnit(step.unit, shown);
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
      const unit = this.findWorkingUnit(given);
      if (!printed || Math.abs(printed.unit.factor / unit.factor - 1) < 1e-9) continue;
      const converted = makeQuantity(0, unit, this.printSymbolValue(given, this.scope));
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
    const { equations, trials, conclusion } = this.writeCalculation(step);
    return {
      symbol: step.symbol,
      principle: step.principle.map((line) => fillText(line, lookUp).trim()),
      why: step.why ? fillText(step.why, lookUp) : '',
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
        .map((name) => this.findNamed(name));
      const values = known
        .map((named) => `$${named.tex} = ${this.writeResults(named, this.scope.get(named.symbol) as number).at(-1)}$`)
        .join(', ');
      const test = when ? `, so $${this.writeSymbolic(when.expression)}$` : '';
      return { equations: [], conclusion: `Here ${values}${test}: ${word}.` };
    }
    const [first, ...later] = this.trials.get(step) ?? [];
    if (!first || !step.iteration) return { equations: [this.writeEquation(step, step.formula, this.scope, value)] };

    const { repeat } = step.iteration;
    const next = { ...step, tex: addNewSubscript(step.tex) };
    const writeCell = (named: Named, si: number): string =>
      quantityToTex(printNumber(si / this.findWorkingUnit(named).factor, this.figures));
    const writeHeading = (named: Named): string =>
      named.tex + (this.findWorkingUnit(named).text && `\\ (${quantityToTex(this.findWorkingUnit(named).text)})`);
    return {
      equations: [
        ...(step.iteration.guess.symbols.length
          ? [this.writeEquation(step, step.iteration.guess, this.scope, first.scope.get(step.symbol) as number)]
          : [{ symbol: step.tex, sides: this.writeResults(step, first.scope.get(step.symbol) as number) }]),
        ...repeat.map((trial) =>
          this.writeEquation(trial, trial.formula, first.scope, first.scope.get(trial.symbol) as number, repeat),
        ),
        this.writeEquation(next, step.formula, first.scope, first.next, repeat),
      ],
      trials: {
        headings: [step, ...repeat, next].map(writeHeading),
        rows: [first, ...later].map((pass) => [
          ...[step, ...repeat].map((named) => writeCell(named, pass.scope.get(named.symbol) as number)),
          writeCell(step, pass.next),
        ]),
      },
      conclusion: `The trials settle at $${step.tex} = ${this.writeResults(step, value).join(' = ')}$.`,
    };
  }

  private writeEquation(
    named: Named,
    { expression }: Formula,
    scope: Scope,
    value: number,
    locals: readonly Named[] = [],
  ): Equation {
    const numbers = formulaToTex(expression, {
      numeric: true,
      symbol: (name) => this.writeOperand(this.findNamed(name, locals), scope),
      literal: (size, unit) =>
        this.writeBareNumber(
          { unit },
          printNumber(roundToFigures(toSI(makeQuantity(size, unit)) / this.findWorkingUnit({ unit }).factor, 10)),
        ),
    });
    const trivial = expression.type === 'symbol' || expression.type === 'number';
    const symbolic = this.writeSymbolic(expression, locals);
    // A ratio such as ε/D is its own formula.
    const restates = flattenFraction(symbolic) === named.tex;
    const sides: string[] = [];
    const addSide = (side: string): void => {
      if (side !== named.tex && !sides.includes(side)) sides.push(side);
    };
    if (expression.type !== 'number' && !restates) addSide(symbolic);
    if (!trivial) addSide(numbers);
    for (const result of this.writeResults(named, value)) addSide(result);
    return { symbol: named.tex, sides };
  }

  private writeOperand(named: Named, scope: Scope): string {
    // A trial has values of its own.
    const isFinal = scope === this.scope;
    let tex = isFinal ? this.operands.get(named) : undefined;
    if (tex === undefined) {
      tex = this.writeBareNumber(named, this.printSymbolValue(named, scope));
      if (isFinal) this.operands.set(named, tex);
    }
    return tex;
  }

  private writeSymbolic(expression: Expression, locals: readonly Named[] = []): string {
    let tex = symbolicCache.get(expression);
    if (tex === undefined) {
      tex = formulaToTex(expression, { symbol: (name) => this.findNamed(name, locals).tex });
      symbolicCache.set(expression, tex);
    }
    return tex;
  }

  /** Writes the result in consistent units, and then in the step's own unit if that is another. */
  private writeResults(named: Named, si: number): string[] {
    const units =
      Math.abs(named.unit.factor / this.findWorkingUnit(named).factor - 1) < 1e-9
        ? [named.unit]
        : [this.findWorkingUnit(named), named.unit];
    return units.map((unit) => quantityToTex(makeQuantity(0, unit, this.printWorkedValue(si / unit.factor)).text));
  }

  /** Writes a number for use inside a formula, where it has no unit except an angle's degree sign. */
  private writeBareNumber(named: Pick<Named, 'unit'>, number: string): string {
    return quantityToTex(this.findWorkingUnit(named).text === '°' ? `${number}°` : number);
  }

  private printSymbolValue(named: Named, scope: Scope): string {
    const value = dropBinaryNoise((scope.get(named.symbol) as number) / this.findWorkingUnit(named).factor);
    return this.worked.givens.scope.has(named.symbol) ? printNumber(value) : this.printWorkedValue(value);
  }

  /** Prints a worked value, and drops trailing zeros down to three figures: 9.00 and not 9.0000. */
  private printWorkedValue(value: number): string {
    const rounded = roundToFigures(value, this.figures);
    return printNumber(rounded, Math.max(3, countFigures(rounded)));
  }

  private findNamed(symbol: string, locals: readonly Named[] = []): Named {
    return (locals.find((named) => named.symbol === symbol) ?? this.symbols.get(symbol)) as Named;
  }

  private findWorkingUnit({ unit }: Pick<Named, 'unit'>): Unit {
    return findConsistentUnit(unit.dimension, this.worked.problem.system);
  }

  private readonly roundAsShown = (named: Named, si: number): number =>
    this.roundInUnit(this.findWorkingUnit(named), si);

  private roundInUnit({ factor }: Unit, si: number): number {
    return roundToFigures(si / factor, this.figures) * factor;
  }
}
