import {
  combineDimensions,
  countsTurns,
  type Dimension,
  getPower,
  isInterchangeable,
  isSameDimension,
  PURE,
} from './dimensions.js';
import { combineUnitTerms, parseUnit, type Unit } from './units.js';

export type UnitSystem = 'SI' | 'US';

const SYSTEMS = {
  SI: {
    bases: ['kg', 'm', 's', 'rad', 'K', 'kmol'],
    named: 'deg, N, Pa, W, J, Pa s, N/m^3, Pa/m, N/s, m^2/N, Pa s/m^3, N/m, J/(kg K), J/(kmol K)'.split(', '),
  },
  US: {
    bases: ['slug', 'ft', 's', 'rad', 'degR', 'kmol'],
    named: 'deg, lbf, lbf/ft^2, ft lbf/s, ft lbf, lbf s/ft^2, lbf/ft^3, lbf/ft, ft lbf/(slug degR)'.split(', '),
  },
} as const;

/** Some quantities share a dimension, as a torque and an energy do. The letters of a unit tell which is meant. */
const OTHER_NAMES: readonly (readonly [letters: RegExp, unit: string])[] = [
  [/^(?!.*J).*(N|kgf)/, 'N m'],
  [/N/, 'N s'],
  [/J/, 'J/kg'],
  [/W/, 'W/m'],
  [/W/, 'W/m^2'],
];

const unitCache = { SI: new WeakMap<Dimension, Unit>(), US: new WeakMap<Dimension, Unit>() };
const workingCache = { SI: new WeakMap<Unit, Unit>(), US: new WeakMap<Unit, Unit>() };

/**
 * Returns the unit in which a quantity goes into formulas with no conversion factor. Angles stay in degrees, as on a
 * calculator, and a speed in rpm stays so, since formulas divide it by 60.
 */
export function findConsistentUnit(dimension: Dimension, system: UnitSystem = 'SI'): Unit {
  let unit = unitCache[system].get(dimension);
  if (!unit) {
    unit = findNamedConsistentUnit(dimension, system) ?? combineBaseUnits(dimension, system);
    unitCache[system].set(dimension, unit);
  }
  return unit;
}

function findNamedConsistentUnit(dimension: Dimension, system: UnitSystem): Unit | undefined {
  const counting = getPower(dimension, 'revolutions') ? 'rev/s' : 'Hz';
  const names = countsTurns(dimension) ? [counting, ...SYSTEMS[system].named] : SYSTEMS[system].named;
  return names.map(parseUnit).find((candidate) => isInterchangeable(candidate.dimension, dimension));
}

function combineBaseUnits(dimension: Dimension, system: UnitSystem): Unit {
  const rpm = getPower(dimension, 'rpm');
  const rest = combineDimensions(dimension, parseUnit('rpm').dimension, -rpm);
  const terms = SYSTEMS[system].bases.map((name, base) => ({ name, power: rest[base] ?? 0 }));
  const tidied = [{ name: 'rpm', power: rpm }, ...terms].map(({ name, power }) => ({
    name,
    power: Math.abs(power - Math.round(power)) < 1e-9 ? Math.round(power) : power,
  }));
  return combineUnitTerms(tidied.filter(({ power }) => power !== 0));
}

/** Returns the consistent unit in which the working shows a quantity that has this unit of its own. */
export function findWorkingUnit(own: Unit, system: UnitSystem): Unit {
  let unit = workingCache[system].get(own);
  if (!unit) {
    const others = system === 'SI' ? OTHER_NAMES.filter(([letters]) => letters.test(own.text)) : [];
    const names = own.text === 'rad' ? ['rad'] : others.map(([, name]) => name);
    const other = names.map(parseUnit).find(({ dimension }) => isSameDimension(dimension, own.dimension));
    unit = other ?? findConsistentUnit(own.dimension, system);
    workingCache[system].set(own, unit);
  }
  return unit;
}

const QUANTITY_NAMES = {
  m: 'a length',
  'm^2': 'an area',
  'm^3': 'a volume',
  'm^4': 'a second moment of area',
  kg: 'a mass',
  s: 'a time',
  deg: 'an angle',
  K: 'a temperature',
  'm/s': 'a velocity',
  'm/s^2': 'an acceleration',
  rpm: 'a speed of rotation',
  'rad/s': 'an angular speed',
  'rad/s^2': 'an angular acceleration',
  Hz: 'a frequency or a rate',
  'm^3/s': 'a discharge',
  'kg/s': 'a mass flow',
  'kg/m^3': 'a density',
  N: 'a force',
  'N/m': 'a force per unit length',
  'N s': 'a momentum',
  Pa: 'a pressure',
  'N/m^3': 'a specific weight',
  W: 'a power',
  J: 'an energy or a torque',
  'J/(kg K)': 'a gas constant or a specific heat',
  'K/m': 'a temperature gradient',
  'Pa s': 'a dynamic viscosity',
  'm^2/s': 'a kinematic viscosity',
};

/** Describes a dimension for a message, as in `a pressure (Pa)`. */
export function describeDimension(dimension: Dimension): string {
  if (isSameDimension(dimension, PURE)) return 'a pure number';
  if (getPower(dimension, 'other')) return 'not a mechanical quantity (write a temperature in °C or °F)';
  const { text } = findConsistentUnit(dimension);
  const name = Object.entries(QUANTITY_NAMES).find(([unit]) =>
    isInterchangeable(parseUnit(unit).dimension, dimension),
  )?.[1];
  return name ? `${name} (${text === 'J' ? 'J or N·m' : text})` : `a quantity in ${text}`;
}
