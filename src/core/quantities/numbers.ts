// Numbers are rounded on their decimal digits, as a person rounds them: 1.005 to three figures is 1.01,
// although the nearest binary number lies just below 1.005.

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The powers of ten that a binary number holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const NOISE = 1e-13;

/** Returns the power of ten of the first figure: 2 for 345, −3 for 0.002. */
export function orderOfMagnitude(x: number): number {
  return x === 0 ? 0 : Math.floor(Math.log10(Math.abs(x)) + NOISE / 10);
}

/** Returns x × 10^power. Both methods round correctly, so 1005 × 10⁻³ is the same number as the literal 1.005. */
function shiftDecimalPoint(x: number, power: number): number {
  const ten = POWERS_OF_TEN[Math.abs(power)];
  if (ten !== undefined) return power < 0 ? x / ten : x * ten;
  const [mantissa, exponent] = x.toExponential().split('e');
  return Number(`${mantissa}e${Number(exponent) + power}`);
}

/** Rounds to a multiple of 10^power; halves go away from zero. */
export function roundToPower(x: number, power: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const exact = shiftDecimalPoint(Math.abs(x), -power);
  const units = Math.floor(exact + 0.5 + Math.min(exact * NOISE, 1e-3));
  return units === 0 ? 0 : Math.sign(x) * shiftDecimalPoint(units, power);
}

export function roundToFigures(x: number, figures: number): number {
  return x === 0 || !Number.isFinite(x) ? x : roundToPower(x, orderOfMagnitude(x) - figures + 1);
}

/**
 * Rounds x as `toPrecision` does, by its binary value. Going through text is slow, so that is left for a number whose
 * rounding is too close to call. `figures` must be at most 10.
 */
export function roundBinaryToFigures(x: number, figures: number): number {
  const power = figures - 1 - orderOfMagnitude(x);
  if (Math.abs(power) < POWERS_OF_TEN.length) {
    const exact = shiftDecimalPoint(Math.abs(x), power);
    const units = Math.round(exact);
    if (units > 0 && Math.abs(exact - units) < 0.499) return Math.sign(x) * shiftDecimalPoint(units, -power);
  }
  return Number(x.toPrecision(figures));
}

/** Clears the noise of binary arithmetic: 0.1 + 0.2 becomes 0.3. */
export function dropBinaryNoise(x: number): number {
  return roundToFigures(x, 12);
}

/** Returns how many figures it takes to write x exactly: 2 for 0.025 and for 1500. */
export function countFigures(x: number): number {
  if (!Number.isFinite(x)) return 1;
  let digits = Math.round(shiftDecimalPoint(Math.abs(x), 12 - orderOfMagnitude(x)));
  let figures = 13;
  for (; figures > 1 && digits % 10 === 0; digits /= 10) figures--;
  return figures;
}

/** Returns the power of ten of x's last figure: −3 for 0.025, 2 for 1500. */
export function findLastPlace(x: number): number {
  return orderOfMagnitude(x) - countFigures(x) + 1;
}

/**
 * Prints x to `figures` significant figures and keeps trailing zeros: `2.50`, `−24 500`, `1.20 × 10⁻⁴`. By default it
 * prints as many figures as x has.
 */
export function printNumber(x: number, figures = countFigures(x)): string {
  if (x === 0) return '0';
  if (!Number.isFinite(x)) return String(x);
  const rounded = Math.abs(roundToFigures(x, figures));
  const exponent = orderOfMagnitude(rounded);
  const digits = String(Math.round(shiftDecimalPoint(rounded, figures - 1 - exponent)));
  const sign = x < 0 ? '−' : '';
  if (exponent < -3 || exponent > 5) return `${sign}${insertDecimalPoint(digits, 1)} × 10${toSuperscript(exponent)}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  const plain = insertDecimalPoint(digits.padEnd(exponent + 1, '0'), exponent + 1);
  return sign + (exponent > 3 ? plain.replace(/^(\d+)(\d{3})/, '$1 $2') : plain);
}

/** Prints x down to the place of 10^power and keeps trailing zeros: `0.950` for the power −3. */
export function printToPower(x: number, power: number): string {
  return printNumber(x, Math.max(countFigures(x), orderOfMagnitude(x) - power + 1));
}

function insertDecimalPoint(digits: string, wholeDigits: number): string {
  return digits.length > wholeDigits ? `${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}` : digits;
}

export function toSuperscript(integer: number): string {
  return String(integer).replace(/./g, (character) => (character === '-' ? '⁻' : SUPERSCRIPTS.charAt(+character)));
}

/**
 * Replaces every run of superscripts, such as `⁻³` or `¹⁄³`, with the result of `write`, which receives it as `-3` or
 * `1/3`.
 */
export function replaceSuperscripts(text: string, write: (power: string) => string): string {
  return text.replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:⁄[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?/g, (run) => write(run.replace(/./g, lowerSuperscript)));
}

/** Writes `m³` as `m^3`, and `m¹⁄³` as `m^(1/3)`. */
export function lowerPowers(text: string): string {
  return replaceSuperscripts(text, (power) => (power.includes('/') ? `^(${power})` : `^${power}`));
}

function lowerSuperscript(character: string): string {
  if (character === '⁄') return '/';
  if (character === '⁻') return '-';
  if (character === '⁺') return '';
  return `${SUPERSCRIPTS.indexOf(character)}`;
}

export type DecimalSeparator = 'point' | 'comma';

/**
 * Swaps decimal points for commas if the separator is a comma. All other code works with a decimal point, so this must
 * be the last change made to printed text.
 */
export function applyDecimalSeparator(text: string, separator: DecimalSeparator, comma = ','): string {
  return separator === 'comma' ? text.replace(/(?<=\d)\.(?=\d)/g, comma) : text;
}
