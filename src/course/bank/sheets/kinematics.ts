import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { CONTINUITY, ENERGY, tex } from './shared.js';

const partial = (top: string, bottom: string) => tex`\dfrac{\partial ${top}}{\partial ${bottom}}`;

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  ['Acceleration of a particle', tex`a_x = ${partial('u', 't')} + u${partial('u', 'x')} + v${partial('u', 'y')}`],
  ['Continuity at a point, incompressible', `${partial('u', 'x')} + ${partial('v', 'y')} = 0`],
  ['Vorticity', tex`\zeta = 2\omega = ${partial('v', 'x')} - ${partial('u', 'y')}`],
  ['Rate of linear strain', tex`\dot\varepsilon_x = ${partial('u', 'x')}`],
  ['Rate of shear strain', tex`\dot\gamma = ${partial('v', 'x')} + ${partial('u', 'y')}`],
  ['Circulation', tex`\Gamma = \oint (u\,\mathrm{d}x + v\,\mathrm{d}y) = \int \zeta\,\mathrm{d}A`],
  ['Stream function', tex`u = ${partial(tex`\psi`, 'y')}, \quad v = -${partial(tex`\psi`, 'x')}`],
  [
    'Polar velocities, θ anticlockwise',
    tex`v_r = \dfrac{1}{r}${partial(tex`\psi`, tex`\theta`)}, \quad v_\theta = -${partial(tex`\psi`, 'r')}`,
  ],
  ['Velocity potential', tex`u = ${partial(tex`\phi`, 'x')}, \quad v = ${partial(tex`\phi`, 'y')}`],
  ['Uniform stream along x', tex`\psi = U y`],
  ['Line source of discharge q per unit depth', tex`\psi = \dfrac{q\theta}{2\pi}, \quad v_r = \dfrac{q}{2\pi r}`],
  ['Discharge from a profile', tex`Q = \int u\,\mathrm{d}A`],
  ['Kinetic energy factor from a profile', tex`\alpha = \dfrac{1}{A V^3}\int u^3\,\mathrm{d}A`],
  ENERGY,
];
