import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import {
  CONTINUITY,
  ENERGY,
  FRICTION,
  HYDRAULIC_DIAMETER,
  LAMINAR,
  POWER,
  REYNOLDS,
  SPECIFIC_GRAVITY,
  tex,
  VISCOSITY,
} from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  SPECIFIC_GRAVITY,
  CONTINUITY,
  ENERGY,
  REYNOLDS,
  HYDRAULIC_DIAMETER,
  FRICTION,
  LAMINAR,
  ['Laminar profile, round pipe', tex`u = u_\mathrm{max}\,(1 - r^2/R^2), \quad u_\mathrm{max} = 2V`],
  ['Shear stress, level pipe', tex`\tau = \dfrac{\Delta p}{L}\,\dfrac{r}{2}`],
  [
    'Poiseuille’s law, rising at angle θ',
    tex`p_1 - p_2 - \rho g L \sin\theta = \dfrac{32 \mu L V}{D^2} = \dfrac{128 \mu L Q}{\pi D^4}`,
  ],
  [
    'Laminar flow between plates a gap b apart, the upper moving at U',
    tex`u = \dfrac{U y}{b} - \dfrac{1}{2\mu}\,\dfrac{\mathrm{d}p}{\mathrm{d}x}\,y\,(b - y)`,
  ],
  ['Laminar flow between fixed plates a gap b apart', tex`\Delta p = \dfrac{12 \mu L V}{b^2}`],
  ['Laminar film of thickness h on a slope', tex`u = \dfrac{\rho g \sin\theta}{2\mu}\,y\,(2h - y)`],
  VISCOSITY,
  POWER,
];
