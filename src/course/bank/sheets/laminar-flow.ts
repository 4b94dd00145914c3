import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { CONTINUITY, ENERGY, FRICTION, LAMINAR, POWER, REYNOLDS, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  SPECIFIC_GRAVITY,
  CONTINUITY,
  ENERGY,
  REYNOLDS,
  ['Hydraulic diameter', tex`D_h = 4A/P, \quad P = \text{wetted perimeter}`],
  FRICTION,
  LAMINAR,
  ['Laminar profile, round pipe', tex`u = u_\mathrm{max}\,(1 - r^2/R^2), \quad u_\mathrm{max} = 2V`],
  ['Shear stress, level pipe', tex`\tau = \dfrac{\Delta p}{L}\,\dfrac{r}{2}`],
  [
    'Poiseuille’s law, rising at angle θ',
    tex`p_1 - p_2 - \rho g L \sin\theta = \dfrac{32 \mu L V}{D^2} = \dfrac{128 \mu L Q}{\pi D^4}`,
  ],
  POWER,
];
