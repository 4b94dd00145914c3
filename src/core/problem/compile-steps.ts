// Compiles a problem's steps in order. A step on a column of readings becomes one step for each reading, and a step that
// has a fault leaves a stand-in, so that the steps after it can still be checked.
import type { Document, Path } from '../common/document.js';
import { InputError } from '../common/errors.js';
import { type Attempt, KnockOnError } from '../common/faults.js';
import { measureEffort } from './formulas/effort.js';
import type { Expression } from './formulas/syntax.js';
import { compilePrincipleLine } from './principle.js';
import type { Step, Text } from './problem.js';
import { addSubscript, assertPlainUnit, type HelperRole, nameCell, type Tabulation } from './readings/column.js';
import { listOpenColumns, requireOneTable } from './readings/expand.js';
import { HelperMaker, type Keeper } from './readings/helpers.js';
import type { StepDefinition } from './schema.js';
import { compileStep, makeStepEntry } from './steps.js';
import type { Rules, SymbolTable } from './symbol-table.js';

const NO_TEXT: Text = { source: '', symbols: [] };

/** Declares a step. If its formula has a value for each reading, it declares a column and its cells. */
export function declareStep(symbol: string, definition: StepDefinition, table: SymbolTable): void {
  const entry = makeStepEntry(symbol, definition);
  const open =
    table.columns.size && definition.is !== undefined
      ? listOpenColumns(parseWithinLimits(definition.is, table), table.columns)
      : [];
  if (open.length === 0) {
    table.declare(entry);
    return;
  }
  if (definition.guess !== undefined)
    throw new InputError(
      `The step "${symbol}" has a value for each reading, so it cannot be found by trial.`,
      'Name one reading.',
    );
  assertPlainUnit(symbol, entry.unit);
  const source = requireOneTable(open);
  const cells = source.cells.map((_, row) => nameCell(symbol, row));
  const named = table.renaming.renameNamed(entry);
  table.declareColumn({ ...named, table: source.table, cells });
  for (const [row, cell] of cells.entries())
    table.declare({ ...entry, symbol: cell, tex: addSubscript(named.tex, row + 1), means: undefined });
}

function parseWithinLimits(source: string | number, table: SymbolTable): Expression {
  const expression = table.parse(source);
  measureEffort(expression);
  return expression;
}

export class StepCompiler {
  readonly steps: Step[] = [];
  /** The symbols of the steps that are only stand-ins. */
  readonly failed = new Set<string>();
  private readonly roles = new Map<string, HelperRole>();
  private readonly helpers: HelperMaker;
  /** The step that is being compiled, which owns any helper that is made. */
  private owner = { symbol: '', name: '', count: 0 };

  constructor(
    private readonly table: SymbolTable,
    private readonly document: Document,
    private readonly attempt: Attempt,
  ) {
    this.helpers = new HelperMaker(table, this.makeKeeper());
  }

  describeTabulation(): Tabulation | undefined {
    const columns = [...this.table.columns.values(), ...this.helpers.columns];
    return columns.length > 0 ? { columns, helpers: this.roles } : undefined;
  }

  add(name: string, definition: StepDefinition): void {
    const { table, attempt } = this;
    const place = (...path: Path) => this.document.place('steps', name, ...path);
    const cells = table.columns.get(name)?.cells as string[] | undefined;
    let hasFailed = false;
    for (const [row, symbol] of (cells ?? [name]).entries()) {
      this.owner = { symbol, name, count: row ? this.owner.count : 0 };
      const helpers = definition.hidden ? undefined : this.helpers;
      const focus = { symbol, isDefining: true, row: cells && row, helpers };
      const compile = (written: StepDefinition): Step | undefined =>
        attempt(() => table.focusOn(focus, () => compileStep(symbol, written, table, this.steps, place)), place());
      const formulas = { ...definition, why: '…', principle: undefined, note: undefined };
      let step = hasFailed ? undefined : compile(row ? formulas : definition);
      if (!step && !hasFailed) {
        // The first fault of a step ends its compilation, so its formulas and each of its texts are tried alone.
        hasFailed = true;
        compile(formulas);
        this.checkTexts(definition, place);
      }
      if (step?.why && row) step = { ...step, why: NO_TEXT };
      this.steps.push(step ?? this.makeStandIn(symbol, definition));
    }
  }

  private checkTexts({ why, note, principle = [] }: StepDefinition, place: Document['place']): void {
    for (const [index, line] of principle.entries())
      this.attempt(() => compilePrincipleLine(line, this.table), place('principle', index));
    for (const [name, text] of Object.entries({ why, note }))
      if (text) this.attempt(() => this.table.compileText(text, true), place(name));
  }

  private makeStandIn(symbol: string, { hidden }: StepDefinition): Step {
    this.failed.add(symbol);
    const run = (): never => {
      throw new KnockOnError();
    };
    const formula = { expression: { type: 'symbol', name: symbol }, symbols: [], run } as const;
    return {
      ...this.table.get(symbol),
      place: {},
      why: hidden ? undefined : NO_TEXT,
      principle: [],
      formula,
      needs: [],
    };
  }

  private makeKeeper(): Keeper {
    const refuse: Rules['refuse'] = ({ symbol, role }) => {
      if (role === 'cell' || role === 'hidden step')
        return [
          `"${symbol}" is not on the student's paper, so a step cannot use it.`,
          'Make it a given, and print that.',
        ];
      if (role !== 'step' || this.steps.some((step) => step.symbol === symbol)) return undefined;
      return symbol === this.owner.symbol
        ? [
            `"${symbol}" cannot be found by trial inside a function of columns.`,
            'To find where two columns meet, interpolate to where their difference is 0, as in interpolate(Q, H - H_s, 0).',
          ]
        : [`"${symbol}" is used before it has been worked out.`, 'Move its step above this one.'];
    };
    return {
      isShown: true,
      makeSymbol: () => `${this.owner.name}.${++this.owner.count}`,
      getRules: () => ({ refuse }),
      keep: ({ entry, formula, why = '', role }) => {
        this.table.declare(entry, false);
        this.roles.set(entry.symbol, { ...role, owner: this.owner.symbol });
        const place = this.document.place('steps', this.owner.name);
        this.steps.push({
          ...entry,
          place,
          why: { source: why, symbols: [] },
          principle: [],
          formula,
          needs: formula.symbols,
        });
      },
    };
  }
}
