import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { ABSOLUTE_PRESSURE, IDEAL_GAS, KELVINS, MACH, SOUND_IN_GAS, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  ABSOLUTE_PRESSURE,
  IDEAL_GAS,
  KELVINS,
  ['Ratio of specific heats', tex`k = \gamma = c_p/c_v`],
  SOUND_IN_GAS,
  MACH,
  ['Half-angle of a Mach cone', tex`\sin\alpha = 1/\mathrm{Ma}`],
  ['Continuity of a gas', tex`\dot{m} = \rho_1 A_1 V_1 = \rho_2 A_2 V_2`],
  [
    'Isentropic change',
    tex`\dfrac{p_2}{p_1} = \left(\dfrac{\rho_2}{\rho_1}\right)^k = \left(\dfrac{T_2}{T_1}\right)^{k/(k-1)}`,
  ],
  ['Stagnation temperature', tex`\dfrac{T_0}{T} = 1 + \dfrac{k - 1}{2}\,\mathrm{Ma}^2`],
  ['Stagnation pressure of a gas', tex`\dfrac{p_0}{p} = \left(1 + \dfrac{k - 1}{2}\,\mathrm{Ma}^2\right)^{k/(k-1)}`],
  ['Critical pressure', tex`\dfrac{p^*}{p_0} = \left(\dfrac{2}{k + 1}\right)^{k/(k-1)}`],
  [
    'Isentropic area ratio',
    tex`\dfrac{A}{A^*} = \dfrac{1}{\mathrm{Ma}}\left(\dfrac{2 + (k - 1)\,\mathrm{Ma}^2}{k + 1}\right)^{\frac{k+1}{2(k-1)}}`,
  ],
  [
    'Normal shock: Mach number',
    tex`\mathrm{Ma}_2^2 = \dfrac{(k - 1)\,\mathrm{Ma}_1^2 + 2}{2k\,\mathrm{Ma}_1^2 - (k - 1)}`,
  ],
  ['Normal shock: pressure', tex`\dfrac{p_2}{p_1} = \dfrac{2k\,\mathrm{Ma}_1^2 - (k - 1)}{k + 1}`],
  [
    'Normal shock: temperature',
    tex`\dfrac{T_2}{T_1} = \dfrac{2 + (k - 1)\,\mathrm{Ma}_1^2}{2 + (k - 1)\,\mathrm{Ma}_2^2}`,
  ],
];
