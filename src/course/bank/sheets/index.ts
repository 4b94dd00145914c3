import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { FORMULAS as bernoulliAndMeters } from './bernoulli-and-meters.js';
import { FORMULAS as boundaryLayers } from './boundary-layers.js';
import { FORMULAS as buoyancy } from './buoyancy.js';
import { FORMULAS as compressibleFlow } from './compressible-flow.js';
import { FORMULAS as dimensionalAnalysis } from './dimensional-analysis.js';
import { FORMULAS as fluidProperties } from './fluid-properties.js';
import { FORMULAS as forcesOnSurfaces } from './forces-on-surfaces.js';
import { FORMULAS as kinematics } from './kinematics.js';
import { FORMULAS as laminarFlow } from './laminar-flow.js';
import { FORMULAS as momentum } from './momentum.js';
import { FORMULAS as openChannels } from './open-channels.js';
import { FORMULAS as orificesAndWeirs } from './orifices-and-weirs.js';
import { FORMULAS as pipeSystems } from './pipe-systems.js';
import { FORMULAS as pressure } from './pressure.js';
import { FORMULAS as pumpsAndTurbines } from './pumps-and-turbines.js';
import { FORMULAS as rigidBodyMotion } from './rigid-body-motion.js';
import { FORMULAS as statics } from './statics.js';
import { FORMULAS as turbulentFriction } from './turbulent-friction.js';

/** The formula sheet of each chapter of the newest edition. */
export const FORMULAS: Readonly<Record<string, readonly NamedFormula[]>> = {
  'fluid-properties': fluidProperties,
  pressure: pressure,
  statics: statics,
  'forces-on-surfaces': forcesOnSurfaces,
  buoyancy: buoyancy,
  'rigid-body-motion': rigidBodyMotion,
  kinematics: kinematics,
  'bernoulli-and-meters': bernoulliAndMeters,
  momentum: momentum,
  'orifices-and-weirs': orificesAndWeirs,
  'dimensional-analysis': dimensionalAnalysis,
  'laminar-flow': laminarFlow,
  'turbulent-friction': turbulentFriction,
  'pipe-systems': pipeSystems,
  'boundary-layers': boundaryLayers,
  'open-channels': openChannels,
  'pumps-and-turbines': pumpsAndTurbines,
  'compressible-flow': compressibleFlow,
};
