// Compiles the conditions under `require`, which decide what numbers a problem may have.
import type { Document, Path } from '../common/document.js';
import type { Attempt } from '../common/faults.js';
import type { Condition } from './problem.js';
import type { NumericDefinition } from './schema.js';
import type { SymbolTable } from './symbol-table.js';
import { compileFixedText } from './text.js';

export function compileConditions(
  { require: written = [] }: NumericDefinition,
  document: Document,
  table: SymbolTable,
  attempt: Attempt,
): Condition[] {
  function compileCondition(source: string, kind: Condition['kind'], path: Path, because?: string): Condition[] {
    const place = document.place('require', ...path);
    const formula = attempt(() => table.compileFormula<boolean>(source, { expect: 'condition', core: true }), place);
    const reason = because && attempt(() => compileFixedText(because, table.friction), place);
    return formula ? [{ source, kind, place, because: reason, ...formula }] : [];
  }
  if (Array.isArray(written)) return written.flatMap((source, index) => compileCondition(source, 'unsorted', [index]));
  const { physics = [], tidy = [] } = written;
  return [
    ...physics.flatMap((entry, index) =>
      typeof entry === 'string'
        ? compileCondition(entry, 'physics', ['physics', index])
        : compileCondition(entry.that, 'physics', ['physics', index], entry.because),
    ),
    ...tidy.flatMap((source, index) => compileCondition(source, 'tidy', ['tidy', index])),
  ];
}
