import { InputError, suggestName } from '../common/errors.js';
import { combineDimensions, type Dimension, PURE } from './dimensions.js';
import { loadMathjs } from './mathjs.js';
import { replaceSuperscripts, toSuperscript } from './numbers.js';

export interface Unit {
  /** The unit as it is printed: `kN/m²`, `Pa·s`. */
  readonly text: string;
  /** The unit as mathjs reads it: `kN/m^2`, `Pa s`. */
  readonly ascii: string;
  /** The size of the unit in SI units. */
  readonly factor: number;
  readonly dimension: Dimension;
}

export interface Term {
  readonly name: string;
  readonly power: number;
}

/** mathjs lacks these units. Each is defined by ones that it has, so that any reader of a key can convert them. */
const EQUIVALENTS: ReadonlyMap<string, string> = new Map([
  ['poise', 'dPa s'],
  ['P', 'dPa s'],
  ['cP', 'mPa s'],
  ['stokes', 'cm^2/s'],
  ['St', 'cm^2/s'],
  ['cSt', 'mm^2/s'],
  ['slug', 'lbf s^2/ft'],
  ['Torr', 'torr'],
  ['inHg', 'mmHg in/mm'],
  ['%', 'cm/m'],
]);
const COMMON = 'm mm cm km kg s min L N kN MN Pa kPa MPa GPa bar W kW MW deg ft in lbf psi hp atm mmHg'.split(' ');

const unitCache = new Map<string, Unit>();

/** Reads `kN/m^2`, `m³/s`, `m3/s`, `Pa.s` or `kg/(m s)`. All that follows a slash divides, as in `kg/m s`. */
export function parseUnit(written: string): Unit {
  let unit = unitCache.get(written);
  const [, power, rest = ''] = (!unit && /^[x×] ?10\^?([-⁻][\d⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})(?: (.*))?$/.exec(written)) || [];
  if (power) return makeScaledUnit(rest, Number(replaceSuperscripts(power, String)));
  if (!unit) {
    const terms = splitUnit(written);
    if (!terms) throw new InputError(`"${written}" cannot be read as a unit.`, 'Write it like kN/m^2, L/s or Pa s.');
    const unknown = terms.find(({ name }) => !findNamedUnit(name))?.name;
    if (unknown) {
      const cure = suggestName(
        unknown,
        [...COMMON, ...EQUIVALENTS.keys()],
        'Use a usual symbol, such as mm, kPa or L/s.',
      );
      throw new InputError(`"${unknown}" is not a unit that Flowset knows.`, cure);
    }
    unit = combineUnitTerms(terms);
    unitCache.set(written, unit);
  }
  return unit;
}

/**
 * Builds a unit such as `× 10⁻³ m`, for small numbers with no handier unit. mathjs has no scaled units, so it is given
 * each thousandth as `mm/m`.
 */
function makeScaledUnit(written: string, power: number): Unit {
  const [, inner = '0', name = written] = /^× 10(\S+) ?(.*)$/.exec(written) ?? [];
  const total = power + Number(replaceSuperscripts(inner, String));
  if (total % 3 !== 0) throw new InputError(`"10^${total}" cannot scale a unit.`, 'Use 10^-3, 10^-6 and so on.');
  const thousandths = [
    { name: 'mm', power: -total / 3 },
    { name: 'm', power: total / 3 },
  ];
  const { text } = parseUnit(name);
  return {
    ...combineUnitTerms([...(splitUnit(name) ?? []), ...thousandths]),
    text: `× 10${toSuperscript(total)} ${text}`.trim(),
  };
}

/** Splits a compound unit into names and powers. Returns undefined if the text is not of that form. */
export function splitUnit(written: string): Term[] | undefined {
  const plain = replaceSuperscripts(written, (power) => `^${power}`)
    .replace(/[µμ]/g, 'u')
    .replace('°', 'deg');
  const token = /[\s*·⋅.()]*(?:(\/)|1(?=\s*\/)|([A-Za-z]+|%)(?:\^\(?(-?\d+(?:\.\d+)?)\)?|(-?\d))?)[\s)]*/y;
  const terms: Term[] = [];
  let sign = 1;
  let afterSlash = false;
  while (token.lastIndex < plain.length) {
    const [, slash, name, raised, trailing] = token.exec(plain) ?? [];
    if (token.lastIndex === 0 || (slash && afterSlash)) return undefined;
    if (slash) sign = -1;
    if (name) terms.push({ name, power: sign * Number(raised ?? trailing ?? 1) });
    afterSlash = Boolean(slash);
  }
  return afterSlash ? undefined : terms;
}

/** Looks up one unit by its exact name or symbol, prefix included. */
export function findNamedUnit(name: string): Pick<Unit, 'factor' | 'dimension'> | undefined {
  const equivalent = EQUIVALENTS.get(name);
  if (equivalent) return parseUnit(equivalent);
  try {
    const { value, dimensions } = loadMathjs().unit(1, name);
    const [mass = 0, length = 0, time = 0, ...others] = dimensions;
    const [angle = 0] = others.splice(4, 1);
    return { factor: value, dimension: [mass, length, time, angle, others.some(Boolean) ? 1 : 0] };
  } catch {
    return undefined;
  }
}

/** Returns the unit made of these terms, whose names must be known. */
export function combineUnitTerms(terms: readonly Term[]): Unit {
  let factor = 1;
  let dimension = PURE;
  for (const { name, power } of terms) {
    const named = findNamedUnit(name) as Unit;
    factor *= named.factor ** power;
    dimension = combineDimensions(dimension, named.dimension, power);
  }
  const writeAsciiTerm = ({ name, power }: Term): string => (power === 1 ? name : `${name}^${power}`);
  return { text: writeUnit(terms), ascii: joinTerms(toMathjsTerms(terms), writeAsciiTerm, ' '), factor, dimension };
}

/** Returns these terms as they are printed. */
export function writeUnit(terms: readonly Term[]): string {
  const writeTerm = ({ name, power }: Term): string =>
    (name === 'deg' ? '°' : name.replace(/^u(?=[a-zA-Z]{1,2}$)/, 'μ')) + formatPower(power);
  return joinTerms(terms, writeTerm, '·');
}

function formatPower(power: number): string {
  if (power === 1) return '';
  return Number.isInteger(power) ? toSuperscript(power) : `^${power}`;
}

function toMathjsTerms(terms: readonly Term[]): Term[] {
  return terms.flatMap(({ name, power }) =>
    (splitUnit(EQUIVALENTS.get(name) ?? name) ?? []).map((part) => ({ name: part.name, power: part.power * power })),
  );
}

function joinTerms(terms: readonly Term[], write: (term: Term) => string, times: string): string {
  const over = terms.filter(({ power }) => power > 0);
  const under = terms.filter(({ power }) => power < 0).map(({ name, power }) => write({ name, power: -power }));
  if (over.length === 0 || under.length === 0) return terms.map(write).join(times);
  return `${over.map(write).join(times)}/${under.length > 1 ? `(${under.join(times)})` : under[0]}`;
}
