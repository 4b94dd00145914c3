import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { SPECIFIC_GRAVITY, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  ['Density and specific volume', tex`\rho = m/V, \quad v = 1/\rho`],
  ['Specific weight', tex`\gamma = \rho g`],
  SPECIFIC_GRAVITY,
  [
    'Bulk modulus and compressibility',
    tex`K = \dfrac{1}{\beta} = \dfrac{\Delta p}{\Delta V/V} \quad (\Delta V = \text{fall in volume})`,
  ],
  ['Newton’s law of viscosity', tex`\tau = \mu\,\dfrac{du}{dy}`],
  ['Kinematic viscosity', tex`\nu = \mu/\rho`],
  ['Poise and stokes', tex`1\ \text{P} = 0.1\ \text{Pa·s}, \quad 1\ \text{St} = 10^{-4}\ \text{m}^2\text{/s}`],
];
