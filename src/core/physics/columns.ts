import { circle } from './sections.js';

/** A stretch of one liquid at rest. */
export interface Leg {
  readonly density: number;
  /** How far the walk descends in it; negative when it climbs. */
  readonly drop: number;
}

/** Walks through liquids at rest, from a point at pressure `start`: each leg adds ρ g (drop). */
export function pressureAfter(start: number, legs: readonly Leg[], g: number): number {
  return legs.reduce((pressure, leg) => pressure + leg.density * g * leg.drop, start);
}

/** The gauge pressure under a weightless, frictionless piston. */
export function pistonPressure(force: number, bore: number): number {
  return force / circle(bore).area;
}
