import { InputError, suggestName } from '../common/errors.js';
import { combineDimensions, type Dimension, isSameDimension, PURE, TEMPERATURE } from './dimensions.js';
import {
  EQUIVALENTS,
  findBasicUnit,
  MATHJS_SPELLINGS,
  type NamedUnit,
  PRINTED_NAMES,
  SCALE_ZEROS,
} from './named-units.js';
import { lowerPowers, replaceSuperscripts, toSuperscript } from './numbers.js';

/** Whether a value in a unit of temperature is a temperature itself, or the difference between two. */
export type Sense = 'absolute' | 'difference';

export interface Unit {
  /** The unit as it is printed: `kN/m²`, `Pa·s`. */
  readonly text: string;
  /** The unit as mathjs reads it: `kN/m^2`, `Pa s`. */
  readonly ascii: string;
  /** The size of the unit in SI units. */
  readonly factor: number;
  readonly dimension: Dimension;
  /** What is added to a value, after `factor`, to put it in SI units. Only an absolute °C or °F has any. */
  readonly offset: number;
  /** The zero of the scale in kelvins, for °C and °F in any sense. It is 0 for every other unit. */
  readonly zero: number;
  /** It is absent for a unit that is not of temperature, and for one that may have either sense, as K may. */
  readonly sense?: Sense;
}

export interface Term {
  readonly name: string;
  readonly power: number;
  /** Whether the power was written as a decimal. It is then printed as one, and otherwise as a fraction. */
  readonly isDecimal?: boolean;
}

const COMMON = `m mm cm km kg s min L N kN MN Pa kPa MPa GPa bar W kW MW deg ft in lbf psi hp atm mmHg
  rpm rad Hz degC degF knots tonne kJ day`.split(/\s+/);
/** `reading` is a number on the scale that formulas take as it stands, for a problem that adds the 273 itself. */
const SENSE_WORD = /^(.*\S)\s+(absolute|difference|reading)\s*$/;
const LARGEST_DENOMINATOR = 12;

const unitCache = new Map<string, Unit>();

