// What the operators share: the dimension of a bound variable, and the formulas in which it is bound.
import { InputError } from '../../../common/errors.js';
import { combineDimensions, type Dimension, PURE } from '../../../quantities/dimensions.js';
import { type Binding, type OperatorName, readBinding, writeUsage } from '../binding.js';
import { type Compiled, describeKind, type Kind, type Scope, suitsKind } from '../compiled.js';
import { type Expression, listSymbols } from '../syntax.js';
import type { Vocabulary } from '../vocabulary.js';
import type { CoreForm, FormContext } from './define.js';

export interface Operation extends FormContext, Binding {}

export function defineOperator(
  operator: OperatorName,
  summary: string,
  compile: (operation: Operation) => Compiled,
): CoreForm {
  return {
    usage: writeUsage(operator),
    summary,
    compile: (call, context) => compile({ ...context, ...(readBinding(call) as Binding) }),
  };
}

/** Defines something that has a meaning only as an argument of another form. */
export function defineArgument(usage: string, summary: string, cure: string): CoreForm {
  function refuse({ name }: { name: string }): never {
    throw new InputError(`"${name}" has no meaning here.`, cure);
  }
  return { usage, summary, compile: refuse };
}

export function requireQuantity({ operator }: Binding, compiled: Compiled<unknown>): Compiled {
  if (typeof compiled.kind !== 'string' || compiled.kind === 'zero') return compiled as Compiled;
  throw new InputError(
    `"${operator}" has ${describeKind(compiled.kind)} where a quantity belongs.`,
    `Write ${writeUsage(operator)}.`,
  );
}

export function requireDimension({ kind }: Compiled<unknown>, wanted: Kind, role: string): void {
  if (suitsKind(kind, wanted)) return;
  throw new InputError(
    `The dimensions do not agree: found ${describeKind(kind)} as ${role}, expected ${describeKind(wanted)}.`,
    'Look for a missing factor. A number with a unit is written like 6 [m/s].',
  );
}

export function getDimension({ kind }: Compiled<unknown>): Dimension {
  return typeof kind === 'string' ? PURE : kind;
}

export interface Variable {
  readonly name: string;
  readonly dimension: Dimension;
  readonly limits: readonly Compiled[];
}

/** A variable takes the dimension of its limits. If they are all a bare 0, it takes that of the symbol of its name. */
export function compileVariable(
  operation: Operation,
  name = operation.variables[0] as string,
  sources = operation.limits,
): Variable {
  const { operator, vocabulary, compile } = operation;
  const limits = sources.map((limit) => requireQuantity(operation, compile(limit, vocabulary)));
  const telling = limits.find(({ kind }) => kind !== 'zero');
  const cure =
    limits.length > 0
      ? 'Give the 0 its unit, as in 0 [m].'
      : `Give two bounds, as in find(${name}, a == b, 0, 5 [m]), or use the symbol of a given or a step.`;
  const dimension = telling ? getDimension(telling) : findDeclaredDimension(operation, name, cure);
  for (const limit of limits) requireDimension(limit, dimension, `a bound of "${operator}"`);
  return { name, dimension, limits };
}

function findDeclaredDimension({ operator, vocabulary }: Operation, name: string, cure: string): Dimension {
  try {
    return vocabulary.unknown(name);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.reason} So "${operator}" cannot tell what kind of quantity it is.`, cure);
  }
}

export function bindVariables(vocabulary: Vocabulary, variables: readonly Omit<Variable, 'limits'>[]): Vocabulary {
  const findBound = (name: string): Dimension | undefined => variables.find((bound) => bound.name === name)?.dimension;
  return {
    ...vocabulary,
    sought: variables.map(({ name }) => name),
    dimensionOf: (name) => findBound(name) ?? vocabulary.dimensionOf(name),
    unknown: (name) => findBound(name) ?? vocabulary.unknown(name),
  };
}

export function requireUse({ operator, variables: [name = ''], formulas }: Binding): void {
  if (formulas.some((formula) => listSymbols(formula).includes(name))) return;
  const place = operator === 'find' ? 'what "find" is to solve' : `the formula of "${operator}"`;
  throw new InputError(`"${name}" does not occur in ${place}.`, 'Use it there.');
}

/** Takes a formula as a function of its variable, and the values of the limits. */
export type Method = (curve: (x: number) => number, first: number, second: number) => number;

export function applyMethod(method: Method, { name, limits }: Variable, formula: Compiled['run']): Compiled['run'] {
  const [first, second] = limits;
  return (scope) => {
    const trial = new Map(scope);
    return method((x) => formula(trial.set(name, x)), first?.run(scope) ?? 0, second?.run(scope) ?? 0);
  };
}

export interface System {
  readonly variable: Variable;
  /** The vocabulary in which the variable and the states are bound. */
  readonly inner: Vocabulary;
  readonly states: readonly Variable[];
  readonly findStarts: (scope: Scope) => number[];
  /** Puts the variable and the states into a scope, and returns it. */
  readonly place: (trial: Scope, x: number, values: readonly number[]) => Scope;
  readonly findRates: (trial: Scope) => number[];
}

/** Compiles an operator's variable and its states, and checks that each rate is its state over the variable. */
export function compileSystem(operation: Operation): System {
  const variable = compileVariable(operation);
  const states = operation.states.map(({ name, start }) => compileVariable(operation, name, [start]));
  const inner = bindVariables(operation.vocabulary, [variable, ...states]);
  const rates = states.map(({ name, dimension }, index) => {
    const rate = operation.compileTrial(operation.states[index]?.rate as Expression, inner);
    requireDimension(rate, combineDimensions(dimension, variable.dimension, -1), `d${name}/d${variable.name}`);
    return rate as Compiled;
  });
  function place(trial: Scope, x: number, values: readonly number[]): Scope {
    for (let index = 0; index < states.length; index++)
      trial.set((states[index] as Variable).name, values[index] as number);
    return trial.set(variable.name, x);
  }
  return {
    variable,
    inner,
    states,
    place,
    findStarts: (scope) => states.map(({ limits }) => (limits[0] as Compiled).run(scope)),
    findRates: (trial) => rates.map(({ run }) => run(trial)),
  };
}
