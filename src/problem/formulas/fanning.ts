// Problems are written with Darcy's friction factor. For a course that uses Fanning's, a quarter of it, each formula
// is rewritten, so that the printed working is in the course's own terms: 64/Re becomes 16/Re, f L/D becomes 4 f L/D.
import { tidy } from '../../quantities/numbers.js';
import { type Expression, factors, mapChildren, searchIn } from './syntax.js';

export function inFanningTerms(expression: Expression, isFriction: (name: string) => boolean): Expression {
  const rewrite = (child: Expression): Expression => inFanningTerms(child, isFriction);
  const isFactor = (child: Expression): boolean => child.type === 'symbol' && isFriction(child.name);
  if (isFactor(expression)) return scaled(expression, 4);
  const search = searchIn(expression);
  if (search && expression.type === 'call') {
    const args = [{ value: { type: 'symbol', name: search.unknown } as const }, { value: rewrite(search.balance) }];
    return scaled({ ...expression, args }, isFriction(search.unknown) ? 4 : 1);
  }
  if (expression.type !== 'product') return mapChildren(expression, rewrite);
  const fours = expression.over.filter(isFactor).length - expression.under.filter(isFactor).length;
  return scaled(
    mapChildren(expression, (child) => (isFactor(child) ? child : rewrite(child))),
    4 ** fours,
  );
}

/** The expression times a number, which joins a leading coefficient where there is one. */
export function scaled(expression: Expression, by: number): Expression {
  if (by === 1) return expression;
  if (expression.type === 'number') return { ...expression, value: tidy(expression.value * by) };
  const { over, under } = expression.type === 'product' ? expression : { over: factors(expression), under: [] };
  const withCoefficient = (list: readonly Expression[], times: number): Expression[] => {
    const [first, ...rest] = list;
    const [coefficient, others] = first?.type === 'number' && !first.unit ? [first.value, rest] : [1, list];
    const value = tidy(coefficient * times);
    return value === 1 && others.length > 0 ? [...others] : [{ type: 'number', value }, ...others];
  };
  if (by < 1 && over[0]?.type !== 'number') return { type: 'product', over, under: withCoefficient(under, 1 / by) };
  const above = withCoefficient(over, by);
  return above.length === 1 && under.length === 0 ? (above[0] as Expression) : { type: 'product', over: above, under };
}
