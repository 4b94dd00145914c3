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
export const ANGULAR_SPEED: NamedFormula = ['Angular speed, N in rpm', tex`\omega = 2\pi N/60`];
export const SURFACE_SPEED: NamedFormula = ['Speed of a turning surface', tex`U = \omega r`];
export const VISCOSITY: NamedFormula = ['Newton’s law of viscosity', tex`\tau = \mu\,\dfrac{du}{dy}`];
export const KINEMATIC_VISCOSITY: NamedFormula = ['Kinematic viscosity', tex`\nu = \mu/\rho`];
export const LAPSE_RATE: NamedFormula = [
  'Atmosphere with a lapse rate B',
  tex`T = T_0 - Bz, \quad p = p_0\,(T/T_0)^{g/(RB)}`,
];
export const PLANE_FORCE: NamedFormula = ['Force on a plane surface, under a free surface', tex`F = \rho g h_c A`];
export const CHANNEL_THRUST: NamedFormula = [
  'Hydrostatic force across a rectangular channel',
  tex`F = \tfrac{1}{2} \rho g b y^2`,
];
export const UPTHRUST: NamedFormula = ['Upthrust', tex`F_B = \rho g V \quad (V = \text{displaced volume})`];
export const SPHERE: NamedFormula = ['Volume of a sphere', tex`V = \pi D^3/6`];
export const METACENTRE: NamedFormula = ['Metacentre above centre of buoyancy', tex`\mathrm{BM} = I/V`];
export const WATERPLANE: NamedFormula = ['Waterplane: rectangle about its long axis', 'I = L b^3/12'];
export const METACENTRIC_HEIGHT: NamedFormula = [
  'Metacentric height',
  tex`\mathrm{GM} = \mathrm{KB} + \mathrm{BM} - \mathrm{KG}`,
];
export const MASS_FLOW: NamedFormula = ['Mass flow rate', tex`\dot{m} = \rho Q`];
export const PITOT: NamedFormula = ['Pitot-static tube', tex`V = \sqrt{2\,(p_0 - p)/\rho}`];
export const METER_HEAD: NamedFormula = ['Head across a meter, from a U-tube', tex`H = x\,(S_m/S - 1)`];
export const VENTURI: NamedFormula = [
  'Venturi meter',
  tex`Q = C_d A_1 \sqrt{\dfrac{2 g H}{m^2 - 1}}, \quad m = \dfrac{A_1}{A_2}`,
];
export const MOMENTUM: NamedFormula = ['Force on the fluid, in each direction', tex`F_x = \rho Q\,(V_{2x} - V_{1x})`];
export const HYDRAULIC_DIAMETER: NamedFormula = [
  'Hydraulic diameter',
  tex`D_h = 4A/P, \quad P = \text{wetted perimeter}`,
];
export const COLEBROOK: NamedFormula = ['Colebrook', LAWS.colebrook];
export const HAALAND: NamedFormula = ['Haaland', LAWS.haaland];
export const FITTING: NamedFormula = ['Loss at a fitting', tex`h_L = K\,\dfrac{V^2}{2g}`];
export const PUMP_POWER: NamedFormula = ['Shaft power of a pump', tex`P = \rho g Q h_p/\eta`];
export const SHAFT_POWER: NamedFormula = ['Power of a rotating shaft', tex`P = T\omega`];
export const MACH: NamedFormula = ['Mach number', tex`\mathrm{Ma} = V/c`];
export const SOUND_IN_GAS: NamedFormula = ['Speed of sound in an ideal gas', tex`c = \sqrt{kRT}`];
