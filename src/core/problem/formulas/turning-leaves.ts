// Finds where a formula takes an angle in radians, or a speed in rad/s, although it is printed in degrees or rpm. The
// working shows the conversion there, so that its numbers can be keyed into a calculator as they stand.
import { ANGLE, type Dimension, getPower, isInterchangeable, PURE } from '../../quantities/dimensions.js';
import { ARITHMETIC } from './arithmetic.js';
import { type Expression, listChildren } from './syntax.js';
import { dividesBySixty } from './turning.js';

export interface TurningPlan {
  /** The numbers and symbols that are taken in radians, or in rad/s. */
  readonly converted: ReadonlySet<Expression>;
  /** Whether the result is an angle or a speed of rotation that comes out in radians, or in rad/s. */
  readonly givesRadians: boolean;
}

type Measure = 'degrees' | 'rpm';

function countIn(measure: Measure, dimension: Dimension): number {
  return measure === 'rpm' ? getPower(dimension, 'rpm') : Number(isInterchangeable(dimension, ANGLE));
}

function evaluateExponent(node: Expression): number {
  if (node.type === 'number') return node.value;
  const multiply = (factors: readonly Expression[]): number =>
    factors.reduce((product, factor) => product * evaluateExponent(factor), 1);
  return node.type === 'product' ? multiply(node.over) / multiply(node.under) : Number.NaN;
}

/** @param result The dimension of the formula's result; absent for an equation. */
export function planTurning(
  root: Expression,
  result: Dimension | undefined,
  dimensionOf: (name: string) => Dimension,
): TurningPlan {
  const converted = new Set<Expression>();
  const keepsMeasure = (['degrees', 'rpm'] as const).map((measure) => {
    const addUp = (nodes: readonly Expression[]): number => nodes.reduce((sum, node) => sum + findPower(node), 0);

    /** Returns the power that all the children share, or undefined if they differ. A bare zero suits any. */
    function findCommonPower(node: Expression): number | undefined {
      const children = listChildren(node).filter((child) => child.type !== 'number' || child.value !== 0 || child.unit);
      const [first = 0, ...others] = children.map(findPower);
      return others.every((power) => power === first) ? first : undefined;
    }

    /** Returns the power of degrees, or of rpm, that is left in a node's value. */
    function findPower(node: Expression): number {
      if (node.type === 'number') return countIn(measure, node.unit?.dimension ?? PURE);
      if (node.type === 'symbol') return countIn(measure, dimensionOf(node.name));
      if (node.type === 'power') return findPower(node.base) && findPower(node.base) * evaluateExponent(node.exponent);
      if (node.type === 'product') {
        const power = addUp(node.over) - addUp(node.under);
        return measure === 'rpm' && dividesBySixty(node, power) ? 0 : power;
      }
      const { takes = 'same', gives = undefined } = (node.type === 'call' && ARITHMETIC.get(node.name)) || {};
      if (takes === 'same' || takes === 'root') return (findCommonPower(node) ?? 0) / (takes === 'root' ? 2 : 1);
      return Number(gives === 'angle' && measure === 'degrees');
    }

    function visit(node: Expression, isKept: boolean): void {
      if (node.type === 'number' || node.type === 'symbol') {
        if (!isKept && findPower(node) !== 0) converted.add(node);
        return;
      }
      let keepsChildren = isKept;
      const takes = node.type === 'call' ? ARITHMETIC.get(node.name)?.takes : 'same';
      if (node.type === 'product') keepsChildren ||= findPower(node) === 0;
      else if (takes === 'angle') keepsChildren = measure === 'degrees' && findCommonPower(node) === 1;
      else if (node.type !== 'power') keepsChildren &&= takes !== 'pure' && findCommonPower(node) !== undefined;
      for (const child of listChildren(node)) visit(child, keepsChildren);
    }

    const isKept = !result || findPower(root) === countIn(measure, result);
    visit(root, isKept);
    return isKept || countIn(measure, result) === 0;
  });
  return { converted, givesRadians: keepsMeasure.includes(false) };
}
