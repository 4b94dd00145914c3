import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { DEPTH, IDEAL_GAS, KELVINS, REYNOLDS, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  ['Newton’s law of viscosity', tex`\tau = \mu\,\dfrac{du}{dy}`],
  REYNOLDS,
  ['Reynolds number on a plate', tex`\mathrm{Re}_x = Ux/\nu, \quad \nu = \mu/\rho`],
  ['Displacement thickness', tex`\delta^* = \int_0^\delta \left(1 - \dfrac{u}{U}\right) dy`],
  ['Momentum thickness', tex`\theta = \int_0^\delta \dfrac{u}{U}\left(1 - \dfrac{u}{U}\right) dy`],
  ['Momentum integral, flat plate', tex`\tau_w = \rho U^2\,\dfrac{d\theta}{dx}`],
  ['Local and mean skin friction', tex`\tau_w = c_f\,\tfrac{1}{2}\rho U^2, \quad F = C_f\,\tfrac{1}{2}\rho U^2 A`],
  ['Laminar layer: thickness', tex`\delta = 5.0\,x/\sqrt{\mathrm{Re}_x}`],
  [
    'Laminar layer: friction',
    tex`c_f = \dfrac{0.664}{\sqrt{\mathrm{Re}_x}}, \quad C_f = \dfrac{1.328}{\sqrt{\mathrm{Re}_L}}`,
  ],
  [
    'Turbulent layer',
    tex`\delta = \dfrac{0.37\,x}{\mathrm{Re}_x^{1/5}}, \quad C_f = \dfrac{0.074}{\mathrm{Re}_L^{1/5}}`,
  ],
  ['Drag and lift', tex`F_D = C_D\,\tfrac{1}{2}\rho U^2 A, \quad F_L = C_L\,\tfrac{1}{2}\rho U^2 A`],
  ['Stokes’s law', tex`F_D = 3\pi\mu V d`],
  ['Upthrust', tex`F_B = \rho g V \quad (V = \text{displaced volume})`],
  ['Volume of a sphere', tex`V = \pi D^3/6`],
  ['Speed of a surface turning at N rpm', tex`U = \omega r, \quad \omega = 2\pi N/60`],
  ['Lift per unit length from circulation', tex`F_L/L = \rho U \Gamma, \quad \Gamma = \oint u\,ds`],
  ['Ideal flow on a cylinder with circulation', tex`u = 2U\sin\theta + \dfrac{\Gamma}{2\pi R}`],
  ['Strouhal number, shedding frequency n', tex`\mathrm{St} = nD/U`],
  ['Pitot-static tube', tex`V = \sqrt{2\,(p_0 - p)/\rho}`],
  DEPTH,
  ['Atmosphere with a lapse rate B', tex`T = T_0 - Bz, \quad p = p_0\,(T/T_0)^{g/(RB)}`],
  IDEAL_GAS,
  KELVINS,
];
