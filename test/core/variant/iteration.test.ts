import { describe, expect, test } from 'vitest';
import { LAWS } from '../../../src/core/problem/laws.js';
import { roundToFigures } from '../../../src/core/quantities/numbers.js';
import { runSteps } from '../../../src/core/variant/run.js';
import { workWithTypedGivens } from '../../../src/core/variant/solve.js';
import { composeWorking } from '../../../src/core/variant/working.js';
import { calculate } from '../../support/calculator.js';
import { edited, fromBank, problemFrom, variantsOf } from '../../support/problems.js';

/** Iterates on the velocity, with Blasius's factor worked out in each trial. */
const TUBE = `title: Tube
statement: Water loses {{h}} along {{L}} of smooth tube of diameter {{D}}. Its viscosity is {{nu}}.
given:
  h: { from: 2, to: 9, step: 0.1, unit: m }
  L: { is: 50, unit: m }
  D: { is: 25, unit: mm }
  nu: { is: 1e-6, unit: m^2/s }
steps:
  V_1:
    why: By trial.
    guess: 1 [m/s]
    repeat:
      Re: { is: V_1 * D / nu }
      f: { is: 0.316 / Re^0.25 }
    is: sqrt(2 * g * D * h / (f * L))
    unit: m/s
  f:
    why: The settled factor.
    is: 0.316 / (V_1 * D / nu)^0.25
    friction: true
ask:
  - { for: V_1, marks: 1, text: Find the speed. }
mistakes:
  - { step: V_1, iterate: true, is: sqrt(g * D * h / (f * L)), say: The 2 is missing in every trial. }
  - { step: V_1, is: V_1 / sqrt(2), say: The 2 is missing at the end. }
`;

/** Blasius's law can be solved outright: V^1.75 = 2 g h D^1.25 / (0.316 L ν^0.25). */
const speed = (h) => ((2 * 9.81 * h * 0.025 ** 1.25) / (0.316 * 50 * 1e-6 ** 0.25)) ** (1 / 1.75);

const stepOf = (worked, symbol) =>
  composeWorking(worked)
    .parts.flat()
    .find((step) => step.symbol === symbol);

describe.each([
  ['darcy', 1],
  ['fanning', 1 / 4],
])('in %s terms', (friction, share) => {
  const problem = problemFrom(TUBE, friction);
  const { worked } = workWithTypedGivens(problem, { h: '5 m' });

  test('the trials settle on the true root', () => {
    expect(worked.values.get('V_1')).toBeCloseTo(speed(5), 10);
  });

  test('a friction factor among the trials is the course’s own', () => {
    const { trials } = stepOf(worked, 'V_1');
    expect(trials.headings.slice(2)).toEqual(['f', expect.stringContaining('V_{1,\\mathrm{new}}')]);
    expect(Number(trials.rows[0][2])).toBe(roundToFigures((share * 0.316) / 25000 ** 0.25, 4));
  });

  test('a mistake may act in every trial, or on the result alone', () => {
    const [inside, after] = problem.mistakes.map((replace) =>
      runSteps(problem.steps, worked.givens.scope, { replace }).get('V_1'),
    );
    expect(inside).toBeCloseTo(speed(2.5), 10);
    expect(after).toBeCloseTo(speed(5) / Math.SQRT2, 10);
  });

  test('a student’s own value for the step is carried on, and the trials leave nothing behind', () => {
    const carry = ({ symbol }, value) => (symbol === 'V_1' ? 2 : value);
    const values = runSteps(problem.steps, worked.givens.scope, { carry });
    expect(values.get('f')).toBeCloseTo((share * 0.316) / 50000 ** 0.25, 12);
    expect(values.has('Re')).toBe(false);
  });

  test.each(['friction-factor', 'turbulent-pipe-head-loss', 'turbulent-pipe-discharge', 'turbulent-pipe-diameter'])(
    'the table of %s is short, each trial starts from the last, and it ends by satisfying the printed law',
    (id) => {
      for (const variant of variantsOf(fromBank(id, friction), 20)) {
        const { rows } = stepOf(variant, 'f').trials;
        expect(rows.length).toBeLessThanOrEqual(9);
        expect(rows.slice(1).map((row) => row[0])).toEqual(rows.slice(0, -1).map((row) => row.at(-1)));
        const value = (symbol) => variant.values.get(symbol).toFixed(12);
        const [left, right] = LAWS.colebrook[friction]
          .replaceAll('\\dfrac', '\\frac')
          .replace('\\log_{10}', '\\times\\log_{10} ')
          .replace('\\varepsilon/D', `${value('epsilon')}/${value('D')}`)
          .replace('\\mathrm{Re}', `${value('Re')}\\times`)
          .replaceAll('{f}', `{${rows.at(-1).at(-1)}}`)
          .split('=')
          .map(calculate);
        expect(left / right).toBeCloseTo(1, 3);
      }
    },
  );
});

