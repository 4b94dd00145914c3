// Turns an entry's value or range for a numeric given into the given's new definition. It is printed in the entry's unit.
import { InputError } from '../../../core/common/errors.js';
import type { Friction, Named } from '../../../core/problem/problem.js';
import type { GivenDefinition } from '../../../core/problem/schema.js';
import { readSenseOfName } from '../../../core/problem/temperatures/names.js';
import { convertValue, isSameScale } from '../../../core/quantities/conversion.js';
import { getPower, isInterchangeable, isSameDimension } from '../../../core/quantities/dimensions.js';
import {
  countFigures,
  dropBinaryNoise,
  orderOfMagnitude,
  roundToFigures,
  roundToPower,
} from '../../../core/quantities/numbers.js';
import { parseQuantity } from '../../../core/quantities/quantity.js';
import { describeDimension } from '../../../core/quantities/systems.js';
import { isTemperature, parseUnit, type Sense, type Unit } from '../../../core/quantities/units.js';
import type { GivenEdit } from '../exam-schema.js';

type Range = Exclude<GivenEdit, string | number>;
type Values = Pick<GivenDefinition, 'is' | 'pick' | 'from' | 'to' | 'step' | 'figures'>;

const MOST_FIGURES = 10;
const EXAMPLES =
  'Write a value such as "12 m", a range such as { from: 10, to: 20, step: 0.5 }, or { pick: [10, 15] }.';

/** Returns what a number in the exam's convention is multiplied by to give the file's, which is Darcy's. */
export function findFrictionScale(given: GivenDefinition, friction: Friction): number {
  return given.friction && friction === 'fanning' ? 4 : 1;
}

