import { describe, expect, test } from 'vitest';
import { packContents } from '../../../src/commands/practice/page.js';
import { needsMoodyChart } from '../../../src/core/problem/chart-need.js';
import { classifyMistake } from '../../../src/core/tutor/mistake-kinds.js';
import { list } from '../../../src/course/bank/bank.js';
import { drawPracticeVariant } from '../../../src/outputs/practice/contents.js';
import {
  listProblemsTesting,
  listRecurringHabits,
  recordMistakes,
  recordSolution,
} from '../../../src/outputs/practice/habits.js';
import { packDefinitions } from '../../../src/outputs/practice/packs.js';
import { searchProblems } from '../../../src/outputs/practice/search.js';
import { fromBank } from '../../support/problems.js';

test.each([1, 2])(
  'the three pipe problems of edition %i show the chart that they cite, and a jack does not',
  (edition) => {
    const ids = ['turbulent-pipe-head-loss', 'turbulent-pipe-discharge', 'turbulent-pipe-diameter', 'jack-load'];
    expect(ids.map((id) => needsMoodyChart(fromBank(id, 'darcy', edition)))).toEqual([true, true, true, false]);
  },
);

test('a problem opens without any pack but its own', () => {
  const problems = list()
    .slice(0, 40)
    .map(({ id }) => ({ problem: fromBank(id) }));
  const contents = packContents({ title: 'T', friction: 'darcy', edition: 2, problems });
  const entry = contents.problems.at(-1);
  const packs = contents.packs.map((pack, index) => (index === entry.pack ? pack : 'damaged'));
  expect(packs).toContain('damaged');
  expect(drawPracticeVariant(entry, 'A', { ...contents, packs }).problem.title).toBe(entry.title);
});

describe('search', () => {
  // None of these could be compiled.
  const problems = [
    { id: 'a', title: 'A siphon', definition: { statement: 'A pump primes {{pipe}} of $\\rho$.' } },
    { id: 'b', title: 'Pump power', definition: { steps: { V: { why: 'By Chézy’s formula.', is: 'sqrt(x)' } } } },
    { id: 'c', title: 'Jet', definition: { ask: [{ text: 'Find the power.' }] } },
  ];
  const { packs, packOf } = packDefinitions(problems);
  const contents = {
    packs,
    problems: problems.map(({ id, title }, at) => ({ id, title, chapter: 'Flow', pack: packOf[at] })),
  };

  test.each([
    ['PUMPS', 'ba'],
    ['pow pump', 'b'],
    ["chezy's", 'b'],
    ['flow', 'abc'],
    ['rho', ''],
    ['sqrt', ''],
    ['ump', ''],
    ['(jet*', 'c'],
  ])('for %s finds "%s"', (query, ids) => {
    expect(
      searchProblems(contents, query)
        .map(({ id }) => id)
        .join(''),
    ).toBe(ids);
  });
});

describe('habits', () => {
  const problems = [
    { id: 'far', chapter: 'B', difficulty: 1, foreseen: ['radius'] },
    { id: 'loose', chapter: 'A', difficulty: 1, possible: ['radius'] },
    { id: 'done', chapter: 'A', difficulty: 1, foreseen: ['radius'] },
    { id: 'best', chapter: 'A', difficulty: 2, foreseen: ['radius'] },
    { id: 'other', chapter: 'A', difficulty: 1, foreseen: ['sign'] },
  ];
  const twice = recordMistakes(recordMistakes([], ['radius', 'sign']), ['radius']);

  test('a mistake is shown from its second time, with the most useful problems first', () => {
    expect(listRecurringHabits(twice, problems)).toEqual([{ kind: 'radius', count: 2, clean: 0 }]);
    const offered = listProblemsTesting({ kind: 'radius' }, problems, [{ id: 'done', best: 100, tries: 1 }]);
    expect(offered.map(({ id }) => id)).toEqual(['best', 'done', 'loose', 'far']);
  });

  test('three clean solutions of problems that test it clear a habit, and a relapse starts the count again', () => {
    const solve = (habits, entry = problems[0], made = []) => recordSolution(habits, entry, made);
    const isShown = (habits) => listRecurringHabits(habits, problems).length === 1;
    const nearly = solve(solve(twice));
    const after = [
      solve(nearly),
      solve(nearly, problems[4]),
      solve(nearly, problems[0], ['radius']),
      solve(recordMistakes(nearly, ['radius'])),
    ];
    expect(after.map(isShown)).toEqual([false, true, true, true]);
  });

  const classify = (source) => classifyMistake({ say: { source } });
  test.each([
    ['The bore has been used as a radius. Halve it.', 'radius'],
    ['The viscosity has been left in poise.', 'units'],
    ['The entry loss has been left out. It is half the velocity head.', 'loss'],
    ['The velocity head at A has been left out.', 'velocity'],
    ['The column of {{liquid.name}} has been taken as water.', 'density'],
    ["This is Fanning's factor.", 'convention'],
  ])('"%s" is of the kind %s', (say, kind) => {
    expect(classify(say)).toBe(kind);
  });

  test('a mistake of no listed kind counts only with those that open in the same words', () => {
    expect(classify('This is the ideal discharge. Multiply.')).toBe(
      classify('This is the ideal discharge. Allow for it.'),
    );
    expect(classify('This is the ideal discharge.')).not.toBe(classify('This is the bulk modulus.'));
  });
});
