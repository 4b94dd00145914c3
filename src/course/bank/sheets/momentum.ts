import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { CONTINUITY, DEPTH, ENERGY, FRICTION, POWER, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  ['Mass flow rate', tex`\dot{m} = \rho Q`],
  ENERGY,
  DEPTH,
  FRICTION,
  POWER,
  ['Pitot-static tube', tex`V = \sqrt{2\,(p_0 - p)/\rho}`],
  ['Head across a meter, from a U-tube', tex`H = x\,(S_m/S - 1)`],
  ['Venturi meter', tex`Q = C_d A_1 \sqrt{\dfrac{2 g H}{m^2 - 1}}, \quad m = \dfrac{A_1}{A_2}`],
  [
    'Net force on the fluid in a control volume',
    tex`\sum \vec{F} = \sum_\mathrm{out} \dot{m} \vec{V} - \sum_\mathrm{in} \dot{m} \vec{V}`,
  ],
  ['Torque on the fluid in a control volume', tex`T = \dot{m}\,(r_2 V_{t2} - r_1 V_{t1})`],
  ['Velocity relative to a moving body', tex`\vec{V}_r = \vec{V} - \vec{u}`],
  ['Kinetic power of a jet', tex`P = \dot{m} V^2/2`],
  ['Hydrostatic thrust on a channel section', tex`F = \rho g b y^2/2`],
  ['Speed through an actuator disc', 'V_d = (V_1 + V_2)/2'],
];
