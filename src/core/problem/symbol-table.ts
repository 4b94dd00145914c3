// Holds the names that a problem declares, and the rules for which of them may be used where.
import { InputError, suggestName } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { symbolToTex } from '../quantities/symbols.js';
import type { UnitSystem } from '../quantities/systems.js';
import { parseUnit } from '../quantities/units.js';
import { listConstants } from './constants.js';
import { Renaming } from './edits/renaming.js';
import { compileExpression, describeKind, type Kind, suitsKind } from './formulas/compile.js';
import { measureEffort, spendEffort } from './formulas/effort.js';
import { scaleExpression, toFanningTerms } from './formulas/fanning.js';
import { parseFormula } from './formulas/parse.js';
import { type Expression, listSymbols, mapChildren } from './formulas/syntax.js';
import type { Formula, Friction, Named, Text } from './problem.js';
import { checkTex } from './tex-check.js';
import { compileText } from './text.js';

export interface Entry extends Named {
  /** A `cell` is a number in a table's row, such as `liquid.sg`; `words` are a given's or a row's. */
  readonly role: 'constant' | 'given' | 'cell' | 'words' | 'step' | 'hidden step' | 'word step';
}

export interface Rules {
  /** The kind of value that the formula must give. */
  readonly expect: Kind;
  /** Returns a reason and a cure if the symbol may not be used here. */
  readonly refuse?: (entry: Entry) => [string, string] | undefined;
  readonly core?: boolean;
  /** Whether the formula's result is a friction factor, to be given in the course's convention. */
  readonly friction?: boolean;
  /** Symbols that exist only here. */
  readonly locals?: readonly Entry[];
}

export class SymbolTable {
  private readonly entries = new Map<string, Entry>();
  private readonly models = new Map<string, Expression>();
  private terms = 0;

  constructor(
    readonly friction: Friction,
    system: UnitSystem,
    readonly renaming = new Renaming(),
  ) {
    for (const constant of [...listConstants(system), defineSymbol('pi', {})])
      this.declare({ ...constant, role: 'constant' });
  }

  declare(entry: Entry): void {
    const taken = this.entries.get(entry.symbol)?.role;
    if (taken) throw new InputError(`"${entry.symbol}" is already the name of a ${taken}.`, 'Choose another name.');
    this.entries.set(entry.symbol, this.renaming.renameNamed(entry));
  }

  /** Declares a model, which is a name for a formula, so that a long one can serve several references. */
  declareModel(name: string, source: string): void {
    if (this.entries.has(name))
      throw new InputError(`"${name}" is already the name of a symbol.`, 'Choose another name.');
    this.models.set(name, this.parseWithinLimits(source).expression);
  }

  listEntries(): Entry[] {
    return [...this.entries.values()];
  }

  get(name: string, locals: readonly Entry[] = []): Entry {
    const entry = locals.find(({ symbol }) => symbol === name) ?? this.entries.get(name);
    if (entry) return entry;
    const otherwise = 'Declare it under "given" or "steps". A unit goes in square brackets, as in 6 [m/s].';
    throw new InputError(
      `"${name}" is not a symbol of this problem.`,
      suggestName(name, [...this.entries.keys(), ...this.models.keys()], otherwise),
    );
  }

  compileFormula<Result = number>(
    source: string | number,
    { expect, refuse, core = false, friction, locals }: Rules,
  ): Formula<Result> {
    let { expression, operations } = this.parseWithinLimits(String(source));
    if (this.friction === 'fanning') {
      expression = scaleExpression(
        toFanningTerms(expression, (name) => this.get(name, locals).friction === true),
        friction ? 1 / 4 : 1,
      );
    }
    const getNumericEntry = (name: string): Entry => {
      const entry = this.get(name, locals);
      if (entry.role !== 'words' && entry.role !== 'word step') return entry;
      throw new InputError(`"${name}" stands for words, not for a number.`, 'Use it only in a text.');
    };
    const { kind, run } = compileExpression(expression, {
      core,
      unknown: (name) => getNumericEntry(name).unit.dimension,
      dimensionOf: (name) => {
        const entry = getNumericEntry(name);
        const refusal = refuse?.(entry);
        if (refusal) throw new InputError(...refusal);
        return entry.unit.dimension;
      },
    });
    if (!suitsKind(kind, expect)) {
      const cure =
        expect === 'condition'
          ? 'Write a comparison, such as d < D.'
          : 'Check the formula and its "unit". A number with a unit is written like 6 [m/s].';
      throw new InputError(
        `The dimensions of "${String(source).trim()}" are wrong: found ${describeKind(kind)}, expected ${describeKind(expect)}.`,
        cure,
      );
    }
    const runAndCountEffort: Formula<Result>['run'] = (scope) => {
      spendEffort(operations);
      return run(scope) as Result;
    };
    return { expression, symbols: listSymbols(expression), run: runAndCountEffort };
  }

  /** @param inSolution Whether the text is kept from the student until the solution, and so may quote steps. */
  compileText(source: string, inSolution = false): Text {
    const text = compileText(source, this.friction, (name) => {
      const uncapitalised = this.entries.get(name.charAt(0).toLowerCase() + name.slice(1));
      const { symbol, role } =
        !this.entries.has(name) && uncapitalised?.role === 'words' ? uncapitalised : this.get(name);
      if (role === 'cell')
        throw new InputError(
          `"${name}" has not been rounded for printing.`,
          `Make it a given, as in "x: { is: ${name} }", and print that.`,
        );
      if (role === 'hidden step' || (role.endsWith('step') && !inSolution)) {
        throw new InputError(
          `"${name}" is a ${role}, and printing it here would give the answer away.`,
          'Print only givens in the question, and only shown steps in the solution.',
        );
      }
      return symbol;
    });
    return { ...text, source: this.renaming.renameInText(text.source) };
  }

  private parseWithinLimits(source: string): { expression: Expression; operations: number } {
    const expression = this.expandModels(parseFormula(source));
    const { terms, operations } = measureEffort(expression);
    this.terms += terms;
    if (this.terms <= LIMITS.problemTerms) return { expression, operations };
    throw new InputError(
      `The problem's formulas have more than ${LIMITS.problemTerms} terms in all.`,
      'Split it in two.',
    );
  }

  private expandModels(expression: Expression): Expression {
    const model = expression.type === 'symbol' && this.models.get(expression.name);
    return model || mapChildren(expression, (child) => this.expandModels(child));
  }
}

export function defineSymbol(
  symbol: string,
  { unit = '', tex, means }: { unit?: string; tex?: string; means?: string },
): Named {
  if (tex) checkTex(tex);
  return { symbol, tex: tex ?? symbolToTex(symbol), unit: parseUnit(unit), means };
}
