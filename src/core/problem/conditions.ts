// Compiles the conditions under `require`, which decide what numbers a problem may have.
import type { Document, Path } from '../common/document.js';
import { locateErrors } from '../common/errors.js';
import type { Condition } from './problem.js';
import type { NumericDefinition } from './schema.js';
import type { SymbolTable } from './symbol-table.js';
import { compileFixedText } from './text.js';

export function compileConditions(
  { require: written = [] }: NumericDefinition,
  document: Document,
  table: SymbolTable,
): Condition[] {
  function compileCondition(source: string, kind: Condition['kind'], path: Path, because?: string): Condition {
    const place = document.place('require', ...path);
    return locateErrors(place, () => ({
      source,
      kind,
      place,
      because: because && compileFixedText(because, table.friction),
      ...table.compileFormula<boolean>(source, { expect: 'condition', core: true }),
    }));
  }
  if (Array.isArray(written)) return written.map((source, index) => compileCondition(source, 'unsorted', [index]));
  const { physics = [], tidy = [] } = written;
  return [
    ...physics.map((entry, index) =>
      typeof entry === 'string'
        ? compileCondition(entry, 'physics', ['physics', index])
        : compileCondition(entry.that, 'physics', ['physics', index], entry.because),
    ),
    ...tidy.map((source, index) => compileCondition(source, 'tidy', ['tidy', index])),
  ];
}
