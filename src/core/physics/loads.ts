// A load is a system of forces in the plane of x and y. Moments are anticlockwise.
import type { Point } from './outline.js';

export interface Load {
  readonly fx: number;
  readonly fy: number;
  /** The sum of y F_x. It is kept apart from that of x F_y, so that each component has its own line of action. */
  readonly yFx: number;
  readonly xFy: number;
}

export function applyForce(fx: number, fy: number, { x, y }: Point): Load {
  return { fx, fy, yFx: y * fx, xFy: x * fy };
}

export function addLoads(loads: readonly Load[]): Load {
  const sum = { fx: 0, fy: 0, yFx: 0, xFy: 0 };
  for (const { fx, fy, yFx, xFy } of loads) {
    sum.fx += fx;
    sum.fy += fy;
    sum.yFx += yFx;
    sum.xFy += xFy;
  }
  return sum;
}

export function reverseLoad({ fx, fy, yFx, xFy }: Load): Load {
  return { fx: -fx, fy: -fy, yFx: -yFx, xFy: -xFy };
}

/** Returns M = Σ (x − x₀) F_y − Σ (y − y₀) F_x. */
export function findMoment({ fx, fy, yFx, xFy }: Load, { x, y }: Point): number {
  return xFy - x * fy - (yFx - y * fx);
}
