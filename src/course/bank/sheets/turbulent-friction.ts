import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import {
  COLEBROOK,
  CONTINUITY,
  ENERGY,
  FRICTION,
  HAALAND,
  HYDRAULIC_DIAMETER,
  LAMINAR,
  POWER,
  PUMP_POWER,
  REYNOLDS,
  SPECIFIC_GRAVITY,
  tex,
} from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  SPECIFIC_GRAVITY,
  CONTINUITY,
  ENERGY,
  REYNOLDS,
  FRICTION,
  LAMINAR,
  COLEBROOK,
  HAALAND,
  ['Chézy, full round pipe', tex`V = C \sqrt{m\,i}, \quad m = D/4, \quad i = h_f/L`],
  HYDRAULIC_DIAMETER,
  ['Shear stress at a pipe’s wall', { darcy: tex`\tau_w = f \rho V^2/8`, fanning: tex`\tau_w = f \rho V^2/2` }],
  ['Shear velocity', tex`u_* = \sqrt{\tau_w/\rho}`],
  POWER,
  PUMP_POWER,
];
