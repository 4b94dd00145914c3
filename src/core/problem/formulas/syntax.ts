// The tree of a formula, and the ways of walking it.
import type { Unit } from '../../quantities/units.js';
import { listInside, listOutside, readBinding } from './binding.js';

export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

export interface Argument {
  readonly name?: string;
  readonly value: Expression;
}

export type Expression =
  | { readonly type: 'number'; readonly value: number; readonly unit?: Unit }
  | { readonly type: 'symbol'; readonly name: string }
  | { readonly type: 'sum'; readonly terms: readonly { readonly sign: 1 | -1; readonly value: Expression }[] }
  | { readonly type: 'product'; readonly over: readonly Expression[]; readonly under: readonly Expression[] }
  | { readonly type: 'power'; readonly base: Expression; readonly exponent: Expression }
  | { readonly type: 'compare'; readonly signs: readonly Comparison[]; readonly values: readonly Expression[] }
  | { readonly type: 'and' | 'or'; readonly values: readonly Expression[] }
  | { readonly type: 'call'; readonly name: string; readonly args: readonly Argument[] };

/** Returns the factors of a product with no denominator. Any other expression is one factor. */
export function listFactors(expression: Expression): readonly Expression[] {
  return expression.type === 'product' && expression.under.length === 0 ? expression.over : [expression];
}

/** Returns a copy in which `change` has been applied to each direct child. */
export function mapChildren(expression: Expression, change: (child: Expression) => Expression): Expression {
  switch (expression.type) {
    case 'number':
    case 'symbol':
      return expression;
    case 'sum':
      return { ...expression, terms: expression.terms.map(({ sign, value }) => ({ sign, value: change(value) })) };
    case 'product':
      return { ...expression, over: expression.over.map(change), under: expression.under.map(change) };
    case 'power':
      return { ...expression, base: change(expression.base), exponent: change(expression.exponent) };
    case 'call':
      return { ...expression, args: expression.args.map((arg) => ({ ...arg, value: change(arg.value) })) };
    default:
      return { ...expression, values: expression.values.map(change) };
  }
}

export function listChildren(expression: Expression): Expression[] {
  const children: Expression[] = [];
  mapChildren(expression, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

/** Returns the expression and everything inside it, each node before its children. */
export function listNodes(expression: Expression): Expression[] {
  return [expression, ...listChildren(expression).flatMap(listNodes)];
}

/** Returns the unknown and the balance of `find(x, balance)` with no bounds, or undefined for any other expression. */
export function readSearch(expression: Expression): { unknown: string; balance: Expression } | undefined {
  const binding = readBinding(expression);
  if (binding?.operator !== 'find' || binding.limits.length > 0) return undefined;
  return { unknown: binding.variables[0] as string, balance: binding.formulas[0] as Expression };
}

/** Returns the symbols whose values a formula needs, in order of first use. */
export function listSymbols(expression: Expression): string[] {
  if (expression.type === 'symbol') return [expression.name];
  const binding = readBinding(expression);
  if (binding) {
    const free = listInside(binding)
      .flatMap(listSymbols)
      .filter((name) => !binding.names.includes(name));
    return [...new Set([...free, ...listOutside(binding).flatMap(listSymbols)])];
  }
  return [...new Set(listChildren(expression).flatMap(listSymbols))];
}
