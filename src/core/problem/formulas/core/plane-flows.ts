import {
  boundByFreeSurface,
  boundByWall,
  findFlowPerWidth,
  findPlaneShear,
  findPlaneVelocity,
  type PlaneFlow,
} from '../../../physics/plane-flow.js';
import { defineFunction, defineKind, type Topic } from './define.js';

const FLOW = defineKind<PlaneFlow>('plane flow');

export const PLANE_FLOWS: Topic = {
  title: 'Laminar flow in a layer',
  kinds: { [FLOW]: 'a laminar layer above a flat wall at y = 0, driven by its walls and by the gradient of p + ρgz' },
  functions: {
    betweenPlates: defineFunction(
      'Solves μu″ = gradient between an upper plate that moves at `U` and a lower one that moves at `U_0`.',
      { takes: { mu: 'Pa s', gap: 'm', 'gradient?': 'Pa/m', 'U?': 'm/s', 'U_0?': 'm/s' }, gives: FLOW },
      ({ mu, gap, gradient = 0, U = 0, U_0 = 0 }) => boundByWall({ mu, thickness: gap, gradient, wallSpeed: U_0 }, U),
    ),
    freeFilm: defineFunction(
      'Solves the same equation for a film with a free surface, on a wall that moves at `U_0`.',
      { takes: { mu: 'Pa s', thickness: 'm', gradient: 'Pa/m', 'U_0?': 'm/s' }, gives: FLOW },
      ({ mu, thickness, gradient, U_0 = 0 }) => boundByFreeSurface({ mu, thickness, gradient, wallSpeed: U_0 }),
    ),
    velocityAt: defineFunction(
      'Gives the velocity at `y`.',
      { takes: { y: 'm', flow: FLOW }, gives: 'm/s' },
      ({ y, flow }) => findPlaneVelocity(flow, y),
    ),
    shearAt: defineFunction('Gives μ du/dy at `y`.', { takes: { y: 'm', flow: FLOW }, gives: 'Pa' }, ({ y, flow }) =>
      findPlaneShear(flow, y),
    ),
    flowPerWidth: defineFunction(
      'Integrates the velocity across the layer.',
      { takes: { flow: FLOW }, gives: 'm^2/s', passes: 5 },
      ({ flow }) => findFlowPerWidth(flow),
    ),
  },
};
