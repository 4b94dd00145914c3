// Reads a given whose numbers are written with their units, as in `{ from: 1 m, to: 9 m, step: 5 cm }` or `3 m`.
// Whatever cannot be read is left for the checks that follow to report.
import { unlessFaulty } from '../../common/errors.js';
import { isSameDimension, PURE } from '../../quantities/dimensions.js';
import { dropBinaryNoise } from '../../quantities/numbers.js';
import { fromSI, parseQuantity, type Quantity, toSI } from '../../quantities/quantity.js';
import { parseUnit, type Unit } from '../../quantities/units.js';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Matches a number that is followed by what may be a unit, and captures that. An operator never starts one. */
const WITH_UNIT =
  /^[-−+]?[\d.]+(?:e[-+]?\d+|\s*[x×*]\s*10\^?[-−⁻]?[\d⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(?![eE][-+]?\d)\s*\[?([\p{L}°%][^[\]]*)\]?$/u;
const RANGE = /^(?:from )?(\S.*?) to (.+?)(?:,? (?:step|by|in steps of) (.+))?$/;

function readWithUnit(written: unknown): Quantity | undefined {
  if (typeof written !== 'string' || !WITH_UNIT.test(written.trim())) return undefined;
  const quantity = unlessFaulty(() => parseQuantity(written.replace(/[[\]]/g, ' ')));
  return quantity?.unit.text ? quantity : undefined;
}

/** @param isDifference Whether the value is a gap between two others, so that a scale's zero plays no part. */
function convert(quantity: Quantity, unit: Unit, isDifference: boolean): number {
  if (quantity.unit.text === unit.text) return quantity.value;
  const { value, unit: own } = quantity;
  return dropBinaryNoise(isDifference ? (value * own.factor) / unit.factor : fromSI(toSI(quantity), unit));
}

/** Returns a margin or a scatter as a number in `unit`, if it is written with a unit of that kind. */
export function readDifference(written: unknown, unit: unknown): unknown {
  const quantity = readWithUnit(written);
  const wanted = quantity && quantity.unit.text !== '%' && unlessFaulty(() => parseUnit(String(unit ?? '')));
  return wanted && isSameDimension(quantity.unit.dimension, wanted.dimension)
    ? convert(quantity, wanted, true)
    : written;
}

/** Returns the settings that a given stands for when it is written as one value, a range in words, or a list. */
export function openGiven(written: unknown, list: 'pick' | 'values'): unknown {
  if (Array.isArray(written)) return { [list]: written };
  if (typeof written === 'number') return { is: written };
  if (typeof written !== 'string') return written;
  const [, ...limits] = RANGE.exec(written) ?? [];
  if (limits.length === 0) return { is: written };
  const settings = ['from', 'to', 'step'].map((name, index) => [name, limits[index]] as const);
  return Object.fromEntries(
    settings.flatMap(([name, text]) => (text ? [[name, Number.isNaN(+text) ? text : +text]] : [])),
  );
}

export interface ValueContext {
  /** Returns whether a name is a symbol that the given's formula could use. */
  isSymbol(name: string): boolean;
  /** Whether a formula uses the given. A list such as `[150 mm, 200 mm]` is otherwise a list of words. */
  readonly isNumeric: () => boolean;
}

/** Returns the given with plain numbers and one `unit`. It is unchanged unless that is its only reading. */
export function moveUnits(given: Fields, { isSymbol, isNumeric }: ValueContext): Fields {
  const stated = typeof given.unit === 'string' ? unlessFaulty(() => parseUnit(given.unit as string)) : undefined;
  if (given.unit !== undefined && !stated) return given;
  const read = (name: string, written: unknown): Quantity | undefined => {
    const quantity = readWithUnit(written);
    if (!quantity || (name === 'pick' && !stated && !isNumeric())) return undefined;
    if (name !== 'is' && name !== 'values') return quantity;
    // These may be formulas: "2 L" is twice the given L, "5 [%]" is 0.05, and "6 [m/s]" is rounded as a result is.
    const text = written as string;
    if (text.includes('[') && (stated || isSameDimension(quantity.unit.dimension, PURE))) return undefined;
    if (quantity.unit.text === '%') return stated ? undefined : /\d\s+%/.test(text) ? quantity : undefined;
    const names = WITH_UNIT.exec(text.trim())?.[1]?.match(/\p{L}+/gu) ?? [];
    const mayBeFormula = !text.includes('[') && names.length > 0 && names.every(isSymbol);
    return mayBeFormula && !(stated && isSameDimension(stated.dimension, quantity.unit.dimension))
      ? undefined
      : quantity;
  };
  const settings = ['is', 'from', 'to', 'pick', 'values', 'step'].filter((name) => name in given);
  const items = settings.flatMap((name) => [given[name]].flat().map((item) => ({ item, quantity: read(name, item) })));
  const units = items.flatMap(({ quantity }) => quantity?.unit ?? []);
  const unit = stated ?? units[0];
  if (!unit || units.length === 0) return given;
  // A bare number among several units could be in any of them.
  const isUnclear = !stated && items.some(({ quantity }) => !quantity) && units.some(({ text }) => text !== unit.text);
  if (isUnclear || units.some(({ dimension }) => !isSameDimension(dimension, unit.dimension))) return given;

  const moved: Fields = { ...given, unit: given.unit ?? unit.text };
  for (const name of settings) {
    const toNumber = (item: unknown): unknown => {
      const quantity = read(name, item);
      return quantity ? convert(quantity, unit, name === 'step') : item;
    };
    const value = given[name];
    moved[name] = Array.isArray(value) ? value.map(toNumber) : toNumber(value);
  }
  return moved;
}
