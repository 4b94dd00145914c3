import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import {
  CONTINUITY,
  DEPTH,
  ENERGY,
  IDEAL_GAS,
  KELVINS,
  MASS_FLOW,
  METER_HEAD,
  MOMENTUM,
  PITOT,
  SPECIFIC_GRAVITY,
  tex,
  VENTURI,
} from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  SPECIFIC_GRAVITY,
  DEPTH,
  IDEAL_GAS,
  KELVINS,
  CONTINUITY,
  MASS_FLOW,
  ENERGY,
  ['Free jet', tex`V = \sqrt{2 g h}`],
  PITOT,
  METER_HEAD,
  ['Head across a meter, from an inverted U-tube', tex`H = x\,(1 - S_m/S)`],
  VENTURI,
  [
    'Orifice meter (nozzle: subscript n)',
    tex`Q = C_o A_o \sqrt{\dfrac{2\,\Delta p}{\rho\,(1 - \beta^4)}}, \quad \beta = \dfrac{d}{D}`,
  ],
  MOMENTUM,
];
