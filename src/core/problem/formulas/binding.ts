// The operators that bind a variable of their own, as the y of integral(y, ..., 0, H), and how their calls are read.
import { InputError } from '../../common/errors.js';
import type { Argument, Expression } from './syntax.js';

interface Layout {
  /** The arguments in order: the variables, the formulas in which they are bound, any states, and then the limits. */
  readonly variables: readonly string[];
  readonly formulas: readonly string[];
  readonly hasStates?: true;
  readonly limits: readonly string[];
  /** About how many times one run works out the formulas. */
  readonly trials: number;
}

const OVER_RANGE = { variables: ['x'], formulas: ['formula'], limits: ['from', 'to'] };
const AT_PLACE = { variables: ['x'], formulas: ['formula'], limits: ['at'] };
const ALONG_OUTLINE = { variables: ['x', 'y'], formulas: ['u', 'v'], limits: ['outline'], trials: 100 };

export const LAYOUTS = {
  find: { ...OVER_RANGE, formulas: ['a == b'], trials: 40 },
  integral: { ...OVER_RANGE, trials: 40 },
  derivative: { ...AT_PLACE, trials: 12 },
  secondDerivative: { ...AT_PLACE, trials: 16 },
  valueAt: { ...AT_PLACE, trials: 1 },
  whereLeast: { ...OVER_RANGE, trials: 45 },
  whereGreatest: { ...OVER_RANGE, trials: 45 },
  least: { ...OVER_RANGE, trials: 45 },
  greatest: { ...OVER_RANGE, trials: 45 },
  march: { ...OVER_RANGE, formulas: [], hasStates: true, trials: 200 },
  materialDerivative: { ...AT_PLACE, variables: ['t'], hasStates: true, trials: 20 },
  circulation: ALONG_OUTLINE,
  flowAcross: ALONG_OUTLINE,
} as const satisfies Record<string, Layout>;

export type OperatorName = keyof typeof LAYOUTS;

/** A quantity that changes with an operator's variable, written `state(p, start, rate)`. */
export interface State {
  readonly name: string;
  readonly start: Expression;
  readonly rate: Expression;
}

export interface Binding {
  readonly operator: OperatorName;
  readonly variables: readonly string[];
  readonly formulas: readonly Expression[];
  readonly states: readonly State[];
  readonly limits: readonly Expression[];
  /** The variables and the states' names. In the formulas and the rates, they hide the problem's symbols of those names. */
  readonly names: readonly string[];
}

export function writeUsage(operator: OperatorName): string {
  const { variables, formulas, hasStates, limits }: Layout = LAYOUTS[operator];
  return `${operator}(${[...variables, ...formulas, ...(hasStates ? ['state(y, start, rate), ...'] : []), ...limits].join(', ')})`;
}

/** Returns the parts of a call to one of these operators, or undefined for any other expression. */
export function readBinding(expression: Expression): Binding | undefined {
  if (expression.type !== 'call' || !Object.hasOwn(LAYOUTS, expression.name)) return undefined;
  const operator = expression.name as OperatorName;
  const layout: Layout = LAYOUTS[operator];
  const { args } = expression;
  function refuse(reason: string): never {
    const forms = operator === 'find' ? 'find(Q, line(...)), find(x, a == b) or ' : '';
    throw new InputError(reason, `Write ${forms}${writeUsage(operator)}.`);
  }
  const isUnbounded = operator === 'find' && args.length === 2;
  const firstState = layout.variables.length + layout.formulas.length;
  const firstLimit = args.length - (isUnbounded ? 0 : layout.limits.length);
  if (layout.hasStates ? firstLimit <= firstState : firstLimit !== firstState)
    refuse(`"${operator}" has been given too ${firstLimit > firstState ? 'many' : 'few'} values.`);
  if (!isUnbounded && args.some(({ name }) => name)) refuse(`"${operator}" takes its values in order, without names.`);
  const values = args.map(({ value }) => value);
  const variables = values
    .slice(0, layout.variables.length)
    .map((value) => readName(value) ?? refuse(`"${operator}" must begin with the name of its variable.`));
  const states = values
    .slice(firstState, firstLimit)
    .map((value) => readState(value) ?? refuse(`Each state of "${operator}" needs a name, a start and a rate.`));
  const names = [...variables, ...states.map(({ name }) => name)];
  if (new Set(names).size < names.length) refuse(`"${operator}" has two variables of one name.`);
  const formulas = values.slice(layout.variables.length, firstState);
  return { operator, variables, formulas, states, limits: values.slice(firstLimit), names };
}

/** Returns the expressions in which the binding's names are bound. */
export function listInside({ formulas, states }: Binding): Expression[] {
  return [...formulas, ...states.map(({ rate }) => rate)];
}

/** Returns the expressions that are worked out once, with the problem's own symbols. */
export function listOutside({ states, limits }: Binding): Expression[] {
  return [...states.map(({ start }) => start), ...limits];
}

/** Returns the call again, with one change made to the expressions inside the binding and another to those outside. */
export function mapBinding(
  { operator, variables, formulas, states, limits }: Binding,
  changeInside: (child: Expression) => Expression,
  changeOutside: (child: Expression) => Expression,
): Expression {
  const toSymbol = (name: string): Expression => ({ type: 'symbol', name });
  const toCall = (name: string, values: readonly Expression[]): Expression => ({
    type: 'call',
    name,
    args: values.map((value): Argument => ({ value })),
  });
  return toCall(operator, [
    ...variables.map(toSymbol),
    ...formulas.map((formula) => changeInside(formula)),
    ...states.map(({ name, start, rate }) =>
      toCall('state', [toSymbol(name), changeOutside(start), changeInside(rate)]),
    ),
    ...limits.map((limit) => changeOutside(limit)),
  ]);
}

function readName(expression: Expression | undefined): string | undefined {
  return expression?.type === 'symbol' ? expression.name : undefined;
}

function readState(expression: Expression): State | undefined {
  if (expression.type !== 'call' || expression.name !== 'state') return undefined;
  const [first, start, rate, extra] = expression.args.map(({ name, value }) => (name ? undefined : value));
  const name = readName(first);
  return name && start && rate && !extra ? { name, start, rate } : undefined;
}
