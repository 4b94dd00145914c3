import fc from 'fast-check';
import { unit } from 'mathjs';
import { expect, test } from 'vitest';
import { printNumber, printToPower, roundToFigures } from '../../../src/core/quantities/numbers.js';
import { parseQuantity, quantityToTex, toSI } from '../../../src/core/quantities/quantity.js';
import { parseUnit } from '../../../src/core/quantities/units.js';

test.each([
  [1.005, 3, '1.01'],
  [2.5, 3, '2.50'],
  [-1.005, 3, '−1.01'],
  [0.285, 2, '0.29'],
  [9.995, 3, '10.0'],
  [999.5, 3, '1000'],
  [24549, 3, '24 500'],
  [0.0012, 3, '0.00120'],
  [0.00012, 3, '1.20 × 10⁻⁴'],
  [2.2e9, 2, '2.2 × 10⁹'],
  [1.005e-30, 3, '1.01 × 10⁻³⁰'],
  [0.1 + 0.2, undefined, '0.3'],
  [-0, 3, '0'],
])('%d to %d figures is %s', (value, figures, text) => {
  expect(printNumber(value, figures)).toBe(text);
});

test('a given keeps the places of its step', () => {
  expect([printToPower(0.95, -3), printToPower(16, -1)]).toEqual(['0.950', '16.0']);
});

test('rounding is that of the decimal digits, halves up', () => {
  const property = fc.property(
    fc.integer({ min: 1000, max: 9999 }),
    fc.integer({ min: -15, max: 12 }),
    (digits, power) => {
      expect(roundToFigures(Number(`${digits}e${power}`), 3)).toBe(
        Number(`${(BigInt(digits) + 5n) / 10n}e${power + 1}`),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.each([
  ['kN/m²', 'kN/m²', 1000],
  ['m3/s', 'm³/s', 1],
  ['Pa.s', 'Pa·s', 1],
  ['kg/m s', 'kg/(m·s)', 1],
  ['L/min', 'L/min', 1 / 60000],
  ['N/cm^2', 'N/cm²', 1e4],
  ['poise', 'poise', 0.1],
  ['cSt', 'cSt', 1e-6],
  ['slug/ft^3', 'slug/ft³', 515.378818],
  ['inHg', 'inHg', 3386.38],
  ['µm', 'μm', 1e-6],
  ['1/Pa', 'Pa⁻¹', 1],
  ['%', '%', 0.01],
])('%s prints as %s, and mathjs reads its ASCII form alike', (written, text, factor) => {
  const found = parseUnit(written);
  expect(found.text).toBe(text);
  expect(found.factor / factor).toBeCloseTo(1, 5);
  expect(unit(1, found.ascii).value / factor).toBeCloseTo(1, 5);
});

test('quantities are read, and bad ones refused', () => {
  expect(toSI(parseQuantity('−1.2 × 10⁻³ kPa'))).toBeCloseTo(-1.2, 12);
  expect(toSI(parseQuantity('30°'))).toBeCloseTo(Math.PI / 6, 12);
  expect(() => parseQuantity('1,5 m')).toThrow('with a decimal point');
  expect(() => parseQuantity('3 kpa')).toThrow('Did you mean "kPa"?');
  expect(() => parseUnit('m//s')).toThrow('cannot be read');
});

test('in TeX a unit is upright and a power is raised', () => {
  expect(quantityToTex('−1.20 × 10⁻⁴ m³/s')).toBe(String.raw`-1.20\times10^{-4}\ \text{m}^{3}\text{/s}`);
});
