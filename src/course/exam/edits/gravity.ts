// Reads the value of g that an exam sets, and gives it in each problem's own system of units.
import { InputError } from '../../../core/common/errors.js';
import { listConstants } from '../../../core/problem/constants.js';
import type { Constant } from '../../../core/problem/problem.js';
import { isSameDimension } from '../../../core/quantities/dimensions.js';
import { countFigures, roundToFigures } from '../../../core/quantities/numbers.js';
import { parseQuantity, type Quantity, toSI } from '../../../core/quantities/quantity.js';
import type { UnitSystem } from '../../../core/quantities/systems.js';

/** These bounds, in m/s², take in all of the Earth's surface and the round values of 32 ft/s² and 10 m/s². */
const LEAST = 9.7;
const GREATEST = 10;

const getUsualGravity = (system: UnitSystem): Quantity => (listConstants(system)[0] as Constant).quantity;

/** A bare number is in m/s², or in ft/s² if it is near 32. */
export function readGravity(written: string | number): Quantity {
  const readings = (['SI', 'US'] as const).map((system) =>
    parseQuantity(String(written), getUsualGravity(system).unit),
  );
  const { dimension } = getUsualGravity('SI').unit;
  const gravity = readings.find(
    (each) => isSameDimension(each.unit.dimension, dimension) && toSI(each) >= LEAST && toSI(each) <= GREATEST,
  );
  if (gravity) return gravity;
  throw new InputError(
    `g cannot be ${written}.`,
    `Give a value from ${LEAST} to ${GREATEST} m/s^2, as in "g: 9.8", or the same in feet, as in "g: 32.2 ft/s^2".`,
  );
}

/** Returns g as a definition stores it, or undefined if it comes to the system's usual value. */
export function convertGravity(gravity: Quantity, system: UnitSystem): string | undefined {
  const usual = getUsualGravity(system);
  const value = roundToFigures(toSI(gravity) / usual.unit.factor, Math.max(3, countFigures(gravity.value)));
  return value === usual.value ? undefined : `${value} ${usual.unit.ascii}`;
}
