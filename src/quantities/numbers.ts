// Numbers are rounded on their decimal digits, as a person rounds them: 1.005 to three figures is 1.01,
// although the nearest binary number lies just below 1.005.

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The leading digits and the power of ten, with binary noise beyond thirteen figures cleared away. */
function decimal(x: number): [mantissa: string, exponent: number] {
  const [mantissa = '0', exponent] = Math.abs(x).toExponential(12).split('e');
  return [mantissa, Number(exponent)];
}

/** 2 for 345, −3 for 0.002. */
export function magnitude(x: number): number {
  return decimal(x)[1];
}

/** Rounds to a multiple of 10^power; halves go away from zero. */
export function roundToPower(x: number, power: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const [mantissa, exponent] = decimal(x);
  if (exponent - power > 12) return Math.sign(x) * Number(`${mantissa}e${exponent}`);
  const units = Math.round(Number(`${mantissa}e${exponent - power}`));
  return units === 0 ? 0 : Math.sign(x) * Number(`${units}e${power}`);
}

export function roundToFigures(x: number, figures: number): number {
  return x === 0 || !Number.isFinite(x) ? x : roundToPower(x, magnitude(x) - figures + 1);
}

/** Clears the noise of binary arithmetic: 0.1 + 0.2 becomes 0.3. */
export function tidy(x: number): number {
  return roundToFigures(x, 12);
}

/** How many figures it takes to write x exactly: 2 for 0.025 and for 1500. */
export function figuresIn(x: number): number {
  return Math.max(1, decimal(x)[0].replace('.', '').replace(/0+$/, '').length);
}

/** The power of ten of x's last figure: −3 for 0.025, 2 for 1500. */
export function lastPlace(x: number): number {
  return magnitude(x) - figuresIn(x) + 1;
}

/** x to so many figures, zeros kept: `2.50`, `−24 500`, `1.20 × 10⁻⁴`. With no count, as many as it has. */
export function printNumber(x: number, figures = figuresIn(x)): string {
  if (x === 0) return '0';
  const [mantissa, exponent] = decimal(roundToFigures(x, figures));
  const digits = mantissa.replace('.', '').padEnd(figures, '0').slice(0, figures);
  const sign = x < 0 ? '−' : '';
  if (exponent < -3 || exponent > 5) return `${sign}${pointed(digits, 1)} × 10${superscript(exponent)}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  const plain = pointed(digits.padEnd(exponent + 1, '0'), exponent + 1);
  return sign + (exponent > 3 ? plain.replace(/^(\d+)(\d{3})/, '$1 $2') : plain);
}

/** x down to the place of 10^power, zeros kept: `0.950` for the power −3. */
export function printToPower(x: number, power: number): string {
  return printNumber(x, Math.max(figuresIn(x), magnitude(x) - power + 1));
}

function pointed(digits: string, whole: number): string {
  return digits.length > whole ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : digits;
}

export function superscript(integer: number): string {
  return String(integer).replace(/./g, (character) => (character === '-' ? '⁻' : SUPERSCRIPTS.charAt(+character)));
}

/** Rewrites every raised run, such as `⁻³`, through `write`, which is given it as `-3`. */
export function replaceSuperscripts(text: string, write: (power: string) => string): string {
  return text.replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, (run) =>
    write(
      run.replace(/./g, (raised) => (raised === '⁻' ? '-' : raised === '⁺' ? '' : `${SUPERSCRIPTS.indexOf(raised)}`)),
    ),
  );
}

export type DecimalMark = 'point' | 'comma';

/** Everything is worked and worded with a decimal point; this is the last thing done to printed text. */
export function withDecimalMark(text: string, mark: DecimalMark, comma = ','): string {
  return mark === 'comma' ? text.replace(/(?<=\d)\.(?=\d)/g, comma) : text;
}
