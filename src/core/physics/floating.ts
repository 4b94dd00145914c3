// A hull floats where the pressure on it bears its weight. It is heeled by tilting gravity and finding the waterline
// again, so no second moment of the waterplane is used. A hull is a closed solid, and its keel is its lowest point.
import { HEIGHT_FIELD } from './fluid.js';
import { findPotentialRange } from './immersion.js';
import { findMoment, reverseLoad } from './loads.js';
import type { Outline, Point } from './outline.js';
import { findTopOfVolume, integratePressure, measureSolid } from './surface-forces.js';

export interface Floater {
  readonly hull: Outline;
  /** The volume of liquid that has the floater's mass. */
  readonly displacement: number;
}

/** At this heel, in radians, both the curvature of the righting arm and rounding are below one part in 10¹⁰ of BM. */
const SMALL_HEEL = 1e-5;

/** Returns the depth of the keel when the hull is upright, or NaN if it sinks. */
export function findDraught({ hull, displacement }: Floater): number {
  return findTopOfVolume(hull, HEIGHT_FIELD, displacement) - findKeel(hull);
}

/** Returns KB, the height of the centre of buoyancy above the keel when the hull is upright. */
export function findBuoyancyHeight(floater: Floater): number {
  return findCentreOfBuoyancy(floater).y - findKeel(floater.hull);
}

/**
 * Returns GZ at a heel that lowers the side towards +x. It is positive if it rights the hull.
 * @param offset How far G lies towards +x from where it would keep the hull upright.
 */
export function findRightingArm(floater: Floater, KG: number, heel: number, offset: number): number {
  return findArmAbout(floater, { x: findCentreOfBuoyancy(floater).x + offset, y: findKeel(floater.hull) + KG }, heel);
}

/** Returns GM, which is the slope of GZ against the heel when the hull is upright. */
export function findMetacentricHeight(floater: Floater, KG: number): number {
  const G = { x: 0, y: findKeel(floater.hull) + KG };
  return (findArmAbout(floater, G, SMALL_HEEL) - findArmAbout(floater, G, -SMALL_HEEL)) / (2 * SMALL_HEEL);
}

function findKeel(hull: Outline): number {
  return findPotentialRange(hull)[0];
}

function findCentreOfBuoyancy({ hull, displacement }: Floater): Point {
  return measureSolid(hull, findTopOfVolume(hull, HEIGHT_FIELD, displacement));
}

function findArmAbout({ hull, displacement }: Floater, G: Point, heel: number): number {
  const field = { gx: -Math.sin(heel), gy: Math.cos(heel), omega: 0 };
  const top = findTopOfVolume(hull, field, displacement);
  const upthrust = reverseLoad(integratePressure(hull, { field, layers: [{ top, density: 1 }], gas: 0 }));
  return findMoment(upthrust, G) / displacement;
}
