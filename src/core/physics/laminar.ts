// Fully developed laminar flow of a Newtonian fluid in a round pipe. Outside the pipe there is no value.
import { circle } from './sections.js';

/** Hagen and Poiseuille's parabola, u = 2V (1 − r²/R²), at a distance r from the axis. */
export function laminarVelocity(Q: number, bore: number, r: number): number {
  return 2 * (Q / circle(bore).area) * (1 - shareOfRadius(bore, r) ** 2);
}

/** Newton's law of viscosity on that parabola: τ = −μ du/dr = 4μVr/R², which is 8μV/D at the wall. */
export function laminarShear(Q: number, bore: number, mu: number, r: number): number {
  return ((8 * mu * (Q / circle(bore).area)) / bore) * shareOfRadius(bore, r);
}

/** r/R. A point on the wall may overshoot it by binary noise, when the two came in different units. */
function shareOfRadius(bore: number, r: number): number {
  const share = (2 * r) / bore;
  return share >= 0 && share <= 1 + 1e-12 ? Math.min(share, 1) : Number.NaN;
}
