import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memoizeByRoute } from '../../../src/core/figures/parts/memoize-route.js';
import type { Route } from '../../../src/core/figures/parts/route.js';
import { compileExpression } from '../../../src/core/problem/formulas/compile.js';
import type { Expression } from '../../../src/core/problem/formulas/syntax.js';
import { PURE } from '../../../src/core/quantities/dimensions.js';
import { roundBinaryToFigures } from '../../../src/core/quantities/numbers.js';

it('rounds to nine figures exactly as toPrecision does', () => {
  const nearTie = fc.tuple(fc.integer({ min: 1e8, max: 1e9 - 1 }), fc.integer({ min: -30, max: 20 }));
  const numbers = fc.oneof(
    fc.double(),
    fc.integer().map((whole) => whole / 7919),
    nearTie.map(([digits, power]) => Number(`${digits}5e${power}`)),
    fc.integer({ min: -20, max: 20 }).map((power) => 10 ** power * (1 - 1e-15)),
  );
  fc.assert(
    fc.property(numbers, (x) => Object.is(roundBinaryToFigures(x, 9), Number(x.toPrecision(9)))),
    { numRuns: 20_000 },
  );
});

it('never takes one route for another that has the same hash', () => {
  const formatRoute = memoizeByRoute((route) => JSON.stringify(route));
  const routes: Route[] = [[[1, 2]], [[1 + 1e-9, 2]], [[1, 2, 3]], [[1, 2]]];
  for (const route of routes) expect(formatRoute(route)).toBe(JSON.stringify(route));
});

it('works out the fixed parts of a formula afresh for each search', () => {
  const expression: Expression = {
    type: 'product',
    over: [
      { type: 'symbol', name: 'a' },
      { type: 'symbol', name: 'x' },
    ],
    under: [],
  };
  const { run } = compileExpression(expression, {
    dimensionOf: () => PURE,
    unknown: () => PURE,
    core: true,
    sought: 'x',
  });
  for (const a of [2, 3]) {
    const trial = new Map([['a', a]]);
    for (const x of [5, 7]) expect(run(trial.set('x', x))).toBe(a * x);
  }
});
