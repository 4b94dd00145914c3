import { orderOfMagnitude } from '../../quantities/numbers.js';

type Range = readonly [least: number, greatest: number];

export const clamp = (value: number, least: number, greatest: number): number =>
  Math.min(greatest, Math.max(least, value));

/**
 * Returns a length in pixels for a size whose usual range is too wide to draw to scale. The length grows with the
 * square root of the size, so that small values still differ visibly. It stops growing at the ends of the range, since
 * a lecturer may give any number at all.
 */
export function compressToPixels(size: number, [least, greatest]: Range, [shortest, longest]: Range): number {
  const fraction = (Math.sqrt(Math.abs(size)) - Math.sqrt(least)) / (Math.sqrt(greatest) - Math.sqrt(least));
  return shortest + (longest - shortest) * clamp(fraction || 0, 0, 1);
}

/** Returns `size / whole`, kept within a range that can be drawn, even when the whole is zero. */
export function clampProportion(size: number, whole: number, [least, greatest]: Range = [0, 1]): number {
  return clamp(size / whole || 0, least, greatest);
}

/** Returns the step between the ticks of an axis: the least of 1, 2 or 5 times a power of ten that is not below `rough`. */
export function chooseTickStep(rough: number): number {
  return [1, 2, 5, 10]
    .map((multiple) => multiple * 10 ** orderOfMagnitude(rough))
    .find((size) => size >= rough) as number;
}
