// Tables, solved equations and long chains of parts. Each answer here is worked by plain arithmetic, apart from the engine.
import { describe, expect, test } from 'vitest';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { listStepGroups, markSteps } from '../../../src/core/tutor/check-steps.js';
import { listHints } from '../../../src/core/tutor/hints.js';
import { edited, problemFrom, variantsOf } from '../../support/problems.js';
import { markAnswers } from '../../support/students.js';

const TRAVERSE = `title: Traverse
statement: |
  Each of three jets has an area of {{A}}.

  {{runs}}
given:
  A: { is: 0.02, unit: m^2 }
  runs:
    columns:
      H: { values: [400, 900, 1600], unit: mm }
steps:
  V: { why: Torricelli., is: sqrt(2 * g * H), unit: m/s }
  Q: { why: Continuity., is: A * sum(V), unit: L/s }
ask:
  - { for: Q, marks: 2, text: Find the flow. }
`;

const CHANNEL = `title: Channel
statement: A channel {{b}} wide carries {{Q}} with a specific energy of {{E}}.
given:
  b: { is: 2, unit: m }
  Q: { is: 4, unit: m^3/s }
  E: { is: 1.5, unit: m }
steps:
  q: { why: Per unit width., is: Q / b, unit: m^2/s }
  y:
    why: The deeper root.
    solve: E = y + q^2 / (2 * g * y^2)
    between: ["(q^2 / g)^(1/3)", E]
    unit: m
  V: { why: Continuity., is: q / y, unit: m/s }
ask:
  - { for: q, marks: 1, text: Find q. }
  - { for: V, marks: 2, text: Find V. }
mistakes:
  - { step: q, is: Q / (2 * b), say: The whole width counts once. }
`;

const drawOne = (text, edition) => variantsOf(problemFrom(text, 'darcy', edition), 1)[0];
const checkSteps = (variant, group, typed, answers = []) =>
  markSteps(group, typed, { variant, answers }, { policy: resolvePolicy({}, variant.problem) }).map(
    ({ verdict }) => verdict,
  );

