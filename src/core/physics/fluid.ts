// The pressure in fluids that are at rest, or that move as a rigid body. There grad p = ρ(g − a) = −ρ grad φ, where the
// potential is φ = g_x x + g_y y − ω²x²/2. Each liquid has one density, and a gas has no weight.
import type { Point } from './outline.js';

/** For a vessel with acceleration a, `gx` is a_x and `gy` is g + a_y. It spins at `omega` about the y axis. */
export interface Field {
  readonly gx: number;
  readonly gy: number;
  readonly omega: number;
}

/** A liquid reaches down from the potential `top` to the top of the next, or without end. */
export interface Layer {
  readonly top: number;
  readonly density: number;
}

export interface Fluid {
  readonly field: Field;
  /** The uppermost is first. */
  readonly layers: readonly Layer[];
  /** The pressure above the liquids. */
  readonly gas: number;
}

export function makeStillField(g: number): Field {
  return { gx: 0, gy: g, omega: 0 };
}

/** In this field the potential is the height. */
export const HEIGHT_FIELD = makeStillField(1);

export function findPotential({ gx, gy, omega }: Field, { x, y }: Point): number {
  return gx * x + gy * y - (omega * x * omega * x) / 2;
}

/** Returns the fluids together, or undefined if they have liquids that do not move alike. */
export function combineFluids(fluids: readonly Fluid[]): Fluid | undefined {
  const liquids = fluids.filter(({ layers }) => layers.length > 0);
  const { field } = liquids[0] ?? (fluids[0] as Fluid);
  const movesAlike = ({ field: { gx, gy, omega } }: Fluid): boolean =>
    gx === field.gx && gy === field.gy && omega === field.omega;
  const layers = liquids.flatMap((liquid) => liquid.layers).sort((a, b) => b.top - a.top);
  if (!liquids.every(movesAlike) || layers.some(({ top }) => Number.isNaN(top))) return undefined;
  return { field, layers, gas: fluids.reduce((sum, { gas }) => sum + gas, 0) };
}

/** Adds ρ Δφ for each liquid between the gas and the point. */
export function findPressure({ field, layers, gas }: Fluid, point: Point): number {
  const potential = findPotential(field, point);
  let pressure = gas;
  let densityAbove = 0;
  for (const { top, density } of layers) {
    pressure += (density - densityAbove) * Math.max(top - potential, 0);
    densityAbove = density;
  }
  return pressure;
}

/** Returns the height at x of the uppermost liquid's surface, continued through any floor or lid that it meets. */
export function findSurfaceHeight({ field, layers }: Fluid, x: number): number {
  return ((layers[0]?.top ?? Number.NaN) - findPotential(field, { x, y: 0 })) / field.gy;
}
