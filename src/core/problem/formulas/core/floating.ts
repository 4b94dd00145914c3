import {
  type Floater,
  findBuoyancyHeight,
  findDraught,
  findMetacentricHeight,
  findRightingArm,
} from '../../../physics/floating.js';
import type { Outline } from '../../../physics/outline.js';
import { type Call, defineFunction, type Topic } from './define.js';
import { applyToSolid, OUTLINE } from './outlines.js';

function applyToFloater(
  { hull, m, rho }: { hull: Outline; m: number; rho?: number },
  { waterDensity }: Call,
  law: (floater: Floater) => number,
): number | undefined {
  return applyToSolid(hull, (solid) => law({ hull: solid, displacement: m / (rho ?? waterDensity) }));
}

export const FLOATING: Topic = {
  title: 'Floating bodies',
  functions: {
    draught: defineFunction(
      'Gives the depth of the keel of a hull of mass `m`, in water unless `rho` is given.',
      { takes: { hull: OUTLINE, m: 'kg', 'rho?': 'kg/m^3' }, gives: 'm', passes: 30 },
      (given, call) => applyToFloater(given, call, findDraught),
    ),
    buoyancyHeight: defineFunction(
      'Gives KB, the height of the centre of buoyancy above the keel.',
      { takes: { hull: OUTLINE, m: 'kg', 'rho?': 'kg/m^3' }, gives: 'm', passes: 30 },
      (given, call) => applyToFloater(given, call, findBuoyancyHeight),
    ),
    metacentricHeight: defineFunction(
      'Gives GM, by heeling the hull a little to each side at a fixed displacement.',
      { takes: { hull: OUTLINE, m: 'kg', KG: 'm', 'rho?': 'kg/m^3' }, gives: 'm', passes: 100 },
      (given, call) => applyToFloater(given, call, (floater) => findMetacentricHeight(floater, given.KG)),
    ),
    rightingArm: defineFunction(
      'Gives the exact GZ at a heel towards +x, with G moved that way by any `offset`.',
      {
        takes: { hull: OUTLINE, m: 'kg', KG: 'm', heel: 'deg', 'rho?': 'kg/m^3', 'offset?': 'm' },
        gives: 'm',
        passes: 100,
      },
      (given, call) =>
        applyToFloater(given, call, (floater) => findRightingArm(floater, given.KG, given.heel, given.offset ?? 0)),
    ),
  },
};
