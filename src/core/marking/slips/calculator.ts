// Works out a miswritten formula as a student's calculator would. Its dimensions may not agree, so its value depends on
// the units, which are the consistent ones of the problem's system.
import { ARITHMETIC } from '../../problem/formulas/arithmetic.js';
import { addTerms, multiplyFactors, type Scope } from '../../problem/formulas/compiled.js';
import type { Expression } from '../../problem/formulas/syntax.js';
import type { TurningPlan } from '../../problem/formulas/turning-leaves.js';
import { BASE, type Dimension, getPower } from '../../quantities/dimensions.js';
import { toSI } from '../../quantities/quantity.js';
import { findConsistentUnit, type UnitSystem } from '../../quantities/systems.js';

type Run = (scope: Scope) => number;

/**
 * Returns a function from SI values to the formula's result, which is taken to have this dimension and is in SI units.
 * For an equation, the result is the left side less the right.
 * @param turning Where the right formula takes a speed in rad/s. Elsewhere a speed in rpm goes in as it is printed.
 */
export function compileUnchecked(
  root: Expression,
  result: Dimension,
  system: UnitSystem,
  dimensionOf: (symbol: string) => Dimension,
  turning: TurningPlan,
): Run {
  // Angles stay in radians, as the functions of arithmetic expect.
  const sizeOf = (dimension: Dimension, isConverted: boolean): number =>
    findConsistentUnit(dimension.with(BASE.angle, 0).with(BASE.rpm, 0), system).factor *
    (isConverted ? 1 : (Math.PI / 30) ** getPower(dimension, 'rpm'));

  function compileNode(node: Expression): Run {
    switch (node.type) {
      case 'number': {
        const { unit } = node;
        const size = unit ? sizeOf(unit.dimension, turning.converted.has(node)) : 1;
        const value = unit ? toSI({ value: node.value, unit }) / size : node.value;
        return () => value;
      }
      case 'symbol': {
        const size = sizeOf(dimensionOf(node.name), turning.converted.has(node));
        return (scope) => (scope.get(node.name) ?? Number.NaN) / size;
      }
      case 'sum': {
        const terms = node.terms.map(({ sign, value }) => ({ sign, run: compileNode(value) }));
        return (scope) => addTerms(terms, scope);
      }
      case 'product': {
        const over = node.over.map((factor) => ({ run: compileNode(factor) }));
        const under = node.under.map((factor) => ({ run: compileNode(factor) }));
        return (scope) => multiplyFactors(over, scope) / multiplyFactors(under, scope);
      }
      case 'power': {
        const base = compileNode(node.base);
        const exponent = compileNode(node.exponent);
        return (scope) => base(scope) ** exponent(scope);
      }
      case 'call': {
        const args = node.args.map(({ value }) => compileNode(value));
        const calculate = ARITHMETIC.get(node.name)?.run;
        return (scope) => calculate?.(...args.map((run) => run(scope))) ?? Number.NaN;
      }
      case 'compare': {
        const [left, right] = node.values.map(compileNode) as [Run, Run];
        return (scope) => left(scope) - right(scope);
      }
      default:
        return () => Number.NaN;
    }
  }

  const run = compileNode(root);
  const size = sizeOf(result, turning.givesRadians);
  return (scope) => run(scope) * size;
}
