// Steady flow through a rotor, with uniform velocities at its inlet and outlet, and no slip. Whirl is positive in the
// direction in which the blades move.

export interface VelocityTriangle {
  /** The blade's speed. */
  readonly u: number;
  /** The components of the absolute velocity: through the rotor, and round its axis. */
  readonly flow: number;
  readonly whirl: number;
}

/** Returns the triangle whose relative velocity is at β to the backward tangent. */
export function closeByBladeAngle(u: number, flow: number, beta: number): VelocityTriangle {
  const relativeSpeed = flow / Math.sin(beta);
  return { u, flow, whirl: u - relativeSpeed * Math.cos(beta) };
}

/** Returns the triangle whose absolute velocity is at α to the forward tangent. */
export function closeByGuideAngle(u: number, flow: number, alpha: number): VelocityTriangle {
  const absoluteSpeed = flow / Math.sin(alpha);
  return { u, flow, whirl: absoluteSpeed * Math.cos(alpha) };
}

export function findAbsoluteSpeed({ flow, whirl }: VelocityTriangle): number {
  return Math.hypot(flow, whirl);
}

export function findRelativeSpeed({ u, flow, whirl }: VelocityTriangle): number {
  return Math.hypot(flow, whirl - u);
}

export function findGuideAngle({ flow, whirl }: VelocityTriangle): number {
  return Math.atan2(flow, whirl);
}

export function findBladeAngle({ u, flow, whirl }: VelocityTriangle): number {
  return Math.atan2(flow, u - whirl);
}

/** Returns the work done on each kilogram of fluid, as ω times its gain of angular momentum: Δ(u V_w). */
export function findWorkByMomentum(inlet: VelocityTriangle, outlet: VelocityTriangle): number {
  return outlet.u * outlet.whirl - inlet.u * inlet.whirl;
}

/** Returns the rise in p/ρ + gz. In the rotating frame, with no loss, p/ρ + gz + W²/2 − u²/2 is the same all along. */
export function findStaticRise(inlet: VelocityTriangle, outlet: VelocityTriangle): number {
  const findFrameEnergy = (triangle: VelocityTriangle): number =>
    (findRelativeSpeed(triangle) ** 2 - triangle.u ** 2) / 2;
  return findFrameEnergy(inlet) - findFrameEnergy(outlet);
}

/** Returns the work done on each kilogram of fluid, as its static rise and its gain of kinetic energy. */
export function findWorkByEnergy(inlet: VelocityTriangle, outlet: VelocityTriangle): number {
  return findStaticRise(inlet, outlet) + (findAbsoluteSpeed(outlet) ** 2 - findAbsoluteSpeed(inlet) ** 2) / 2;
}
