import { unit } from 'mathjs';
import { describe, expect, test } from 'vitest';
import { quantityToTex } from '../../../src/core/quantities/quantity.js';
import { symbolToTex } from '../../../src/core/quantities/symbols.js';
import { describeDimension } from '../../../src/core/quantities/systems.js';
import { parseUnit } from '../../../src/core/quantities/units.js';
import { workWithTypedGivens } from '../../../src/core/variant/solve.js';
import { enclosePowers } from '../../../src/outputs/html/markup.js';
import { texToText } from '../../../src/outputs/html/plain-text.js';
import { calculate, shownNumber } from '../../support/calculator.js';
import { problemFrom, variantsOf } from '../../support/problems.js';
import { findWorkedStep, makeProblem, makeVariant, markAnswers, readFixture } from '../../support/units.js';

test.each([
  ['s/m^(1/3)', 's/m¹⁄³', 1],
  ['ft^(1/2)/s', 'ft¹⁄²/s', 0.552087],
  ['m^0.5/s', 'm^0.5/s', 1],
  ['rpm', 'rpm', 0.10472],
  ['rev/min', 'rev/min', 0.10472],
  ['kNm', 'kN·m', 1000],
  ['kJ/kg°C', 'kJ/(kg·°C)', 1000],
  ['°C/km', '°C/km', 0.001],
  ['ML/day', 'ML/day', 0.0115741],
  ['cumecs', 'cumecs', 1],
  ['mm/h', 'mm/h', 2.77778e-7],
  ['tonnes', 'tonnes', 1000],
])('%s prints as %s, and reads back from its text and its ASCII', (written, text, factor) => {
  const found = parseUnit(written);
  expect([found.text, found.offset]).toEqual([text, 0]);
  for (const size of [found.factor, parseUnit(text).factor, unit(1, found.ascii).value])
    expect(size / factor).toBeCloseTo(1, 4);
});

test('a fractional power is raised, and a degree is upright', () => {
  expect(quantityToTex('0.013 s/m¹⁄³')).toBe(String.raw`0.013\ \text{s/m}^{1/3}`);
  expect(enclosePowers('s/m¹⁄³', '<sup>', '</sup>')).toBe('s/m<sup>1/3</sup>');
  expect(texToText(quantityToTex('20 °C'))).toBe('20 °C');
});

test('Manning’s equation takes n with its unit', () => {
  const { worked } = workWithTypedGivens(problemFrom(readFixture('channel.yaml')), { y: '8 m', S_0: 0.0004, n: 0.02 });
  expect(worked.values.get('V')).toBeCloseTo(4, 12);
});

test.each([
  ['kJ/(kg K)', 'a gas constant or a specific heat (J/(kg·K))'],
  ['rad/s^2', 'an angular acceleration (rad/s²)'],
  ['mN/m', 'a force per unit length (N/m)'],
  ['s/ft^(1/3)', 'a quantity in s/m¹⁄³'],
])('a message calls %s %s', (written, words) => {
  expect(describeDimension(parseUnit(written).dimension)).toBe(words);
});

test('symbols take accents and Greek capitals', () => {
  expect(['m_dot_1', 'h_bar', 'Gamma', 'xi_2', 'Re_bar'].map(symbolToTex)).toEqual([
    '\\dot{m}_{1}',
    '\\bar{h}',
    '\\Gamma',
    '\\xi_{2}',
    '\\mathrm{Re}_{\\mathrm{bar}}',
  ]);
});

