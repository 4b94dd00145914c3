import { describe, expect, test } from 'vitest';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { solve } from '../../../src/index.js';
import { fromBank, variantsOf } from '../../support/problems.js';
import { textbookCase } from '../../support/textbook.js';

// Givens that a case lacks serve only parts that it does not ask, so any value will do for them.

textbookCase('discharge-round-pipe', ({ given, steps }) => ({
  Q: steps('flow-rate', { ...given, S: 1, V_2: '1 m/s' }).Q,
}));

textbookCase('mass-flow-oil', ({ given: { D, V, sg }, steps }) => {
  const { Q, m_dot } = steps('flow-rate', { D, V, S: sg, V_2: '1 m/s' });
  return { Q, mass_flow: m_dot };
});

textbookCase('continuity-narrowing', ({ given, si, steps }) => {
  const [D_1, D_2] = [si.A1, si.A2].map((area) => `${2 * Math.sqrt(area / Math.PI)} m`);
  return { V2: steps('continuity-area-change', { D_1, D_2, V_1: given.V1 }).V_2 };
});

textbookCase('junction-taper-then-split', ({ given: { D_A, D_B, D_C, D_D, V_A, V_C }, steps }) => {
  const found = steps('continuity-junction', { D_1: D_A, D_2: D_B, D_3: D_C, D_4: D_D, V_1: V_A, V_3: V_C });
  return { Q_A: found.Q_1, V_B: found.V_2, V_D: found.V_4 };
});

textbookCase('total-head-water-pipe', ({ given: { V, p_gauge, z }, steps }) => ({
  H: steps('total-head', { V, p: p_gauge, z, S: 1 }).H,
}));

textbookCase('torricelli-open-tank', ({ given, steps }) => ({
  V: steps('torricelli', { h: given.h, d: '20 mm', y: '1 m' }).V,
}));

// The core has no momentum balance, so this problem is also tried on turns whose forces are known.
test.each([
  [90, 1, 1],
  [180, 2, 0],
])('a jet turned through %d° pushes with %d and %d times its flow of momentum', (turn, along, across) => {
  const flowOfMomentum = 1000 * Math.PI * 0.025 ** 2 * 20 ** 2;
  const { F_x, F_y } = solve('momentum-force', { d: '50 mm', V: '20 m/s', theta: `${turn} deg` }).steps;
  expect(F_x.value / flowOfMomentum).toBeCloseTo(along, 5);
  expect(F_y.value / flowOfMomentum).toBeCloseTo(across, 5);
});

describe('the direction of flow', () => {
  const variants = variantsOf(fromBank('bernoulli-flow-direction'), 100);

  test.each(['p', 'z', 'D'])('cannot be guessed by comparing %s at the two sections', (symbol) => {
    const hits = variants.filter(
      ({ values }) => values.get(`${symbol}_A`) > values.get(`${symbol}_B`) === values.get('H_A') > values.get('H_B'),
    );
    expect(hits.length).toBeGreaterThan(25);
    expect(hits.length).toBeLessThan(75);
  });

  test('is not told by the description of the figure', () => {
    for (const variant of variants)
      expect(composeQuestion(variant).figure.description).toMatch(/The direction of flow is not shown\.$/);
  });
});
