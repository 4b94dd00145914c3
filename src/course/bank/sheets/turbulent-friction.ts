import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { LAWS } from '../../../core/problem/laws.js';
import { CONTINUITY, FRICTION, LAMINAR, POWER, REYNOLDS, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  SPECIFIC_GRAVITY,
  CONTINUITY,
  REYNOLDS,
  FRICTION,
  LAMINAR,
  ['Colebrook', LAWS.colebrook],
  ['Haaland', LAWS.haaland],
  ['Chézy, full round pipe', tex`V = C \sqrt{m\,i}, \quad m = D/4, \quad i = h_f/L`],
  POWER,
];
