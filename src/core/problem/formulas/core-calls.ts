// Compiles the calls of a formula that only the reference core can answer.
import { InputError, suggestName } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import { ARITHMETIC } from './arithmetic.js';
import { callCore } from './call-core.js';
import type { Compiled, Scope } from './compiled.js';
import type { CoreFunction } from './core/define.js';
import { CORE, FORMS } from './core.js';
import { measureEffort, spendEffort } from './effort.js';
import { type Expression, listSymbols } from './syntax.js';
import type { Compile, Vocabulary } from './vocabulary.js';

/** The core's functions read these from the scope, although a formula does not name them. */
const IMPLIED_SYMBOLS = ['g', 'rho_w'];

export function compileForSearch(
  expression: Expression,
  vocabulary: Vocabulary,
  compileOperation: Compile,
): Compiled<unknown> {
  if (vocabulary.sought === undefined) return compileOperation(expression, vocabulary);
  const needed = [...IMPLIED_SYMBOLS, ...listSymbols(expression)];
  if ([vocabulary.sought].flat().some((name) => needed.includes(name))) return compileOperation(expression, vocabulary);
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
  const form = FORMS.get(name);
  const core = CORE.get(name);
  if (!form && !core) {
    const otherwise = `Steps may use ${formatList([...ARITHMETIC.keys()])}. To multiply, write * before the bracket.`;
    const known = [...ARITHMETIC.keys(), ...(vocabulary.core ? [...CORE.keys(), ...FORMS.keys()] : [])];
    const cure = name === 'log' ? 'Write log10 or ln.' : suggestName(name, known, otherwise);
    throw new InputError(`"${name}" is not a function that Flowset knows.`, cure);
  }
  if (!vocabulary.core) {
    throw new InputError(
      `"${name}" belongs to the reference core, which a student does not have.`,
      'Write the step as a student would work it, and use the core in the part\'s "reference".',
    );
  }
  if (form) {
    const compileTrial: Compile = (child, inner) => chargeEachRun(child, compileExpression(child, inner));
    return form.compile(expression, { vocabulary, compile: compileExpression, compileTrial });
  }
  const compiled = args.map((arg) => ({ ...arg, value: compileExpression(arg.value, vocabulary) }));
  return callCore(name, core as CoreFunction, compiled);
}

/** A search that fails, or an integral that is hard, tries far more values than the formula was charged for. */
function chargeEachRun(expression: Expression, { kind, run }: Compiled<unknown>): Compiled<unknown> {
  const { operations } = measureEffort(expression);
  function chargeAndRun(scope: Scope): unknown {
    spendEffort(operations);
    return run(scope);
  }
  return { kind, run: chargeAndRun };
}
