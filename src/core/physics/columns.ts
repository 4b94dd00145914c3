import { circle } from './sections.js';

/** A stretch of one liquid at rest. */
export interface Leg {
  readonly density: number;
  /** The depth by which the path descends in this liquid; negative when it climbs. */
  readonly drop: number;
}

/**
 * Returns the pressure at the end of a path through liquids at rest, from a point at pressure `start`. Each leg adds ρ
 * g (drop).
 */
export function pressureAfter(start: number, legs: readonly Leg[], g: number): number {
  return legs.reduce((pressure, leg) => pressure + leg.density * g * leg.drop, start);
}

/** Returns the gauge pressure under a weightless, frictionless piston. */
export function pistonPressure(force: number, bore: number): number {
  return force / circle(bore).area;
}
