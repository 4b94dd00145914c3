import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { DEPTH, PRESSURE, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  PRESSURE,
  DEPTH,
  SPECIFIC_GRAVITY,
  ['Absolute pressure', tex`p_\mathrm{abs} = p_\mathrm{atm} + p_g = p_\mathrm{atm} - p_\mathrm{vac}`],
];
