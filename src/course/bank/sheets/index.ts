import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { FORMULAS as bernoulliAndMeters } from './bernoulli-and-meters.js';
import { FORMULAS as buoyancy } from './buoyancy.js';
import { FORMULAS as fluidProperties } from './fluid-properties.js';
import { FORMULAS as forcesOnSurfaces } from './forces-on-surfaces.js';
import { FORMULAS as laminarFlow } from './laminar-flow.js';
import { FORMULAS as pipeSystems } from './pipe-systems.js';
import { FORMULAS as pressure } from './pressure.js';
import { FORMULAS as statics } from './statics.js';
import { FORMULAS as turbulentFriction } from './turbulent-friction.js';

/** The formula sheet of each chapter of the newest edition. */
export const FORMULAS: Readonly<Record<string, readonly NamedFormula[]>> = {
  'fluid-properties': fluidProperties,
  pressure: pressure,
  statics: statics,
  'forces-on-surfaces': forcesOnSurfaces,
  buoyancy: buoyancy,
  'bernoulli-and-meters': bernoulliAndMeters,
  'laminar-flow': laminarFlow,
  'turbulent-friction': turbulentFriction,
  'pipe-systems': pipeSystems,
};
