// Holds the names that a problem declares, and the rules for which of them may be used where.
import { InputError, suggestName } from '../common/errors.js';
import { KnockOnError, mapGathering } from '../common/faults.js';
import { LIMITS } from '../common/limits.js';
import { symbolToTex } from '../quantities/symbols.js';
import { findConsistentUnit, type UnitSystem } from '../quantities/systems.js';
import { parseUnit } from '../quantities/units.js';
import { listConstants } from './constants.js';
import { Doubts } from './doubts.js';
import { Renaming } from './edits/renaming.js';
import { compileExpression, describeKind, type Kind, suitsKind } from './formulas/compile.js';
import { measureEffort, spendEffort } from './formulas/effort.js';
import { scaleExpression, toFanningTerms } from './formulas/fanning.js';
import { parseFormula } from './formulas/parse.js';
import { type Expression, listSymbols, mapChildren } from './formulas/syntax.js';
import { matchName, splitProduct } from './names.js';
import type { Formula, Friction, Named, Text } from './problem.js';
import { assertPlainUnit, type Column } from './readings/column.js';
import { ColumnExpander, type Helpers } from './readings/expand.js';
import { compileWithUnseenHelpers } from './readings/helpers.js';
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

/** Says what the formulas that are being compiled belong to. */
export interface Focus {
  /** The step or given whose value they give. */
  readonly symbol?: string;
  /** Whether they are the step's own, and not a mistake or a second route. */
  readonly isDefining?: boolean;
  /** The reading that they are for, if they have a value for each. */
  readonly row?: number;
  /** Names the helpers of a shown step. */
  readonly helpers?: Helpers;
}

/** Matches the opening of a placeholder and the name in it, however that is spelt. */
const TYPED_PLACEHOLDER = /(\{\{\s*(?:\w+\(\s*)?)([^\s{}()|:]+)(?=\s*\)?\s*\}\})/g;

export class SymbolTable {
  readonly columns = new Map<string, Column>();
  readonly doubts = new Doubts();
  private focus: Focus = {};
  private readonly entries = new Map<string, Entry>();
  private readonly models = new Map<string, Expression>();
  private terms = 0;

  constructor(
    readonly friction: Friction,
    readonly system: UnitSystem,
    readonly renaming = new Renaming(),
  ) {
    for (const constant of [...listConstants(system), defineSymbol('pi', {})])
      this.declare({ ...constant, role: 'constant' });
  }

  /** @param rename It is false where the entry's TeX is made of symbols that have been renamed already. */
  declare(entry: Entry, rename = true): void {
    this.assertFree(entry.symbol);
    this.entries.set(entry.symbol, rename ? this.renaming.renameNamed(entry) : entry);
  }

  declareColumn(column: Column): void {
    this.assertFree(column.symbol);
    this.columns.set(column.symbol, column);
  }

  private assertFree(symbol: string): void {
    const taken = this.columns.has(symbol) ? 'column' : this.entries.get(symbol)?.role;
    const cure =
      taken === 'constant' ? 'Remove it to use the usual value, or choose another name.' : 'Choose another name.';
    if (taken) throw new InputError(`"${symbol}" is already the name of a ${taken}.`, cure);
  }

  /** Runs `work` with its formulas read as `focus` says. */
  focusOn<Result>(focus: Focus, work: () => Result): Result {
    const outer = this.focus;
    this.focus = focus;
    try {
      return work();
    } finally {
      this.focus = outer;
    }
  }

  /** Returns the declared name that a typed one stands for, as h1 does for h_1. */
  findName(typed: string, locals: readonly Entry[] = []): string | undefined {
    if (this.entries.has(typed) || this.models.has(typed)) return typed;
    return (
      matchName(typed, [...locals.map(({ symbol }) => symbol), ...this.listNames()]) ??
      (this.doubts.isLost(typed) ? typed : undefined)
    );
  }

  private listNames(): string[] {
    return [...this.entries.keys(), ...this.models.keys(), ...this.columns.keys()];
  }

  /** Declares a model, which is a name for a formula, so that a long one can serve several references. */
  declareModel(name: string, source: string): void {
    if (this.entries.has(name) || this.columns.has(name))
      throw new InputError(`"${name}" is already the name of a symbol.`, 'Choose another name.');
    const expression = this.parse(source);
    this.measureWithinLimits(expression);
    this.models.set(name, expression);
  }

  listEntries(): Entry[] {
    return [...this.entries.values()];
  }

  get(name: string, locals: readonly Entry[] = []): Entry {
    const entry = locals.find(({ symbol }) => symbol === name) ?? this.entries.get(name);
    if (entry) return entry;
    const column = this.columns.get(name);
    if (column)
      throw new InputError(
        `"${name}" has a value for each reading, but one number is needed here.`,
        `Name one reading, as in ${column.cells[1]}, or add a step such as mean(${name}).`,
      );
    return this.doubts.refuseUnknown(name, () => {
      const factors = splitProduct(name, (typed) => this.findName(typed));
      const otherwise = factors
        ? `For a product, write ${factors.join(' * ')}. Otherwise declare it under "given" or "steps".`
        : 'Declare it under "given" or "steps". A unit goes in square brackets, as in 6 [m/s].';
      return new InputError(
        `"${name}" is not a symbol of this problem.`,
        suggestName(name, this.listNames(), otherwise),
      );
    });
  }

