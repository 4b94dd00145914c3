// Reads the values that people write with signs for units, or in two units: 8.2', 8 ft 2 in, 30° 15', 2 min 30 s.
import { isSameDimension } from '../dimensions.js';
import { parseUnit, type Unit } from '../units.js';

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

/** Returns the value in its largest unit, or undefined if it is not written in one of these ways. */
export function readMixedUnits(text: string, expected: Unit): { number: number; unit: Unit } | undefined {
  const hasSign = /['′"”″]\.?$/.test(text);
  if (!hasSign && !/^-?[\d.,]+ ?[^\d^/]+ ?\d/.test(text)) return undefined;
  for (const { names, pattern } of FAMILIES) {
    const [, sign, ...numbers] = pattern.exec(text) ?? [];
    const pieces = numbers.flatMap((digits, index) =>
      digits ? { value: Number(digits.replace(',', '.')), unit: parseUnit(names[index] as string) } : [],
    );
    const unit = pieces[0]?.unit;
    if (!unit || !isSameDimension(unit.dimension, expected.dimension) || (pieces.length === 1 && !hasSign)) continue;
    const size = pieces.reduce((sum, piece) => sum + (piece.value * piece.unit.factor) / unit.factor, 0);
    return { number: sign ? -size : size, unit };
  }
  return undefined;
}
