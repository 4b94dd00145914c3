// The load of a fluid on a surface is F = ∫ p n dA, and its moment is ∫ r × p n dA. No centroid or second moment of area
// is used.
import { type Field, type Fluid, findPressure, HEIGHT_FIELD } from './fluid.js';
import { findPotentialRange, visitImmersed } from './immersion.js';
import type { Load } from './loads.js';
import type { Outline, Point } from './outline.js';
import { findSignChange } from './roots.js';

/** Returns the load of a fluid that lies on the left of one who walks along the outline. */
export function integratePressure(outline: Outline, fluid: Fluid): Load {
  const tops = fluid.layers.map(({ top }) => top);
  if (fluid.gas !== 0 || tops.length === 0) tops.unshift(Number.POSITIVE_INFINITY);
  const load = { fx: 0, fy: 0, yFx: 0, xFy: 0 };
  const cosines = outline.isRevolved ? listMeridians(fluid.field) : [1];
  for (const cosine of cosines) {
    const inPlane = { ...fluid, field: { ...fluid.field, gx: fluid.field.gx * cosine } };
    visitImmersed(outline, inPlane.field, tops, (station, weight) => {
      const thrust = (findPressure(inPlane, station) * station.width * weight) / cosines.length;
      const fx = thrust * station.dy * cosine;
      const fy = -thrust * station.dx;
      load.fx += fx;
      load.fy += fy;
      load.yFx += station.y * fx;
      load.xFy += station.x * cosine * fy;
    });
  }
  return load;
}

/**
 * Returns the cosines of the angles round the axis at which a surface of revolution is sampled. Evenly spaced samples
 * converge very fast for a tilted liquid, but only slowly once its surface crosses an edge.
 */
function listMeridians({ gx, gy }: Field): number[] {
  if (gx === 0) return [0];
  const count = Math.abs(gx) < 1e-4 * gy ? 2 : 8;
  return Array.from({ length: count }, (_, index) => Math.cos(((index + 0.5) * Math.PI) / count));
}

/** Returns the volume of a solid below the potential `top`, from the weight of a liquid that would fill it so far. */
export function measureVolumeBelow(solid: Outline, field: Field, top: number): number {
  return -integratePressure(solid, { field, layers: [{ top, density: 1 }], gas: 0 }).fy / field.gy;
}

/** Returns the potential below which a solid has this volume, or NaN if the solid is too small. */
export function findTopOfVolume(solid: Outline, field: Field, volume: number): number {
  const [least, greatest] = findPotentialRange(solid, field);
  const findExcess = (top: number): number => measureVolumeBelow(solid, field, top) - volume;
  const spare = findExcess(greatest);
  if (Math.abs(spare) <= 1e-12 * volume) return greatest;
  // An excess as small as rounding counts as none, which ends the search several passes sooner.
  function findClearExcess(top: number): number {
    if (top === greatest) return spare;
    const excess = findExcess(top);
    return Math.abs(excess) <= 2e-15 * volume ? 0 : excess;
  }
  return findSignChange(findClearExcess, least, greatest);
}

/** Returns the volume and the centroid of the part of a solid that is below a level, by default all of it. */
export function measureSolid(solid: Outline, level = findPotentialRange(solid)[1]): Point & { volume: number } {
  let volume = 0;
  let xMoment = 0;
  let yMoment = 0;
  visitImmersed(solid, HEIGHT_FIELD, [level], ({ x, y, dx, width }, weight) => {
    const column = (level - y) * width * dx * weight;
    volume += column;
    xMoment += column * x;
    yMoment += (column * (level + y)) / 2;
  });
  return { volume, x: solid.isRevolved ? 0 : xMoment / volume, y: yMoment / volume };
}