  /** Parses a formula, with its names resolved and its models written out. */
  parse(source: string | number, locals?: readonly Entry[]): Expression {
    return this.expandModels(parseFormula(String(source), (typed) => this.findName(typed, locals)));
  }

  compileFormula<Result = number>(source: string | number, rules: Rules): Formula<Result> {
    const written = this.parse(source, rules.locals);
    if (written.type === 'compare' && rules.expect !== 'condition')
      throw new InputError(
        `"${String(source).trim()}" is an equation or a comparison, which is not allowed where a value belongs.`,
        'Write only the formula that gives the value.',
      );
    const compile = (expression: Expression, fullRules: Rules): Formula<Result> => {
      const checkKind = (kind: Kind): void => this.assertKind(source, kind, rules.expect);
      return this.compileTree<Result>(expression, fullRules, checkKind).formula;
    };
    if (this.columns.size === 0) return compile(written, rules);
    // Models can make a vast formula, so it is measured before each reading gets a copy.
    measureEffort(written);
    const { helpers, row } = this.focus;
    if (helpers) return compile(new ColumnExpander(this.columns, helpers).expand(written, row), rules);
    return compileWithUnseenHelpers(this, rules, (unseen, getRules) => {
      const expression = new ColumnExpander(this.columns, unseen).expand(written, row);
      return compile(expression, getRules());
    });
  }

  /** @param checkKind Throws if the formula gives the wrong kind of value. */
  compileTree<Result = number>(
    written: Expression,
    { refuse, core = false, friction, locals }: Omit<Rules, 'expect'>,
    checkKind?: (kind: Kind) => void,
  ): { kind: Kind; formula: Formula<Result> } {
    const operations = this.measureWithinLimits(written);
    const getNumericEntry = (name: string): Entry => {
      const entry = this.get(name, locals);
      if (entry.role !== 'words' && entry.role !== 'word step') return entry;
      throw new InputError(`"${name}" stands for words, not for a number.`, 'Use it only in a text.');
    };
    const getUsableEntry = (name: string): Entry => {
      const entry = getNumericEntry(name);
      const refusal = refuse?.(entry);
      if (refusal) throw new InputError(...refusal);
      return entry;
    };
    const used = listSymbols(written);
    mapGathering(used, getUsableEntry);
    const isFriction = (name: string): boolean =>
      (locals?.find(({ symbol }) => symbol === name) ?? this.entries.get(name))?.friction === true;
    const expression =
      this.friction === 'fanning'
        ? scaleExpression(toFanningTerms(written, isFriction), friction ? 1 / 4 : 1)
        : written;
    const { kind, run } = this.doubts.checkEitherWay(used, (measure) => {
      const compiled = compileExpression(expression, {
        core,
        unknown: (name) => measure(getNumericEntry(name)),
        dimensionOf: (name) => measure(getUsableEntry(name)),
      });
      checkKind?.(compiled.kind);
      return compiled;
    });
    const runAndCountEffort: Formula<Result>['run'] = (scope) => {
      spendEffort(operations);
      return run(scope) as Result;
    };
    return { kind, formula: { expression, symbols: listSymbols(expression), run: runAndCountEffort } };
  }

  private assertKind(source: string | number, kind: Kind, expect: Kind): void {
    if (suitsKind(kind, expect)) return;
    const { symbol = '', isDefining } = this.focus;
    const found = this.doubts.found.get(symbol);
    if (found && !isDefining && suitsKind(kind, found)) throw new KnockOnError();
    const unit = this.entries.get(symbol)?.unit;
    const isOwn = isDefining && unit?.dimension === expect && typeof kind !== 'string';
    if (isOwn && !found) this.doubts.found.set(symbol, kind);
    let cure = 'Check the formula and its "unit". A number with a unit is written like 6 [m/s].';
    if (expect === 'condition') cure = 'Write a comparison, such as d < D.';
    else if (isOwn && !unit.text)
      cure = `Add "unit: ${findConsistentUnit(kind, this.system).text}", or check the formula.`;
    throw new InputError(
      `The dimensions of "${String(source).trim()}" are wrong: found ${describeKind(kind)}, expected ${describeKind(expect)}.`,
      cure,
    );
  }

  /** @param inSolution Whether the text is kept from the student until the solution, and so may quote steps. */
  compileText(source: string, inSolution = false): Text {
    const resolved = source.replace(
      TYPED_PLACEHOLDER,
      (_, opening, typed) => opening + (this.findName(typed) ?? typed),
    );
    const text = compileText(resolved, this.friction, (name, form) => {
      if ([...this.columns.values()].some(({ table }) => table === name))
        throw new InputError(`The table "${name}" can be printed only once, in the statement.`, 'Remove it here.');
      const uncapitalised = this.entries.get(name.charAt(0).toLowerCase() + name.slice(1));
      const { symbol, role, unit } =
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
      if (form === 'number' && role !== 'given')
        throw new InputError(
          `Only a given can be printed without its unit, and "${name}" is none.`,
          `Write {{${name}}}.`,
        );
      if (form === 'number') assertPlainUnit(name, unit);
      return symbol;
    });
    return { ...text, source: this.renaming.renameInText(text.source) };
  }

  /** Returns the operations that one run of a formula takes. */
  private measureWithinLimits(expression: Expression): number {
    const { terms, operations } = measureEffort(expression);
    this.terms += terms;
    if (this.terms <= LIMITS.problemTerms) return operations;
    if (this.terms - terms > LIMITS.problemTerms) throw new KnockOnError();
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
