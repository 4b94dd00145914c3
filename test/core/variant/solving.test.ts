import { describe, expect, test } from 'vitest';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { listStepGroups, markSteps } from '../../../src/core/tutor/check-steps.js';
import { listHints } from '../../../src/core/tutor/hints.js';
import { workWithTypedGivens } from '../../../src/core/variant/solve.js';
import { calculate, shownNumber } from '../../support/calculator.js';
import { edited, problemFrom, variantsOf } from '../../support/problems.js';
import { findWorkedStep, makeProblem, makeVariant, markAnswers, readFixture } from '../../support/units.js';

const CHANNEL = readFixture('normal-depth.yaml');

/** Finds a normal depth by bisection, with the area and the hydraulic radius as a student may have taken them. */
function findDepth(variant, { area, radius, scale = 1 } = {}) {
  const { b, z, Q, S_0, n } = Object.fromEntries(variant.givens.scope);
  let low = 0;
  let high = 100;
  for (let pass = 0; pass < 80; pass++) {
    const y = (low + high) / 2;
    const A = area?.(y, b) ?? (b + z * y) * y;
    const P = b + 2 * y * Math.hypot(1, z);
    const R = radius?.(y, A, P, b + 2 * z * y) ?? A / P;
    if ((scale * A * R ** (2 / 3) * Math.sqrt(S_0)) / n > Q) high = y;
    else low = y;
  }
  return low;
}

describe('a normal depth', () => {
  const variants = variantsOf(problemFrom(CHANNEL), 20);
  const [variant] = variants;

  test('is the exact root, and so is each mistake’s', () => {
    for (const each of variants) {
      const { key, mistakes } = each.answers[0];
      const expected = [{}, { radius: (y) => y }, { radius: (_, A, P, T) => A / (P + T) }, { area: (y, b) => b * y }];
      for (const [index, { value }] of [key, ...mistakes].entries())
        expect(value / findDepth(each, expected[index])).toBeCloseTo(1, 7);
      expect(mistakes).toHaveLength(3);
    }
  });

  test('is shown as a few round trials that close in, the first of them in full', () => {
    for (const each of variants) {
      const { trials, equations } = findWorkedStep(each, 'y_n');
      const root = findDepth(each);
      const tried = trials.rows.map(([depth]) => Number(depth));
      expect(tried.length).toBeLessThanOrEqual(5);
      expect((tried[0] - root) * (tried[1] - root)).toBeLessThan(0);
      expect(tried.at(-1) / root).toBeCloseTo(1, 2);
      const [left, right] = trials.rows.at(-1).slice(-2).map(Number);
      expect(left / right).toBeCloseTo(1, 2);
      for (const { sides } of equations.slice(1))
        expect(calculate(sides[1]) / shownNumber(sides[2]).value).toBeCloseTo(1, 2);
    }
  });

  test('is followed through, and its slips are derived', () => {
    const { b, z, Q } = Object.fromEntries(variant.givens.scope);
    expect(markAnswers(variant, '7', String(Q / ((b + 7 * z) * 7)))[1].verdict).toBe('follow-through');
    const withoutN = findDepth(variant, { scale: variant.givens.scope.get('n') });
    expect(markAnswers(variant, withoutN.toPrecision(4))[0].feedback).toContain('leaving out the division by $n$');
  });

  test('carries a mistake in its trials into the later step of the same name', () => {
    const { b, Q } = Object.fromEntries(variant.givens.scope);
    const depth = findDepth(variant, { area: (y) => b * y });
    expect(variant.answers[1].mistakes.at(-1).value).toBeCloseTo(Q / (b * depth), 6);
  });

  test('has hints that state the equation, and a first trial that can be checked', () => {
    expect(listHints(variant, 0)[1].paragraphs).toContainEqual({
      symbol: 'Q',
      sides: [expect.stringContaining('R^{2/3}')],
    });
    const [group] = listStepGroups(variant, 0);
    const y = Number(/= ([\d.]+)/.exec(group.firstGuess)[1]);
    const { b, z, S_0, n } = Object.fromEntries(variant.givens.scope);
    const A = (b + z * y) * y;
    const P = b + 2 * y * Math.hypot(1, z);
    const lines = [A, P, A / P, (A * (A / P) ** (2 / 3) * Math.sqrt(S_0)) / n].map((value) => value.toPrecision(4));
    const mark = (typed) =>
      markSteps(group, typed, { variant, answers: [] }, { policy: resolvePolicy({}, { edition: 2 }) });
    expect(mark(lines).map(({ verdict }) => verdict)).toEqual(Array(4).fill('correct'));
    expect(mark([String(b * y)])[0].feedback).toContain('side slopes');
  });

  test('can be given to solve in place of the discharge', () => {
    const { worked } = workWithTypedGivens(problemFrom(CHANNEL), { b: '2 m', z: 0, S_0: 0.0016, n: 0.02, y_n: '1 m' });
    expect(worked.values.get('Q')).toBeCloseTo(4 * 0.5 ** (2 / 3), 6);
  });

  test.each([
    ['solve: Q = A * R^(2/3) * sqrt(S_0) / n', 'solve: A * R', 'is not one equation'],
    ['solve: Q = A * R^(2/3) * sqrt(S_0) / n', 'solve: Q = A', 'dimensions do not agree'],
    ['solve: Q = A * R^(2/3) * sqrt(S_0) / n', 'solve: b = z * b', 'does not depend on "y_n"'],
    ['step: y_n, solve:', 'step: V, solve:', 'not found by solving an equation'],
  ])('refuses %s written as %s', (from, to, message) => {
    expect(() => problemFrom(edited([[from, to]], CHANNEL))).toThrow(message);
  });
});

