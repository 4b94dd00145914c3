import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { ABSOLUTE_PRESSURE, CONTINUITY, DEPTH, ENERGY, IDEAL_GAS, KELVINS, SPECIFIC_GRAVITY, tex } from './shared.js';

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
  ['Speed of a surface turning at N rpm', tex`U = \omega r, \quad \omega = 2\pi N/60`],
  ['Viscous force, torque and power', tex`F = \tau A, \quad T = \int r\,\tau\,dA, \quad P = F U = T\omega`],
  ['Excess pressure in a drop', tex`\Delta p = 4\sigma/d`],
  ['Excess pressure in a soap bubble', tex`\Delta p = 8\sigma/d`],
  ['Capillary rise', tex`h = \dfrac{4\sigma\cos\theta}{\rho g d}`],
  IDEAL_GAS,
  KELVINS,
  ABSOLUTE_PRESSURE,
  DEPTH,
  CONTINUITY,
  ENERGY,
];
