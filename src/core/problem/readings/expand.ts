// Rewrites a formula on columns as a formula on their cells. A function such as `slope` becomes the sums and the
// readings that a student would work out on the way, which are called helpers.
import { InputError } from '../../common/errors.js';
import { toSI } from '../../quantities/quantity.js';
import { type Binding, readBinding } from '../formulas/binding.js';
import type { Scope } from '../formulas/compile.js';
import { type Expression, listChildren, listSymbols, mapChildren } from '../formulas/syntax.js';
import { addSubscript, COLUMN_FUNCTIONS, type Column } from './column.js';

/** A look-up copies the cell of a column that stands in the row which `findRow` gives. */
export interface LookUp {
  readonly column: Column;
  /** The symbols that `findRow` reads. */
  readonly needs: readonly string[];
  readonly findRow: (scope: Scope) => number;
  /** A sentence that introduces it. Without one, the solution gives it no line of its own. */
  readonly why?: string;
}

/** Gives names to helpers. Asking twice for the same helper gives the same name. */
export interface Helpers {
  nameFormula(expression: Expression, tex: string): string;
  nameLookUp(lookUp: LookUp, tex: string): string;
  /** @param tex By default the column is headed by its formula. */
  nameColumn(table: string, cells: readonly (Expression | undefined)[], tex?: string): Column;
  addUp(table: string, cells: readonly (Expression | undefined)[], tex?: string): Expression;
}

export type Columns = ReadonlyMap<string, Column>;
type Call = Expression & { type: 'call' };

export const toSymbol = (name: string): Expression => ({ type: 'symbol', name });
export const toSum = (values: readonly Expression[]): Expression => ({
  type: 'sum',
  terms: values.map((value) => ({ sign: 1, value })),
});
const toNumber = (value: number): Expression => ({ type: 'number', value });
const toProduct = (over: Expression[], ...under: Expression[]): Expression => ({ type: 'product', over, under });
const toSquare = (base: Expression): Expression => ({ type: 'power', base, exponent: toNumber(2) });
const toDifference = (left: Expression, right: Expression): Expression => ({
  type: 'sum',
  terms: [
    { sign: 1, value: left },
    { sign: -1, value: right },
  ],
});

function isColumnCall(expression: Expression, columns: Columns): expression is Call {
  if (expression.type !== 'call' || !COLUMN_FUNCTIONS.has(expression.name)) return false;
  const [first, second] = expression.args;
  // With two values, max and min compare them in each row.
  if (!first || (second && /^(max|min)$/.test(expression.name))) return false;
  return listOpenColumns(first.value, columns).length > 0;
}

/** Returns the columns that stand in a formula outside any function of columns. They give it a value for each reading. */
export function listOpenColumns(expression: Expression, columns: Columns): Column[] {
  if (expression.type === 'symbol') return [columns.get(expression.name) ?? []].flat();
  const children = isColumnCall(expression, columns) ? [] : listChildren(expression);
  return children.flatMap((child) => listOpenColumns(child, columns));
}

export function requireOneTable(found: readonly Column[]): Column {
  const first = found[0] as Column;
  const other = found.find(({ table }) => table !== first.table);
  if (!other) return first;
  throw new InputError(
    `"${first.symbol}" and "${other.symbol}" are columns of different tables.`,
    'Work on each table in a step of its own.',
  );
}

export class ColumnExpander {
  /** The operators, such as `find` and `integral`, round the part of the formula that is being rewritten. */
  private readonly bindings: Binding[] = [];

  constructor(
    private readonly columns: Columns,
    private readonly helpers: Helpers,
  ) {}

