import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { CHANNEL_THRUST, CONTINUITY, ENERGY, MOMENTUM, POWER, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  ENERGY,
  ['Hydraulic radius of a channel', tex`R = A/P \quad (P = \text{wetted perimeter})`],
  ['Trapezoid, sides z across to 1 up', tex`A = (b + z y)\,y, \quad P = b + 2y\sqrt{1 + z^2}`],
  ['Part-full circle, wetted angle θ in radians', tex`A = \dfrac{D^2}{8}(\theta - \sin\theta)`],
  ['Mean shear stress in uniform channel flow', tex`\tau_0 = \rho g R S_0`],
  ['Manning, SI units', tex`V = \dfrac{1}{n} R^{2/3} \sqrt{S_0}`],
  ['Chézy, open channel', tex`V = C \sqrt{R S_0}`],
  ['Best trapezoidal section', tex`b + 2zy = 2y\sqrt{1 + z^2}, \quad R = y/2`],
  ['Froude number of a channel', tex`\mathrm{Fr} = \dfrac{V}{\sqrt{gA/T}} \quad (T = \text{top width})`],
  ['Specific energy', tex`E = y + \dfrac{V^2}{2g}`],
  ['Critical flow in a rectangle', tex`y_c = (q^2/g)^{1/3}, \quad E_\mathrm{min} = 1.5\,y_c, \quad q = Q/b`],
  MOMENTUM,
  CHANNEL_THRUST,
  ['Hydraulic jump in a rectangle', tex`\dfrac{y_2}{y_1} = \dfrac{\sqrt{1 + 8\,\mathrm{Fr}_1^2} - 1}{2}`],
  ['Head lost in a hydraulic jump', tex`h_L = \dfrac{(y_2 - y_1)^3}{4 y_1 y_2}`],
  POWER,
  ['Gradually varied flow', tex`\dfrac{\mathrm{d}E}{\mathrm{d}x} = S_0 - S_f, \quad S_f = \dfrac{n^2 V^2}{R^{4/3}}`],
];
