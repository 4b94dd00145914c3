// Differences and integrals of a velocity field.
import { differentiate } from './numerics/differences.js';
import { integrate } from './numerics/quadrature.js';
import { closeOutline, type Outline, type Point, type Station } from './outline.js';

/** Returns the components u and v of a plane flow at a point. */
export type Velocity = (point: Point) => readonly [number, number];

/** Returns Γ = ∮ (u dx + v dy), in the direction of the outline, which is closed by a straight line if it is open. */
export function findCirculation(velocity: Velocity, outline: Outline): number {
  return integrateAlong(closeOutline(outline), (station) => {
    const [u, v] = velocity(station);
    return u * station.dx + v * station.dy;
  });
}

/** Returns q = ∫ (u dy − v dx), the flow per unit width that crosses an outline from its left to its right. */
export function findFlowAcross(velocity: Velocity, outline: Outline): number {
  return integrateAlong(outline, (station) => {
    const [u, v] = velocity(station);
    return u * station.dy - v * station.dx;
  });
}

/** All the pieces are integrated as one, so that a piece which adds nothing but rounding errors has no say. */
function integrateAlong({ pieces, isRevolved }: Outline, integrand: (station: Station) => number): number {
  if (isRevolved) return Number.NaN;
  return integrate((t) => pieces.reduce((sum, piece) => sum + integrand(piece(t)), 0), 0, 1);
}

/**
 * Returns the rate at which a quantity changes for a particle, by differences along the tangent to the particle's path.
 * That is Dq/Dt, found without splitting it into its local and convective parts.
 */
export function differentiateAlongPath(
  quantity: (t: number, place: readonly number[]) => number,
  t: number,
  place: readonly number[],
  velocity: readonly number[],
): number {
  const findPlaceAfter = (delay: number): number[] => place.map((x, axis) => x + delay * (velocity[axis] as number));
  return differentiate((delay) => quantity(t + delay, findPlaceAfter(delay)), 0);
}
