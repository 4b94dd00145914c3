// Keeps a row of a table, such as a named liquid, in step with the numbers that an entry sets. A paper must not speak of
// "brine of specific gravity 0.8".
import { InputError, suggestName } from '../../../core/common/errors.js';
import { formatList, formatShortList } from '../../../core/common/words.js';
import { startGivens } from '../../../core/problem/constants.js';
import { resolveTable } from '../../../core/problem/givens.js';
import { isPrinted } from '../../../core/problem/printed-givens.js';
import type { Given, NumericProblem } from '../../../core/problem/problem.js';
import type { GivenDefinition, NumericDefinition } from '../../../core/problem/schema.js';
import { TABLES } from '../../../core/problem/tables.js';
import { toSI } from '../../../core/quantities/quantity.js';
import { parseUnit } from '../../../core/quantities/units.js';

type Row = Readonly<Record<string, string | number>>;
/** The least and the greatest SI value of each given that the entry sets. */
type SetLimits = ReadonlyMap<string, readonly [least: number, greatest: number]>;

/** A row suits a value that is within this share of its own. */
const LEEWAY = 0.02;

const getDefinition = ({ definition }: NumericProblem, symbol: string): GivenDefinition =>
  (definition as NumericDefinition).given[symbol] as GivenDefinition;
const listWords = (row: Row): string[] => Object.values(row).filter((cell) => typeof cell === 'string');
const foldName = (name: string): string => name.toLowerCase().replaceAll('-', ' ');

/** Returns the names by which an entry may choose the rows of this given. */
export function listRowNames(given: GivenDefinition): string[] {
  const rows = given.rows ?? [...(TABLES.get(given.table as string)?.rows.values() ?? [])];
  return [...new Set(rows.flatMap((row) => listWords(row).slice(0, 1)))];
}

/** Returns the printed givens that say something of the row, as a density does. A flow that is scaled to suit it does not. */
function listProperties(problem: NumericProblem, symbol: string): Given[] {
  const isNamed = listRowNames(getDefinition(problem, symbol)).length > 0;
  return problem.givens.filter(
    ({ symbol: name, needs = [] }) =>
      isPrinted(problem, name) &&
      needs.some((need) => need.startsWith(`${symbol}.`)) &&
      !(isNamed && needs.some((need) => isPrinted(problem, need))),
  );
}

function renameRows(given: GivenDefinition, names: readonly string[]): GivenDefinition {
  const { rows, units } = resolveTable(given);
  return { rows: names.flatMap((name) => [...rows.values()].map((row) => ({ ...row, name }))), units };
}

/** Returns the given with only the rows of these names. A liquid may have any name once its properties are set. */
export function chooseRows(
  problem: NumericProblem,
  symbol: string,
  names: readonly string[],
  set: SetLimits,
): GivenDefinition {
  const given = getDefinition(problem, symbol);
  const table = TABLES.get(given.table ?? '') ?? resolveTable(given);
  const findRows = (name: string) =>
    [...table.rows].filter(([id, row]) =>
      [...(given.table ? [id] : []), ...listWords(row)].map(foldName).includes(foldName(name)),
    );
  const unknown = names.find((name) => findRows(name).length === 0);
  if (unknown === undefined) {
    const chosen = [...new Map(names.flatMap(findRows))];
    return given.table
      ? { ...given, pick: chosen.map(([id]) => id) }
      : { ...given, rows: chosen.map(([, row]) => row) };
  }
  const properties = listProperties(problem, symbol).map((property) => property.symbol);
  const known = listRowNames(given);
  if (known.length === 0)
    throw new InputError(`"${symbol}" has no names to choose from.`, `Set ${formatList(properties)} instead.`);
  if (given.table && properties.every((property) => set.has(property))) return renameRows(given, names);
  const orOwn = given.table ? ` For one of your own, set ${formatList(properties)} too.` : '';
  throw new InputError(
    `"${symbol}" cannot be "${unknown}".`,
    suggestName(unknown, known, `Choose from ${formatShortList(known)}.`) + orOwn,
  );
}

/** Returns the given with the rows that suit the properties which the entry sets. */
export function fitRows(problem: NumericProblem, symbol: string, set: SetLimits): GivenDefinition {
  const given = getDefinition(problem, symbol);
  const properties = listProperties(problem, symbol);
  const changed = properties.filter((property) => set.has(property.symbol));
  if (changed.length === 0) return given;
  const measureGap = (row: Row): number =>
    Math.max(...changed.map((property) => measureMismatch(problem, { symbol, row }, property, set)));
  const rows = [...resolveTable(given).rows].map(([id, row]) => ({ id, row, gap: measureGap(row) }));
  const suited = rows.filter(({ gap }) => gap <= LEEWAY);

  if (given.table) {
    if (suited.length > 0) return { ...given, pick: suited.map(({ id }) => id) };
    const water = TABLES.get(given.table)?.rows.get('water');
    if (water && measureGap(water) <= LEEWAY) return { ...given, pick: ['water'] };
    const words = symbol.replaceAll('_', ' ');
    if (!water) return renameRows(given, ['unknown material']);
    return renameRows(given, [/liquid|fluid|oil/.test(words) ? words : `${words} liquid`]);
  }
  if (suited.length > 0) return { ...given, rows: suited.map(({ row }) => row) };
  if (listRowNames(given).length > 0) {
    const least = Math.min(...rows.map(({ gap }) => gap));
    return { ...given, rows: rows.filter(({ gap }) => !(gap > least)).map(({ row }) => row) };
  }
  const unset = properties.filter((property) => !changed.includes(property)).map((property) => property.symbol);
  if (unset.length === 0) return given;
  throw new InputError(
    `The problem takes ${formatList(properties.map((property) => property.symbol))} together from a table, and no row of it has these values.`,
    `Set ${formatList(unset)} too.`,
  );
}

/** Returns how far the values set for a property lie outside those that a row gives it, as a share of them. */
function measureMismatch(
  problem: NumericProblem,
  chosen: { symbol: string; row: Row },
  property: Given,
  set: SetLimits,
): number {
  const isFixed = (symbol: string): boolean => set.has(symbol) && set.get(symbol)?.[0] === set.get(symbol)?.[1];
  if (property.needs?.some((need) => isPrinted(problem, need) && !isFixed(need))) return Number.POSITIVE_INFINITY;
  const { units } = resolveTable(getDefinition(problem, chosen.symbol));
  const extremes = [0, 1 - 1e-9].map((chance) => {
    const givens = startGivens(problem);
    for (const given of problem.givens.slice(0, problem.givens.indexOf(property))) {
      given.draw(givens, chance);
      if (isFixed(given.symbol)) givens.scope.set(given.symbol, set.get(given.symbol)?.[0] as number);
    }
    for (const [column, cell] of Object.entries(chosen.row))
      if (typeof cell === 'number')
        givens.scope.set(`${chosen.symbol}.${column}`, toSI({ value: cell, unit: parseUnit(units[column] ?? '') }));
    property.draw(givens, chance);
    return givens.scope.get(property.symbol) as number;
  });
  const [least = 0, greatest = 0] = set.get(property.symbol) ?? [];
  const gap = Math.max(0, Math.min(...extremes) - least, greatest - Math.max(...extremes));
  return gap && gap / Math.max(Math.abs(least), Math.abs(greatest));
}
