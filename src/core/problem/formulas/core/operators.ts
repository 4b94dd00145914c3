import { InputError } from '../../../common/errors.js';
import { type Line, surplusHead } from '../../../physics/line.js';
import { differentiate } from '../../../physics/numerics/differences.js';
import { locateMaximum, locateMinimum } from '../../../physics/numerics/extremes.js';
import { march } from '../../../physics/numerics/marching.js';
import { integrate } from '../../../physics/numerics/quadrature.js';
import { findRoot, findRootBetween } from '../../../physics/roots.js';
import { combineDimensions } from '../../../quantities/dimensions.js';
import type { OperatorName } from '../binding.js';
import { type Compiled, evaluateOrNaN, type Scope } from '../compiled.js';
import type { Expression } from '../syntax.js';
import {
  applyMethod,
  bindVariables,
  compileSystem,
  compileVariable,
  defineArgument,
  defineOperator,
  getDimension,
  type Method,
  type Operation,
  requireQuantity,
  requireUse,
  type Variable,
} from './bound-variables.js';
import type { CoreForm, Topic } from './define.js';

/** @param result The power of the variable by which the formula's dimension is multiplied, or `place` for its own. */
function defineOnCurve(operator: OperatorName, summary: string, result: number | 'place', method: Method): CoreForm {
  return defineOperator(operator, summary, (operation) => {
    const variable = compileVariable(operation);
    const inner = bindVariables(operation.vocabulary, [variable]);
    const formula = requireQuantity(operation, operation.compileTrial(operation.formulas[0] as Expression, inner));
    // A component of a velocity field may well be the same all along one axis, but over a range that is a slip.
    if (variable.limits.length === 2) requireUse(operation);
    return {
      kind:
        result === 'place' ? variable.dimension : combineDimensions(getDimension(formula), variable.dimension, result),
      run: applyMethod(method, variable, formula.run),
    };
  });
}

function evaluateWhere(locate: Method): Method {
  return (curve, from, to) => curve(locate(curve, from, to));
}

function compileSearch(operation: Operation): Compiled {
  const variable = compileVariable(operation);
  requireUse(operation);
  const balance = operation.formulas[0] as Expression;
  const [left, right] = balance.type === 'compare' && balance.signs.join() === '==' ? balance.values : [];
  const terms =
    left &&
    right &&
    ([
      { sign: 1, value: left },
      { sign: -1, value: right },
    ] as const);
  const { kind, run } = operation.compileTrial(
    terms ? { type: 'sum', terms } : balance,
    bindVariables(operation.vocabulary, [variable]),
  );
  if (!terms && kind !== 'line')
    throw new InputError('"find" solves a line or an equation.', 'Write find(Q, line(...)) or find(x, a == b).');
  function findSurplus(scope: Scope): number {
    const line = run(scope) as Line | number;
    return typeof line === 'number' ? Number.NaN : surplusHead(line);
  }
  const method = variable.limits.length > 0 ? findRootBetween : findRoot;
  const search = applyMethod(method, variable, terms ? (run as Compiled['run']) : findSurplus);
  return { kind: variable.dimension, run: (scope) => evaluateOrNaN(() => search(scope)) as number };
}

function compileMarch(operation: Operation): Compiled {
  const { variable, states, findStarts, place, findRates } = compileSystem(operation);
  const [from, to] = variable.limits as [Compiled, Compiled];
  function run(scope: Scope): number {
    const trial = new Map(scope);
    const ends = march(
      (x, values) => findRates(place(trial, x, values)),
      findStarts(scope),
      from.run(scope),
      to.run(scope),
    );
    return ends[0] as number;
  }
  return { kind: (states[0] as Variable).dimension, run };
}

export const OPERATORS: Topic = {
  title: 'Operators',
  forms: {
    find: defineOperator(
      'find',
      'Solves an equation or a line for `x`: the root nearest `from`, or with no bounds the least positive one.',
      compileSearch,
    ),
    integral: defineOnCurve('integral', 'Integrates the formula over `x`.', 1, integrate),
    derivative: defineOnCurve(
      'derivative',
      'Gives the derivative of the formula at one value of `x`.',
      -1,
      (curve, at) => differentiate(curve, at, 1),
    ),
    secondDerivative: defineOnCurve('secondDerivative', 'Gives its second derivative.', -2, (curve, at) =>
      differentiate(curve, at, 2),
    ),
    valueAt: defineOnCurve(
      'valueAt',
      'Gives the value of a formula, usually a model, at one value of `x`.',
      0,
      (curve, at) => curve(at),
    ),
    whereLeast: defineOnCurve(
      'whereLeast',
      'Gives the `x` at which the formula is least, which may be a bound.',
      'place',
      locateMinimum,
    ),
    whereGreatest: defineOnCurve('whereGreatest', 'Gives the `x` at which it is greatest.', 'place', locateMaximum),
    least: defineOnCurve('least', 'Gives the least value of the formula.', 0, evaluateWhere(locateMinimum)),
    greatest: defineOnCurve('greatest', 'Gives its greatest value.', 0, evaluateWhere(locateMaximum)),
    march: defineOperator(
      'march',
      'Marches the states along `x`, and gives the last value of the first state.',
      compileMarch,
    ),
    state: defineArgument(
      'state(y, start, rate)',
      'Describes a quantity `y` by its first value and its derivative.',
      'Use it in march(x, state(y, start, rate), from, to), or in materialDerivative.',
    ),
  },
};
