import { adaptUnit, isSameScale } from './conversion.js';
import { countsTurns, isSameDimension } from './dimensions.js';
import { findConsistentUnit, type UnitSystem } from './systems.js';
import { isTemperature, parseUnit, type Unit } from './units.js';

/** The units in which students are apt to leave an answer. Marks rest on this list, so it belongs to an edition. */
const USUAL_UNITS: Readonly<Record<UnitSystem, string>> = {
  SI: `m, cm, mm, m^2, cm^2, mm^2, m^3, L, cm^3, kg, g, s, min, h, deg, rad, m/s, cm/s, mm/s, km/h,
    m^3/s, L/s, L/min, m^3/h, cm^3/s, kg/s, g/s, N, kN, MN, Pa, kPa, MPa, GPa, bar, W, kW, MW, J, kJ, MJ,
    kg/m^3, g/cm^3, m^3/kg, L/kg, N/m^3, kN/m^3, Pa/m, kPa/m, N/m, kN/m, mN/m, Pa s, mPa s, P, m^2/s, mm^2/s, St,
    rad/s, rpm, K, degC`,
  US: `ft, in, ft^2, in^2, ft^3, gal, slug, lbm, s, min, h, deg, rad, ft/s, ft^3/s, ft^3/min, gal/min, lbf, kip,
    lbf/ft^2, psi, ft lbf/s, hp, rad/s, rpm, degR, degF`,
};

const cache = { SI: new WeakMap<Unit, Unit[]>(), US: new WeakMap<Unit, Unit[]>() };

/**
 * Returns the other units in which a student might give an answer that is asked for in `unit`. For a percentage, that
 * is the plain fraction.
 */
export function listOtherUsualUnits(unit: Unit, system: UnitSystem): readonly Unit[] {
  const others = cache[system].get(unit) ?? findOtherUsualUnits(unit, system);
  cache[system].set(unit, others);
  return others;
}

function findOtherUsualUnits(unit: Unit, system: UnitSystem): Unit[] {
  // A difference of temperature has the same number in °C as in K.
  if (isTemperature(unit) && (unit.sense === 'difference' || (unit.zero && !unit.offset))) return [];
  const listed = USUAL_UNITS[system].split(/,\s+/).map(parseUnit);
  const alike = [findConsistentUnit(unit.dimension, system), ...listed].filter(({ dimension }) =>
    isSameDimension(dimension, unit.dimension),
  );
  const rates = countsTurns(unit.dimension) ? [parseUnit('rpm')] : [];
  return [...alike, ...rates.flatMap((rate) => adaptUnit(rate, unit.dimension) ?? [])].filter(
    (other, index, all) => !isSameScale(other, unit) && all.findIndex((first) => isSameScale(first, other)) === index,
  );
}
