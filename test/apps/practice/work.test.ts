import { expect, test } from 'vitest';
import {
  checkPart,
  closeParts,
  computeShare,
  restartWork,
  restoreWork,
  startWork,
  takeHint,
} from '../../../src/apps/practice/work.js';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { markPractice } from '../../../src/core/tutor/mark-practice.js';
import { drawVariant } from '../../../src/core/variant/draw.js';
import { edited, FIXED_GIVENS, FLUIDS, problemFrom, variantsOf } from '../../support/problems.js';

// The speed is 9.905 m/s and the flow 12.45 L/s. Without the 2, they are 7.004 m/s and 8.801 L/s.
const [tank] = variantsOf(problemFrom(edited(FIXED_GIVENS)), 1);
const RULES = { policy: resolvePolicy({}, tank.problem) };
const answer = (work, part, text, rules = RULES) =>
  checkPart(tank, { ...work, typed: work.typed.with(part, text) }, part, rules).work;

test('a later part stops earning when the answer that it followed from is corrected', () => {
  const followed = answer(answer(startWork(tank), 0, '7.00'), 1, '8.80');
  expect(followed).toMatchObject({ earned: [0.25, 1], solved: false, mistakes: ['factor'] });
  const corrected = answer(followed, 0, '9.90');
  expect(corrected.solved).toBe(false);
  expect(corrected.earned[1]).toBeLessThan(1);
  expect(answer(corrected, 1, '12.4')).toMatchObject({ earned: [1, 1], solved: true, mistakes: ['factor'] });
});

test('parts that are right at different times do not add up to a solution', () => {
  const spoilt = answer(answer(startWork(tank), 0, '9.90'), 0, '3.33');
  expect(answer(spoilt, 1, '12.4').solved).toBe(false);
  expect(answer(restartWork(tank, answer(startWork(tank), 0, '9.90')), 1, '12.4').solved).toBe(false);
});

test('a mistake does not solve a problem, even under a policy that gives it full marks', () => {
  const rules = { policy: resolvePolicy({ mistakes: '100%' }, tank.problem) };
  const work = answer(answer(startWork(tank), 0, '7.00', rules), 1, '8.80', rules);
  expect(work).toMatchObject({ earned: [1, 1], solved: false });
  expect(computeShare(tank, work.earned, markPractice(tank, work.checked, rules))).toBe(0.99);
});

test('only a decisive hint costs marks, even after a retry, and it takes none that were earned', () => {
  const hinted = takeHint(startWork(tank), 0, false);
  expect(answer(hinted, 0, '9.90').earned).toEqual([1, 0]);
  expect(answer(restartWork(tank, takeHint(hinted, 0, true)), 0, '9.90').earned).toEqual([0.5, 0]);
  expect(answer(takeHint(answer(hinted, 0, '9.90'), 0, true), 1, '12.4').earned).toEqual([1, 1]);
});

test('a part whose answer has been shown keeps what it had, and earns no more', () => {
  const showAnswer = (work) => closeParts(work, (index) => index === 0);
  expect(answer(showAnswer(answer(startWork(tank), 0, '7.00')), 0, '9.90').earned).toEqual([0.25, 0]);
  expect(answer(showAnswer(answer(startWork(tank), 0, '9.90')), 1, '12.4').solved).toBe(true);
});

test('kept work that is damaged, or is for other parts, is not restored', () => {
  expect(restoreWork(tank, { typed: ['1', '2'] })).toEqual({ ...startWork(tank), typed: ['1', '2'] });
  for (const kept of [null, 'text', { typed: ['1'] }, { typed: [1, 2] }])
    expect(restoreWork(tank, kept)).toBeUndefined();
});

test('only the first try at a choice counts', () => {
  const variant = drawVariant(problemFrom(FLUIDS), { seed: '', student: 'A' });
  const letter = (right) => 'ABCD'[variant.statements.findIndex((statement) => statement.right === right)];
  const check = (work, right) => checkPart(variant, { ...work, typed: [letter(right)] }, 0, RULES);
  expect(check(startWork(variant), true).work.earned).toEqual([1]);
  expect(check(check(startWork(variant), false).work, true)).toMatchObject({
    mark: { verdict: 'correct' },
    work: { earned: [0] },
  });
});
