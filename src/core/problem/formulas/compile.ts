// Checks a formula's dimensions once, and turns it into a function of plain SI numbers.
import { InputError, suggestName } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import { type Line, surplusHead } from '../../physics/line.js';
import { findRoot } from '../../physics/roots.js';
import { ANGLE, combineDimensions, type Dimension, PURE } from '../../quantities/dimensions.js';
import { ARITHMETIC, type Arithmetic } from './arithmetic.js';
import { callCore } from './call-core.js';
import {
  addTerms,
  type Compiled,
  describeKind,
  evaluateOrNaN,
  type Kind,
  multiplyFactors,
  type Scope,
  suitsKind,
} from './compiled.js';
import { CORE, type CoreFunction } from './core.js';
import { measureEffort, spendEffort } from './effort.js';
import { type Comparison, type Expression, listSymbols, readSearch } from './syntax.js';

export { type Compiled, describeKind, type Kind, type Scope, suitsKind } from './compiled.js';

export interface Vocabulary {
  /** Returns the dimension of a symbol that may be used here, and throws for any other. */
  dimensionOf(name: string): Dimension;
  /** Returns the dimension of a symbol that `find` is to solve for. */
  unknown(name: string): Dimension;
  /** Whether the reference core's functions may be used. */
  readonly core: boolean;
  /** The unknown of the nearest `find` round the formula. No other symbol changes in the course of that search. */
  readonly sought?: string;
}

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

/** The core's functions read these from the scope, although a formula does not name them. */
const IMPLIED_SYMBOLS = ['g', 'rho_w'];

export function compileExpression(expression: Expression, vocabulary: Vocabulary): Compiled<unknown> {
  const { sought } = vocabulary;
  if (sought === undefined || IMPLIED_SYMBOLS.includes(sought) || listSymbols(expression).includes(sought))
    return compileOperation(expression, vocabulary);
  return runOncePerSearch(compileOperation(expression, { ...vocabulary, sought: undefined }));
}

/**
 * Keeps the value of a part of a formula that does not depend on the unknown, for all the trials of one search. Each
 * search has a scope of its own, which is how the next is recognised.
 */
function runOncePerSearch({ kind, run }: Compiled<unknown>): Compiled<unknown> {
  let lastScope: Scope | undefined;
  let value: unknown;
  function recallOrRun(scope: Scope): unknown {
    if (scope !== lastScope) {
      value = run(scope);
      lastScope = scope;
    }
    return value;
  }
  return { kind, run: recallOrRun };
}

function compileOperation(expression: Expression, vocabulary: Vocabulary): Compiled<unknown> {
  const compileQuantity = (child: Expression): Compiled => requireQuantity(compileExpression(child, vocabulary));
  switch (expression.type) {
    case 'number': {
      const value = expression.value * (expression.unit?.factor ?? 1);
      return { kind: expression.unit?.dimension ?? (value === 0 ? 'zero' : PURE), run: () => value };
    }
    case 'symbol': {
      const { name } = expression;
      return { kind: vocabulary.dimensionOf(name), run: (scope) => scope.get(name) ?? Number.NaN };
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
      const numeratorDimension = over.reduce((total, factor) => combineDimensions(total, getDimension(factor)), PURE);
      return {
        kind: under.reduce((total, factor) => combineDimensions(total, getDimension(factor), -1), numeratorDimension),
        run: (scope) => multiplyFactors(over, scope) / multiplyFactors(under, scope),
      };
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
        kind: combineDimensions(PURE, getDimension(base), fixed ? exponent.run(new Map()) : 0),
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

function requireCommonKind(values: readonly Compiled[], verb: string): Kind {
  const first = values.find(({ kind }) => kind !== 'zero')?.kind ?? 'zero';
  const mismatch = values.find(({ kind }) => !suitsKind(kind, first));
  if (!mismatch) return first;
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
  const search = readSearch(expression);
  const core = CORE.get(name);
  if (!search && !core) {
    const otherwise = `Steps may use ${formatList([...ARITHMETIC.keys()])}. To multiply, write * before the bracket.`;
    const cure =
      name === 'log' ? 'Write log10 or ln.' : suggestName(name, [...ARITHMETIC.keys(), ...CORE.keys()], otherwise);
    throw new InputError(`"${name}" is not a function that Flowset knows.`, cure);
  }
  if (!vocabulary.core) {
    throw new InputError(
      `"${name}" belongs to the reference core, which a student does not have.`,
      'Write the step as a student would work it, and use the core in the part\'s "reference".',
    );
  }
  if (search) return compileSearch(search.unknown, search.balance, vocabulary);
  const compiled = args.map((arg) => ({ ...arg, value: compileExpression(arg.value, vocabulary) }));
  return callCore(name, core as CoreFunction, compiled);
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
  let kind: Kind = gives ? ANGLE : PURE;
  if (takes === 'root') kind = combineDimensions(PURE, getDimension(first), 0.5);
  else if (takes === 'same') kind = requireCommonKind(values, 'compared with');
  return {
    kind,
    run: arity ? (scope) => run(...values.map((value) => value.run(scope))) : (scope) => run(first.run(scope)),
  };
}

function compileSearch(unknown: string, balance: Expression, vocabulary: Vocabulary): Compiled {
  const kind = vocabulary.unknown(unknown);
  if (!listSymbols(balance).includes(unknown))
    throw new InputError(`"${unknown}" does not occur in what "find" is to solve.`, 'Use it there.');
  const inner = {
    ...vocabulary,
    sought: unknown,
    dimensionOf: (name: string) => (name === unknown ? kind : vocabulary.dimensionOf(name)),
  };
  const [left, right] = balance.type === 'compare' && balance.signs.join() === '==' ? balance.values : [];
  const compiled = compileExpression(
    left && right
      ? {
          type: 'sum',
          terms: [
            { sign: 1, value: left },
            { sign: -1, value: right },
          ],
        }
      : balance,
    inner,
  );
  if (!left && compiled.kind !== 'line')
    throw new InputError('"find" solves a line or an equation.', 'Write find(Q, line(...)) or find(x, a == b).');
  const residual = left ? (compiled as Compiled).run : (scope: Scope) => surplusHead(compiled.run(scope) as Line);
  const { operations } = measureEffort(balance);
  const run = (scope: Scope): number => {
    const trial = new Map(scope);
    // A search that fails tries far more values than the formula was charged for.
    const tryValue = (x: number): number => {
      spendEffort(operations);
      return residual(trial.set(unknown, x));
    };
    return evaluateOrNaN(() => findRoot(tryValue)) as number;
  };
  return { kind, run };
}
