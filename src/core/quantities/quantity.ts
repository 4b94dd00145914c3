import { InputError } from '../common/errors.js';
import { memoize } from '../common/memoize.js';
import { dropShiftNoise } from './conversion.js';
import { lowerPowers, printNumber, replaceSuperscripts } from './numbers.js';
import { isTemperature, parseUnit, type Unit } from './units.js';

/** A number with its unit, and the way it is printed. */
export interface Quantity {
  /** The value in `unit`. */
  readonly value: number;
  readonly unit: Unit;
  /** The quantity as it is printed, such as `300 mm`. */
  readonly text: string;
}

export function makeQuantity(value: number, unit: Unit, number = printNumber(value)): Quantity {
  return { value, unit, text: unit.text === '' || unit.text === '°' ? number + unit.text : `${number} ${unit.text}` };
}

export function toSI({ value, unit }: Pick<Quantity, 'value' | 'unit'>): number {
  return unit.offset ? value * unit.factor + unit.offset : value * unit.factor;
}

export function fromSI(si: number, unit: Unit): number {
  return unit.offset ? dropShiftNoise((si - unit.offset) / unit.factor) : si / unit.factor;
}

/** Reads a plainly written quantity: `300 mm`, `1.2e-3 Pa s`, `1.2 × 10⁻³ m²/s`. With no unit it is in `usual`. */
export function parseQuantity(written: string, usual: Unit = parseUnit('')): Quantity {
  const plain = lowerPowers(written.trim()).replace(/−/g, '-');
  const [, digits, power, rest = ''] =
    /^([-+]?(?:\d+\.?\d*|\.\d+))(?:(?:[eE]|\s*[x×*]\s*10\^)([-+]?\d+))?\s*([^\d,.\s].*|1\/.*)?$/.exec(plain) ?? [];
  const value = Number(`${digits}e${power ?? 0}`);
  if (!Number.isFinite(value)) {
    throw new InputError(
      `"${written}" is not a number with a unit.`,
      'Write it like 300 mm or 1.2e-3 Pa s, with a decimal point.',
    );
  }
  // Alone, C and F would be the coulomb and the farad.
  const unit = isTemperature(usual) && /^[CFR]$/.test(rest) ? `deg${rest}` : rest;
  return makeQuantity(value, unit ? parseUnit(unit) : usual);
}

/** Converts printed text such as `−1.20 × 10⁻³ m²/s` to TeX, with the unit upright and the spaces thin. */
export function quantityToTex(text: string): string {
  if (/^[\d.]+$/.test(text)) return text;
  const space = text.indexOf(' ');
  // Most quantities are a plain number and a unit.
  if (/^[\d.]+ [A-Za-z].*$/.test(text)) return `${text.slice(0, space)}\\ ${unitToTex(text.slice(space + 1))}`;
  const [, number = '', unit = ''] = /^(−?[\d.]+(?: \d{3}[\d.]*)?(?: × 10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)? ?(.*)$/.exec(text) ?? [];
  const figures = superscriptsToTex(number).replace('−', '-').replace(' × ', '\\times').replace(' ', '\\,');
  if (unit === '' || unit === '°') return figures + (unit && '^\\circ');
  return figures ? `${figures}\\ ${unitToTex(unit)}` : unitToTex(unit);
}

const superscriptsToTex = (part: string): string => replaceSuperscripts(part, (power) => `^{${power}}`);

/** Converts a unit to TeX. A per cent sign stays outside `\text`, where MathJax would print its backslash. */
const unitToTex = memoize((unit) =>
  superscriptsToTex(
    unit.replace(/\^(-?[\d.]+)/g, '^{$1}').replace(/(?:[A-Za-zμ/·()]|°(?=[CFR]))+/g, '\\text{$&}'),
  ).replace('%', '\\%'),
);