describe('a table of readings', () => {
  const variant = drawOne(TRAVERSE);
  const markFlow = (...speeds) =>
    markAnswers(variant, [(20 * speeds.reduce((sum, speed) => sum + speed)).toExponential(2)])[0];
  const findSpeeds = (factor) => [0.4, 0.9, 1.6].map((head) => Math.sqrt(factor * 9.81 * head));

  test('a slip that is made in every row is recognised', () => {
    expect(markFlow(...findSpeeds(2)).verdict).toBe('correct');
    expect(markFlow(...findSpeeds(1))).toMatchObject({ share: 0.25, feedback: expect.stringMatching(/every row/) });
    expect(markFlow(...findSpeeds(2000)).feedback).toContain('leaving $H$ in mm');
  });

  test('a slip in one cell, or a row left out of the sum, is not guessed at', () => {
    const [first, second, third] = findSpeeds(2);
    expect(markFlow(first, second, third / Math.SQRT2).verdict).toBe('wrong');
    expect(markFlow(first, third).verdict).toBe('wrong');
  });

  test('one row is hinted at and checked', () => {
    expect(JSON.stringify(listHints(variant, 0)).match(/sqrt\{2/g)).toHaveLength(2);
    const [group] = listStepGroups(variant, 0);
    // The second jet has √(2 × 9.81 × 0.9) = 4.20 m/s, and the three speeds add up to 12.6 m/s.
    expect(checkSteps(variant, group, ['4.20', '12.6'])).toEqual(['correct', 'correct']);
    expect(checkSteps(variant, group, ['2.97', '8.91'])).toEqual(['mistake', 'follow-through']);
  });
});

describe('a solved equation', () => {
  const variant = drawOne(CHANNEL);

  // With q = 2 m²/s the depth is 1.395 m, with 2.4 it is 1.335 m, and with 1 it is 1.477 m.
  test('carries a wrong answer through', () => {
    expect(markAnswers(variant, ['2.4', '1.80']).map(({ verdict }) => verdict)).toEqual(['wrong', 'follow-through']);
  });

  test('is hinted at without its root, and its root is checked', () => {
    const hints = JSON.stringify(listHints(variant, 1));
    expect(hints).toContain('until the two sides agree');
    expect(hints).not.toMatch(/1\.39|1\.40/);
    const [group] = listStepGroups(variant, 1);
    expect(checkSteps(variant, group, ['1.40'])).toEqual(['correct']);
    expect(checkSteps(variant, group, ['1.335'], ['2.4'])).toEqual(['follow-through']);
  });

  test.each([
    [1, 'mistake'],
    [2, 'wrong'],
  ])('in edition %i, the answer of a mistake that the earlier part rules out is marked %s', (edition, verdict) => {
    const drawn = drawOne(CHANNEL, edition);
    expect(markAnswers(drawn, ['', '0.677'])[1].verdict).toBe('mistake');
    expect(markAnswers(drawn, ['2.4', '0.677'])[1].verdict).toBe(verdict);
  });
});

test('a student who rounds each quantity of the trials is right, wherever the two sides first pass', () => {
  const variant = drawOne(`title: Canal
statement: A canal {{b}} wide carries {{Q}}.
given:
  b: { is: 2.8, unit: m }
  Q: { is: 18, unit: m^3/s }
steps:
  y:
    why: Manning.
    repeat:
      A: { is: (b + 1.5 * y) * y, unit: m^2 }
      P: { is: b + 2 * y * sqrt(3.25), unit: m }
      R: { is: A / P, unit: m }
    solve: Q = 1.1769 [m^(1/3)/s] * A * R^(2/3)
    unit: m
  A_n: { why: The area., is: (b + 1.5 * y) * y, unit: m^2 }
  V: { why: Continuity., is: Q / A_n, unit: m/s }
  Fr: { why: Froude., is: V / sqrt(g * A_n / (b + 3 * y)) }
ask:
  - { for: Fr, marks: 1, text: Find Fr. }
`);
  // The root is 2.181 m, but at 2.172 m the rounded A = 13.2 m² and R = 1.25 m already give 18.0 m³/s.
  expect(markAnswers(variant, ['0.369'])[0].verdict).toBe('correct');
});

describe('a difference that nearly cancels', () => {
  const GAP = `title: Gap
statement: A rod is {{L}} long.
given:
  L: { is: 1, unit: m }
steps:
  a: { why: Scale., is: 2 * L, unit: m }
  b: { why: Scale., is: 1.5 * a, unit: m }
  c: { why: Subtract., is: 4 * L - b, unit: m }
ask:
  - { for: a, marks: 1, text: Find a. }
  - { for: c, marks: 1, text: Find c. }
`;

  test('is followed through as it comes out with each step rounded', () => {
    // 1.504 × 2.65 is 3.9856, which leaves 0.0144, or 0.01 once it is rounded to 3.99.
    const variant = drawOne(edited([['1.5 * a', '1.504 * a']], GAP));
    expect(markAnswers(variant, ['2.65', '0.0100'])[1].verdict).toBe('follow-through');
    expect(markAnswers(variant, ['2.65', '0.0120'])[1].verdict).toBe('wrong');
  });

  test('is followed through whichever way a tie is rounded', () => {
    // 1.5 × 2.59 is 3.885, which leaves 0.31 if it is rounded up and 0.32 if it is rounded down.
    const variant = drawOne(edited([['{ is: 1, unit: m }', '{ is: 1.05, unit: m }']], GAP));
    for (const typed of ['0.310', '0.320'])
      expect(markAnswers(variant, ['2.59', typed])[1].verdict).toBe('follow-through');
  });

  test('is followed through to zero', () => {
    expect(markAnswers(drawOne(edited([['1.5 * a', '1.25 * a']], GAP)), ['3.2', '0'])[1].verdict).toBe(
      'follow-through',
    );
  });
});

test('two wrong answers of many are followed through together, and only those that matter are named', () => {
  const lengths = ['a', 'b', 'c', 'd', 'e', 'h'];
  const variant = drawOne(`title: Lengths
statement: A rod is {{L}} long.
given:
  L: { is: 1, unit: m }
steps:
${lengths.map((name, index) => `  ${name}: { why: Scale., is: ${index + 2} * L, unit: m }`).join('\n')}
  s: { why: Add., is: a + b + c + d + e, unit: m }
ask:
${[...lengths, 's'].map((name) => `  - { for: ${name}, marks: 1, text: Find it. }`).join('\n')}
`);
  const { feedback } = markAnswers(variant, ['3.7', '3', '6.9', '5', '6', '9.1', '24.6']).at(-1);
  expect(feedback).toBe('This follows correctly from your own answers to (a) and (c).');
});
