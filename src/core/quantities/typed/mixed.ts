// Reads the values that people write with signs for units, or in two units: 8.2', 8 ft 2 in, 30° 15', 2 min 30 s.
import { isSameDimension } from '../dimensions.js';
import type { DecimalSeparator } from '../numbers.js';
import { parseUnit, type Unit } from '../units.js';
import { readNumber } from './number.js';

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const TICK = "['′]";
const TICKS = `(?:["”″]|''|′′)`;

/** Each family lists its units from the largest down, with the ways of writing them. */
const FAMILIES = [
  { ft: `(?:${TICK}|ft|feet|foot)`, in: `(?:${TICKS}|in|ins|inch|inches)` },
  { deg: '(?:°|deg|degrees?)', arcmin: `(?:${TICK}|min|minutes?)`, arcsec: TICKS },
  { h: '(?:h|hrs?|hours?)', min: '(?:mins?|minutes?)', s: '(?:s|secs?|seconds?)' },
].map((family) => {
  const pieces = Object.values(family).map((spelling) => `(?:${NUMBER} ?${spelling}[ ,-]*(?:and )?)?`);
  return { names: Object.keys(family), pattern: new RegExp(`^(-?)${pieces.join('')}\\.?$`, 'i') };
});

/**
 * Returns what the value may mean in its largest unit, likeliest first: `1,250'` has two meanings, as `1,250 ft` has.
 * The list is empty if the value is not written in one of these ways.
 */
export function readMixedUnits(
  text: string,
  expected: Unit,
  separator?: DecimalSeparator,
): { number: number; unit: Unit }[] {
  const hasSign = /['′"”″]\.?$/.test(text);
  if (!hasSign && !/^-?[\d.,]+ ?[^\d^/]+ ?\d/.test(text)) return [];
  for (const { names, pattern } of FAMILIES) {
    const [, sign, ...numbers] = pattern.exec(text) ?? [];
    const [first, ...smaller] = numbers.flatMap((digits, index) =>
      digits ? { digits, unit: parseUnit(names[index] as string) } : [],
    );
    if (!first || !isSameDimension(first.unit.dimension, expected.dimension)) continue;
    if (smaller.length === 0 && !hasSign) continue;
    const { digits, unit } = first;
    const rest = smaller.reduce(
      (sum, piece) => sum + (Number(piece.digits.replace(',', '.')) * piece.unit.factor) / unit.factor,
      0,
    );
    const meanings = readNumber(digits, separator)?.numbers ?? [];
    return meanings.map(({ value }) => ({ number: (sign ? -1 : 1) * (value + rest), unit }));
  }
  return [];
}
