// Works out a miswritten formula as a student's calculator would. Its dimensions may not agree, so its value depends on
// the units, which are the consistent ones of the problem's system.
import { ARITHMETIC } from '../../problem/formulas/arithmetic.js';
import { addTerms, multiplyFactors, type Scope } from '../../problem/formulas/compiled.js';
import type { Expression } from '../../problem/formulas/syntax.js';
import type { Dimension } from '../../quantities/dimensions.js';
import { findConsistentUnit, type UnitSystem } from '../../quantities/systems.js';

type Run = (scope: Scope) => number;

/** Returns a function from SI values to the formula's result, which is taken to have this dimension and is in SI units. */
export function compileUnchecked(
  root: Expression,
  result: Dimension,
  system: UnitSystem,
  dimensionOf: (symbol: string) => Dimension,
): Run {
  // Angles stay in radians, as the functions of arithmetic expect.
  const sizeOf = (dimension: Dimension): number =>
    system === 'SI' ? 1 : findConsistentUnit(dimension.with(3, 0), system).factor;

  function compileNode(node: Expression): Run {
    switch (node.type) {
      case 'number': {
        const value = node.unit ? (node.value * node.unit.factor) / sizeOf(node.unit.dimension) : node.value;
        return () => value;
      }
      case 'symbol': {
        const size = sizeOf(dimensionOf(node.name));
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
      default:
        return () => Number.NaN;
    }
  }

  const run = compileNode(root);
  const size = sizeOf(result);
  return (scope) => run(scope) * size;
}
