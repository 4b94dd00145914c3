import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import {
  CHANNEL_THRUST,
  CONTINUITY,
  DEPTH,
  ENERGY,
  FRICTION,
  MASS_FLOW,
  METER_HEAD,
  PITOT,
  POWER,
  tex,
  VENTURI,
} from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [
  CONTINUITY,
  MASS_FLOW,
  ENERGY,
  DEPTH,
  FRICTION,
  POWER,
  PITOT,
  METER_HEAD,
  VENTURI,
  [
    'Net force on the fluid in a control volume',
    tex`\sum \vec{F} = \sum_\mathrm{out} \dot{m} \vec{V} - \sum_\mathrm{in} \dot{m} \vec{V}`,
  ],
  ['Torque on the fluid in a control volume', tex`T = \dot{m}\,(r_2 V_{t2} - r_1 V_{t1})`],
  ['Velocity relative to a moving body', tex`\vec{V}_r = \vec{V} - \vec{u}`],
  ['Kinetic power of a jet', tex`P = \dot{m} V^2/2`],
  CHANNEL_THRUST,
  ['Speed through an actuator disc', 'V_d = (V_1 + V_2)/2'],
];
