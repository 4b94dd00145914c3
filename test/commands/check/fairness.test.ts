import { expect, test } from 'vitest';
import { check } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { edited, FLUIDS, TANK } from '../../support/problems.js';

const GATE = 'test/fixtures/faults/mistake-in-band/gate.yaml';

async function checkOwn(text) {
  const [report] = await check([folderWith({ 'own.yaml': text }).path('own.yaml')], { variants: 200 });
  return report;
}

test('draws in which the centroid would pass for the centre of pressure are thrown away, and counted', async () => {
  const [{ faults, measures }] = await check([GATE], { variants: 100 });
  const [{ accepted, unfairDraws, mistakes }] = measures;
  expect(faults).toEqual([]);
  // The problem has no conditions, so every draw that was not accepted was unfair.
  expect(unfairDraws).toBe(Math.round(100 / accepted) - 100);
  expect(unfairDraws).toBeGreaterThan(100);
  expect(mistakes).toMatchObject([{ step: 'h_cp', thrownAway: unfairDraws, fullMarks: 0, dropped: 0 }]);
  expect(folderWith().run('check', `${process.cwd()}/${GATE}`, '--variants', '100').stdout).toMatch(
    new RegExp(`draws thrown away +${unfairDraws} of ${unfairDraws + 100}`),
  );
});

test('under the first edition, a mistake that earns full marks is a fault', async () => {
  const [{ faults }] = await check([GATE], { variants: 100, edition: 1 });
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringMatching(/line 35: The mistake in h_cp earns full marks on [45]\d% of papers/),
  ]);
});

test('a mistake that is always the right answer is a fault', async () => {
  const { faults } = await checkOwn(edited([['is: sqrt(g * h)', 'is: sqrt(2 * h * g)']]));
  expect(faults[0].message).toMatch(/the mistake in V could not be told from the right answer/);
});

test('a part that one fixed answer often gets right is a fault', async () => {
  // From 4.8 m to 5.2 m the speed varies by 4%, and its band is 2% wide.
  const { faults } = await checkOwn(edited([['from: 1, to: 9', 'from: 4.8, to: 5.2']]));
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringMatching(/line 16: In part \(a\), an answer of about \S+ m\/s is right on [56]\d% of papers/),
  ]);
  expect((await checkOwn(TANK)).faults).toEqual([]);
});

test('a concept question whose longest option is the true one is noted', async () => {
  const wordy = FLUIDS.replaceAll(
    ' is a fluid., why: It flows',
    ' is a fluid because it cannot resist shear., why: So',
  );
  const { measures, warnings } = await checkOwn(wordy);
  expect(measures[0].options.longestTrue).toBeGreaterThan(0.6);
  expect(warnings).toContainEqual(expect.stringMatching(/length hints/));
});
