import { findSurfaceHeight } from '../../../physics/fluid.js';
import { setInMotion } from '../../../physics/rigid-motion.js';
import { measureVolumeBelow } from '../../../physics/surface-forces.js';
import { type CoreFunction, defineFunction, type Topic } from './define.js';
import { applyToSolid, OUTLINE } from './outlines.js';
import { applyToFluids, FLUID } from './surfaces.js';

const defineTank = (summary: string, isOpen: boolean): CoreFunction =>
  defineFunction(
    summary,
    {
      takes: { tank: OUTLINE, 'a_x?': 'm/s^2', 'a_y?': 'm/s^2', 'omega?': 'rad/s' },
      of: FLUID,
      gives: FLUID,
      passes: 40,
    },
    ({ tank, a_x = 0, a_y = 0, omega = 0 }, { things, g }) =>
      applyToFluids(things, (atRest) => setInMotion(tank, atRest, { gx: a_x, gy: g + a_y, omega }, isOpen)),
  );

export const RIGID_MOTION: Topic = {
  title: 'Rigid-body motion',
  functions: {
    openTank: defineTank(
      'Accelerates or spins the fluids that were at rest in a tank, which spills at the ends of its outline.',
      true,
    ),
    closedTank: defineTank('Does the same for a tank with a lid.', false),
    surfaceAt: defineFunction(
      "Gives the height of a liquid's surface at `x`, continued through any floor or lid that it meets.",
      { takes: { x: 'm' }, of: FLUID, gives: 'm' },
      ({ x }, { things }) => applyToFluids(things, (fluid) => findSurfaceHeight(fluid, x)),
    ),
    liquidVolume: defineFunction(
      'Gives the volume of liquid inside an outline.',
      { takes: { outline: OUTLINE }, of: FLUID, gives: 'm^3', passes: 5 },
      ({ outline }, { things }) =>
        applyToFluids(things, ({ field, layers: [uppermost] }) =>
          applyToSolid(outline, (solid) => (uppermost ? measureVolumeBelow(solid, field, uppermost.top) : 0)),
        ),
    ),
  },
};
