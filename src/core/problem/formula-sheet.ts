import { LAWS } from './laws.js';
import type { Friction } from './problem.js';

export type NamedFormula = readonly [name: string, tex: string | Readonly<Record<Friction, string>>];
const tex = String.raw;

const ENERGY: NamedFormula = [
  'Energy equation, flow from 1 to 2',
  tex`\dfrac{p_1}{\rho g} + \dfrac{V_1^2}{2g} + z_1 = \dfrac{p_2}{\rho g} + \dfrac{V_2^2}{2g} + z_2 + h_L`,
];
const CONTINUITY: NamedFormula = ['Continuity', 'Q = A_1 V_1 = A_2 V_2'];
const DEPTH: NamedFormula = ['Pressure with depth', tex`\Delta p = \rho g h`];
const PRESSURE: NamedFormula = ['Pressure', 'p = F/A'];
const SPECIFIC_GRAVITY: NamedFormula = ['Specific gravity', tex`S = \rho/\rho_w`];
const REYNOLDS: NamedFormula = ['Reynolds number', tex`\mathrm{Re} = \dfrac{\rho V D}{\mu} = \dfrac{V D}{\nu}`];
const FRICTION: NamedFormula = ['Friction loss', LAWS.headLoss];
const LAMINAR: NamedFormula = ['Laminar friction factor, round pipe', LAWS.laminar];
const POWER: NamedFormula = ['Hydraulic power', tex`P = \rho g Q h = Q\,\Delta p`];

/**
 * The formulas that each chapter of the newest edition uses. One that several need is listed under each, and printed
 * once.
 */
export const FORMULAS: Readonly<Record<string, readonly NamedFormula[]>> = {
  'fluid-properties': [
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
  ],
  pressure: [
    PRESSURE,
    DEPTH,
    SPECIFIC_GRAVITY,
    ['Absolute pressure', tex`p_\mathrm{abs} = p_\mathrm{atm} + p_g = p_\mathrm{atm} - p_\mathrm{vac}`],
  ],
  statics: [PRESSURE, DEPTH, SPECIFIC_GRAVITY],
  'bernoulli-and-meters': [
    SPECIFIC_GRAVITY,
    CONTINUITY,
    ['Mass flow rate', tex`\dot{m} = \rho Q`],
    ENERGY,
    ['Free jet', tex`V = \sqrt{2 g h}`],
    ['Pitot-static tube', tex`V = \sqrt{2\,(p_0 - p)/\rho}`],
    ['Head across a meter, from a U-tube', tex`H = x\,(S_m/S - 1)`],
    ['Venturi meter', tex`Q = C_d A_1 \sqrt{\dfrac{2 g H}{m^2 - 1}}, \quad m = \dfrac{A_1}{A_2}`],
    [
      'Orifice meter (nozzle: subscript n)',
      tex`Q = C_o A_o \sqrt{\dfrac{2\,\Delta p}{\rho\,(1 - \beta^4)}}, \quad \beta = \dfrac{d}{D}`,
    ],
    ['Force on the fluid, in each direction', tex`F_x = \rho Q\,(V_{2x} - V_{1x})`],
  ],
  'laminar-flow': [
    SPECIFIC_GRAVITY,
    CONTINUITY,
    ENERGY,
    REYNOLDS,
    ['Hydraulic diameter', tex`D_h = 4A/P, \quad P = \text{wetted perimeter}`],
    FRICTION,
    LAMINAR,
    ['Laminar profile, round pipe', tex`u = u_\mathrm{max}\,(1 - r^2/R^2), \quad u_\mathrm{max} = 2V`],
    ['Shear stress, level pipe', tex`\tau = \dfrac{\Delta p}{L}\,\dfrac{r}{2}`],
    [
      'Poiseuille’s law, rising at angle θ',
      tex`p_1 - p_2 - \rho g L \sin\theta = \dfrac{32 \mu L V}{D^2} = \dfrac{128 \mu L Q}{\pi D^4}`,
    ],
    POWER,
  ],
  'turbulent-friction': [
    SPECIFIC_GRAVITY,
    CONTINUITY,
    REYNOLDS,
    FRICTION,
    LAMINAR,
    ['Colebrook', LAWS.colebrook],
    ['Haaland', LAWS.haaland],
    ['Chézy, full round pipe', tex`V = C \sqrt{m\,i}, \quad m = D/4, \quad i = h_f/L`],
    POWER,
  ],
  'pipe-systems': [
    CONTINUITY,
    ENERGY,
    REYNOLDS,
    FRICTION,
    ['Loss at a fitting', tex`h_L = K\,\dfrac{V^2}{2g}`],
    ['Sudden enlargement', tex`h_L = \dfrac{(V_1 - V_2)^2}{2g}`],
    ['Sudden contraction', tex`h_L = \left(\dfrac{1}{C_c} - 1\right)^2 \dfrac{V_2^2}{2g}`],
    ['Pipes in parallel', tex`Q = Q_1 + Q_2, \quad h_{f1} = h_{f2}`],
    POWER,
    ['Shaft power of a pump', tex`P = \rho g Q h_p/\eta`],
  ],
};

export interface SheetFormula {
  readonly name: string;
  readonly tex: string;
}

/** Returns these formulas without repeats, in the course's friction convention. */
export function buildFormulaSheet(formulas: readonly NamedFormula[], friction: Friction): SheetFormula[] {
  return [...new Map(formulas)].map(([name, law]) => ({ name, tex: typeof law === 'string' ? law : law[friction] }));
}
