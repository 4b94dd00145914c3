import { type Dimension, isSameDimension, PURE } from './dimensions.js';
import { combineUnitTerms, parseUnit, type Unit } from './units.js';

export type UnitSystem = 'SI' | 'US';

const SYSTEMS = {
  SI: {
    bases: ['kg', 'm', 's', 'deg'],
    named: ['N', 'Pa', 'W', 'J', 'Pa s', 'N/m^3', 'Pa/m', 'N/s', 'm^2/N', 'Pa s/m^3'],
  },
  US: { bases: ['slug', 'ft', 's', 'deg'], named: ['lbf', 'lbf/ft^2', 'ft lbf/s', 'ft lbf', 'lbf s/ft^2', 'lbf/ft^3'] },
} as const;

const unitCache = { SI: new WeakMap<Dimension, Unit>(), US: new WeakMap<Dimension, Unit>() };

/**
 * Returns the unit in which a quantity goes into formulas with no conversion factor. Angles stay in degrees, as on a
 * calculator.
 */
export function findConsistentUnit(dimension: Dimension, system: UnitSystem = 'SI'): Unit {
  let unit = unitCache[system].get(dimension);
  if (!unit) {
    const { bases, named } = SYSTEMS[system];
    const terms = bases.map((name, base) => ({ name, power: Number((dimension[base] ?? 0).toFixed(6)) }));
    unit =
      named.map(parseUnit).find((candidate) => isSameDimension(candidate.dimension, dimension)) ??
      combineUnitTerms(terms.filter(({ power }) => power !== 0));
    unitCache[system].set(dimension, unit);
  }
  return unit;
}

const QUANTITY_NAMES = {
  m: 'a length',
  'm^2': 'an area',
  'm^3': 'a volume',
  kg: 'a mass',
  s: 'a time',
  deg: 'an angle',
  'm/s': 'a velocity',
  'm/s^2': 'an acceleration',
  'm^3/s': 'a discharge',
  'kg/s': 'a mass flow',
  'kg/m^3': 'a density',
  N: 'a force',
  Pa: 'a pressure',
  W: 'a power',
  J: 'an energy',
  'N/m^3': 'a specific weight',
  'Pa s': 'a dynamic viscosity',
  'm^2/s': 'a kinematic viscosity',
};

/** Describes a dimension for a message, as in `a pressure (Pa)`. */
export function describeDimension(dimension: Dimension): string {
  if (isSameDimension(dimension, PURE)) return 'a pure number';
  if (dimension[4]) return 'not a mechanical quantity';
  const { text } = findConsistentUnit(dimension);
  const name = Object.entries(QUANTITY_NAMES).find(([unit]) =>
    isSameDimension(parseUnit(unit).dimension, dimension),
  )?.[1];
  return name ? `${name} (${text})` : `a quantity in ${text}`;
}
