// Sets out the working on a table of readings as a laboratory report does: one reading is worked in full, and then a
// table gives them all, with the sums at its foot.
import type { NumericProblem } from '../problem/problem.js';
import { type Column, type Tabulation, writeHeading, writeTable } from '../problem/readings/column.js';
import type { NumericDefinition } from '../problem/schema.js';
import { keepsNumber } from '../quantities/conversion.js';
import { quantityToTex } from '../quantities/quantity.js';
import { findWorkingUnit } from '../quantities/systems.js';
import { unifyNotation } from './column-notation.js';
import type { Worked } from './variant.js';
import type { WorkedStep, Working } from './working.js';

/**
 * The first reading is often all zeros, so the second is the one that is worked in full. A column's slips are derived
 * from it too, so marks rest on this choice.
 */
export const SPECIMEN_ROW = 1;
const NUMBER_IN_TEX = /^-?[\d.]+(?:\\,[\d.]+)?(?:\\times ?10\^\{-?\d+\})?/;

/** Returns whether a step deserves a line in a hint. Of a column's cells only one does, and a look-up has no formula. */
export function hasOwnLine({ tabulation }: NumericProblem, symbol: string): boolean {
  if (!tabulation) return true;
  const row = findColumn(tabulation, symbol)?.cells.indexOf(symbol) ?? SPECIMEN_ROW;
  return row === SPECIMEN_ROW && !tabulation.helpers.get(symbol)?.isLookUp;
}

export function tabulateWorking(worked: Worked, working: Working): Working {
  const { tabulation, printed } = worked.problem;
  if (!tabulation) return working;
  const tabulator = new Tabulator(worked, tabulation, working);
  const cells = printed.filter(({ symbol }) => findColumn(tabulation, symbol)).map(({ tex }) => tex);
  return {
    ...working,
    conversions: working.conversions.filter(({ symbol }) => !cells.includes(symbol)),
    parts: working.parts.map((steps) => tabulator.foldSteps(steps)),
  };
}

/** Returns the column that has this symbol as a cell. */
export function findColumn(tabulation: Tabulation | undefined, symbol: string): Column | undefined {
  return tabulation?.columns.find(({ cells }) => cells.includes(symbol));
}

class Tabulator {
  private readonly steps: ReadonlyMap<string, WorkedStep>;
  /** The columns that have been worked out since the last table, and the sums that belong under them. */
  private waiting: Column[] = [];
  private readonly totals = new Map<Column, string>();

  constructor(
    private readonly worked: Worked,
    private readonly tabulation: Tabulation,
    private readonly working: Working,
  ) {
    this.steps = new Map(working.parts.flat().map((step) => [step.symbol, step]));
  }

  foldSteps(steps: readonly WorkedStep[]): WorkedStep[] {
    const folded: WorkedStep[] = [];
    const introduced = new Set<string>();
    for (const step of steps) {
      const helper = this.tabulation.helpers.get(step.symbol);
      const column = findColumn(this.tabulation, step.symbol);
      const total = helper?.totalOf && this.listTableColumns().includes(helper.totalOf) ? helper.totalOf : undefined;
      if (column ? this.waiting[0] && this.waiting[0].table !== column.table : !total) folded.push(...this.takeTable());
      // The reason for a step comes before the helpers that lead to it.
      const owner = helper && !introduced.has(helper.owner) && this.steps.get(helper.owner);
      if (owner) {
        introduced.add(owner.symbol);
        folded.push({ symbol: `${owner.symbol} why`, principle: owner.principle, why: owner.why, equations: [] });
      }
      const own = introduced.has(step.symbol) ? { ...step, principle: [], why: '' } : step;
      if (total) this.totals.set(total, step.symbol);
      else if (!column) folded.push(...(helper?.isSilent ? [] : [own]));
      else if (!this.waiting.includes(column)) {
        this.waiting.push(column);
        folded.push({ ...own, equations: (this.steps.get(column.cells[SPECIMEN_ROW] ?? '') ?? step).equations });
      }
    }
    return joinSteps([...folded, ...this.takeTable()]);
  }

