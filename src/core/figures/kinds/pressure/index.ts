import type { FigureKind } from '../../figure.js';
import { gaugedMachine } from './gauged-machine.js';
import { gaugedVessel } from './gauged-vessel.js';
import { layeredTank } from './layered-tank.js';
import { loadedPiston } from './loaded-piston.js';
import { pressureScale } from './pressure-scale.js';
import { pushingCylinder } from './pushing-cylinder.js';
import { shapedVessels } from './shaped-vessels.js';
import { submergedSensor } from './submerged-sensor.js';
import { vesselAtAltitudes } from './vessel-at-altitudes.js';

export const PRESSURE: readonly FigureKind[] = [
  gaugedMachine,
  gaugedVessel,
  layeredTank,
  loadedPiston,
  pressureScale,
  pushingCylinder,
  shapedVessels,
  submergedSensor,
  vesselAtAltitudes,
];
