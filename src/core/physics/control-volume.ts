// The steady balances of momentum, angular momentum and energy over the ports of a control volume. The fluid is
// incompressible, and its velocity and gauge pressure are uniform over each port. Its weight is not counted.
import { addLoads, applyForce, type Load } from './loads.js';
import type { Point } from './outline.js';

export interface Port extends Point {
  /** This is 1 at an inlet and −1 at an outlet. */
  readonly sense: 1 | -1;
  readonly Q: number;
  /** The speed relative to the body, in the direction `angle`. */
  readonly speed: number;
  readonly angle: number;
  /** The pressure times the area. */
  readonly thrust: number;
}

export interface ControlVolume {
  readonly ports: readonly Port[];
  readonly rho: number;
  /** The body moves along x at `u`, and turns anticlockwise about the origin at `omega`. */
  readonly u: number;
  readonly omega: number;
}

/** Returns the load of the fluid on the body, Σ ± (pA e + ρQ V), or undefined if the flows in and out differ. */
export function sumMomentum(volume: ControlVolume): Load | undefined {
  if (!conservesMass(volume)) return undefined;
  return addLoads(
    volume.ports.map((port) => {
      const { sense, Q, angle, thrust } = port;
      const velocity = findAbsoluteVelocity(volume, port);
      const fx = thrust * Math.cos(angle) + volume.rho * Q * velocity.x;
      const fy = thrust * Math.sin(angle) + volume.rho * Q * velocity.y;
      return applyForce(sense * fx, sense * fy, port);
    }),
  );
}

/** Returns the power that the fluid gives up, Σ ± (pA e·V + ρQ V²/2), as work on the body and as losses together. */
export function sumPower(volume: ControlVolume): number {
  if (!conservesMass(volume)) return Number.NaN;
  return volume.ports.reduce((sum, port) => {
    const { sense, Q, angle, thrust } = port;
    const { x, y } = findAbsoluteVelocity(volume, port);
    const work = thrust * (x * Math.cos(angle) + y * Math.sin(angle));
    return sum + sense * (work + (volume.rho * Q * (x * x + y * y)) / 2);
  }, 0);
}

function conservesMass({ ports }: ControlVolume): boolean {
  const net = ports.reduce((sum, { sense, Q }) => sum + sense * Q, 0);
  return Math.abs(net) <= 1e-7 * ports.reduce((sum, { Q }) => sum + Math.abs(Q), 0);
}

function findAbsoluteVelocity({ u, omega }: ControlVolume, { speed, angle, x, y }: Port): Point {
  return { x: speed * Math.cos(angle) + u - omega * y, y: speed * Math.sin(angle) + omega * x };
}
