// Checks a formula's dimensions once, and turns it into a function of plain SI numbers.
import { InputError } from '../../common/errors.js';
import { ANGLE, combineDimensions, type Dimension, PURE } from '../../quantities/dimensions.js';
import { toSI } from '../../quantities/quantity.js';
import { ARITHMETIC, type Arithmetic } from './arithmetic.js';
import {
  addTerms,
  type Compiled,
  describeKind,
  type Kind,
  multiplyFactors,
  type Scope,
  suitsKind,
} from './compiled.js';
import { compileCoreCall, compileForSearch } from './core-calls.js';
import { type Comparison, type Expression, listSymbols } from './syntax.js';
import { addTraits, findProductKind } from './turning.js';
import type { Vocabulary } from './vocabulary.js';

export { type Compiled, describeKind, type Kind, type Scope, suitsKind } from './compiled.js';

/** Comparisons forgive binary noise, so that 60 mm / 200 mm >= 0.3 holds. */
const isNearlyEqual = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(a), Math.abs(b));
const COMPARATORS: Readonly<Record<Comparison, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b && !isNearlyEqual(a, b),
  '>': (a, b) => a > b && !isNearlyEqual(a, b),
  '<=': (a, b) => a < b || isNearlyEqual(a, b),
  '>=': (a, b) => a > b || isNearlyEqual(a, b),
  '==': isNearlyEqual,
  '!=': (a, b) => (a < b || a > b) && !isNearlyEqual(a, b),
};

export function compileExpression(expression: Expression, vocabulary: Vocabulary): Compiled<unknown> {
  return compileForSearch(expression, vocabulary, compileOperation);
}

function compileOperation(expression: Expression, vocabulary: Vocabulary): Compiled<unknown> {
  const compileQuantity = (child: Expression): Compiled => requireQuantity(compileExpression(child, vocabulary));
  switch (expression.type) {
    case 'number': {
      const value = expression.unit ? toSI({ value: expression.value, unit: expression.unit }) : expression.value;
      return { kind: expression.unit?.dimension ?? (value === 0 ? 'zero' : PURE), run: () => value };
    }
    case 'symbol': {
      const { name } = expression;
      const dimension = vocabulary.dimensionOf(name);
      const kind = name === 'pi' ? addTraits(dimension, [], ['pi', 'radians']) : dimension;
      return { kind, run: (scope) => scope.get(name) ?? Number.NaN };
    }
    case 'sum': {
      const terms = expression.terms.map(({ sign, value }) => ({ sign, ...compileQuantity(value) }));
      return {
        kind: requireCommonKind(terms, 'added to or taken from'),
        run: (scope) => addTerms(terms, scope),
      };
    }
    case 'product': {
      const over = expression.over.map(compileQuantity);
      const under = expression.under.map(compileQuantity);
      const { kind, scale } = findProductKind(expression, over.map(getDimension), under.map(getDimension));
      return { kind, run: (scope) => (scale * multiplyFactors(over, scope)) / multiplyFactors(under, scope) };
    }
    case 'power': {
      const base = compileQuantity(expression.base);
      const exponent = compileQuantity(expression.exponent);
      const fixed = listSymbols(expression.exponent).length === 0;
      if (!suitsKind(exponent.kind, PURE) || !(fixed || suitsKind(base.kind, PURE))) {
        throw new InputError(
          `A power here has ${describeKind(base.kind)} raised to ${describeKind(exponent.kind)}.`,
          'A quantity with units can be raised only to a fixed pure number.',
        );
      }
      return {
        kind: raiseDimension(base, fixed ? exponent.run(new Map()) : 0),
        run: (scope) => base.run(scope) ** exponent.run(scope),
      };
    }
    case 'compare': {
      const values = expression.values.map(compileQuantity);
      requireCommonKind(values, 'compared with');
      const run = (scope: Scope): boolean => {
        const numbers = values.map((value) => value.run(scope));
        return expression.signs.every((sign, index) =>
          COMPARATORS[sign](numbers[index] as number, numbers[index + 1] as number),
        );
      };
      return { kind: 'condition', run };
    }
    case 'and':
    case 'or': {
      const sides = expression.values.map((side) => compileExpression(side, vocabulary));
      if (sides.some(({ kind }) => kind !== 'condition')) {
        throw new InputError(`"${expression.type}" joins two conditions.`, 'Put a comparison on each side of it.');
      }
      const quantifier = expression.type === 'and' ? 'every' : 'some';
      return { kind: 'condition', run: (scope) => sides[quantifier]((side) => side.run(scope)) };
    }
    case 'call':
      return compileCall(expression, vocabulary);
  }
}

