// Compiles a drawing's formulas. Their values are numbers, points and paths. A drawing is a sketch, in which a speed may
// well be drawn as a length, so dimensions are not checked: every quantity is its SI number, and an angle is in degrees.
import { InputError, suggestName } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import type { Point } from '../../figures/parts/geometry.js';
import type { Route } from '../../figures/parts/route.js';
import { ANGLE, isSameDimension } from '../../quantities/dimensions.js';
import { toSI } from '../../quantities/quantity.js';
import type { Unit } from '../../quantities/units.js';
import type { Scope } from '../formulas/compile.js';
import type { Comparison, Expression } from '../formulas/syntax.js';
import {
  DRAWING_FUNCTIONS,
  type DrawingFunction,
  moveShape,
  sampleCurve,
  type Type,
  type Types,
  type Value,
} from './functions.js';
import { parseDrawingFormula } from './source.js';

/** The values of the problem's symbols, and those of the drawing's own names by their slots. */
export interface Frame {
  readonly values: Scope;
  readonly slots: Value[];
}

export interface Term<Of extends Type = Type> {
  readonly type: Of;
  readonly run: (frame: Frame) => Types[Of];
}

export interface Names {
  /** Returns what a name stands for, or throws. */
  find(name: string): Term;
  /** Runs `compile` with one more name, which is a number, and returns its result and the name's slot. */
  bind<Result>(name: string, compile: () => Result): [Result, number];
}

export const findDrawingScale = ({ dimension }: Unit): number =>
  isSameDimension(dimension, ANGLE) ? 180 / Math.PI : 1;

const COMPARATORS: Readonly<Record<Comparison, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

export function requireType<Of extends Type>(term: Term, type: Of, where = 'here'): Term<Of> {
  if (term.type === type) return term as Term<Of>;
  const cure =
    type === 'point' ? 'Write a point as (x, y), or use a name from "let".' : 'Check its brackets and commas.';
  throw new InputError(`The figure has a ${term.type} ${where}, where a ${type} belongs.`, cure);
}

export function compileTerm(formula: string, names: Names): Term {
  return compileExpression(parseDrawingFormula(formula), names);
}

function compileExpression(expression: Expression, names: Names): Term {
  const compile = (child: Expression): Term => compileExpression(child, names);
  const compileNumber = (child: Expression): Term<'number'> => requireType(compile(child), 'number');
  switch (expression.type) {
    case 'number': {
      const { value, unit } = expression;
      const size = unit ? toSI({ value, unit }) * findDrawingScale(unit) : value;
      return { type: 'number', run: () => size };
    }
    case 'symbol':
      return names.find(expression.name);
    case 'sum':
      return expression.terms
        .map(({ sign, value }) => scaleTerm(compile(value), sign === 1 ? undefined : () => -1))
        .reduce(addTerms);
    case 'product': {
      const over = expression.over.map(compile);
      const shape = over.find(({ type }) => type !== 'number');
      const factors = over.filter((term) => term !== shape).map((term) => requireType(term, 'number', 'in a product'));
      const divisors = expression.under.map(compileNumber);
      const run = (frame: Frame): number => multiply(factors, frame) / multiply(divisors, frame);
      return shape ? scaleTerm(shape, run) : { type: 'number', run };
    }
    case 'power': {
      const base = compileNumber(expression.base);
      const exponent = compileNumber(expression.exponent);
      return { type: 'number', run: (frame) => base.run(frame) ** exponent.run(frame) };
    }
    case 'compare': {
      const values = expression.values.map(compileNumber);
      const run = (frame: Frame): boolean => {
        const numbers = values.map((value) => value.run(frame));
        return expression.signs.every((sign, index) =>
          COMPARATORS[sign](numbers[index] as number, numbers[index + 1] as number),
        );
      };
      return { type: 'condition', run };
    }
    case 'and':
    case 'or': {
      const sides = expression.values.map((side) => requireType(compile(side), 'condition'));
      const quantifier = expression.type === 'and' ? 'every' : 'some';
      return { type: 'condition', run: (frame) => sides[quantifier]((side) => side.run(frame)) };
    }
    case 'call':
      return compileCall(
        expression.name,
        expression.args.map(({ value }) => value),
        names,
      );
  }
}

function multiply(factors: readonly Term<'number'>[], frame: Frame): number {
  let product = 1;
  for (const { run } of factors) product *= run(frame);
  return product;
}

