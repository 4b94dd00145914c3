/** Powers of mass, length, time and angle, and of anything else (temperature, current) lumped together. */
export type Dimension = readonly number[];

export const PURE: Dimension = [0, 0, 0, 0, 0];
export const ANGLE: Dimension = [0, 0, 0, 1, 0];

/** Returns the dimension of a × b^power. */
export function combineDimensions(a: Dimension, b: Dimension, power = 1): Dimension {
  return a.map((exponent, base) => exponent + (b[base] ?? 0) * power);
}

export function isSameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((exponent, base) => Math.abs(exponent - (b[base] ?? 0)) < 1e-9);
}
