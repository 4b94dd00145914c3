import { InputError, suggestName } from '../common/errors.js';
import { combineDimensions, type Dimension, PURE } from './dimensions.js';
import { loadMathjs } from './mathjs.js';
import { replaceSuperscripts, toSuperscript } from './numbers.js';

export interface Unit {
  /** As printed: `kN/m²`, `Pa·s`. */
  readonly text: string;
  /** As mathjs reads it: `kN/m^2`, `Pa s`. */
  readonly ascii: string;
  /** One of it, in SI units. */
  readonly factor: number;
  readonly dimension: Dimension;
}

export interface Term {
  readonly name: string;
  readonly power: number;
}

/** Units that mathjs lacks, each in terms of ones that it has, so that any reader of a key can convert them. */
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

const known = new Map<string, Unit>();

/** Reads `kN/m^2`, `m³/s`, `m3/s`, `Pa.s` or `kg/(m s)`. All that follows a slash divides, as in `kg/m s`. */
export function parseUnit(written: string): Unit {
  let unit = known.get(written);
  const [, power, rest = ''] = (!unit && /^[x×] ?10\^?([-⁻][\d⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})(?: (.*))?$/.exec(written)) || [];
  if (power) return scaledUnit(rest, Number(replaceSuperscripts(power, String)));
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
    known.set(written, unit);
  }
  return unit;
}

/** `× 10⁻³ m`, for small numbers with no handier unit. mathjs has no such thing, so it gets a thousandth as `mm/m`. */
function scaledUnit(written: string, power: number): Unit {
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

/** Splits a compound unit into names and powers, or gives nothing when it is not of that shape. */
export function splitUnit(written: string): Term[] | undefined {
  const plain = replaceSuperscripts(written, (power) => `^${power}`)
    .replace(/[µμ]/g, 'u')
    .replace('°', 'deg');
  const token = /[\s*·⋅.()]*(?:(\/)|1(?=\s*\/)|([A-Za-z]+|%)(?:\^\(?(-?\d+(?:\.\d+)?)\)?|(-?\d))?)[\s)]*/y;
  const terms: Term[] = [];
  let [side, waiting] = [1, false];
  while (token.lastIndex < plain.length) {
    const [, slash, name, raised, trailing] = token.exec(plain) ?? [];
    if (token.lastIndex === 0 || (slash && waiting)) return undefined;
    if (slash) side = -1;
    if (name) terms.push({ name, power: side * Number(raised ?? trailing ?? 1) });
    waiting = Boolean(slash);
  }
  return waiting ? undefined : terms;
}

/** One unit by its exact name or symbol, prefix included. */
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

/** The unit made of these terms, whose names must be known. */
export function combineUnitTerms(terms: readonly Term[]): Unit {
  let [factor, dimension] = [1, PURE];
  for (const { name, power } of terms) {
    const named = findNamedUnit(name) as Unit;
    factor *= named.factor ** power;
    dimension = combineDimensions(dimension, named.dimension, power);
  }
  const ascii = ({ name, power }: Term): string => (power === 1 ? name : `${name}^${power}`);
  return { text: writeUnit(terms), ascii: written(inMathjs(terms), ascii, ' '), factor, dimension };
}

/** These terms as they are printed. */
export function writeUnit(terms: readonly Term[]): string {
  const printed = ({ name, power }: Term): string =>
    (name === 'deg' ? '°' : name.replace(/^u(?=[a-zA-Z]{1,2}$)/, 'μ')) +
    (power === 1 ? '' : Number.isInteger(power) ? toSuperscript(power) : `^${power}`);
  return written(terms, printed, '·');
}

function inMathjs(terms: readonly Term[]): Term[] {
  return terms.flatMap(({ name, power }) =>
    (splitUnit(EQUIVALENTS.get(name) ?? name) ?? []).map((part) => ({ name: part.name, power: part.power * power })),
  );
}

function written(terms: readonly Term[], write: (term: Term) => string, times: string): string {
  const over = terms.filter(({ power }) => power > 0);
  const under = terms.filter(({ power }) => power < 0).map(({ name, power }) => write({ name, power: -power }));
  if (over.length === 0 || under.length === 0) return terms.map(write).join(times);
  return `${over.map(write).join(times)}/${under.length > 1 ? `(${under.join(times)})` : under[0]}`;
}