function scaleTerm(term: Term, findScale?: (frame: Frame) => number): Term {
  if (!findScale) return term;
  if (term.type === 'number' || term.type === 'condition') {
    const { run } = requireType(term, 'number');
    return { type: 'number', run: (frame) => findScale(frame) * run(frame) };
  }
  const run = (frame: Frame): Value => {
    const scale = findScale(frame);
    return moveShape(term.run(frame) as Point | Route, ([x, y]) => [x * scale, y * scale], scale);
  };
  return { type: term.type, run };
}

/** Adds two numbers, or moves a point or a path by a point. */
function addTerms(a: Term, b: Term): Term {
  if (a.type === 'number' || a.type === 'condition') {
    const first = requireType(a, 'number', 'in a sum');
    const second = requireType(b, 'number', 'in a sum');
    return { type: 'number', run: (frame) => first.run(frame) + second.run(frame) };
  }
  const shape = b.type === 'path' ? b : a;
  const step = requireType(shape === b ? a : b, 'point', 'in a sum');
  const run = (frame: Frame): Value => {
    const [across, up] = step.run(frame);
    return moveShape(shape.run(frame) as Point | Route, ([x, y]) => [x + across, y + up]);
  };
  return { type: shape.type, run };
}

/** Returns the path of `point` as the name in `slot` runs between two numbers. */
export function traceCurve(slot: number, from: Term<'number'>, to: Term<'number'>, point: Term<'point'>): Term<'path'> {
  const run = (frame: Frame): Route => {
    const start = from.run(frame);
    const span = to.run(frame) - start;
    return sampleCurve((share) => {
      frame.slots[slot] = start + span * share;
      return point.run(frame);
    });
  };
  return { type: 'path', run };
}

function compileCall(name: string, args: readonly Expression[], names: Names): Term {
  const known = DRAWING_FUNCTIONS.get(name);
  if (!known) {
    const cure = suggestName(
      name,
      DRAWING_FUNCTIONS.keys(),
      'Work the value out in a hidden step, and use its symbol.',
    );
    throw new InputError(`"${name}" is not a function that a figure can use.`, cure);
  }
  const { takes, spare = 0, usage } = known;
  const isCountRight =
    spare === 'more' ? args.length >= takes.length : args.length >= takes.length - spare && args.length <= takes.length;
  if (!isCountRight)
    throw name === 'point'
      ? new InputError('A point has two numbers.', 'Write it as (x, y), with a decimal point in each number.')
      : new InputError(
          `"${name}" has been given ${args.length} value${args.length === 1 ? '' : 's'}.`,
          `Write ${usage}.`,
        );
  if (name !== 'curve')
    return applyFunction(
      name,
      known,
      args.map((arg) => compileExpression(arg, names)),
    );
  const [parameter, from, to, point] = args as [Expression, Expression, Expression, Expression];
  if (parameter.type !== 'symbol')
    throw new InputError('A curve starts with the name of its parameter.', `Write ${usage}.`);
  const [path, slot] = names.bind(parameter.name, () =>
    requireType(compileExpression(point, names), 'point', 'in curve'),
  );
  const compileEnd = (end: Expression) => requireType(compileExpression(end, names), 'number', 'in curve');
  return traceCurve(slot, compileEnd(from), compileEnd(to), path);
}

function applyFunction(name: string, { takes, gives, run }: DrawingFunction, args: readonly Term[]): Term {
  const open = args[takes.findIndex((wanted) => wanted === 'shape' || wanted === 'any')];
  for (const [index, arg] of args.entries()) {
    const wanted = takes[index] ?? takes.at(-1);
    if (wanted === 'any') requireType(arg, open?.type ?? 'number', `in ${name}`);
    else if (wanted !== 'shape') requireType(arg, wanted as Type, name === 'point' ? 'inside a point' : `in ${name}`);
    else if (arg.type !== 'path') requireType(arg, 'point', `in ${name}`);
  }
  const call = run as (...values: Value[]) => Value;
  const type = gives === 'same' ? (open as Term).type : gives;
  const evaluate = (frame: Frame): Value => call(...args.map((arg) => arg.run(frame)));
  return { type, run: type === 'path' ? (frame) => assertShort(evaluate(frame) as Route) : evaluate };
}

export function assertShort(route: Route): Route {
  if (route.length <= LIMITS.pathPoints) return route;
  throw new InputError(`A path of the figure has more than ${LIMITS.pathPoints} points.`, 'Draw it in fewer curves.');
}