test('Fanning’s working is written as Fanning’s books write it', () => {
  const [variant] = variantsOf(fromBank('turbulent-pipe-discharge', 'fanning'), 1);
  const [, velocity, , factor] = stepOf(variant, 'f').equations.map(({ sides }) => sides[0].replace(/\\,|\s/g, ''));
  expect(velocity).toBe(String.raw`\sqrt{\frac{2gDh_{f}}{4fL}}`);
  expect(factor).toBe(
    String.raw`\left[-4\log_{10}\left(\frac{\varepsilon/D}{3.7}+\frac{1.255}{\mathrm{Re}\sqrt{f}}\right)\right]^{-2}`,
  );
});

test('a ratio that is its own formula is not written twice', () => {
  const { worked } = workWithTypedGivens(fromBank('friction-factor'), {
    epsilon: '2 mm',
    D: '500 mm',
    Re: 1e5,
    Re_1: 1000,
  });
  expect(stepOf(worked, 'r').equations[0].sides).toEqual(['\\frac{0.002}{0.5}', '0.00400']);
});

describe('trials that do not simply settle', () => {
  const looping = (guess, is) =>
    problemFrom(`title: Loop
statement: Take {{a}}.
given: { a: { is: 1 } }
steps: { x: { why: By trial., guess: ${guess}, is: "${is}" } }
ask: [{ for: x, marks: 1, text: Find it. }]`);

  test.each([
    ['run away', 2, 'a + x^2'],
    ['swing widely', 2, 'a / x'],
    ['lose their meaning', 2, 'sqrt(a - x)'],
    ['come to infinity', 1, 'a / (x - 1)'],
  ])('give no value if they %s', (_, guess, is) => {
    expect(() => workWithTypedGivens(looping(guess, is), {})).toThrow('x has no value');
  });

  test('stop when rounding sends them round three neighbouring values', () => {
    const next = new Map([
      [1, 1.005],
      [1.005, 1.01],
      [1.01, 1],
    ]);
    const [step] = looping(1, 'a * x').steps;
    const formula = { ...step.formula, run: (scope) => next.get(scope.get('x')) };
    expect(runSteps([{ ...step, formula }], new Map(), { carry: (_, value) => value }).get('x')).toBe(1);
  });
});

test.each([
  ['a given', [['      Re: {', '      D: { is: 2 * L, unit: m }\n      Re: {']], '"D" already has a value'],
  ['its own step', [['      Re: {', '      V_1: { is: V_1, unit: m/s }\n      Re: {']], '"V_1" already has a value'],
])('a trial may not take the name of %s', (_, edits, message) => {
  expect(() => problemFrom(edited(edits, TUBE))).toThrow(message);
});

test('a word cannot be found by trial', () => {
  const word = '  regime: { why: Look., guess: 1, cases: { fast: h > 0, slow: otherwise } }\nask:';
  expect(() => problemFrom(edited([['ask:', word]], TUBE))).toThrow('cannot be found by trial');
});
