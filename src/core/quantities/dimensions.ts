/** The powers of the bases that `BASE` lists. */
export type Dimension = readonly number[];

/**
 * The index of each base. `other` lumps together current and the like. The last three are not dimensions of physics:
 * they record that a quantity counts turns or cycles, so that a lost factor of 2π can be noticed.
 */
export const BASE = {
  mass: 0,
  length: 1,
  time: 2,
  angle: 3,
  temperature: 4,
  amount: 5,
  other: 6,
  rpm: 7,
  revolutions: 8,
  cycles: 9,
} as const;

export type Base = keyof typeof BASE;

export function makeDimension(powers: Partial<Record<Base, number>>): Dimension {
  return Object.keys(BASE).map((base) => powers[base as Base] ?? 0);
}

export const PURE = makeDimension({});
export const ANGLE = makeDimension({ angle: 1 });
export const TEMPERATURE = makeDimension({ temperature: 1 });

/** Returns the power of one base, without the noise that thirds leave when they are added. */
export function getPower(dimension: Dimension, base: Base): number {
  const power = dimension[BASE[base]] ?? 0;
  return Math.abs(power - Math.round(power)) < 1e-9 ? Math.round(power) + 0 : power;
}

/** Returns the dimension of a × b^power. */
export function combineDimensions(a: Dimension, b: Dimension, power = 1): Dimension {
  return PURE.map((_, base) => (a[base] ?? 0) + (b[base] ?? 0) * power);
}

export function isSameDimension(a: Dimension, b: Dimension): boolean {
  for (let base = 0; base <= BASE.other; base++) if (!(Math.abs((a[base] ?? 0) - (b[base] ?? 0)) < 1e-9)) return false;
  return true;
}

export function isSameApartFromAngle(a: Dimension, b: Dimension): boolean {
  return isSameDimension(a.with(BASE.angle, 0), b.with(BASE.angle, 0));
}

/** Returns whether a formula that was written for one of these would hold for the other. 2πN/60 holds only for rpm. */
export function isInterchangeable(a: Dimension, b: Dimension): boolean {
  return isSameDimension(a, b) && getPower(a, 'rpm') === getPower(b, 'rpm');
}

/** Returns whether the quantity is a count of turns or cycles in some time, as one in rev/s or Hz is. */
export function countsTurns(dimension: Dimension): boolean {
  return getPower(dimension, 'revolutions') !== 0 || getPower(dimension, 'cycles') !== 0;
}
