import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { CONTINUITY, ENERGY, FRICTION, POWER, REYNOLDS, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  ENERGY,
  REYNOLDS,
  FRICTION,
  ['Loss at a fitting', tex`h_L = K\,\dfrac{V^2}{2g}`],
  ['Sudden enlargement', tex`h_L = \dfrac{(V_1 - V_2)^2}{2g}`],
  ['Sudden contraction', tex`h_L = \left(\dfrac{1}{C_c} - 1\right)^2 \dfrac{V_2^2}{2g}`],
  ['Pipes in parallel', tex`Q = Q_1 + Q_2, \quad h_{f1} = h_{f2}`],
  POWER,
  ['Shaft power of a pump', tex`P = \rho g Q h_p/\eta`],
];
