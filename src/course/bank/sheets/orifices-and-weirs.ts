import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { CONTINUITY, ENERGY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  ENERGY,
  ['Small orifice of area a', tex`Q = C_d\, a \sqrt{2 g H}, \quad C_d = C_c C_v`],
  ['Path of a horizontal jet', tex`x = V t, \quad y = \tfrac{1}{2} g t^2`],
  ['Large rectangular orifice', tex`Q = \tfrac{2}{3} C_d\, b \sqrt{2g}\,(H_2^{3/2} - H_1^{3/2})`],
  ['Loss in a mouthpiece that runs full', tex`h_L = \dfrac{(V_c - V)^2}{2g}`],
  ['Rectangular notch or weir', tex`Q = \tfrac{2}{3} C_d\, b \sqrt{2g}\,H^{3/2}`],
  ['V-notch of whole angle θ', tex`Q = \tfrac{8}{15} C_d \sqrt{2g}\,\tan(\theta/2)\,H^{5/2}`],
  ['Broad-crested weir, with its coefficient', tex`Q = C_d\, b \sqrt{g}\,\left(\tfrac{2}{3} H\right)^{3/2}`],
  ['Falling surface of area A, with no inflow', tex`-A\,\dfrac{\mathrm{d}h}{\mathrm{d}t} = Q`],
  ['Time to lower a tank with vertical sides', tex`t = \dfrac{2A\,(\sqrt{H_1} - \sqrt{H_2})}{C_d\, a \sqrt{2g}}`],
];