  /** @param row The reading that the formula is for, if it has a value for each. */
  expand(expression: Expression, row?: number): Expression {
    if (isColumnCall(expression, this.columns)) return this.expandCall(expression);
    const column = expression.type === 'symbol' && this.columns.get(expression.name);
    if (column) {
      const cell = row === undefined ? undefined : column.cells[row];
      if (cell) return toSymbol(cell);
      throw new InputError(
        `"${column.symbol}" has a value for each reading, but one number is needed here.`,
        `Name one reading, as in ${column.cells[1]}, or use a function such as mean(${column.symbol}) or max(${column.symbol}).`,
      );
    }
    const binding = readBinding(expression);
    if (binding) this.bindings.push(binding);
    const expanded = mapChildren(expression, (child) => this.expand(child, row));
    if (binding) this.bindings.pop();
    return expanded;
  }

  private expandCall(call: Call): Expression {
    const { name } = call;
    const example = COLUMN_FUNCTIONS.get(name) as string;
    const values = call.args.map(({ value }) => value);
    const [y, x, at] = values as [Expression, Expression, Expression];
    const series = name === 'row' ? [y] : values.slice(0, 2);
    const open = series.map((value) => listOpenColumns(value, this.columns));
    if (values.length !== example.split(',').length || open.some(({ length }) => length === 0))
      throw new InputError(
        `"${name}" does not have the values that it needs.`,
        `Write ${example}, with columns for ${series.length > 1 ? 'x and y' : 'x'}.`,
      );
    const { table, cells } = requireOneTable(open.flat());
    const listCells = (value: Expression): Expression[] => cells.map((_, row) => this.expand(value, row));
    const addUp = (value: Expression): Expression => this.helpers.addUp(table, listCells(value));
    const findMean = (value: Expression): Expression => toProduct([addUp(value)], toNumber(cells.length));
    const toColumn = (value: Expression): Column => this.helpers.nameColumn(table, listCells(value));

    if (name === 'sum') return addUp(y);
    if (name === 'mean') return findMean(y);
    if (name === 'slope0') return toProduct([addUp(toProduct([x, y]))], addUp(toSquare(x)));
    this.assertUnbound(call);
    if (name === 'row') return this.copyRow(toColumn(y), this.expand(x));
    if (name === 'max' || name === 'min') return this.copyExtreme(toColumn(y), toColumn(y), name);
    if (name === 'peak') return this.copyExtreme(toColumn(y), toColumn(x), 'max');
    const across = toColumn(x);
    const up = toColumn(y);
    if (name === 'interpolate') return this.interpolate(up, across, this.expand(at));
    return name === 'trapezoid' ? this.addStrips(up, across) : this.fitLine(up, across, name === 'intercept');
  }

  /** Helpers are worked out once, before any operator runs, so they cannot follow its variable. */
  private assertUnbound(call: Call): void {
    for (const { operator, names } of this.bindings) {
      const variable = names.find((name) => listSymbols(call).includes(name));
      if (!variable) continue;
      throw operator === 'find'
        ? new InputError(
            `"find" cannot look for "${variable}" inside "${call.name}".`,
            'To find where two columns meet, interpolate to where their difference is 0, as in interpolate(Q, H - H_s, 0).',
          )
        : new InputError(
            `"${operator}" cannot vary "${variable}" inside "${call.name}".`,
            'Work on the columns themselves, as in trapezoid(y, x) or peak(x, y).',
          );
    }
  }

  /** The sums are taken about the means. The other usual formula loses most of its figures when its sums are rounded. */
  private fitLine(y: Column, x: Column, wantsIntercept: boolean): Expression {
    const nameMean = (column: Column): Expression => {
      const mean = toProduct(
        [this.helpers.addUp(column.table, listCellSymbols(column))],
        toNumber(column.cells.length),
      );
      return toSymbol(this.helpers.nameFormula(mean, `\\overline{${column.tex}}`));
    };
    const xMean = nameMean(x);
    const yMean = nameMean(y);
    const dx = listCellSymbols(x).map((cell) => toDifference(cell, xMean));
    const dy = listCellSymbols(y).map((cell) => toDifference(cell, yMean));
    const products = this.helpers.addUp(
      x.table,
      dx.map((value, row) => toProduct([value, dy[row] as Expression])),
    );
    const slope = toProduct([products], this.helpers.addUp(x.table, dx.map(toSquare)));
    return wantsIntercept ? toDifference(yMean, toProduct([slope, xMean])) : slope;
  }

