import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import {
  IDEAL_GAS,
  KELVINS,
  MACH,
  METACENTRE,
  METACENTRIC_HEIGHT,
  REYNOLDS,
  SOUND_IN_GAS,
  tex,
  WATERPLANE,
} from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  REYNOLDS,
  ['Froude number of a model or a prototype', tex`\mathrm{Fr} = V/\sqrt{gL}`],
  ['Weber number', tex`\mathrm{We} = \rho V^2 L/\sigma`],
  ['Euler number', tex`\mathrm{Eu} = \Delta p/(\rho V^2)`],
  MACH,
  ['Speed of sound in a liquid', tex`c = \sqrt{K/\rho}`],
  SOUND_IN_GAS,
  ['Force coefficient', tex`C_F = F/(\rho V^2 L^2)`],
  IDEAL_GAS,
  KELVINS,
  METACENTRE,
  WATERPLANE,
  METACENTRIC_HEIGHT,
];
