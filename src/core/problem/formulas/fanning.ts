// Problems are written with Darcy's friction factor. For a course that uses Fanning's, a quarter of it, each formula
// is rewritten, so that the printed working is in the course's own terms: 64/Re becomes 16/Re, f L/D becomes 4 f L/D.
import { dropBinaryNoise } from '../../quantities/numbers.js';
import { mapBinding, readBinding } from './binding.js';
import { type Expression, listFactors, mapChildren, readSearch } from './syntax.js';

export function toFanningTerms(expression: Expression, isFriction: (name: string) => boolean): Expression {
  const rewrite = (child: Expression): Expression => toFanningTerms(child, isFriction);
  const isFrictionFactor = (child: Expression): boolean => child.type === 'symbol' && isFriction(child.name);
  if (isFrictionFactor(expression)) return scaleExpression(expression, 4);
  const search = readSearch(expression);
  if (search && expression.type === 'call') {
    const args = [{ value: { type: 'symbol', name: search.unknown } as const }, { value: rewrite(search.balance) }];
    return scaleExpression({ ...expression, args }, isFriction(search.unknown) ? 4 : 1);
  }
  const binding = readBinding(expression);
  if (binding) {
    // A bound variable is no symbol of the problem, and it keeps Darcy's value, as its bounds do.
    const isFreeFriction = (name: string): boolean => !binding.names.includes(name) && isFriction(name);
    return mapBinding(binding, (child) => toFanningTerms(child, isFreeFriction), rewrite);
  }
  if (expression.type !== 'product') return mapChildren(expression, rewrite);
  // Each √f contributes a factor of 2, so that Colebrook's 2.51/(Re √f) becomes the usual 1.255/(Re √f).
  const isFrictionRoot = (child: Expression): boolean =>
    child.type === 'call' && child.name === 'sqrt' && child.args.every(({ value }) => isFrictionFactor(value));
  const countFrictionPower = (list: readonly Expression[]): number =>
    list.filter(isFrictionFactor).length + list.filter(isFrictionRoot).length / 2;
  return scaleExpression(
    mapChildren(expression, (child) => (isFrictionFactor(child) || isFrictionRoot(child) ? child : rewrite(child))),
    4 ** (countFrictionPower(expression.over) - countFrictionPower(expression.under)),
  );
}

/**
 * Moves a scale factor inside a power, if it becomes a whole number there. A quarter of [−2 log x]⁻² is [−4 log x]⁻²,
 * which is how Fanning's form of such a law is known.
 */
function scaleInsidePower(expression: Expression, scale: number): Expression | undefined {
  if (expression.type !== 'power') return undefined;
  const { base, exponent } = expression;
  if (exponent.type !== 'number' || base.type !== 'product' || base.over[0]?.type !== 'number') return undefined;
  const inside = scale ** (1 / exponent.value);
  return Number.isInteger(inside) && inside > 1 ? { ...expression, base: scaleExpression(base, inside) } : undefined;
}

/** Multiplies the expression by a number, which joins a leading coefficient where there is one. */
export function scaleExpression(expression: Expression, scale: number): Expression {
  if (scale === 1) return expression;
  if (expression.type === 'number') return { ...expression, value: dropBinaryNoise(expression.value * scale) };
  const power = scaleInsidePower(expression, scale);
  if (power) return power;
  const { over, under } = expression.type === 'product' ? expression : { over: listFactors(expression), under: [] };
  const scaleCoefficient = (list: readonly Expression[], multiplier: number): Expression[] => {
    const [first, ...rest] = list;
    const hasCoefficient = first?.type === 'number' && !first.unit;
    const coefficient = hasCoefficient ? first.value : 1;
    const others = hasCoefficient ? rest : list;
    const value = dropBinaryNoise(coefficient * multiplier);
    return value === 1 && others.length > 0 ? [...others] : [{ type: 'number', value }, ...others];
  };
  // 64/Re may become 16/Re, but 2gDh/fL reads better as 2gDh/4fL than as 0.5gDh/fL.
  const leading = over[0]?.type === 'number' && !over[0].unit ? over[0].value : 1;
  if (scale < 1 && Number.isInteger(leading) && !Number.isInteger(leading * scale))
    return { type: 'product', over, under: scaleCoefficient(under, 1 / scale) };
  const numerator = scaleCoefficient(over, scale);
  return numerator.length === 1 && under.length === 0
    ? (numerator[0] as Expression)
    : { type: 'product', over: numerator, under };
}
