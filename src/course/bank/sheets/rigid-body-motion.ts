import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { ANGULAR_SPEED, DEPTH, ENERGY, PLANE_FORCE, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  DEPTH,
  SPECIFIC_GRAVITY,
  PLANE_FORCE,
  ['Slope of an accelerating surface', tex`\tan\theta = \dfrac{a_x}{g + a_z} \quad (z \text{ upwards})`],
  ['Pressure with depth in an accelerating liquid', tex`\Delta p = \rho\,(g + a_z)\,h`],
  ['Steady deceleration to rest', 'U^2 = 2 a s'],
  ANGULAR_SPEED,
  ['Pressure across circular streamlines', tex`\dfrac{\partial p}{\partial r} = \dfrac{\rho V^2}{r}`],
  ['Forced vortex and its surface', tex`V = \omega r, \quad z = \dfrac{\omega^2 r^2}{2g}`],
  ['Volume of a paraboloid', tex`V = \tfrac{1}{2}\pi R^2 h`],
  ['Free vortex', tex`V r = \text{constant}`],
  ENERGY,
];
