// Compiles the ways in which a given gets its value. Each way rounds the value to what is printed, so that the solver
// sees no more figures than the student does.
import { InputError, suggestName } from '../common/errors.js';
import { formatList } from '../common/words.js';
import {
  countFigures,
  dropBinaryNoise,
  findLastPlace,
  printNumber,
  printToPower,
  roundToFigures,
  roundToPower,
} from '../quantities/numbers.js';
import { fromSI, makeQuantity, type Quantity, toSI } from '../quantities/quantity.js';
import { parseUnit } from '../quantities/units.js';
import { compileCases } from './cases.js';
import type { Given, Givens } from './problem.js';
import { type GivenDefinition, parsePercentage } from './schema.js';
import { defineSymbol, type Entry, type Rules, type SymbolTable } from './symbol-table.js';
import { TABLES, type Table } from './tables.js';
import { compileFixedText } from './text.js';

type Way = 'table' | 'rows' | 'cases' | 'is' | 'pick' | 'from';

/** Each way is named by the key that selects it, and lists the other keys that may go with it. */
const WAYS: Readonly<Record<Way, readonly string[]>> = {
  table: ['pick'],
  rows: ['units'],
  cases: [],
  is: ['unit', 'tex', 'means', 'friction', 'figures', 'step', 'scatter'],
  pick: ['unit', 'tex', 'means', 'friction', 'figures'],
  from: ['unit', 'tex', 'means', 'friction', 'to', 'step'],
};

function findWay(symbol: string, definition: GivenDefinition): Way {
  const way = (Object.keys(WAYS) as Way[]).find((key) => key in definition);
  if (!way)
    throw new InputError(
      `"${symbol}" has no way to get a value.`,
      'Give it "from", "to" and "step", or "pick", or "is".',
    );
  const stray = Object.keys(definition).find((key) => key !== way && !WAYS[way].includes(key));
  if (stray)
    throw new InputError(`"${symbol}" has both "${way}" and "${stray}", which do not go together.`, 'Remove one.');
  return way;
}

const isPickOfWords = ({ pick }: GivenDefinition): boolean => pick?.every((item) => typeof item === 'string') ?? false;
const pickByChance = <Item>(items: readonly Item[], chance: number): Item =>
  items[Math.floor(chance * items.length)] as Item;

/** Returns the symbols that a given brings into the problem. */
export function listGivenEntries(symbol: string, definition: GivenDefinition): Entry[] {
  const way = findWay(symbol, definition);
  if (way === 'table' || way === 'rows') {
    const { units, rows } = resolveTable(definition);
    return Object.entries([...rows.values()][0] ?? {}).map(([column, cell]) => ({
      ...defineSymbol(`${symbol}.${column}`, { unit: units[column] }),
      role: typeof cell === 'string' ? 'words' : 'cell',
    }));
  }
  if (isPickOfWords(definition) && definition.unit) {
    throw new InputError(`"${symbol}" has a unit, but picks from words.`, 'Write plain numbers in "pick".');
  }
  return [
    {
      ...defineSymbol(symbol, definition),
      friction: definition.friction,
      role: way === 'cases' || isPickOfWords(definition) ? 'words' : 'given',
    },
  ];
}

/** Returns the rows from which a given is drawn. */
export function resolveTable({ table: name, pick, rows, units = {} }: GivenDefinition): Table {
  if (rows) {
    const describeColumns = (row: object): string =>
      Object.entries(row)
        .map(([column, cell]) => column + typeof cell)
        .sort()
        .join();
    if (new Set(rows.map(describeColumns)).size > 1)
      throw new InputError(
        'The rows do not all have the same columns.',
        'Give every row the same names, each always a number or always words.',
      );
    return { units, rows: new Map(rows.map((row, index) => [String(index), row])) };
  }
  const table = TABLES.get(name as string);
  if (!table)
    throw new InputError(
      `There is no table called "${name}".`,
      suggestName(name as string, TABLES.keys(), `Use ${formatList([...TABLES.keys()], 'or')}.`),
    );
  const ids = [...table.rows.keys()];
  // Tables grow, so a problem names its rows: otherwise a new row would change its students' numbers.
  if (!pick) throw new InputError('A table needs a "pick".', `List the rows to draw from: ${ids.join(', ')}.`);
  const picked = pick.map(String).map((id) => {
    const row = table.rows.get(id);
    if (!row)
      throw new InputError(`The table of ${name} has no "${id}".`, suggestName(id, ids, `It has ${formatList(ids)}.`));
    return [id, row] as const;
  });
  return { units: table.units, rows: new Map(picked) };
}