  private addStrips(y: Column, x: Column): Expression {
    const heights = listCellSymbols(y);
    const places = listCellSymbols(x);
    const strips = places.map((place, row) => {
      const before = places[row - 1];
      return before && toProduct([toSum(heights.slice(row - 1, row + 1)), toDifference(place, before)], toNumber(2));
    });
    const width = /^\\?\w+$/.test(x.tex) ? x.tex : `(${x.tex})`;
    return this.helpers.addUp(x.table, strips, `\\overline{${y.tex}}\\,\\Delta ${width}`);
  }

  /** It takes the first two neighbours that enclose the value, and gives no number outside the table. */
  private interpolate(y: Column, x: Column, at: Expression): Expression {
    const target =
      at.type === 'symbol' || at.type === 'number'
        ? at
        : toSymbol(this.helpers.nameFormula(at, addSubscript(x.tex, '*')));
    const read = makeReader(target);
    const findRow = (scope: Scope): number => {
      const wanted = read(scope);
      const values = readValues(x, scope);
      const noise = 1e-11 * Math.abs(wanted);
      const row = values.findIndex((value, index) => {
        const next = values[index + 1] ?? value;
        return next !== value && Math.min(value, next) - noise <= wanted && wanted <= Math.max(value, next) + noise;
      });
      return row < 0 ? Number.NaN : row;
    };
    const needs = [...(x.cells as string[]), ...listSymbols(target)];
    const copy = (column: Column, side: 'a' | 'b', why = ''): Expression => {
      const lookUp = { column, needs, why, findRow: (scope: Scope) => findRow(scope) + Number(side === 'b') };
      return toSymbol(this.helpers.nameLookUp(lookUp, addSubscript(column.tex, `\\mathrm{${side}}`)));
    };
    const xA = copy(x, 'a', 'The readings on either side, a and b, are these.');
    const yA = copy(y, 'a');
    const xB = copy(x, 'b');
    const yB = copy(y, 'b');
    return toSum([yA, toProduct([toDifference(yB, yA), toDifference(target, xA)], toDifference(xB, xA))]);
  }

  private copyRow(column: Column, number: Expression): Expression {
    if (number.type !== 'symbol' && number.type !== 'number')
      throw new InputError('"row" needs the number of a reading.', 'Give a whole number, or a given that is one.');
    const read = makeReader(number);
    const lookUp = { column, needs: listSymbols(number), findRow: (scope: Scope) => read(scope) - 1 };
    const subscript = number.type === 'number' ? number.value : number.name.replace(/[_.]/g, '');
    return toSymbol(this.helpers.nameLookUp(lookUp, addSubscript(column.tex, subscript)));
  }

  private copyExtreme(column: Column, judged: Column, extreme: 'max' | 'min'): Expression {
    const findRow = (scope: Scope): number => {
      const values = readValues(judged, scope);
      return values.indexOf(Math[extreme](...values));
    };
    const greatest = `\\${extreme}(${judged.tex})`;
    const tex = column === judged ? greatest : `(${column.tex}\\ \\text{at}\\ ${greatest})`;
    return toSymbol(this.helpers.nameLookUp({ column, needs: judged.cells as string[], findRow }, tex));
  }
}

const listCellSymbols = ({ cells }: Column): Expression[] => (cells as string[]).map(toSymbol);
const readValues = ({ cells }: Column, scope: Scope): number[] =>
  cells.map((cell) => scope.get(cell as string) ?? Number.NaN);

function makeReader(leaf: Expression): (scope: Scope) => number {
  if (leaf.type !== 'number') return (scope) => scope.get(listSymbols(leaf)[0] as string) ?? Number.NaN;
  const value = leaf.unit ? toSI({ value: leaf.value, unit: leaf.unit }) : leaf.value;
  return () => value;
}
