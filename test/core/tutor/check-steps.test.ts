import { expect, test } from 'vitest';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { listAskedParts } from '../../../src/core/problem/asked-parts.js';
import { classifyStepMark, listStepGroups, markSteps } from '../../../src/core/tutor/check-steps.js';
import { listKindsTested } from '../../../src/core/tutor/mistake-kinds.js';
import { composeWorking } from '../../../src/core/variant/working.js';
import { list } from '../../../src/course/bank/bank.js';
import { shownNumber } from '../../support/calculator.js';
import { fromBank, problemFrom, variantsOf } from '../../support/problems.js';

const JET = `title: Jet
statement: Water stands {{h}} deep over a hole of diameter {{d}}.
given:
  h: { pick: [5], unit: m }
  d: { pick: [40], unit: mm }
steps:
  V: { why: Torricelli., is: sqrt(2 * g * h), unit: m/s }
  A: { why: A circle., is: pi * d^2 / 4, unit: cm^2 }
  Q: { why: Continuity., is: V * A, unit: L/s }
  F: { why: Momentum., is: rho_w * Q * V, unit: N }
ask:
  - { for: V, marks: 1, text: Find the speed. }
  - { for: F, marks: 2, text: Find the thrust. }
mistakes:
  - { step: A, is: pi * d^2, say: "The diameter is not the radius, and $V$ is {{V}}." }
`;

function check(variant, group, typed, answers = []) {
  return markSteps(group, typed, { variant, answers }, { policy: resolvePolicy({}, variant.problem) });
}

test.each([1, 2])('the first wrong line is named, and the lines that follow from it pass (edition %i)', (edition) => {
  const [variant] = variantsOf(problemFrom(JET, 'darcy', edition), 1);
  expect(listStepGroups(variant, 0)).toEqual([]);
  const [group] = listStepGroups(variant, 1);
  expect(group.steps.map(({ symbol }) => symbol)).toEqual(['A', 'Q']);
  const judge = (...args) => check(variant, group, ...args);

  // V = 9.905 m/s, A = 12.57 cm² and Q = 12.45 L/s.
  expect(judge(['pi*4^2/4', '0.01245 m3/s'])).toMatchObject([{ verdict: 'correct' }, { verdict: 'correct' }]);
  expect(judge(['50.3', '49.8'])).toMatchObject([
    { verdict: 'mistake', feedback: 'The diameter is not the radius, and $V$ is $V$.' },
    { verdict: 'follow-through' },
  ]);
  expect(judge(['3.14', ''])[0].feedback).toContain('using the radius in place of the diameter');
  expect(judge(['12.6', '17.1'])).toMatchObject([{ verdict: 'correct' }, { verdict: 'wrong' }]);
  expect(judge(['12.6', '8.80'], ['7.00'])[1].verdict).toBe('follow-through');
});

test("a step's mistake is of the kind that its problem tests, and a step in another unit is no mistake", () => {
  const [variant] = variantsOf(problemFrom(JET), 1);
  const [group] = listStepGroups(variant, 1);
  const classify = (typed) => classifyStepMark(variant, group, check(variant, group, [typed, ''])[0]);
  expect(['50.3', '3.14', '0.001257'].map(classify)).toEqual([
    listKindsTested(variant.problem).foreseen[0],
    'radius',
    undefined,
  ]);
});

/** Returns the number that the worked solution prints for one of a group's steps. */
function readShownValue({ problem }, working, group, step) {
  if (group.firstGuess) {
    const tried = problem.steps.find(({ place, iteration }) => iteration && place === step.place);
    const { equations } = working.find(({ symbol }) => symbol === tried.symbol);
    return shownNumber(equations[group.steps.indexOf(step) + 1].sides.at(-1)).value;
  }
  const { equations, conclusion, trials } = working.find(({ symbol }) => symbol === step.symbol);
  return shownNumber(trials ? conclusion.split(' = ').at(-1) : equations[0].sides.at(-1)).value;
}

test.each([1, 2])('every line of every worked solution of edition %i is right, and one 40% out is not', (edition) => {
  let count = 0;
  const faults = [];
  for (const { id } of list({ edition }).filter(({ kind }) => kind === 'numeric')) {
    const friction = edition > 1 && fromBank(id, 'darcy', edition).usesFriction ? 'fanning' : 'darcy';
    const [variant] = variantsOf(fromBank(id, friction, edition), 1);
    // A table shows the same numbers as the equations of its cells, which are easier to read here.
    const working = composeWorking({ ...variant, problem: { ...variant.problem, tabulation: undefined } }).parts.flat();
    for (const group of listAskedParts(variant.problem).flatMap((_, position) => listStepGroups(variant, position))) {
      const shown = group.steps.map((step) => readShownValue(variant, working, group, step));
      const listVerdicts = (values) =>
        check(
          variant,
          group,
          values.map((value) => value.toExponential(3)),
        ).map(({ verdict }) => verdict);
      const right = listVerdicts(shown);
      const wrong = listVerdicts(shown.map((value) => 1.4 * value || 1));
      for (const [index, { symbol }] of group.steps.entries())
        if (right[index] !== 'correct' || wrong[index] === 'correct')
          faults.push(`${id} ${symbol}: ${shown[index]} is ${right[index]}, and 40% more is ${wrong[index]}`);
      count += shown.length;
    }
  }
  expect(faults).toEqual([]);
  expect(count).toBeGreaterThan(100);
});
