// Steady, fully developed laminar flow in a plane layer obeys dτ/dy = G and τ = μ du/dy, where G is the gradient of
// p + ρgz along the flow. These are integrated from the lower wall, at y = 0. They give NaN outside the layer.
import { integratePolynomial } from './numerics/quadrature.js';

export interface PlaneFlow {
  readonly mu: number;
  readonly thickness: number;
  readonly gradient: number;
  /** The velocity and the shear stress at the lower wall. */
  readonly wallSpeed: number;
  readonly wallShear: number;
}

type Layer = Omit<PlaneFlow, 'wallShear'>;

/** Returns the flow under an upper wall that moves at `speed`. The velocity there is linear in the lower wall's stress. */
export function boundByWall(layer: Layer, speed: number): PlaneFlow {
  const unsheared = findPlaneVelocity({ ...layer, wallShear: 0 }, layer.thickness);
  const perStress = findPlaneVelocity({ ...layer, gradient: 0, wallSpeed: 0, wallShear: 1 }, layer.thickness);
  return { ...layer, wallShear: (speed - unsheared) / perStress };
}

/** Returns the flow under a free surface, which bears no shear stress. */
export function boundByFreeSurface(layer: Layer): PlaneFlow {
  return { ...layer, wallShear: -findPlaneShear({ ...layer, wallShear: 0 }, layer.thickness) };
}

export function findPlaneShear({ thickness, gradient, wallShear }: PlaneFlow, y: number): number {
  return isWithin(y, thickness) ? wallShear + gradient * y : Number.NaN;
}

export function findPlaneVelocity(flow: PlaneFlow, y: number): number {
  if (!isWithin(y, flow.thickness)) return Number.NaN;
  return flow.wallSpeed + integratePolynomial((height) => findPlaneShear(flow, height) / flow.mu, 0, y);
}

export function findFlowPerWidth(flow: PlaneFlow): number {
  return integratePolynomial((y) => findPlaneVelocity(flow, y), 0, flow.thickness);
}

/** A point on the upper wall may lie beyond it by rounding, when the two lengths came in different units. */
function isWithin(y: number, thickness: number): boolean {
  return y >= 0 && y <= thickness * (1 + 1e-12);
}