/** Reads `kN/m^2`, `m³/s`, `m3/s`, `Pa.s` or `kg/(m s)`. All that follows a slash divides, as in `kg/m s`. */
export function parseUnit(written: string): Unit {
  let unit = unitCache.get(written);
  const [, power, rest = ''] = (!unit && /^[x×] ?10\^?([-⁻][\d⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})(?: (.*))?$/.exec(written)) || [];
  if (power) return makeScaledUnit(rest, Number(replaceSuperscripts(power, String)));
  if (!unit) {
    const qualified = parseQualifiedTemperature(written);
    if (qualified) return qualified;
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

/** Reads a unit of temperature that is followed by its sense, as in `°C difference`. */
function parseQualifiedTemperature(written: string): Unit | undefined {
  const [, name, word] = SENSE_WORD.exec(written) ?? [];
  const unit = name ? parseUnit(name) : undefined;
  if (!unit || !isTemperature(unit)) return undefined;
  return {
    ...unit,
    offset: word === 'absolute' ? unit.zero : 0,
    sense: word === 'reading' ? undefined : (word as Sense),
  };
}

export function isTemperature({ dimension }: Pick<Unit, 'dimension'>): boolean {
  return isSameDimension(dimension, TEMPERATURE);
}

/** Returns whether a written unit is followed by a word for its sense. */
export function statesSense(written: string): boolean {
  return SENSE_WORD.test(written);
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
  const plain = lowerPowers(written)
    .replace(/[µμ]/g, 'u')
    .replace(/[℃℉]/g, (sign) => sign.normalize('NFKC'))
    .replace(/(?:[°º]|\bdeg) ?(?=K\b)/, ' ')
    .replace(/(?:[°º] ?|\bdeg )([CFR])(?![A-Za-z])/g, ' deg$1')
    .replace('°', 'deg')
    .replace(/\b([kMm]?N)m(?![A-Za-z])/g, '$1 m')
    .replace(/\^\{([^{}]*)\}/g, '^($1)');
  const token =
    /[\s*·⋅.()]*(?:(\/)|1(?=\s*\/)|([A-Za-z]+|%)(?:\^\(?(-?\d+)\/([1-9]\d*)\)?|\^\(?(-?\d+(?:\.\d+)?)\)?|(-?\d))?)[\s)]*/y;
  const terms: Term[] = [];
  let sign = 1;
  let afterSlash = false;
  while (token.lastIndex < plain.length) {
    const [, slash, name, numerator, denominator = '1', raised, trailing] = token.exec(plain) ?? [];
    if (token.lastIndex === 0 || (slash && afterSlash)) return undefined;
    if (slash) sign = -1;
    const power = (sign * Number(numerator ?? raised ?? trailing ?? 1)) / Number(denominator);
    if (name) terms.push({ name, power, isDecimal: raised?.includes('.') });
    afterSlash = Boolean(slash);
  }
  return afterSlash ? undefined : terms;
}

/** Looks up one unit by its exact name or symbol, prefix included. */
export function findNamedUnit(name: string): NamedUnit | undefined {
  const equivalent = EQUIVALENTS.get(name);
  return equivalent ? parseUnit(equivalent) : findBasicUnit(name);
}

/** Returns the unit made of these terms, whose names must be known. */
export function combineUnitTerms(terms: readonly Term[]): Unit {
  let factor = 1;
  let dimension = PURE;
  for (const { name, power } of joinRevolutionsPerMinute(terms)) {
    const named = findNamedUnit(name) as NamedUnit;
    factor *= named.factor ** power;
    dimension = combineDimensions(dimension, named.dimension, power);
  }
  const writeAsciiTerm = ({ name, power }: Term): string => (power === 1 ? name : `${name}^${power}`);
  // Inside a compound unit, such as °C/km, a degree can only be a difference.
  const zero = (terms.length === 1 && terms[0]?.power === 1 && SCALE_ZEROS.get(terms[0].name)) || 0;
  return {
    text: writeUnit(terms),
    ascii: joinTerms(toMathjsTerms(terms), writeAsciiTerm, ' '),
    factor,
    dimension,
    offset: zero,
    zero,
    sense: zero ? 'absolute' : undefined,
  };
}

function joinRevolutionsPerMinute(terms: readonly Term[]): readonly Term[] {
  const turns = terms.find(({ name }) => name === 'rev');
  const minutes = turns && terms.find(({ name, power }) => /^min(ute)?s?$/.test(name) && power === -turns.power);
  if (!turns || !minutes) return terms;
  return terms.filter((term) => term !== minutes).map((term) => (term === turns ? { ...term, name: 'rpm' } : term));
}

/** Returns these terms as they are printed. */
export function writeUnit(terms: readonly Term[]): string {
  const writeTerm = (term: Term): string =>
    (PRINTED_NAMES.get(term.name) ?? term.name.replace(/^u(?=[a-zA-Z]{1,2}$)/, 'μ')) + formatPower(term);
  return joinTerms(terms, writeTerm, '·');
}

function formatPower({ power, isDecimal }: Term): string {
  if (power === 1) return '';
  if (Number.isInteger(power)) return toSuperscript(power);
  for (let denominator = 2; denominator <= LARGEST_DENOMINATOR && !isDecimal; denominator++) {
    const numerator = Math.round(power * denominator);
    if (Math.abs(numerator / denominator - power) < 1e-9)
      return `${toSuperscript(numerator)}⁄${toSuperscript(denominator)}`;
  }
  return `^${Number(power.toFixed(6))}`;
}

function toMathjsTerms(terms: readonly Term[]): Term[] {
  return terms.flatMap(({ name, power }) =>
    (splitUnit(EQUIVALENTS.get(name) ?? MATHJS_SPELLINGS.get(name) ?? name) ?? []).map((part) => ({
      name: part.name,
      power: part.power * power,
    })),
  );
}

function joinTerms(terms: readonly Term[], write: (term: Term) => string, times: string): string {
  const over = terms.filter(({ power }) => power > 0);
  const under = terms.filter(({ power }) => power < 0).map((term) => write({ ...term, power: -term.power }));
  if (over.length === 0 || under.length === 0) return terms.map(write).join(times);
  return `${over.map(write).join(times)}/${under.length > 1 ? `(${under.join(times)})` : under[0]}`;
}
