// This file decides whether two spellings of a name are one person's.

/**
 * `same` allows for order, case and accents, and `fuller` for a middle name or an initial as well. `overlapping` names
 * share a word and no more. A name that is blank or spoilt compares as `unknown`.
 */
export type NameLikeness = 'same' | 'fuller' | 'overlapping' | 'different' | 'unknown';

/**
 * Returns whether a change of encoding has damaged a name. Saving in a code page turns the letters that it lacks into
 * "?", and opening UTF-8 as a code page turns ë into Ã«.
 */
export function isSpoiltName(name: string): boolean {
  return /[?\ufffd]|[ÂÃÄÅÐ][¡-³µ-¿€‚ƒ„…†‡ˆ‰‹‘“”•–—˜™›œžŸ]|√[^\0-\x7f]/.test(name);
}

/** Returns the words of a name in alphabetical order, without case and accents. A spoilt name has none. */
export function splitName(name: string): string[] {
  if (isSpoiltName(name)) return [];
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, '')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .sort();
}

/** Compares two names as `splitName` gives them. */
export function compareNames(one: readonly string[], other: readonly string[]): NameLikeness {
  if (one.length === 0 || other.length === 0) return 'unknown';
  if (one.join(' ') === other.join(' ')) return 'same';
  if (!one.some((word) => other.includes(word))) return 'different';
  return isShortFor(one, other) || isShortFor(other, one) ? 'fuller' : 'overlapping';
}

/** Returns whether each word of the short name begins a word of its own in the full one. */
function isShortFor(short: readonly string[], full: readonly string[]): boolean {
  const unused = [...full];
  return short.toReversed().every((word) => {
    const index = unused.findIndex((each) => each.startsWith(word));
    return index >= 0 && unused.splice(index, 1).length > 0;
  });
}