function requireQuantity(compiled: Compiled<unknown>): Compiled {
  if (typeof compiled.kind === 'string' && compiled.kind !== 'zero') {
    throw new InputError(
      `This formula has ${describeKind(compiled.kind)} where a quantity belongs.`,
      'Check its brackets.',
    );
  }
  return compiled as Compiled;
}

function getDimension({ kind }: Compiled): Dimension {
  return typeof kind === 'string' ? PURE : kind;
}

function raiseDimension(base: Compiled, power: number): Dimension {
  return addTraits(combineDimensions(PURE, getDimension(base), power), [getDimension(base)]);
}

function requireCommonKind(values: readonly Compiled[], verb: string): Kind {
  const kinds = values.filter(({ kind }) => kind !== 'zero').map(getDimension);
  const [first] = kinds;
  if (!first) return 'zero';
  // The kinds may differ by a radian, as in θ − sin θ, so each is tried as the one that the others must suit.
  const common = kinds.find((wanted) => kinds.every((kind) => kind === wanted || suitsKind(kind, wanted)));
  if (common) return addTraits(common, kinds);
  const mismatch = values.find(({ kind }) => kind !== first && !suitsKind(kind, first)) as Compiled;
  const hasPureNumber = [first, mismatch.kind].some((kind) => suitsKind(kind, PURE));
  throw new InputError(
    `The dimensions do not agree: found ${describeKind(mismatch.kind)} ${verb} ${describeKind(first)}.`,
    hasPureNumber
      ? 'If a number needs a unit, write it like 6 [m/s].'
      : 'Both should be of one kind: look for a missing factor.',
  );
}

function compileCall(expression: Expression & { type: 'call' }, vocabulary: Vocabulary): Compiled<unknown> {
  const { name, args } = expression;
  const arithmetic = ARITHMETIC.get(name);
  if (arithmetic) {
    const values = args.map(({ value }) => requireQuantity(compileExpression(value, vocabulary)));
    return compileArithmetic(name, arithmetic, values);
  }
  return compileCoreCall(expression, vocabulary, compileExpression);
}

/** The dimension that an argument must have, for the functions that do not take just any. */
const ARGUMENT_DIMENSIONS: Partial<Record<Arithmetic['takes'], Dimension>> = { pure: PURE, angle: ANGLE };

function compileArithmetic(name: string, { takes, gives, arity, run }: Arithmetic, values: Compiled[]): Compiled {
  const [first] = values;
  if (!first || values.length !== (arity ?? 1))
    throw new InputError(`"${name}" takes ${arity ? 'two values' : 'one value'}.`, 'Check its commas.');
  const wanted = ARGUMENT_DIMENSIONS[takes];
  if (wanted && !suitsKind(first.kind, wanted)) {
    throw new InputError(
      `The dimensions do not agree: found ${describeKind(first.kind)} inside ${name}, expected ${describeKind(wanted)}.`,
      'Check the formula and the units of its symbols.',
    );
  }
  let kind: Kind = gives ? ANGLE : addTraits(PURE, [], takes === 'angle' ? ['radians'] : []);
  if (takes === 'root') kind = raiseDimension(first, 0.5);
  else if (takes === 'same') kind = requireCommonKind(values, 'compared with');
  return {
    kind,
    run: arity ? (scope) => run(...values.map((value) => value.run(scope))) : (scope) => run(first.run(scope)),
  };
}
