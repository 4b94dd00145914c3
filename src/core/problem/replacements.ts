// Compiles a problem's mistakes and its alternative methods. Each puts another formula in the place of one symbol's.
import type { Document } from '../common/document.js';
import { type Attempt, KnockOnError } from '../common/faults.js';
import type { StepCompiler } from './compile-steps.js';
import type { Scope } from './formulas/compile.js';
import type { Mistake, Replacement } from './problem.js';
import type { NumericDefinition } from './schema.js';
import { compileMistakeCondition, compileReplacement } from './steps.js';
import type { SymbolTable } from './symbol-table.js';

export function compileReplacements(
  definition: NumericDefinition,
  { place }: Document,
  table: SymbolTable,
  { steps, failed }: StepCompiler,
  attempt: Attempt,
): { alternatives: Replacement[]; mistakes: Mistake[] } {
  function compile(written: Parameters<typeof compileReplacement>[0]): Replacement {
    if (written.iterate && failed.has(written.step)) throw new KnockOnError();
    const compileFor = (symbol: string, row?: number): Replacement =>
      table.focusOn({ symbol, row }, () => compileReplacement({ ...written, step: symbol }, table, steps));
    const cells = table.columns.get(written.step)?.cells as string[] | undefined;
    return cells ? joinCells(cells.map(compileFor)) : compileFor(written.step);
  }
  const alternatives = (definition.alternatives ?? []).flatMap(
    (method, index) => attempt(() => compile(method), place('alternatives', index)) ?? [],
  );
  const mistakes = (definition.mistakes ?? []).flatMap((mistake, index): Mistake[] => {
    const at = (...path: string[]) => place('mistakes', index, ...path);
    const replacement = attempt(() => compile(mistake), at('is'));
    const say = attempt(() => table.compileText(mistake.say, true), at('say'));
    const when = attempt(() => (mistake.when ? compileMistakeCondition(mistake.when, table) : undefined), at('when'));
    const applies = (mistake.only ?? table.friction) === table.friction;
    return replacement && say && applies ? [{ index, place: at(), ...replacement, say, when }] : [];
  });
  return { alternatives, mistakes };
}

/**
 * Makes one replacement of those for all the cells of a column. A working has room for only one, so it stands at the last
 * cell, and writes the other cells into the working's scope as well. No later step has read them by then.
 */
function joinCells(cells: readonly Replacement[]): Replacement {
  const last = cells.at(-1) as Replacement;
  function run(scope: Scope): number {
    const values = cells.map(({ formula }) => formula.run(scope));
    for (const [row, { symbol }] of cells.entries()) scope.set(symbol, values[row] as number);
    return values.at(-1) as number;
  }
  const symbols = [...new Set(cells.flatMap(({ formula }) => formula.symbols))];
  return { ...last, formula: { ...last.formula, symbols, run } };
}
