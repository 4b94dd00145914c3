import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { ABSOLUTE_PRESSURE, DEPTH, IDEAL_GAS, KELVINS, LAPSE_RATE, PRESSURE, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  PRESSURE,
  DEPTH,
  SPECIFIC_GRAVITY,
  ABSOLUTE_PRESSURE,
  ['Hydrostatic law, z upwards', tex`\dfrac{dp}{dz} = -\rho g`],
  IDEAL_GAS,
  KELVINS,
  LAPSE_RATE,
];
