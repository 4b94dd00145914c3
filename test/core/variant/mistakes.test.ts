import { describe, expect, test } from 'vitest';
import { fingerprintVariant } from '../../../src/core/variant/variant.js';
import { edited, problemFrom, variantsOf } from '../../support/problems.js';
import { markAnswers } from '../../support/students.js';

const METER = `title: Meter
statement: The ideal discharge is {{Q_0}}, and the coefficient is {{C}}.
given:
  Q_0: { from: 10, to: 99, step: 0.1, unit: L/s }
  C: { from: 0.9, to: 1, step: 0.005 }
steps:
  Q: { why: Allow for the loss., is: C * Q_0, unit: L/s }
ask:
  - { for: Q, marks: 1, text: Find the discharge. }
mistakes:
  - { step: Q, is: Q_0, say: This is the ideal discharge. }
`;
const readGiven = ({ givens }, symbol) => givens.quantities.get(symbol).value;
const shareForIdeal = (variant) => markAnswers(variant, [String(readGiven(variant, 'Q_0'))])[0].share;

test('a mistake earns the same on every paper, where in the first edition it earned all, some or none', () => {
  expect(new Set(variantsOf(problemFrom(METER), 200).map(shareForIdeal))).toEqual(new Set([0.25]));
  expect(new Set(variantsOf(problemFrom(METER, 'darcy', 1), 200).map(shareForIdeal))).toEqual(new Set([0, 0.25, 1]));
});

test('a tolerance of 2% changes no numbers, and lets no mistake through', () => {
  const problem = problemFrom(METER);
  const wider = variantsOf(problem, 200, { tolerance: 0.02 });
  expect(wider.map(fingerprintVariant)).toEqual(variantsOf(problem, 200).map(fingerprintVariant));
  expect(new Set(wider.map(shareForIdeal))).toEqual(new Set([0.25]));
});

test('a mistake that can never be told is refused by its line', () => {
  const problem = problemFrom(edited([['from: 0.9, to: 1,', 'from: 0.99, to: 1,']], METER));
  expect(() => variantsOf(problem, 1)).toThrow(/line 11: .*the mistake in Q could not be told from the right answer/);
});

test('a mistake steers the draw only when it applies', () => {
  const problem = problemFrom(edited([['is: Q_0,', 'is: Q_0, when: C < 1,']], METER));
  const coefficients = variantsOf(problem, 200).map((variant) => readGiven(variant, 'C'));
  expect(coefficients).toContain(1);
  expect(coefficients.filter((C) => C > 0.98 && C < 1)).toEqual([]);
});

test('two mistakes with one answer are both kept, earn one credit, and are both offered', () => {
  const twins = `${METER}  - { step: C, is: 1, say: The meter has been taken as perfect. }\n`;
  for (const variant of variantsOf(problemFrom(twins), 20)) {
    expect(variant.answers[0].mistakes).toHaveLength(2);
    expect(markAnswers(variant, [String(readGiven(variant, 'Q_0'))])[0]).toMatchObject({
      share: 0.25,
      feedback: expect.stringMatching(/^Either of these .*ideal discharge\..*taken as perfect\.$/),
    });
  }
});

describe('an answer that is exact with one figure more', () => {
  const quote = (Q_0, edition) => {
    const fixed = [
      ['from: 10, to: 99, step: 0.1', `is: ${Q_0}`],
      ['from: 0.9, to: 1, step: 0.005', 'is: 0.5'],
    ];
    return variantsOf(problemFrom(edited(fixed, METER), 'darcy', edition), 1)[0].answers[0].key.text;
  };

  test('keeps that figure', () => {
    expect([2450, 2451, 2440].map((Q_0) => quote(Q_0))).toEqual(['1225 L/s', '1230 L/s', '1220 L/s']);
  });

  test('is rounded in the first edition, as its keys have it', () => {
    expect(quote(2450, 1)).toBe('1230 L/s');
  });
});
