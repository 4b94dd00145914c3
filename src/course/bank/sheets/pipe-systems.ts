import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import {
  COLEBROOK,
  CONTINUITY,
  ENERGY,
  FITTING,
  FRICTION,
  HAALAND,
  POWER,
  PUMP_POWER,
  REYNOLDS,
  tex,
} from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  ENERGY,
  REYNOLDS,
  FRICTION,
  COLEBROOK,
  HAALAND,
  FITTING,
  ['Sudden enlargement', tex`h_L = \dfrac{(V_1 - V_2)^2}{2g}`],
  ['Sudden contraction', tex`h_L = \left(\dfrac{1}{C_c} - 1\right)^2 \dfrac{V_2^2}{2g}`],
  ['Pipes in parallel', tex`Q = Q_1 + Q_2, \quad h_{f1} = h_{f2}`],
  ['Hardy Cross correction', tex`\Delta Q = -\dfrac{\Sigma h}{\Sigma\,2r|Q|}, \quad h = rQ|Q|`],
  ['Water hammer, rapid closure', tex`\Delta p = \rho c V`],
  ['Wave speed in a thin elastic pipe', tex`c = \sqrt{\dfrac{K/\rho}{1 + KD/(Ee)}}`],
  ['Hoop stress in a thin pipe', tex`\sigma = \dfrac{pD}{2e}`],
  POWER,
  PUMP_POWER,
];