  /** Returns the waiting columns, after those that they are worked from. */
  private listTableColumns(): Column[] {
    const cells = this.waiting.flatMap((column) => column.cells);
    const needs = this.worked.problem.steps.flatMap((step) => (cells.includes(step.symbol) ? step.needs : []));
    const isSource = (column: Column): boolean =>
      !this.waiting.includes(column) && column.cells.every((cell) => !cell || needs.includes(cell));
    return [...this.tabulation.columns.filter(isSource), ...this.waiting];
  }

  private takeTable(): WorkedStep[] {
    const [first] = this.waiting;
    if (!first) return [];
    const columns = this.listTableColumns();
    const numbers = columns.map((column) =>
      unifyNotation([...column.cells, this.totals.get(column)].map((symbol) => this.writeCell(symbol))),
    );
    const names = [...first.cells.map((_, row) => String(row + 1)), ...(this.totals.size > 0 ? ['Sum'] : [])];
    const table = writeTable([
      [this.nameRows(first), ...columns.map((column) => this.writeColumnHeading(column))],
      ...names.map((name, row) => [name, ...numbers.map((cells) => (cells[row] ? `$${cells[row]}$` : ''))]),
    ]);
    this.waiting = [];
    this.totals.clear();
    const why = `The other readings are worked in the same way.\n\n${table}`;
    return [{ symbol: `${first.symbol} table`, principle: [], why, equations: [] }];
  }

  /** Returns what the question calls a row of the column's table, such as "Run". */
  private nameRows({ table }: Column): string {
    return (this.worked.problem.definition as NumericDefinition).given[table]?.numbered ?? 'Reading';
  }

  /** Returns a given's value in consistent units, in TeX, if the working has had to convert it. */
  private findConversion(symbol?: string): string | undefined {
    const tex = this.worked.problem.printed.find((given) => given.symbol === symbol)?.tex;
    return this.working.conversions.find((conversion) => conversion.symbol === tex)?.sides.at(-1);
  }

  private writeColumnHeading(column: Column): string {
    const isConverted = this.findConversion(column.cells[0]) !== undefined;
    const unit = isConverted ? findWorkingUnit(column.unit, this.worked.problem.system) : column.unit;
    return writeHeading({ tex: column.tex, unit });
  }

  /** The number is taken from the working's own equation, so that the table and the later steps show the same figures. */
  private writeCell(symbol = ''): string {
    const given = this.worked.givens.quantities.get(symbol);
    const sides = this.steps.get(symbol)?.equations.at(-1)?.sides;
    // A sum under a column of givens is in consistent units if they are, and its equation has both.
    const isConvertedSum =
      this.findConversion(this.tabulation.helpers.get(symbol)?.totalOf?.cells[0]) && this.hasOwnUnit(symbol);
    const tex = given
      ? (this.findConversion(symbol) ?? quantityToTex(given.text))
      : sides?.at(isConvertedSum ? -2 : -1);
    return NUMBER_IN_TEX.exec(tex ?? '')?.[0] ?? '';
  }

  private hasOwnUnit(symbol: string): boolean {
    const { steps, system } = this.worked.problem;
    const unit = steps.find((step) => step.symbol === symbol)?.unit;
    return unit !== undefined && !keepsNumber(unit, findWorkingUnit(unit, system));
  }
}

/** Puts the equations of a step that has no words of its own under those of the step before it. */
function joinSteps(steps: readonly WorkedStep[]): WorkedStep[] {
  const joined: WorkedStep[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    const canJoin = last && !step.why && step.principle.length === 0 && !last.trials && !last.conclusion && !last.note;
    if (!canJoin) joined.push(step);
    else
      joined[joined.length - 1] = {
        ...step,
        principle: last.principle,
        why: last.why,
        equations: [...last.equations, ...step.equations],
      };
  }
  return joined;
}
