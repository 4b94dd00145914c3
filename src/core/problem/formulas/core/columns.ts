import { type Leg, pistonPressure, pressureAfter } from '../../../physics/columns.js';
import { type CoreFunction, defineFunction, defineKind, type Topic } from './define.js';

const LEG = defineKind<Leg>('leg');

const defineLeg = (summary: string, direction: 1 | -1): CoreFunction =>
  defineFunction(summary, { takes: { h: 'm', rho: 'kg/m^3' }, gives: LEG }, ({ h, rho }) => ({
    density: rho,
    drop: direction * h,
  }));

export const COLUMNS: Topic = {
  title: 'Liquid columns',
  kinds: {
    [LEG]: 'one stretch of a path through liquids at rest',
  },
  functions: {
    walk: defineFunction(
      'Gives the pressure at the end of a path that starts at pressure `p`.',
      { takes: { p: 'Pa' }, of: LEG, gives: 'Pa' },
      ({ p }, { things, g }) => pressureAfter(p, things, g),
    ),
    down: defineLeg('Goes down by `h` through a liquid.', 1),
    up: defineLeg('Goes up by `h` through a liquid.', -1),
    piston: defineFunction(
      'Gives the gauge pressure under a piston of bore `D` that carries the force `F`.',
      { takes: { F: 'N', D: 'm' }, gives: 'Pa' },
      ({ F, D }) => pistonPressure(F, D),
    ),
  },
};
