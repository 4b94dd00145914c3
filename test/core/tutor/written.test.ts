import { expect, test } from 'vitest';
import {
  checkPart,
  closeShownParts,
  handIn,
  restartWork,
  restoreWork,
  startWork,
  tickPoints,
} from '../../../src/apps/practice/work.js';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { listStepGroups, markSteps } from '../../../src/core/tutor/check-steps.js';
import { listHints } from '../../../src/core/tutor/hints.js';
import { markPractice } from '../../../src/core/tutor/mark-practice.js';
import { findPartToAnswerFirst, listPartsGivenAway } from '../../../src/core/tutor/spoilers.js';
import { edited, FIXED_GIVENS, problemFrom, variantsOf } from '../../support/problems.js';
import { EXPLAINED_TANK } from '../../support/written.js';

// The parts are a derivation, the speed of 9.905 m/s, the flow of 12.45 L/s, and a sketch.
const drawTank = (edits = []) => variantsOf(problemFrom(edited([...FIXED_GIVENS, ...edits], EXPLAINED_TANK)), 1)[0];
const tank = drawTank();
const RULES = { policy: resolvePolicy({}, tank.problem) };

test('marks, arithmetic and hints go to the right parts', () => {
  const marks = markPractice(tank, ['1/0', 'sqrt(2*9.81*5)', '12.4', ''], RULES, { 0: [1] });
  expect(marks.map(({ verdict, share }) => [verdict, share])).toEqual([
    ['wrong', 2 / 3],
    ['correct', 1],
    ['correct', 1],
    ['blank', 0],
  ]);
  expect([listHints(tank, 0), listHints(tank, 3), listStepGroups(tank, 0)]).toEqual([[], [], []]);
  expect(JSON.stringify(listHints(tank, 2, marks))).toMatch(/Continuity.*is your answer to \(b\).*9\.90/);
});

test('a step follows from the answer in the right box', () => {
  const variant = drawTank([
    ['  Q:\n', '  q: { why: Per area., is: V * pi / 4, unit: m/s }\n  Q:\n'],
    ['V * pi * d^2 / 4', 'q * d^2'],
  ]);
  const [group] = listStepGroups(variant, 2);
  const judge = (typed) => markSteps(group, [typed], { variant, answers: ['', '6.00', '', ''] }, RULES)[0].verdict;
  expect(['7.78', '4.71'].map(judge)).toEqual(['correct', 'follow-through']);
});

test('hints wait for an earlier written part, and a model answer gives away only what it quotes', () => {
  expect([findPartToAnswerFirst(tank, 1, []), findPartToAnswerFirst(tank, 2, [true])]).toEqual([0, -1]);
  expect([listPartsGivenAway(tank, 0), listPartsGivenAway(tank, 3)]).toEqual([[], [1]]);
  const telling = drawTank([['Energy is conserved', 'The flow is {{Q}}. Energy is conserved']]);
  expect(closeShownParts(telling, startWork(telling), [0])).toMatchObject({
    closed: [true, true, true, false],
    forfeits: [0, 1, 1, 0],
  });
});

test('a problem is solved when its numbers are right and every point is ticked', () => {
  const ticked = tickPoints(tank, handIn(startWork(tank), 0), 0, [0, 1], RULES);
  const { work } = checkPart(tank, { ...ticked, typed: ['Mine.', '9.90', '12.4', ''] }, 2, RULES);
  expect(work).toMatchObject({ earned: [1, 1, 1, 0], solved: false });
  expect(tickPoints(tank, work, 3, [0], RULES)).toMatchObject({ earned: [1, 1, 1, 0.5], solved: false });
  expect(tickPoints(tank, work, 3, [0, 1], RULES).solved).toBe(true);
  expect(restartWork(tank, work).closed).toEqual([false, false, false, false]);
  expect(restoreWork(tank, { typed: ['', '9', '', ''] }).ticks).toEqual({});
});
