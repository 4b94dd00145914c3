import { combineFluids, type Fluid, findPressure, makeStillField } from '../../../physics/fluid.js';
import { type Load, reverseLoad } from '../../../physics/loads.js';
import type { Outline } from '../../../physics/outline.js';
import { integratePressure } from '../../../physics/surface-forces.js';
import { type CoreFunction, defineFunction, defineKind, type Topic } from './define.js';
import { LOAD } from './loads.js';
import { applyToSolid, OUTLINE } from './outlines.js';

export const FLUID = defineKind<Fluid>('fluid');

/** Applies a law to the fluids together, if they can be together. */
export function applyToFluids<Result>(fluids: readonly Fluid[], law: (fluid: Fluid) => Result): Result | undefined {
  const fluid = combineFluids(fluids);
  return fluid && law(fluid);
}

function defineFluidLoad(summary: string, law: (outline: Outline, fluid: Fluid) => Load | undefined): CoreFunction {
  return defineFunction(
    summary,
    { takes: { outline: OUTLINE }, of: FLUID, gives: LOAD, passes: 5 },
    ({ outline }, { things }) => applyToFluids(things, (fluid) => law(outline, fluid)),
  );
}

export const SURFACES: Topic = {
  title: 'Forces on surfaces',
  kinds: { [FLUID]: 'a liquid or a gas whose pressure is known everywhere' },
  functions: {
    liquid: defineFunction(
      'Describes a liquid at rest, water unless `rho` is given, from its level down to that of any lower liquid.',
      { takes: { level: 'm', 'rho?': 'kg/m^3' }, gives: FLUID },
      ({ level, rho }, { g, waterDensity }) => ({
        field: makeStillField(g),
        layers: [{ top: g * level, density: rho ?? waterDensity }],
        gas: 0,
      }),
    ),
    gas: defineFunction(
      'Describes a gas at a gauge pressure, which acts on any liquid below it too.',
      { takes: { p: 'Pa' }, gives: FLUID },
      ({ p }, { g }) => ({ field: makeStillField(g), layers: [], gas: p }),
    ),
    pressureAt: defineFunction(
      'Gives the pressure at a point.',
      { takes: { x: 'm', y: 'm' }, of: FLUID, gives: 'Pa' },
      (point, { things }) => applyToFluids(things, (fluid) => findPressure(fluid, point)),
    ),
    onLeft: defineFluidLoad(
      'Integrates the pressure of fluids that lie on the left of one who walks along the outline.',
      integratePressure,
    ),
    onRight: defineFluidLoad('Integrates the pressure of fluids that lie on the right.', (outline, fluid) =>
      reverseLoad(integratePressure(outline, fluid)),
    ),
    upthrust: defineFluidLoad(
      'Integrates the pressure all round the solid that an outline encloses, whichever way it was traced.',
      (outline, fluid) => applyToSolid(outline, (solid) => reverseLoad(integratePressure(solid, fluid))),
    ),
  },
};
