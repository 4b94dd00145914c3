// Works out the helpers of functions of columns. In a shown step they are steps too, so that the solution prints them and
// the band allows for a student who rounds them. In any other formula they are worked out unseen.
import { PURE } from '../../quantities/dimensions.js';
import { toSI } from '../../quantities/quantity.js';
import { findConsistentUnit } from '../../quantities/systems.js';
import type { Scope } from '../formulas/compile.js';
import { type Expression, listSymbols } from '../formulas/syntax.js';
import { formulaToTex } from '../formulas/tex.js';
import type { Formula } from '../problem.js';
import type { Entry, Rules, SymbolTable } from '../symbol-table.js';
import type { Column, HelperRole } from './column.js';
import { type Helpers, type LookUp, toSum, toSymbol } from './expand.js';

type Cells = readonly (Expression | undefined)[];

export interface Helper {
  readonly entry: Entry;
  readonly formula: Formula;
  readonly why?: string;
  readonly role: Omit<HelperRole, 'owner'>;
}

/** What one kind of helpers does with each one that it makes. */
export interface Keeper {
  readonly isShown: boolean;
  /** Returns a new symbol. It has a dot in it, so no author can have used it. */
  makeSymbol(): string;
  /** Returns the rules for a helper's formula, which are those of the formula that it serves. */
  getRules(): Omit<Rules, 'expect'>;
  keep(helper: Helper): void;
}

export class HelperMaker implements Helpers {
  readonly columns: Column[] = [];
  private readonly made = new Map<string, string | Column>();
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly table: SymbolTable,
    private readonly keeper: Keeper,
  ) {}

  nameFormula(expression: Expression, tex: string): string {
    return this.recall([expression], () => this.define(expression, () => tex).entry.symbol);
  }

  nameLookUp({ column, needs, findRow, why }: LookUp, tex: string): string {
    return this.recall([tex, column.symbol, needs, why === undefined || this.keeper.makeSymbol()], () => {
      const symbol = this.keeper.makeSymbol();
      const cells = column.cells as string[];
      const symbols = [...new Set([...cells, ...needs])];
      // Compiling each symbol tests that it may be used here.
      for (const name of symbols) this.table.compileTree(toSymbol(name), this.keeper.getRules());
      const run = (scope: Scope): number => scope.get(cells[findRow(scope)] ?? '') ?? Number.NaN;
      const entry: Entry = { symbol, tex, unit: column.unit, friction: column.friction, role: 'step' };
      const role = { isLookUp: true, isSilent: why === undefined };
      this.keep({ entry, why, role, formula: { expression: toSymbol(symbol), symbols, run } });
      return symbol;
    });
  }

  nameColumn(table: string, cells: Cells, tex?: string): Column {
    const names = cells.map((cell) => (cell?.type === 'symbol' ? cell.name : ''));
    const known = this.listColumns().find((column) => column.cells.join() === names.join());
    return known ?? this.recall(cells, () => this.defineColumn(table, cells, tex));
  }

  addUp(table: string, cells: Cells, tex?: string): Expression {
    if (!this.keeper.isShown) return toSum(cells.filter((cell) => cell !== undefined));
    const column = this.nameColumn(table, cells, tex);
    const sum = toSum(column.cells.filter((cell) => cell !== undefined).map(toSymbol));
    // In \text, the sign makes a power of the sum take brackets, and Word sets it with no empty limits.
    const sumTex = `\\text{Σ}${/\\,|[-+/]/.test(column.tex) ? `[${column.tex}]` : column.tex}`;
    // A sum of temperatures in °C is not itself such a temperature.
    const unit = toSI({ value: 0, unit: column.unit }) === 0 ? column.unit : undefined;
    const define = () => this.define(sum, () => sumTex, { unit, friction: column.friction }, { totalOf: column });
    return toSymbol(this.recall([sum], () => define().entry.symbol));
  }

  private listColumns(): Column[] {
    return [...this.table.columns.values(), ...this.columns];
  }

  private recall<Made extends string | Column>(identity: readonly unknown[], make: () => Made): Made {
    const key = JSON.stringify(identity);
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as Made;
  }

  private defineColumn(table: string, cells: Cells, tex?: string): Column {
    const helpers = cells.map(
      (cell, row) =>
        cell && this.define(cell, (compiled) => (tex ? `(${tex})_{${row + 1}}` : this.writeTex(compiled, false))),
    );
    const { entry, formula } = helpers.at(-1) as Helper;
    const column = {
      symbol: this.keeper.makeSymbol(),
      tex: tex ?? this.writeTex(formula.expression, true),
      unit: entry.unit,
      table,
      cells: helpers.map((helper) => helper?.entry.symbol),
    };
    this.columns.push(column);
    return column;
  }

  /** @param asHeading Whether each cell is written as its column. */
  private writeTex(expression: Expression, asHeading: boolean): string {
    if (!this.keeper.isShown) return '';
    const findColumn = (name: string) => this.listColumns().find(({ cells }) => asHeading && cells.includes(name));
    return formulaToTex(expression, {
      symbol: (name) => (findColumn(name) ?? this.entries.get(name) ?? this.table.get(name)).tex,
    });
  }

  private define(
    expression: Expression,
    writeTex: (compiled: Expression) => string,
    { unit, friction }: Partial<Entry> = {},
    role: Helper['role'] = {},
  ): Helper {
    const { kind, formula } = this.table.compileTree(expression, { ...this.keeper.getRules(), friction });
    const entry: Entry = {
      symbol: this.keeper.makeSymbol(),
      tex: writeTex(formula.expression),
      unit: unit ?? findConsistentUnit(typeof kind === 'string' ? PURE : kind, this.table.system),
      friction,
      role: 'step',
    };
    return this.keep({ entry, formula, role });
  }

  private keep(helper: Helper): Helper {
    this.entries.set(helper.entry.symbol, helper.entry);
    this.keeper.keep(helper);
    return helper;
  }
}

/** Compiles a formula whose helpers nobody sees. They are worked out first, in a scope of their own. */
export function compileWithUnseenHelpers<Result>(
  table: SymbolTable,
  rules: Rules,
  compile: (helpers: Helpers, getRules: () => Rules) => Formula<Result>,
): Formula<Result> {
  const made: Helper[] = [];
  let count = 0;
  const isHelper = (name: string): boolean => made.some(({ entry }) => entry.symbol === name);
  const getRules = (): Rules => ({
    ...rules,
    locals: [...(rules.locals ?? []), ...made.map(({ entry }) => entry)],
    refuse: (entry) => (isHelper(entry.symbol) ? undefined : rules.refuse?.(entry)),
  });
  const keeper = {
    isShown: false,
    makeSymbol: () => `.${++count}`,
    getRules,
    keep: (helper: Helper) => made.push(helper),
  };
  const formula = compile(new HelperMaker(table, keeper), getRules);
  if (made.length === 0) return formula;
  const used = [...made.flatMap((helper) => helper.formula.symbols), ...listSymbols(formula.expression)];
  function run(scope: Scope): Result {
    const inner = new Map(scope);
    for (const helper of made) inner.set(helper.entry.symbol, helper.formula.run(inner));
    return formula.run(inner);
  }
  return { ...formula, symbols: [...new Set(used)].filter((name) => !isHelper(name)), run };
}