export function scaleValues({ is, pick, from, to, step, figures }: Values, factor: number): Values {
  const scale = <Value>(value: Value) => (typeof value === 'number' ? dropBinaryNoise(value * factor) : value);
  const values = {
    pick: pick?.map(scale),
    from: scale(from),
    to: scale(to),
    step: scale(step),
    is: scale(is),
    figures,
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

export function redefineNumber(
  named: Named,
  old: GivenDefinition,
  edit: GivenEdit,
  friction: Friction,
): GivenDefinition {
  const range = typeof edit === 'object' ? edit : { pick: [edit] };
  const { pick, unit: unitText, ...limits } = range;
  if (Object.keys(range).length === 0 || (pick && Object.keys(limits).length > 0))
    throw new InputError(`"${named.symbol}" needs one value, one range or one list.`, EXAMPLES);
  const stated = unitText === undefined ? named.unit : parseUnit(unitText);
  const unit = pick ? parseQuantity(String(pick[0]), stated).unit : stated;
  const isRate = ({ dimension }: Unit): boolean => isSameDimension(dimension, parseUnit('rad/s').dimension);
  const mixesRpm = [unit, named.unit].some(({ dimension }) => getPower(dimension, 'rpm') !== 0);
  if (mixesRpm && isRate(named.unit) && !isInterchangeable(unit.dimension, named.unit.dimension))
    throw new InputError(
      `The working takes "${named.symbol}" in ${named.unit.text}, so the paper cannot print it in ${unit.text || 'no unit'}.`,
      `Give it in ${named.unit.text}.`,
    );
  if (!isSameDimension(unit.dimension, named.unit.dimension))
    throw new InputError(
      `"${named.symbol}" is ${describeDimension(named.unit.dimension)}, but ${unit.text ? `${unit.text} is the unit of` : 'this is'} ${describeDimension(unit.dimension)}.`,
      named.unit.text ? `Correct the unit. The problem's own is ${named.unit.text}.` : 'Remove the unit.',
    );
  const sense = findSense(named, unit);
  const scale = findFrictionScale(old, friction);
  const present = scaleValues(old, 1 / scale);
  const isShifted = sense === 'absolute' && unit.zero !== named.unit.zero;
  const values = pick
    ? readList(pick, unit)
    : changeRange(
        named.symbol,
        isShifted ? shiftValues(present, named.unit, unit) : convertValues(present, named.unit.factor / unit.factor),
        limits,
      );
  const { tex, means } = old;
  const newUnit = sense ? `${unit.text} ${sense}` : unit.text;
  const appearance = { unit: unit.text === named.unit.text ? old.unit : newUnit, tex, means, friction: old.friction };
  return {
    ...Object.fromEntries(Object.entries(appearance).filter(([, value]) => value)),
    ...scaleValues(values, scale),
  };
}

/** Returns the sense that a temperature keeps in its new unit. Throws if the problem leaves that open and it matters. */
function findSense({ symbol, tex, unit: own }: Named, unit: Unit): Sense | undefined {
  if (!isTemperature(own) || isSameScale(own, unit)) return own.sense;
  const sense = own.sense ?? (own.zero ? undefined : readSenseOfName(symbol, tex));
  if (sense || (!own.zero && !unit.zero)) return sense;
  throw new InputError(
    `The problem does not let "${symbol}" be converted from ${own.text} to ${unit.text}.`,
    `Give it in ${own.text}.`,
  );
}

/** Gives the present temperatures on another scale, as round numbers of that scale. */
function shiftValues(values: Values, old: Unit, unit: Unit): Values {
  const { is, pick, from = 0, to = 0, step = 1 } = values;
  const newStep = convertValue(step, old, unit);
  const place = pick || is !== undefined ? 0 : orderOfMagnitude(newStep);
  const shift = (value: number): number => roundToPower(convertValue(value, old, unit, 'absolute'), place);
  if (is !== undefined) return { is: typeof is === 'number' ? shift(is) : is };
  if (pick) return { pick: pick.map((value) => shift(value as number)) };
  return { from: shift(from), to: shift(to), step: roundToPower(newStep, place) };
}

function readList(items: readonly (string | number)[], unit: Unit): Values {
  const pick = items.map((item) => {
    const quantity = parseQuantity(String(item), unit);
    if (quantity.unit.text === unit.text) return quantity.value;
    throw new InputError(
      `"${item}" is not in ${unit.text || 'the same unit'}, as the first value is.`,
      'Use one unit.',
    );
  });
  if (pick.length > 1) return { pick };
  // The zeros of "2.50 m" are printed as they were typed.
  const digits = /\d*\.\d+/.exec(String(items[0]))?.[0].replace('.', '').replace(/^0+/, '');
  return { is: pick[0], figures: digits ? Math.min(digits.length, MOST_FIGURES) : undefined };
}

/** Gives the present values in another unit, as round numbers of that unit. */
function convertValues(values: Values, factor: number): Values {
  const exact = scaleValues(values, factor);
  if (countFigures(dropBinaryNoise(factor)) === 1) return exact;
  const { is, pick, from = 0, to = 0, step = 1 } = exact;
  if (is !== undefined) return { is: typeof is === 'number' ? roundToFigures(is, 3) : is };
  if (pick) return { pick: pick.map((value) => roundToFigures(value as number, 3)) };
  const place = orderOfMagnitude(step);
  return { from: roundToPower(from, place), to: roundToPower(to, place), step: roundToPower(step, place) };
}

/** Whatever the entry leaves out of a range stays as it is, or is chosen to suit. */
function changeRange(symbol: string, present: Values, limits: Pick<Range, 'from' | 'to' | 'step'>): Values {
  if (Object.keys(limits).length === 0) return present;
  const { from = present.from, to = present.to } = limits;
  if (from === undefined || to === undefined)
    throw new InputError(`The range of "${symbol}" needs both "from" and "to".`, EXAMPLES);
  if (to < from)
    throw new InputError(`The range of "${symbol}" runs backwards, from ${from} to ${to}.`, 'Make "to" the larger.');
  if (to === from) return { is: from };
  const span = dropBinaryNoise(to - from);
  const roundStep = dropBinaryNoise(10 ** (orderOfMagnitude(span) - 1));
  const { step = present.step && present.step <= span / 2 ? present.step : roundStep } = limits;
  if (step > span)
    throw new InputError(
      `The step of "${symbol}" is larger than its range, so it would always be ${from}.`,
      'Make "step" smaller, or give that one value.',
    );
  return { from, to, step };
}

/** Returns the least and the greatest value of a given that is not worked out from others, in its unit. */
export function findLimits({ is, pick, from, to }: GivenDefinition): [least: number, greatest: number] | undefined {
  const values = (pick ?? [is, from, to]).filter((value) => typeof value === 'number');
  return values.length > 0 ? [Math.min(...values), Math.max(...values)] : undefined;
}