describe('typed units', () => {
  function mark(key, typed, edition = 2) {
    const steps = { y: { is: 'k * x', unit: key.replace(/^\S+ ?/, '') } };
    return markAnswers(makeVariant({ given: { x: key, k: { is: 1 } }, steps, edition }), typed)[0];
  }

  test.each([
    ['157.1 rad/s', '1500 rpm|1500 RPM|1500 r.p.m.|1500 rev/min|1500 revs per minute|157.1 s^-1|157.1/s|25 Hz|25 rps'],
    ['1500 rpm', '157.1 rad/s|25 rev/s|1500 min-1|1500 r/min|25 Hz'],
    ['25 Hz', '1500 rpm|157.1 rad/s|25 s-1|25 cycles/s|25 hertz'],
    ['2.5 m', `250 cms|2500 mms|8.2'|8.2′|98.4"|8' 2.4"|8 ft 2.4 in|"2.5"`],
    ['381 m', "1,250'|1250'|1,249 ft 12 in"],
    ['30.25 deg', `30° 15'`],
    ['150 s', '2 min 30 s'],
    ['10.29 m/s', '20 knots|20 kts|20 kn'],
    ['0.013 s/m^(1/3)', '0.013 s/m^(1/3)|0.013 s/m^0.33|0.013 s m^(-1/3)|0.013 sec/m^1/3|0.013 s/m¹⁄³'],
    ['287 J/(kg K)', '287 J/kgK|0.287 kJ/kg°C|287 J/kg.K|287 j/kg k|287 J/kg C'],
    [
      '293.15 K',
      '20 °C|20°C|20 C|20 c|20 degC|20 deg C|20 degrees Celsius|20 ℃|20 oC|20⁰C|68 °F|68F|528 °R|293 k|293 °K',
    ],
  ])('for %s, these are right', (key, all) => {
    expect(all.split('|').filter((typed) => mark(key, typed).verdict !== 'correct')).toEqual([]);
  });

  test.each([
    ['157.1 rad/s', '157.1 rpm'],
    ['157.1 rad/s', '157.1 Hz'],
    ['25 Hz', '25 rad/s'],
    ['2.5 m', "2.5'"],
    ['293.15 K', '20 °F'],
  ])('for %s, %s is not right', (key, typed) => {
    expect(mark(key, typed).verdict).toMatch(/wrong|mistake/);
  });

  test('the first edition still passes over a stray apostrophe', () => {
    expect(mark('2.5 m', "2.5'", 1).verdict).toBe('correct');
  });

  test('a unit in the wrong case earns its marks and a word, and an unknown one is named', () => {
    expect(mark('40 N m', '40 nm')).toMatchObject({ share: 1, feedback: expect.stringContaining('write N·m') });
    expect(mark('40 N m', '40 Nm')).toMatchObject({ share: 1, feedback: '' });
    expect(mark('40 N m', '40 Nw')).toMatchObject({ verdict: 'review', feedback: expect.stringContaining('"Nw"') });
  });
});

