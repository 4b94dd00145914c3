// A liquid that moves with its tank has grad p = ρ(g − a). The constant of integration is the one that keeps its volume,
// less what spills. The floor may be laid bare and the lid wetted, but the tank may not fall as fast as gravity.
import { type Field, type Fluid, findPotential } from './fluid.js';
import { findPotentialRange } from './immersion.js';
import { encloseSolid, findEnds, type Outline } from './outline.js';
import { findTopOfVolume, measureVolumeBelow } from './surface-forces.js';

/**
 * Returns the fluid that was at rest in a tank, once the tank moves in this field. An open tank spills at the ends of its
 * outline. A closed tank that is full has the pressure of its gas, and of any head above its lid, where a last bubble
 * would lie.
 */
export function setInMotion(tank: Outline, atRest: Fluid, field: Field, isOpen: boolean): Fluid | undefined {
  const solid = encloseSolid(tank);
  if (!solid || !(field.gy > 0) || atRest.field.gx !== 0 || atRest.field.omega !== 0) return undefined;
  const rim = isOpen ? findLowestRim(tank, field) : Number.POSITIVE_INFINITY;
  const lid = findPotentialRange(solid, atRest.field)[1];
  const layers = atRest.layers.map(({ top, density }) => {
    const volume = measureVolumeBelow(solid, atRest.field, Math.min(top, lid));
    const headAboveLid = Math.max(top - lid, 0) / atRest.field.gy;
    return { top: Math.min(findTopOfVolume(solid, field, volume) + field.gy * headAboveLid, rim), density };
  });
  return { field, layers, gas: atRest.gas };
}

function findLowestRim(tank: Outline, field: Field): number {
  const ends = findEnds(tank);
  if (!tank.isRevolved) return Math.min(...ends.map((end) => findPotential(field, end)));
  // The lower end of a revolved outline belongs to the floor.
  const { x, y } = ends[0].y > ends[1].y ? ends[0] : ends[1];
  return Math.min(findPotential(field, { x, y }), findPotential(field, { x: -x, y }));
}
