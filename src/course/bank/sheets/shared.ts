// The formulas that several chapters need. Each is listed under them all, and printed once.
import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { LAWS } from '../../../core/problem/laws.js';

export const tex = String.raw;

export const ENERGY: NamedFormula = [
  'Energy equation, flow from 1 to 2',
  tex`\dfrac{p_1}{\rho g} + \dfrac{V_1^2}{2g} + z_1 = \dfrac{p_2}{\rho g} + \dfrac{V_2^2}{2g} + z_2 + h_L`,
];
export const CONTINUITY: NamedFormula = ['Continuity', 'Q = A_1 V_1 = A_2 V_2'];
export const DEPTH: NamedFormula = ['Pressure with depth', tex`\Delta p = \rho g h`];
export const PRESSURE: NamedFormula = ['Pressure', 'p = F/A'];
export const SPECIFIC_GRAVITY: NamedFormula = ['Specific gravity', tex`S = \rho/\rho_w`];
export const REYNOLDS: NamedFormula = ['Reynolds number', tex`\mathrm{Re} = \dfrac{\rho V D}{\mu} = \dfrac{V D}{\nu}`];
export const FRICTION: NamedFormula = ['Friction loss', LAWS.headLoss];
export const LAMINAR: NamedFormula = ['Laminar friction factor, round pipe', LAWS.laminar];
export const POWER: NamedFormula = ['Hydraulic power', tex`P = \rho g Q h = Q\,\Delta p`];
export const ABSOLUTE_PRESSURE: NamedFormula = [
  'Absolute pressure',
  tex`p_\mathrm{abs} = p_\mathrm{atm} + p_g = p_\mathrm{atm} - p_\mathrm{vac}`,
];
export const IDEAL_GAS: NamedFormula = ['Ideal gas law', tex`p_\mathrm{abs} = \rho R T`];
export const KELVINS: NamedFormula = ['Absolute temperature', tex`T\,(\text{K}) = T\,(\text{°C}) + 273.15`];
