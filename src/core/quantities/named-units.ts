// Knows the units that have a name of their own, such as kPa or rpm.
import { type Dimension, makeDimension } from './dimensions.js';
import { loadMathjs } from './mathjs.js';

export interface NamedUnit {
  /** The size of the unit in SI units. */
  readonly factor: number;
  readonly dimension: Dimension;
}

/** mathjs lacks these units. Each is defined by ones that it has, so that any reader of a key can convert them. */
export const EQUIVALENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    poise: 'dPa s',
    P: 'dPa s',
    cP: 'mPa s',
    stokes: 'cm^2/s',
    St: 'cm^2/s',
    cSt: 'mm^2/s',
    slug: 'lbf s^2/ft',
    Torr: 'torr',
    inHg: 'mmHg in/mm',
    '%': 'cm/m',
    cumec: 'm^3/s',
    cumecs: 'm^3/s',
    cusec: 'ft^3/s',
    cusecs: 'ft^3/s',
    cfs: 'ft^3/s',
    gpm: 'gal/min',
    MLD: 'ML/day',
    d: 'day',
    ha: 'hectare',
    tonnes: 'tonne',
    mph: 'mi/h',
    psf: 'lbf/ft^2',
    Btu: 'BTU',
  }),
);

const KNOT = { factor: 1852 / 3600, dimension: makeDimension({ length: 1, time: -1 }) };

/** These have no exact equivalent in mathjs. A speed in rpm is an angle in a time, and `rev` otherwise counts turns. */
const OWN_UNITS: ReadonlyMap<string, NamedUnit> = new Map([
  ['rpm', { factor: Math.PI / 30, dimension: makeDimension({ time: -1, angle: 1, rpm: 1 }) }],
  ['rev', { factor: 1, dimension: makeDimension({ revolutions: 1 }) }],
  ['knot', KNOT],
  ['knots', KNOT],
  ['kn', KNOT],
]);

/** What mathjs calls the units of turning. */
export const MATHJS_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['rpm', 'cycle/min'],
  ['rev', 'cycle'],
]);

const CELSIUS = 273.15;
const FAHRENHEIT = (459.67 * 5) / 9;

/** The zero of each scale of temperature that does not start from absolute zero, in kelvins. */
export const SCALE_ZEROS: ReadonlyMap<string, number> = new Map([
  ['degC', CELSIUS],
  ['celsius', CELSIUS],
  ['degF', FAHRENHEIT],
  ['fahrenheit', FAHRENHEIT],
]);

/** The names that are printed otherwise than they are written. */
export const PRINTED_NAMES: ReadonlyMap<string, string> = new Map([
  ['deg', '°'],
  ['degC', '°C'],
  ['celsius', '°C'],
  ['degF', '°F'],
  ['fahrenheit', '°F'],
  ['degR', '°R'],
]);

/** The first release printed 20 °C as `20 degC`, and its keys hold that text. Returns it as it is printed now. */
export function respellTemperatures(printed: string): string {
  return printed.replace(/\b(?:deg[CFR]|celsius|fahrenheit)\b/g, (name) => PRINTED_NAMES.get(name) as string);
}

/** Looks up a unit that is not one of the equivalents, by its exact name or symbol, prefix included. */
export function findBasicUnit(name: string): NamedUnit | undefined {
  const own = OWN_UNITS.get(name);
  if (own) return own;
  try {
    const { value, dimensions } = loadMathjs().unit(1, name);
    const [mass, length, time, current, temperature, light, amount, angle, bits] = dimensions;
    const other = current || light || bits ? 1 : 0;
    const cycles = /(Hz|hertz)$/.test(name) ? 1 : 0;
    const dimension = makeDimension({ mass, length, time, angle, temperature, amount, other, cycles });
    return { factor: value, dimension };
  } catch {
    return undefined;
  }
}
