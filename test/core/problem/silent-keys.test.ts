// Each of these formulas has the right dimensions, so a wrong reading of it would give a wrong key with no warning.
import { describe, expect, test } from 'vitest';
import type { NumericDefinition } from '../../../src/core/problem/schema.js';
import { assertNoHandConversion } from '../../../src/core/problem/shorthand/hand-conversions.js';
import { makeProblem, makeVariant } from '../../support/units.js';

const findKey = (outline: Parameters<typeof makeVariant>[0]): number => makeVariant(outline).answers[0].key.value;

describe('a function with no brackets', () => {
  const outline = (is: string) => ({ given: { theta: '60 deg', k: { is: 4 } }, steps: { x: { is } } });

  test.each(['tan θ/2', '√k/2', 'ln k/2', 'e^k/2', 'cos 180° - θ'])('%s is refused', (is) => {
    expect(() => makeProblem(outline(is))).toThrow('two ways');
  });

  test.each([
    ['√3/2', 0.866025],
    ['sin θ/cos θ', 1.732051],
    ['tan(θ)/2', 0.866025],
    ['cos θ + k', 4.5],
  ])('%s is %d', (is, expected) => {
    expect(findKey(outline(is))).toBeCloseTo(expected, 5);
  });
});

describe('a power with no brackets', () => {
  const outline = (is: string, unit?: string) => ({ given: { k: { is: 4 } }, steps: { x: { is, unit } } });

  test.each(['e^-k/2', 'e^-2k', 'e^-(k/3)^2', 'e^(k/3)²', 'cot^-1(k)'])('%s is refused', (is) => {
    expect(() => makeProblem(outline(is))).toThrow('two ways');
  });

  test.each(['k * 3 m**2', 'k * 3 m^(2)'])('%s is refused', (is) => {
    expect(() => makeProblem(outline(is, 'm^2'))).toThrow('two ways');
  });

  test.each([
    ['e^-k', 0.018316],
    ['1 - e^-(k/2)', 0.864665],
    ['k e²', 29.556224],
  ])('%s is %d', (is, expected) => {
    expect(findKey(outline(is))).toBeCloseTo(expected, 5);
  });
});

test('a mixed number is not read as a product', () => {
  expect(() => makeProblem({ given: { k: { is: 4 } }, steps: { x: { is: '1 ½ * k' } } })).toThrow('cannot be read');
});

test.each([
  ['find(a, interpolate(y, x, a) == 5, 1, 3)', '"find" cannot look for "a" inside "interpolate"'],
  ['integral(a, interpolate(y, x, a), 1, 3)', '"integral" cannot vary "a" inside "interpolate"'],
])('%s is refused, and does not read the given of that name', (reference, message) => {
  const outline = {
    statement: 'Take {{a}}.',
    given: { a: { is: 2 }, runs: { columns: { x: { values: [1, 2, 3] }, y: { values: [2, 4, 6] } } } },
    steps: { z: { is: 'interpolate(y, x, a)' } },
    ask: [{ for: 'z', reference }],
  };
  expect(() => makeProblem(outline)).toThrow(message);
});

describe('a given in °C that is multiplied', () => {
  const outline = (statement: string, unit = '°C') => {
    const symbol = statement.includes('{{T}}') ? 'T' : 'x';
    return {
      statement: `${statement} Take {{C}}.`,
      given: { C: '2 kJ/K', [symbol]: `10 ${unit}` },
      steps: { E: { is: `C * ${symbol}`, unit: 'kJ' } },
    };
  };

  test.each([
    'Its temperature goes up by {{x}}.',
    'It ends {{x}} above the room.',
    'The temperature difference across the wall is {{T}}.',
    'Se calienta {{x}}.',
  ])('"%s" is refused until its unit says which it is', (statement) => {
    expect(() => makeProblem(outline(statement))).toThrow('could be a temperature or a difference');
    expect(findKey(outline(statement, '°C difference'))).toBeCloseTo(20, 6);
  });

  test.each(['The air is at {{x}}.', 'The drop is small and the temperature is {{T}}.'])(
    '"%s" gives a temperature',
    (statement) => {
      expect(findKey(outline(statement))).toBeCloseTo(566.3, 6);
    },
  );
});

test.each([
  ['T_1 + 5 °C', '°C', 25],
  ['T_1 + 273 K', 'K', 293],
])('the temperature in %s needs no square brackets', (is, unit, expected) => {
  expect(findKey({ given: { T_1: '20 °C' }, steps: { T_2: { is, unit } } })).toBeCloseTo(expected, 6);
});

test('only the first edition loads a step that converts by hand', () => {
  const outline = { given: { h: '2 m' }, steps: { p: { is: 'rho_w * g * h / 1000', unit: 'kPa' } } };
  expect(() => makeProblem(outline)).toThrow('count twice');
  expect(findKey({ ...outline, edition: 1 })).toBeCloseTo(0.01962, 6);
});

describe('a conversion by hand', () => {
  const units = { h: 'm', D: 'mm', p: 'kPa', theta: 'deg', N: 'rpm', Q: 'm^3/s' };
  const given = Object.fromEntries(Object.entries(units).map(([symbol, unit]) => [symbol, { is: 2, unit }]));
  const inspect = (is: string, unit: string) => () =>
    assertNoHandConversion({ given, steps: { x: { is, unit } } } as unknown as NumericDefinition, () => ({}));

  test.each([
    ['rho_w * g * h / 1000', 'kPa'],
    ['rho_w * g * h / 10^6', 'MPa'],
    ['Q * 1000', 'L/s'],
    ['100 * D / h', '%'],
    ['pi * (D / 1000)^2 / 4', 'm^2'],
    ['p * 1000 / (rho_w * g)', 'm'],
    ['h * sin(theta * pi / 180)', 'm'],
    ['atan(D / h) * 180 / pi', 'deg'],
    ['atan(D / h) * 57.3', 'deg'],
  ])('%s in %s is refused', (is, unit) => {
    expect(inspect(is, unit)).toThrow('count twice');
  });

  test.each([
    ['h / 1000', 'mm'],
    ['1000 * D', 'm'],
    ['pi * D * N / 60', 'm/s'],
    ['180 [deg] - theta', 'deg'],
    ['h * sin(30 * pi / 180)', 'm'],
  ])('%s in %s is none', (is, unit) => {
    expect(inspect(is, unit)).not.toThrow();
  });
});
