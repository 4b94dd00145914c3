import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { DEPTH, PLANE_FORCE, SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  DEPTH,
  SPECIFIC_GRAVITY,
  ['Force on a plane surface, from the pressure at its centroid', 'F = p_c A'],
  PLANE_FORCE,
  ['Depth of the centre of pressure, plane at θ to the horizontal', tex`h_p = h_c + \dfrac{I_G \sin^2\theta}{A h_c}`],
  ['Centroid to centre of pressure, down the slope', tex`e = \dfrac{\rho g I_G \sin\theta}{p_c A}`],
  ['Horizontal force on a curved surface, from its vertical projection', tex`F_H = \rho g h_c A_v`],
  ['Vertical force on a curved surface, from the volume above it', tex`F_V = \rho g V`],
  ['Resultant force on a curved surface', tex`F = \sqrt{F_H^2 + F_V^2}`],
  ['Second moment about a parallel axis', 'I = I_G + A y^2'],
  ['Rectangle of width b and height d', tex`I_G = \dfrac{b d^3}{12}`],
  [
    'Triangle of base b and height d, centroid from the base',
    tex`\bar{y} = \dfrac{d}{3}, \quad I_G = \dfrac{b d^3}{36}`,
  ],
  ['Circle', tex`A = \dfrac{\pi D^2}{4}, \quad I_G = \dfrac{\pi D^4}{64}`],
  ['Semicircle, centroid from the straight edge', tex`\bar{y} = \dfrac{4R}{3\pi}, \quad I_G = 0.1098\,R^4`],
  ['Quarter circle, centroid from each straight edge', tex`\bar{y} = \dfrac{4R}{3\pi}`],
  ['Sector of a circle, angle α in radians', tex`A = \tfrac{1}{2} R^2 \alpha`],
  ['Segment of a circle, angle α in radians', tex`A = \tfrac{1}{2} R^2 (\alpha - \sin\alpha)`],
  ['Volume of a hemisphere', tex`V = \tfrac{2}{3} \pi R^3`],
  ['Volume of a cone of height H', tex`V = \tfrac{1}{3} \pi R^2 H`],
];
