import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { DEPTH, IDEAL_GAS, KELVINS, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  DEPTH,
  SPECIFIC_GRAVITY,
  ['Upthrust', tex`F_B = \rho g V \quad (V = \text{displaced volume})`],
  ['Volume of a sphere', tex`V = \pi D^3/6`],
  IDEAL_GAS,
  KELVINS,
  ['Metacentre above centre of buoyancy', tex`\mathrm{BM} = I/V`],
  ['Waterplane: rectangle about its long axis', 'I = L b^3/12'],
  ['Waterplane: circle about a diameter', tex`I = \pi D^4/64`],
  ['Metacentric height', tex`\mathrm{GM} = \mathrm{KB} + \mathrm{BM} - \mathrm{KG}`],
  ['Righting moment at a small heel', tex`M_R = m g\,\mathrm{GM} \sin\theta`],
  ['Inclining test', tex`\mathrm{GM} = \dfrac{m_b\,x}{m \tan\theta} \quad (m \text{ includes } m_b)`],
  ['Period of roll', tex`T = \dfrac{2\pi k}{\sqrt{g\,\mathrm{GM}}}`],
  ['Tonne', tex`1\ \text{tonne} = 1000\ \text{kg}`],
];