describe('an equation with two roots', () => {
  // With q² = 2g × 4/3, the depths 1 m and 2 m both have a specific energy of 7/3 m.
  const depths = (settings, rest) => ({
    given: { q: `${Math.sqrt((2 * 9.81 * 4) / 3)} m^2/s`, E: `${7 / 3} m` },
    steps: {
      y_c: { is: '(q^2 / g)^(1/3)', unit: 'm' },
      y: { solve: 'E == y + q^2 / (2 * g * y^2)', unit: 'm', ...settings },
    },
    ...rest,
  });

  test.each([[{}], [{ guess: '3 [m]' }], [{ between: [0, 'E'] }]])('is refused with %j', (settings) => {
    expect(() => makeVariant(depths(settings))).toThrow('1.00 m and 2.00 m');
  });

  test('gives the branch that is chosen, and the other as a mistake', () => {
    const mistakes = [{ step: 'y', between: [0, 'y_c'], say: 'Wrong branch.' }];
    const [answer] = makeVariant(depths({ between: ['y_c', 'E'] }, { mistakes })).answers;
    expect([answer.key.value, answer.mistakes[0].value]).toEqual([2, 1]);
  });
});

test('a root may be negative, or lie beside values that have no meaning, but is never a pole', () => {
  const solve = (equation, between) =>
    workWithTypedGivens(
      makeProblem({ given: { a: { is: 1 } }, steps: { x: { solve: equation, between } } }),
      {},
    ).worked.values.get('x');
  expect(solve('x^3 == -8 * a', [-10, 10])).toBeCloseTo(-2, 12);
  expect(solve('sqrt(0.3 - x) == a / 100')).toBeCloseTo(0.2999, 12);
  expect(() => solve('a / (x - 3.3) == 0')).toThrow('x has no value');
});

test.each([
  ['darcy', 1],
  ['fanning', 1 / 4],
])('Colebrook’s equation is solved in %s terms', (friction, share) => {
  const steps = { f: { solve: '1 / sqrt(f) == -2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f)))', friction: true } };
  const variant = makeVariant({ given: { r: { is: 1e-4 }, Re: { is: 1e5 } }, steps, friction });
  expect(variant.answers[0].key.value / share).toBeCloseTo(0.018514, 6);
});