export function compileGiven(
  symbol: string,
  definition: GivenDefinition,
  table: SymbolTable,
  refuse: Rules['refuse'],
): Given {
  const way = findWay(symbol, definition);
  // Words are put into the texts unchanged, so any maths in them must be checked here.
  for (const item of [...(definition.pick ?? []), ...(definition.rows ?? []).flatMap(Object.values)])
    if (typeof item === 'string') compileFixedText(item, table.friction);
  if (way === 'table' || way === 'rows') return compileRowGiven(symbol, resolveTable(definition));
  if (definition.cases) {
    const { cases, symbols, run } = compileCases(definition.cases, table, refuse);
    return {
      symbol,
      needs: symbols,
      draw: ({ words, scope }) => void words.set(symbol, cases[run(scope)]?.word ?? ''),
    };
  }
  if (isPickOfWords(definition)) {
    return {
      symbol,
      draw: ({ words }, chance) => void words.set(symbol, pickByChance(definition.pick as string[], chance)),
    };
  }
  return compileNumericGiven(symbol, definition, table, refuse);
}

function compileRowGiven(symbol: string, { units, rows }: Table): Given {
  const options = [...rows.values()];
  const draw = ({ scope, words }: Givens, chance: number): void => {
    for (const [column, cell] of Object.entries(pickByChance(options, chance))) {
      if (typeof cell === 'string') words.set(`${symbol}.${column}`, cell);
      else scope.set(`${symbol}.${column}`, toSI({ value: cell, unit: parseUnit(units[column] ?? '') }));
    }
  };
  return { symbol, draw };
}

function compileNumericGiven(
  symbol: string,
  definition: GivenDefinition,
  table: SymbolTable,
  refuse: Rules['refuse'],
): Given {
  const { is, pick, from, to, step, figures, scatter } = definition;
  const { unit } = table.get(symbol);
  // A friction factor is drawn and rounded as Darcy's, so that a paper's other numbers are alike in both conventions.
  const scale = definition.friction && table.friction === 'fanning' ? 1 / 4 : 1;
  const printedPlace = step && Math.min(findLastPlace(step * scale), from ? findLastPlace(from * scale) : 0, 0);
  const toPrintedQuantity = (drawn: number, minFigures = 1): Quantity => {
    const value = dropBinaryNoise(drawn * scale);
    const number = printedPlace
      ? printToPower(value, printedPlace)
      : printNumber(value, Math.max(minFigures, countFigures(value)));
    return makeQuantity(value, unit, number);
  };
  const makeGiven = (drawQuantity: (givens: Givens, chance: number) => Quantity, needs?: readonly string[]): Given => ({
    symbol,
    needs,
    draw(givens, chance) {
      const drawn = drawQuantity(givens, chance);
      givens.quantities.set(symbol, drawn);
      givens.scope.set(symbol, toSI(drawn));
    },
  });

  if (typeof is === 'number' && !scatter) return makeGiven(() => toPrintedQuantity(is, figures), []);
  if (is !== undefined) {
    const law =
      typeof is === 'number' ? undefined : table.compileFormula(is, { expect: unit.dimension, refuse, core: true });
    const findValue = ({ scope }: Givens): number => (law ? fromSI(law.run(scope), unit) : (is as number));
    const roundForPrinting = (value: number): Quantity =>
      step
        ? toPrintedQuantity(roundToPower(value / step, 0) * step)
        : toPrintedQuantity(roundToFigures(value, figures ?? 3), figures ?? 3);
    if (!scatter) return makeGiven((givens) => roundForPrinting(findValue(givens)), law?.symbols);
    return makeGiven((givens, chance) => roundForPrinting(addScatter(findValue(givens), scatter, chance)));
  }
  if (pick) {
    if (pick.some((item) => typeof item === 'string'))
      throw new InputError(
        `"${symbol}" picks from both numbers and words.`,
        'Write plain numbers, with the unit under "unit".',
      );
    const options = pick.map((value) => toPrintedQuantity(value as number, figures));
    return makeGiven((_, chance) => pickByChance(options, chance));
  }
  if (from === undefined || to === undefined || step === undefined || to < from) {
    throw new InputError(`"${symbol}" has no range to draw from.`, 'Give "from", a larger "to", and "step".');
  }
  const count = Math.floor(dropBinaryNoise((to - from) / step)) + 1;
  if (!Number.isSafeInteger(count))
    throw new InputError(`The range of "${symbol}" has too many steps to count.`, 'Narrow it, or make "step" larger.');
  const lastPlace = Math.min(findLastPlace(step), findLastPlace(from || step));
  return makeGiven((_, chance) => toPrintedQuantity(roundToPower(from + Math.floor(chance * count) * step, lastPlace)));
}

/** Moves a value by up to `scatter` either way, which is a percentage or an amount in the value's own unit. */
function addScatter(value: number, scatter: string | number, chance: number): number {
  const reach = typeof scatter === 'number' ? scatter : parsePercentage(scatter) * Math.abs(value);
  return value + (2 * chance - 1) * reach;
}
