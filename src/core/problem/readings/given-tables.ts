// Turns a table of readings into ordinary givens, one for each cell. The definition keeps the table's headings and then
// its cells, so a key, an exam's edits and `solve` need to know nothing of tables.
import type { Document, Path } from '../../common/document.js';
import { InputError, locateErrors } from '../../common/errors.js';
import { type Attempt, KnockOnError } from '../../common/faults.js';
import { LIMITS } from '../../common/limits.js';
import { dropBinaryNoise, findLastPlace } from '../../quantities/numbers.js';
import { symbolToTex } from '../../quantities/symbols.js';
import { respellFormula } from '../formulas/respell.js';
import { matchName } from '../names.js';
import type { Text } from '../problem.js';
import type { ColumnDefinition, GivenDefinition, NumericDefinition } from '../schema.js';
import { defineSymbol, type SymbolTable } from '../symbol-table.js';
import { addSubscript, assertPlainUnit, type Column, nameCell, writeHeading, writeTable } from './column.js';

type Givens = NumericDefinition['given'];

export const MOST_READINGS = 20;
const TABLE_SETTINGS = ['columns', 'count', 'numbered', 'across'];

export interface ExpandedTables {
  readonly given: Givens;
  /** Where the column of each new cell stands in the file. */
  readonly origins: ReadonlyMap<string, Path>;
  /** The names of the tables that have a fault, and of their columns. */
  readonly lost: readonly string[];
}

export function expandTables(definition: NumericDefinition, { place }: Document, attempt: Attempt): ExpandedTables {
  const given: Givens = {};
  const origins = new Map<string, Path>();
  const lost: string[] = [];
  for (const [name, table] of Object.entries(definition.given)) {
    given[name] = table;
    if (!table.columns) continue;
    const columns = Object.entries(table.columns);
    const isExpanded = attempt(
      () => {
        const count = countReadings(name, table);
        const headings: NonNullable<GivenDefinition['columns']> = {};
        for (const [symbol, column] of columns) {
          const path = ['given', name, 'columns', symbol];
          const others = [
            ...Object.keys(definition.given),
            ...Object.keys(given),
            ...Object.keys(definition.models ?? {}),
          ];
          const cells = locateErrors(place(...path), () =>
            makeCells(symbol, column, count, Object.keys(table.columns ?? {}), others),
          );
          for (const [cell, cellDefinition] of cells) {
            given[cell] = cellDefinition;
            origins.set(cell, path);
          }
          headings[symbol] = omitEmpty({ tex: column.tex, heading: column.heading });
        }
        given[name] = { ...table, count, columns: headings };
        return true;
      },
      place('given', name),
    );
    if (isExpanded) continue;
    delete given[name];
    lost.push(name, ...columns.map(([symbol]) => symbol));
  }
  if (Object.keys(given).length > LIMITS.entries)
    throw new InputError(
      `With each reading as a given, the problem has more than ${LIMITS.entries} givens.`,
      'Use fewer readings.',
      place('given'),
    );
  return { given, origins, lost };
}

const omitEmpty = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

function countReadings(name: string, table: GivenDefinition): number {
  const stray = Object.keys(table).find((key) => !TABLE_SETTINGS.includes(key));
  if (stray) throw new InputError(`"${stray}" does not belong to the whole table "${name}".`, 'Move it to a column.');
  const lengths = Object.entries(table.columns ?? {}).flatMap(([symbol, column]) => {
    const length = listValues(symbol, column)?.length;
    return length === undefined ? [] : { what: `"${symbol}"`, length };
  });
  const [first, ...others] = table.count ? [{ what: '"count"', length: table.count }, ...lengths] : lengths;
  if (!first || Object.keys(table.columns ?? {}).length === 0)
    throw new InputError(
      `Nothing says how many readings "${name}" has.`,
      'Add "count: 6", or give a column its "values" or a range.',
    );
  const other = others.find(({ length }) => length !== first.length);
  if (other)
    throw new InputError(
      `${first.what} gives ${first.length} readings, but ${other.what} gives ${other.length}.`,
      'Make every column equally long.',
    );
  if (first.length < 2 || first.length > MOST_READINGS)
    throw new InputError(`A table has from 2 to ${MOST_READINGS} readings.`, `Change ${first.what}.`);
  return first.length;
}

/** A column's range is not drawn from: the readings go through it in order. */
function listValues(symbol: string, { values, from, to, step }: ColumnDefinition): (string | number)[] | undefined {
  if (values || (from === undefined && to === undefined)) return values;
  if (from === undefined || to === undefined || !step)
    throw new InputError(`The column "${symbol}" has no whole range.`, 'Give "from", "to" and "step".');
  const length = Math.min(Math.floor(dropBinaryNoise(Math.abs(to - from) / step)) + 1, MOST_READINGS + 1);
  return Array.from({ length }, (_, row) => dropBinaryNoise(from + Math.sign(to - from) * dropBinaryNoise(row * step)));
}

/**
 * Returns no cells for a column that has no values, because its cells are givens that the file declares.
 * @param others The names of the problem's other givens and of its models.
 */
