import type { Friction } from './problem.js';

export type NamedFormula = readonly [name: string, tex: string | Readonly<Record<Friction, string>>];

export interface SheetFormula {
  readonly name: string;
  readonly tex: string;
}

/** Returns these formulas without repeats, in the course's friction convention. */
export function buildFormulaSheet(formulas: readonly NamedFormula[], friction: Friction): SheetFormula[] {
  return [...new Map(formulas)].map(([name, law]) => ({ name, tex: typeof law === 'string' ? law : law[friction] }));
}
