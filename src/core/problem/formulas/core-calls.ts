// Compiles the calls of a formula that only the reference core can answer.
import { InputError, suggestName } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import { type Line, surplusHead } from '../../physics/line.js';
import { findRoot } from '../../physics/roots.js';
import { ARITHMETIC } from './arithmetic.js';
import { callCore } from './call-core.js';
import { type Compiled, evaluateOrNaN, type Scope } from './compiled.js';
import { CORE, type CoreFunction } from './core.js';
import { measureEffort, spendEffort } from './effort.js';
import { type Expression, listSymbols, readSearch } from './syntax.js';
import type { Compile, Vocabulary } from './vocabulary.js';

/** The core's functions read these from the scope, although a formula does not name them. */
const IMPLIED_SYMBOLS = ['g', 'rho_w'];

export function compileForSearch(
  expression: Expression,
  vocabulary: Vocabulary,
  compileOperation: Compile,
): Compiled<unknown> {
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

export function compileCoreCall(
  expression: Expression & { type: 'call' },
  vocabulary: Vocabulary,
  compileExpression: Compile,
): Compiled<unknown> {
  const { name, args } = expression;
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
  if (search) return compileSearch(search.unknown, search.balance, vocabulary, compileExpression);
  const compiled = args.map((arg) => ({ ...arg, value: compileExpression(arg.value, vocabulary) }));
  return callCore(name, core as CoreFunction, compiled);
}

function compileSearch(
  unknown: string,
  balance: Expression,
  vocabulary: Vocabulary,
  compileExpression: Compile,
): Compiled {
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
