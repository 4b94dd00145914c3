import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import {
  DEPTH,
  IDEAL_GAS,
  KELVINS,
  METACENTRE,
  METACENTRIC_HEIGHT,
  SPECIFIC_GRAVITY,
  SPHERE,
  tex,
  UPTHRUST,
  WATERPLANE,
} from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  DEPTH,
  SPECIFIC_GRAVITY,
  UPTHRUST,
  SPHERE,
  IDEAL_GAS,
  KELVINS,
  METACENTRE,
  WATERPLANE,
  ['Waterplane: circle about a diameter', tex`I = \pi D^4/64`],
  METACENTRIC_HEIGHT,
  ['Righting moment at a small heel', tex`M_R = m g\,\mathrm{GM} \sin\theta`],
  ['Inclining test', tex`\mathrm{GM} = \dfrac{m_b\,x}{m \tan\theta} \quad (m \text{ includes } m_b)`],
  ['Period of roll', tex`T = \dfrac{2\pi k}{\sqrt{g\,\mathrm{GM}}}`],
  ['Tonne', tex`1\ \text{tonne} = 1000\ \text{kg}`],
];
