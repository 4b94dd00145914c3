// Steady flow in an open channel of any outline, with a gentle slope, hydrostatic pressure and a uniform velocity. A depth
// is measured from the outline's lowest point. Above an end of the outline, the water is held by an imaginary vertical
// wall that is no part of the wetted perimeter.
import { HEIGHT_FIELD } from './fluid.js';
import { findPotentialRange, visitImmersed } from './immersion.js';
import { locateMinimum } from './numerics/extremes.js';
import type { Outline } from './outline.js';

export interface FlowSection {
  readonly depth: number;
  readonly area: number;
  readonly perimeter: number;
  readonly topWidth: number;
  /** The integral of the depth below the surface over the area. */
  readonly moment: number;
}

/** No channel is deeper than this, in metres. */
export const DEEPEST_CHANNEL = 100;

export function measureFlowSection(outline: Outline, depth: number, bed = findPotentialRange(outline)[0]): FlowSection {
  const level = bed + depth;
  const start = depth > 0 && !outline.isRevolved ? 0 : Number.NaN;
  let area = start;
  let perimeter = start;
  let topWidth = start;
  let moment = start;
  visitImmersed(outline, HEIGHT_FIELD, [level], ({ y, dx, dy }, weight) => {
    const column = level - y;
    area += column * dx * weight;
    perimeter += Math.sqrt(dx * dx + dy * dy) * weight;
    topWidth += dx * weight;
    moment += (column * column * dx * weight) / 2;
  });
  return { depth, area: Math.abs(area), perimeter, topWidth: Math.abs(topWidth), moment: Math.abs(moment) };
}

/** Returns E = y + V²/2g. */
export function findSpecificEnergy({ depth, area }: FlowSection, Q: number, g: number): number {
  return depth + (Q / area) ** 2 / (2 * g);
}

/** Returns the thrust of the pressure and the flux of momentum, over ρg: M = ∫ h dA + Q²/gA. A jump conserves it. */
export function findSpecificForce({ area, moment }: FlowSection, Q: number, g: number): number {
  return moment + (Q * Q) / (g * area);
}

/** Returns Fr = V/√(gA/T). */
export function findFroudeNumber({ area, topWidth }: FlowSection, Q: number, g: number): number {
  return Q / area / Math.sqrt((g * area) / topWidth);
}

/** Returns Manning's Q = A R^(2/3) √S / n, in which n has its SI value. It holds for uniform, fully rough flow. */
export function findManningFlow({ area, perimeter }: FlowSection, n: number, slope: number): number {
  return (area * (area / perimeter) ** (2 / 3) * Math.sqrt(slope)) / n;
}

/** Returns the depth at which the specific energy is least. */
export function findCriticalDepth(outline: Outline, Q: number, g: number): number {
  const [bed] = findPotentialRange(outline);
  const findEnergy = (depth: number): number => findSpecificEnergy(measureFlowSection(outline, depth, bed), Q, g);
  const depth = locateMinimum(findEnergy, 0, DEEPEST_CHANNEL);
  return depth < DEEPEST_CHANNEL ? depth : Number.NaN;
}
