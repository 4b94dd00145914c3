import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { ABSOLUTE_PRESSURE, CONTINUITY, ENERGY, FRICTION, POWER, tex } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  ENERGY,
  FRICTION,
  ['Loss at a fitting', tex`h_L = K\,\dfrac{V^2}{2g}`],
  ABSOLUTE_PRESSURE,
  POWER,
  ['Speed of a rotor, N in rpm', tex`\omega = 2\pi N/60, \quad u = \pi D N/60`],
  ['Power of a rotating shaft', tex`P = T\omega`],
  ['Flow through a radial rotor', tex`Q = \pi D b V_f`],
  ['Euler head of a pump', tex`H_e = (u_2 V_{w2} - u_1 V_{w1})/g`],
  ['Power given to a turbine runner', tex`P = \rho Q\,(u_1 V_{w1} - u_2 V_{w2})`],
  ['Centrifugal head in an impeller', 'H = (u_2^2 - u_1^2)/2g'],
  ['Efficiencies of a pump', tex`\eta_\mathrm{man} = H_m/H_e, \quad \eta_o = \rho g Q H_m/P`],
  ['Overall efficiency of a turbine', tex`\eta_o = P/(\rho g Q H)`],
  ['Jet from a turbine nozzle', tex`V_1 = C_v\sqrt{2gH}`],
  ['Pelton wheel that turns the jet through θ', tex`P = \rho Q u\,(V_1 - u)(1 - k\cos\theta)`],
  ['Groups for similar machines', tex`\dfrac{Q}{N D^3}, \quad \dfrac{gH}{N^2 D^2}, \quad \dfrac{P}{\rho N^3 D^5}`],
  ['Specific speed of a pump', tex`N_s = N\sqrt{Q}/H^{3/4}`],
  ['Specific speed of a turbine', tex`N_s = N\sqrt{P}/H^{5/4}`],
  ['Net positive suction head', tex`\mathrm{NPSH} = \dfrac{p_\mathrm{abs} - p_v}{\rho g} + \dfrac{V^2}{2g}`],
  ['Discharge swept by one face of a piston', 'Q = A L N/60'],
  ['Acceleration head, crank radius r', tex`h_a = \dfrac{l}{g}\,\dfrac{A}{A_\mathrm{pipe}}\,\omega^2 r\cos\omega t`],
];
