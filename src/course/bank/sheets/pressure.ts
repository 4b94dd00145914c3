import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { DEPTH, PRESSURE, SPECIFIC_GRAVITY, tex } from './shared.js';

export const ABSOLUTE_PRESSURE: NamedFormula = [
  'Absolute pressure',
  tex`p_\mathrm{abs} = p_\mathrm{atm} + p_g = p_\mathrm{atm} - p_\mathrm{vac}`,
];
export const IDEAL_GAS: NamedFormula = ['Ideal gas law', tex`p_\mathrm{abs} = \rho R T`];
export const KELVINS: NamedFormula = ['Absolute temperature', tex`T\,(\text{K}) = T\,(\text{°C}) + 273.15`];

export const FORMULAS: readonly NamedFormula[] = [
  PRESSURE,
  DEPTH,
  SPECIFIC_GRAVITY,
  ABSOLUTE_PRESSURE,
  ['Hydrostatic law, z upwards', tex`\dfrac{dp}{dz} = -\rho g`],
  IDEAL_GAS,
  KELVINS,
  ['Atmosphere with a lapse rate B', tex`T = T_0 - Bz, \quad p = p_0\,(T/T_0)^{g/(RB)}`],
];
