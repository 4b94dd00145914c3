// Problems are written with Darcy's friction factor. For a course that uses Fanning's, a quarter of it, each formula
// is rewritten, so that the printed working is in the course's own terms: 64/Re becomes 16/Re, f L/D becomes 4 f L/D.
import { dropBinaryNoise } from '../../quantities/numbers.js';
import { type Expression, listFactors, mapChildren, searchIn } from './syntax.js';

export function toFanningTerms(expression: Expression, isFriction: (name: string) => boolean): Expression {
  const rewrite = (child: Expression): Expression => toFanningTerms(child, isFriction);
  const isFactor = (child: Expression): boolean => child.type === 'symbol' && isFriction(child.name);
  if (isFactor(expression)) return scaleExpression(expression, 4);
  const search = searchIn(expression);
  if (search && expression.type === 'call') {
    const args = [{ value: { type: 'symbol', name: search.unknown } as const }, { value: rewrite(search.balance) }];
    return scaleExpression({ ...expression, args }, isFriction(search.unknown) ? 4 : 1);
  }
  if (expression.type !== 'product') return mapChildren(expression, rewrite);
  // A root of f gives up a 2, so that Colebrook's 2.51/(Re √f) becomes the usual 1.255/(Re √f).
  const isRoot = (child: Expression): boolean =>
    child.type === 'call' && child.name === 'sqrt' && child.args.every(({ value }) => isFactor(value));
  const fours = (list: readonly Expression[]): number => list.filter(isFactor).length + list.filter(isRoot).length / 2;
  return scaleExpression(
    mapChildren(expression, (child) => (isFactor(child) || isRoot(child) ? child : rewrite(child))),
    4 ** (fours(expression.over) - fours(expression.under)),
  );
}

/** A quarter of [−2 log x]⁻² is [−4 log x]⁻², which is how Fanning's form of such a law is known. */
function scaledInside(expression: Expression, by: number): Expression | undefined {
  if (expression.type !== 'power') return undefined;
  const { base, exponent } = expression;
  if (exponent.type !== 'number' || base.type !== 'product' || base.over[0]?.type !== 'number') return undefined;
  const inside = by ** (1 / exponent.value);
  return Number.isInteger(inside) && inside > 1 ? { ...expression, base: scaleExpression(base, inside) } : undefined;
}

/** The expression times a number, which joins a leading coefficient where there is one. */
export function scaleExpression(expression: Expression, by: number): Expression {
  if (by === 1) return expression;
  if (expression.type === 'number') return { ...expression, value: dropBinaryNoise(expression.value * by) };
  const power = scaledInside(expression, by);
  if (power) return power;
  const { over, under } = expression.type === 'product' ? expression : { over: listFactors(expression), under: [] };
  const withCoefficient = (list: readonly Expression[], times: number): Expression[] => {
    const [first, ...rest] = list;
    const [coefficient, others] = first?.type === 'number' && !first.unit ? [first.value, rest] : [1, list];
    const value = dropBinaryNoise(coefficient * times);
    return value === 1 && others.length > 0 ? [...others] : [{ type: 'number', value }, ...others];
  };
  // 64/Re may become 16/Re, but 2gDh/fL reads better as 2gDh/4fL than as 0.5gDh/fL.
  const leading = over[0]?.type === 'number' && !over[0].unit ? over[0].value : 1;
  if (by < 1 && Number.isInteger(leading) && !Number.isInteger(leading * by))
    return { type: 'product', over, under: withCoefficient(under, 1 / by) };
  const above = withCoefficient(over, by);
  return above.length === 1 && under.length === 0 ? (above[0] as Expression) : { type: 'product', over: above, under };
}
