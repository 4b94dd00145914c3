// Converts between units where one factor is not enough: between scales of temperature, and between rates of turning.
import { countsTurns, type Dimension, getPower, isSameDimension, makeDimension } from './dimensions.js';
import { dropBinaryNoise, roundToPower } from './numbers.js';
import type { Sense, Unit } from './units.js';

type Scale = Pick<Unit, 'factor' | 'zero'>;

export function isSameScale(a: Scale, b: Scale): boolean {
  return Math.abs(a.factor / b.factor - 1) < 1e-9 && a.zero === b.zero;
}

/** Returns whether a value keeps its number when it is put from one unit into the other. */
export function keepsNumber(a: Unit, b: Unit): boolean {
  return Math.abs(a.factor / b.factor - 1) < 1e-9 && a.offset === b.offset;
}

/** Converts a value between two units of one kind. The sense matters only to a temperature. */
export function convertValue(value: number, from: Scale, to: Scale, sense?: Sense): number {
  if (sense !== 'absolute' || from.zero === to.zero) return dropBinaryNoise((value * from.factor) / to.factor);
  return dropShiftNoise((value * from.factor + from.zero - to.zero) / to.factor);
}

/** Clears the noise that taking away 273.15 leaves, which would otherwise print 0 °C as 5.68 × 10⁻¹⁴ °C. */
export function dropShiftNoise(value: number): number {
  return roundToPower(value, -9);
}

/**
 * Returns the size against which a share of a value, such as a tolerance, is taken. The zero of °C is arbitrary, so
 * there it is at least half the absolute temperature. 1% of that admits the rounding of kelvins to three figures.
 */
export function measureSize(value: number, { offset, factor }: Pick<Unit, 'offset' | 'factor'>): number {
  return offset ? Math.max(Math.abs(value), Math.abs(value + offset / factor) / 2) : Math.abs(value);
}

/** Returns how far a value lies from the one that was expected, as a share of that one's size. */
export function measureGap(value: number, expected: number, unit: Pick<Unit, 'offset' | 'factor'>): number {
  return unit.offset ? Math.abs(value - expected) / measureSize(expected, unit) : Math.abs(value / expected - 1);
}

/**
 * Returns a unit as one of the wanted dimension, or undefined if it is of another kind. An angular speed may be given
 * in s⁻¹, and a rate of turning in any of rpm, rev/s, Hz and rad/s.
 */
export function adaptUnit<Found extends Pick<Unit, 'factor' | 'dimension'>>(
  unit: Found,
  wanted: Dimension,
): Found | undefined {
  if (isSameDimension(unit.dimension, wanted)) return unit;
  const time = getPower(wanted, 'time');
  const rate = makeDimension({ time });
  const angularRate = makeDimension({ time, angle: 1 });
  const scaleBy = (factor: number): Found => ({ ...unit, factor: unit.factor * factor, dimension: wanted });
  if (time >= 0) return undefined;
  if (isSameDimension(unit.dimension, rate) && isSameDimension(wanted, angularRate)) {
    // Nobody means radians by min⁻¹.
    const isPerMinute = Math.abs(unit.factor * 60 - 1) < 1e-9;
    return scaleBy(countsTurns(unit.dimension) || isPerMinute || getPower(wanted, 'rpm') ? 2 * Math.PI : 1);
  }
  if (isSameDimension(unit.dimension, angularRate) && isSameDimension(wanted, rate))
    return scaleBy(countsTurns(wanted) ? 1 / (2 * Math.PI) : 1);
  return undefined;
}
