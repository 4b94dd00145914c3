import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { edited, TANK } from '../../support/problems.js';

const WATER_MAIN = { Q: '30 L/s', D: '150 mm', L: '400 m', epsilon: '0.26 mm', nu: '1e-6 m^2/s', rho: '1000 kg/m^3' };
const METER = { D: '300 mm', d: '100 mm', x: '55 mm', S: 1, C_d: 0.98 };

const solveOwn = (text, given) => solve(folderWith({ 'own.yaml': text }).path('own.yaml'), given);

describe('conditions', () => {
  test('numbers that only a draw would avoid are worked without a word', () => {
    expect(solve('venturi-discharge', METER).warnings).toEqual([]);
    expect(solve('turbulent-pipe-head-loss', { ...WATER_MAIN, L: '40 km' }).warnings).toEqual([]);
  });

  test('numbers that break the physics get no answer', () => {
    const viscous = () => solve('turbulent-pipe-head-loss', { ...WATER_MAIN, nu: '1e-3 m^2/s' });
    expect(viscous).toThrow(/does not hold for these numbers: it needs "Re >= 4000", and here Re = 255\./);
    expect(viscous).toThrow(expect.objectContaining({ code: 'outside-physics' }));
  });

  test('a plain list of conditions still gives an answer and a warning', () => {
    const { steps, warnings } = solveOwn(`${TANK}require: ["h < 2 [m]"]\n`, { h: '5 m', d: '50 mm' });
    expect(steps.V.text).toBe('9.90 m/s');
    expect(warnings).toEqual([expect.stringContaining('h < 2 [m]')]);
  });
});

describe('a step in place of givens', () => {
  // The worked case gives 28.6 L/s. The area of the inlet is 0.070686 m², and the head is 0.693 m.
  test.each([
    ['an area', { ...METER, D: undefined, A_1: '0.070686 m^2' }],
    ['a density', { ...METER, S: undefined, rho: '1 g/cm^3' }],
    ['a head, for three givens', { D: '300 mm', d: '100 mm', C_d: 0.98, H: '0.693 m' }],
    ['a step that agrees with its givens', { ...METER, H: '0.693 m' }],
  ])('%s', (_, given) => {
    const { steps, warnings } = solve('venturi-discharge', JSON.parse(JSON.stringify(given)));
    expect([steps.Q.text, warnings]).toEqual(['28.6 L/s', []]);
  });

  test('a discharge gives the depth behind it', () => {
    const { given, steps } = solveOwn(TANK, { Q: '19.4475 L/s', d: '50 mm' });
    expect([given.h.text, steps.V.text]).toEqual(['5.000 m', '9.90 m/s']);
  });

  test.each([
    [{ h: '5 m', d: '50 mm', V: '12 m/s' }, /make V = 9.90 m\/s, and not 12 m\/s/],
    [{ V: '-3 m/s', d: '50 mm' }, /No value of h makes V equal to −3 m\/s/],
    [{ V: '3 m/s' }, /also needs d/],
    [{ V: '3 kg', d: '50 mm' }, /is a mass \(kg\), but V is a velocity/],
  ])('%j is refused', (given, message) => {
    expect(() => solveOwn(TANK, given)).toThrow(message);
  });
});

describe('with no givens', () => {
  test('each symbol is explained', () => {
    expect(() => solve('venturi-discharge', {})).toThrow(/\n {2}d +the diameter of the throat \(mm\)\n/);
    expect(() => solve('venturi-discharge', {})).toThrow(/S_m .*\(13\.6 unless you give it\)/);
  });

  test('a file that does not explain its symbols has its question shown with them', () => {
    expect(() => solveOwn(TANK, {})).toThrow('Water stands h deep over a hole of diameter d.');
  });
});

describe('a principle', () => {
  const withPrinciple = (line) => edited([['    why: Torricelli.', `    principle: [${line}]\n    why: Torricelli.`]]);

  test('comes first, with its vanishing terms marked', () => {
    const text = withPrinciple('{ energy: [1, 2], strike: [p_1, V_1, p_2], right: h_L }');
    const { working } = solveOwn(text, { h: '5 m', d: '0.05 m' });
    expect(working.split('\n')[0].trim()).toBe('[p_1/ρg] + [V_1²/2g] + z_1 = [p_2/ρg] + V_2²/2g + z_2 + h_L');
  });

  test('cannot strike out a term that it lacks', () => {
    const text = withPrinciple('{ energy: [A, B], strike: [p_1] }');
    expect(() => solveOwn(text, {})).toThrow(/line 8: This energy equation has no term "p_1"/);
  });
});
