import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { IDEAL_GAS, KELVINS, REYNOLDS, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  REYNOLDS,
  ['Froude number of a model or a prototype', tex`\mathrm{Fr} = V/\sqrt{gL}`],
  ['Weber number', tex`\mathrm{We} = \rho V^2 L/\sigma`],
  ['Euler number', tex`\mathrm{Eu} = \Delta p/(\rho V^2)`],
  ['Mach number', tex`\mathrm{Ma} = V/c`],
  ['Speed of sound in a liquid', tex`c = \sqrt{K/\rho}`],
  ['Speed of sound in an ideal gas', tex`c = \sqrt{kRT}`],
  ['Force coefficient', tex`C_F = F/(\rho V^2 L^2)`],
  IDEAL_GAS,
  KELVINS,
  ['Metacentre above centre of buoyancy', tex`\mathrm{BM} = I/V`],
  ['Waterplane: rectangle about its long axis', 'I = L b^3/12'],
  ['Metacentric height', tex`\mathrm{GM} = \mathrm{KB} + \mathrm{BM} - \mathrm{KG}`],
];
