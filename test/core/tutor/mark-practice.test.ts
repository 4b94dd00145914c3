import fc from 'fast-check';
import { evaluate } from 'mathjs';
import { expect, test } from 'vitest';
import { markQuestion } from '../../../src/core/marking/mark-question.js';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { readArithmetic } from '../../../src/core/quantities/typed/arithmetic.js';
import { markPractice } from '../../../src/core/tutor/mark-practice.js';
import { edited, problemFrom, variantsOf } from '../../support/problems.js';

// The speed is √(2 × 9.81 × 5) = 9.905 m/s.
const [variant] = variantsOf(
  problemFrom(edited([['{ from: 1, to: 9, step: 0.01, unit: m }', '{ pick: [5], unit: m }']])),
  1,
);
const makeRules = (decimal, marking) => ({ decimal, policy: resolvePolicy(marking, variant.problem) });
const mark = (text, decimal, marking) => markPractice(variant, [text, ''], makeRules(decimal, marking))[0];

test.each([
  ['0.044*12.6', '0.044 × 12.6 = 0.5544 m/s'],
  ['0,044 x 12,6', '0.044 × 12.6 = 0.5544 m/s'],
  ['V = sqrt(2*9.81*5) =', '√(2 × 9.81 × 5) = 9.90454 m/s'],
  ['√16 + 3² cm/s', '√16 + 3² = 13.0 cm/s = 0.13 m/s'],
  ['(1+2)(3−5)', '(1 + 2) × (3 − 5) = −6.00 m/s'],
  ['2*pi', '2 × π = 6.28319 m/s'],
  ['2pi', '2 × π = 6.28319 m/s'],
  ['pi/4*2^2', '(π / 4) × 2² = 3.14159 m/s'],
  ['1/2π', '(1 / 2) × π = 1.5708 m/s'],
  ['-2^2+5', '−2² + 5 = 1.00 m/s'],
  ['32^(1/5)', '32^(1 / 5) = 2.00 m/s'],
  ['101 325/1e4', '101 325 / 10 000 = 10.1325 m/s'],
  ['4 sin(30)', '4 × sin 30° = 2.00 m/s'],
  ['log(1000)*ln(exp(2))', 'log₁₀(1000) × ln(exp(2)) = 6.00 m/s'],
  ['12.6*1', '12.6 × 1 = 12.6 m/s'],
  ['3*2*10^-1', '3 × 2 × 10⁻¹ = 0.600 m/s'],
  ['2*10^3*4', '2 × 10³ × 4 = 8000 m/s'],
])('%s is read as %s', (typed, readAs) => {
  expect(mark(typed).readAs).toBe(readAs);
});

test("a separator with three digits after it follows the course's convention", () => {
  expect([mark('1,250*2', 'comma').value, mark('1,250*2', 'point').value, mark('1.25*2', 'comma').value]).toEqual([
    2.5, 2500, 2.5,
  ]);
});

test.each([
  '2*3*',
  '(2+3',
  '2+3)',
  '2**',
  '2*3 4',
  'sqrt(-1)',
  '1/0*2',
  '2*3*h',
  '2 m * 3',
  '2*3 m/s + 1',
  '1+1 or 3',
  'alert(1)',
  '1,2,3*2',
  `${'('.repeat(190)}1+1`,
])('%s is not marked', (typed) => {
  expect(mark(typed).verdict).toBe('review');
});

test('arithmetic is marked in practice, loses nothing for its figures, and is still held for review in an exam', () => {
  const typed = 'sqrt(2*9.81*5)';
  expect(mark(typed, undefined, { figures: { min: 3, max: 4 } })).toMatchObject({ verdict: 'correct', share: 1 });
  expect(markPractice(variant, ['sqrt(9.81*5)', ''], makeRules())[0].feedback).toBe('The 2 is missing.');
  expect(markQuestion(variant, [typed, ''], makeRules())[0].verdict).toBe('review');
});

test('under the first edition a derived slip is named, and still earns nothing', () => {
  const rules = { policy: resolvePolicy({}, { edition: 1 }) };
  expect(markPractice(variant, ['sqrt(2*5)', ''], rules)[0]).toMatchObject({
    share: 0,
    feedback: 'You would get this by leaving out $g$ when finding $V$.',
  });
});

test('whatever an exam can read is read in just the same way', () => {
  const pieces = fc.constantFrom(...'1 9.9 1,250 10 e x * / ^ - + ( ) = m/s pi'.split(' '), ' ');
  let count = 0;
  fc.assert(
    fc.property(fc.array(pieces, { minLength: 1, maxLength: 5 }), (parts) => {
      const [inExam] = markQuestion(variant, [parts.join(''), ''], makeRules());
      if (inExam.verdict === 'review') return;
      count++;
      expect(mark(parts.join(''))).toEqual(inExam);
    }),
    { numRuns: 2000, seed: 1 },
  );
  expect(count).toBeGreaterThan(100);
});

test('random arithmetic comes to what mathjs makes of it', () => {
  const { sum } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('2', '0.5', '3', '1.5e1', 'pi'),
      tie('sum').map((inner) => `(${inner})`),
      tie('sum').map((inner) => `sqrt((${inner})^2)`),
    ),
    sum: fc
      .tuple(
        tie('atom'),
        fc.constantFrom('+', '-', '*', '/', '*-', '^2*', '^-1/'),
        tie('atom'),
        fc.constantFrom('', '/3', '-2'),
      )
      .map((parts) => parts.join('')),
  }));
  fc.assert(
    fc.property(sum, (text) => {
      const expected = evaluate(text);
      fc.pre(text.length <= 200 && Number.isFinite(expected));
      expect(Math.abs(readArithmetic(text).value - expected)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(expected)));
    }),
    { numRuns: 300, seed: 1 },
  );
});
