import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { LAWS } from '../../../core/problem/laws.js';
import { CONTINUITY, ENERGY, FRICTION, LAMINAR, POWER, REYNOLDS, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  SPECIFIC_GRAVITY,
  CONTINUITY,
  ENERGY,
  REYNOLDS,
  FRICTION,
  LAMINAR,
  ['Colebrook', LAWS.colebrook],
  ['Haaland', LAWS.haaland],
  ['Chézy, full round pipe', tex`V = C \sqrt{m\,i}, \quad m = D/4, \quad i = h_f/L`],
  ['Hydraulic diameter', tex`D_h = 4A/P, \quad P = \text{wetted perimeter}`],
  ['Shear stress at a pipe’s wall', { darcy: tex`\tau_w = f \rho V^2/8`, fanning: tex`\tau_w = f \rho V^2/2` }],
  ['Shear velocity', tex`u_* = \sqrt{\tau_w/\rho}`],
  POWER,
  ['Shaft power of a pump', tex`P = \rho g Q h_p/\eta`],
];
