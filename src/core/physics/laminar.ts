// These laws hold for fully developed laminar flow of a Newtonian fluid in a round pipe. They give NaN outside the
// pipe.
import { circle } from './sections.js';

/** Returns the velocity at a distance r from the axis, by Hagen and Poiseuille's parabola: u = 2V (1 − r²/R²). */
export function laminarVelocity(Q: number, bore: number, r: number): number {
  return 2 * (Q / circle(bore).area) * (1 - radiusRatio(bore, r) ** 2);
}

/** Applies Newton's law of viscosity to that parabola: τ = −μ du/dr = 4μVr/R², which is 8μV/D at the wall. */
export function laminarShear(Q: number, bore: number, mu: number, r: number): number {
  return ((8 * mu * (Q / circle(bore).area)) / bore) * radiusRatio(bore, r);
}

/**
 * Returns r/R. A point on the wall may exceed 1 by floating-point error, when r and the bore came in different units.
 */
function radiusRatio(bore: number, r: number): number {
  const ratio = (2 * r) / bore;
  return ratio >= 0 && ratio <= 1 + 1e-12 ? Math.min(ratio, 1) : Number.NaN;
}
