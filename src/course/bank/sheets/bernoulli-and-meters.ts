import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { CONTINUITY, DEPTH, ENERGY, IDEAL_GAS, KELVINS, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  SPECIFIC_GRAVITY,
  DEPTH,
  IDEAL_GAS,
  KELVINS,
  CONTINUITY,
  ['Mass flow rate', tex`\dot{m} = \rho Q`],
  ENERGY,
  ['Free jet', tex`V = \sqrt{2 g h}`],
  ['Pitot-static tube', tex`V = \sqrt{2\,(p_0 - p)/\rho}`],
  ['Head across a meter, from a U-tube', tex`H = x\,(S_m/S - 1)`],
  ['Head across a meter, from an inverted U-tube', tex`H = x\,(1 - S_m/S)`],
  ['Venturi meter', tex`Q = C_d A_1 \sqrt{\dfrac{2 g H}{m^2 - 1}}, \quad m = \dfrac{A_1}{A_2}`],
  [
    'Orifice meter (nozzle: subscript n)',
    tex`Q = C_o A_o \sqrt{\dfrac{2\,\Delta p}{\rho\,(1 - \beta^4)}}, \quad \beta = \dfrac{d}{D}`,
  ],
  ['Force on the fluid, in each direction', tex`F_x = \rho Q\,(V_{2x} - V_{1x})`],
];