describe('turning', () => {
  const given = {
    N: '1500 rpm',
    n: '25 rev/s',
    f: '50 Hz',
    w: '100 rad/s',
    r: '0.2 m',
    V: '10 m/s',
    T: '40 N m',
    theta: '60 deg',
    phi: '2 rad',
  };
  const outline = (is, unit) => ({ given, steps: { x: { is, unit } } });

  test.each([
    ['2 * pi * N / 60', 'rad/s', 157.08],
    ['pi * N / 30', 'rad/s', 157.08],
    ['N', 'rad/s', 157.08],
    ['N * r', 'm/s', 31.416],
    ['pi * 2 * r * N / 60', 'm/s', 31.416],
    ['2 * pi * N * T / 60', 'kW', 6.2832],
    ['(2 * pi * N / 60)^2 * r', 'm/s^2', 4934.8],
    ['r^3 * N / 60', 'L/s', 200],
    ['N / 60', 'rev/s', 25],
    ['2 * N', 'rpm', 3000],
    ['60 * V / (2 * pi * r)', 'rpm', 477.46],
    ['60 * w / (2 * pi)', 'rpm', 954.93],
    ['2 * w', 'rpm', 1909.86],
    ['2 * pi * n', 'rad/s', 157.08],
    ['2 * pi * f', 'rad/s', 314.16],
    ['w / (2 * pi)', 'Hz', 15.915],
    ['w^2 * r', 'm/s^2', 2000],
    ['T * w', 'W', 4000],
    ['V / r', 'rad/s', 50],
    ['r * theta', 'm', 0.20944],
    ['r^2 * (theta - sin(theta)) / 2', 'm^2', 0.0036234],
    ['r^2 * (phi - sin(phi)) / 2', 'm^2', 0.021814],
    ['pi * r^2 * theta / 360 [deg]', 'm^2', 0.020944],
    ['pi - theta', 'deg', 120],
    ['2 * acos(1 / 2)', 'rad', 2.0944],
  ])('%s is so many %s, and its line can be keyed in as it is printed', (is, unit, expected) => {
    const variant = makeVariant(outline(is, unit));
    expect(variant.answers[0].key.value / expected).toBeCloseTo(1, 4);
    const { sides } = findWorkedStep(variant, 'x').equations[0];
    const numbers = sides[1].replace(/([\d.]+)\\ \\text\{rad\}/, ' ($1)');
    expect(calculate(numbers) / shownNumber(sides[2]).value).toBeCloseTo(1, 2);
  });

  test.each([
    ['2 * pi * N', 'rad/s'],
    ['N / 60', 'rad/s'],
    ['0.1047 * N', 'rad/s'],
    ['pi * r * N', 'm/s'],
    ['r^3 * N', 'L/s'],
    ['N', 'Hz'],
    ['n', 'rad/s'],
    ['n * r', 'm/s'],
    ['w', 'Hz'],
    ['V / (2 * pi * r)', 'rpm'],
    ['pi * r^2 * theta / 360', 'm^2'],
    ['90 - theta', 'deg'],
    ['sin(30)', ''],
    ['sin(r)', ''],
    ['theta', ''],
  ])('%s in "%s" is refused', (is, unit) => {
    expect(() => makeProblem(outline(is, unit))).toThrow('dimensions');
  });

  test.each(['r * theta * pi / 180', 'r * theta * (pi / 180)'])('%s is refused in both editions', (is) => {
    expect(() => makeProblem(outline(is, 'm'))).toThrow('count twice');
    expect(() => makeProblem({ ...outline(is, 'm'), edition: 1 })).toThrow('dimensions');
  });

  test('the working is a textbook’s, and rpm taken for rad/s is a mistake', () => {
    const [variant] = variantsOf(problemFrom(readFixture('viscometer.yaml')), 1);
    const N = variant.givens.quantities.get('N').value;
    expect(findWorkedStep(variant, 'omega').equations[0].sides[1]).toBe(`\\frac{2 \\times \\pi \\times ${N}}{60}`);
    expect(variant.answers[1].mistakes[0].value).toBeCloseTo(N * variant.givens.quantities.get('T').value, 5);
    const derived = makeVariant(outline('2 * pi * N * T / 60', 'kW'));
    expect(markAnswers(derived, '60.0')[0].feedback).toContain('in rpm as if it were in rad/s');
  });

  test.each(['25 rev/s', '25 Hz', '157.07963 rad/s', '1500 rev/min'])('solve takes N as %s', (N) => {
    const { worked } = workWithTypedGivens(makeProblem(outline('2 * pi * N / 60', 'rad/s')), { N });
    expect(worked.values.get('x')).toBeCloseTo(157.08, 2);
  });

  test('a specific speed is quoted from numbers in the units that its step lists', () => {
    const variant = makeVariant({
      given: { N: '300 rpm', P: '2.5 MW', H: '16 m' },
      steps: { N_s: { is: 'N * sqrt(P) / H^(5/4)', numbersIn: ['rpm', 'kW', 'm'] } },
    });
    expect(variant.answers[0].key.value).toBeCloseTo(468.75, 6);
    expect(findWorkedStep(variant, 'N_s').equations[0].sides[1]).toContain('300 \\times \\sqrt{2500}');
    expect(markAnswers(variant, '23437')[0].feedback).toContain('square root');
    const steps = { N_s: { is: 'N * sqrt(P)', numbersIn: ['rpm'] } };
    expect(() => makeProblem({ given: { N: '300 rpm', P: '2.5 MW' }, steps })).toThrow('no unit for "P"');
  });
});
