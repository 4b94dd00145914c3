import { InputError } from '../common/errors.js';
import type { Scope } from './formulas/compile.js';
import type { Case } from './problem.js';
import type { Rules, SymbolTable } from './symbol-table.js';
import { compileFixedText } from './text.js';

export interface Cases {
  readonly cases: readonly Case[];
  readonly symbols: readonly string[];
  /** Returns the index of the first case that holds, or NaN. */
  readonly run: (scope: Scope) => number;
}

export function compileCases(written: Record<string, string>, table: SymbolTable, refuse: Rules['refuse']): Cases {
  for (const word of Object.keys(written)) compileFixedText(word, table.friction);
  const cases = Object.entries(written).map(
    ([word, when]): Case =>
      when === 'otherwise' ? { word } : { word, when: table.compileFormula(when, { expect: 'condition', refuse }) },
  );
  if (cases.length < 2 || cases.slice(0, -1).some(({ when }) => !when)) {
    throw new InputError(
      '"cases" needs two or more words, and only the last may be "otherwise".',
      'Write it like { above: y > 0, below: otherwise }.',
    );
  }
  const symbols = [...new Set(cases.flatMap(({ when }) => when?.symbols ?? []))];
  const run = (scope: Scope): number => {
    const index = cases.findIndex(({ when }) => !when || when.run(scope));
    return index >= 0 && symbols.every((symbol) => Number.isFinite(scope.get(symbol))) ? index : Number.NaN;
  };
  return { cases, symbols, run };
}