function makeCells(
  symbol: string,
  column: ColumnDefinition,
  count: number,
  columns: readonly string[],
  others: readonly string[],
): [string, GivenDefinition][] {
  const { is, unit, means, friction, scatter, figures } = column;
  if ([is, column.values, column.from].filter((way) => way !== undefined).length > 1)
    throw new InputError(
      `The column "${symbol}" gets its values in two ways.`,
      'Keep one of "values", "is" and a range.',
    );
  const values = listValues(symbol, column) ?? (is === undefined ? [] : Array<string | number>(count).fill(is));
  // Listed numbers are all printed to the same decimal place, as an instrument gives them.
  const places = values.flatMap((value) => (typeof value === 'number' && value ? findLastPlace(value) : []));
  const isListed = !scatter && !figures && values.every((value) => typeof value === 'number');
  const step = isListed && Math.min(...places) < 0 ? Number(`1e${Math.min(...places)}`) : column.step;
  const tex = column.tex ?? (symbol.includes('_') ? symbolToTex(symbol) : undefined);
  return values.map((value, row) => {
    const cell = nameCell(symbol, row);
    if (others.includes(cell))
      throw new InputError(`"${cell}" is a given already, and a cell of "${symbol}" too.`, 'Rename one of the two.');
    const findInRow = (typed: string): string | undefined => {
      const name = matchName(typed, [...columns, ...others, 'g', 'rho_w', 'pi']);
      if (name) return columns.includes(name) ? nameCell(name, row) : name;
      return typed === 'row' ? String(row + 1) : undefined;
    };
    return [
      cell,
      omitEmpty({
        is: typeof value === 'number' ? value : respellFormula(value, findInRow),
        unit,
        tex: tex && addSubscript(tex, row + 1),
        means: means && `${means}, in reading ${row + 1}`,
        friction,
        scatter,
        step: isListed && column.step ? Math.min(column.step, step as number) : step,
        figures,
      }),
    ];
  });
}

/** Declares a table's columns, once its cells have been declared. */
export function declareColumns(name: string, { columns = {}, count = 0 }: GivenDefinition, table: SymbolTable): void {
  for (const [symbol, { tex }] of Object.entries(columns)) {
    const cells = Array.from({ length: count }, (_, row) => nameCell(symbol, row));
    if (cells.some((cell) => table.doubts.isLost(cell))) throw new KnockOnError();
    const entries = table.listEntries().filter((entry) => cells.includes(entry.symbol) && entry.role === 'given');
    const [first] = entries;
    if (!first || entries.length < count)
      throw new InputError(
        `The column "${symbol}" has no values.`,
        `Give it "values", "is" or a range, or declare the givens ${cells[0]} to ${cells.at(-1)}.`,
      );
    const odd = entries.find(({ unit }) => unit.text !== first.unit.text);
    if (odd)
      throw new InputError(
        `${first.symbol} and ${odd.symbol} stand in one column, but have different units.`,
        'Give every reading in the same unit.',
      );
    assertPlainUnit(symbol, first.unit);
    const named = table.renaming.renameNamed(defineSymbol(symbol, { tex }));
    table.declareColumn({ ...named, unit: first.unit, friction: first.friction, table: name, cells });
  }
}

/** Compiles a statement with each table in the place of its `{{name}}`, or at the end if it has no such place. */
export function compileStatement({ statement, given }: NumericDefinition, table: SymbolTable): Text {
  let source = statement;
  for (const [name, definition] of Object.entries(given)) {
    const columns = Object.keys(definition.columns ?? {}).map((symbol) => table.columns.get(symbol));
    if (columns.length === 0) continue;
    if (columns.includes(undefined)) throw new KnockOnError();
    const printed = `\n\n${printTable(definition, columns as Column[])}\n\n`;
    const placeholder = new RegExp(String.raw`\s*\{\{\s*${name}\s*\}\}[.,;]?\s*`);
    const firstCell = new RegExp(String.raw`\{\{[^{}]*\b${columns[0]?.cells[0]}\b`);
    if (placeholder.test(source)) source = source.replace(placeholder, () => printed).trim();
    else if (!firstCell.test(source)) source = (source + printed).trim();
  }
  return table.compileText(source);
}

function printTable(definition: GivenDefinition, columns: readonly Column[]): string {
  const { numbered, across, count = 0 } = definition;
  const series = columns.map(({ symbol, unit, cells }) => {
    // The statement is renamed as a whole, so the heading starts from the problem's own name.
    const { tex = symbolToTex(symbol), heading } = definition.columns?.[symbol] ?? {};
    return [writeHeading({ tex, unit }, heading), ...cells.map((cell) => `{{number(${cell})}}`)];
  });
  if (numbered) series.unshift([numbered, ...Array.from({ length: count }, (_, row) => String(row + 1))]);
  if (across) return writeTable(series);
  return writeTable(Array.from({ length: count + 1 }, (_, row) => series.map((cells) => cells[row] as string)));
}
