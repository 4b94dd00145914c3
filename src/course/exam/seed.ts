import { randomBytes } from 'node:crypto';
import { InputError } from '../../core/common/errors.js';

/** Makes a new seed. Whoever has an exam's seed can compute its answers, so it must not be guessable. */
export function makeRandomSeed(): string {
  return `s${randomBytes(12).toString('hex')}`;
}

/**
 * Returns the seed in the form that draws the numbers. A word processor or an email changes spaces, quotes and dashes
 * unasked, and the same exam must still give the same numbers.
 * @param guessed Whether the encoding of the file that it came from had to be guessed.
 */
export function normaliseSeed(written: string | undefined, guessed = false): string {
  const seed = (written ?? '')
    .normalize()
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[‘’‚]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[-\u2010-\u2015−]+/g, '-')
    .replaceAll('…', '...')
    .trim();
  if (!seed)
    throw new InputError('"seed" is missing.', 'Add a line such as "seed: some words that nobody will guess".');
  if (guessed && /\P{ASCII}/u.test(seed))
    throw new InputError(
      `The file is not UTF-8, so the seed may have been misread as "${seed}", which would change every number.`,
      'Check the seed, and save the file as UTF-8.',
    );
  if (/\ufffd|[ÂÃ][\x80-\xbf]|â€/.test(seed))
    throw new InputError(
      `The seed "${seed}" has been garbled by a change of encoding, which would change every number.`,
      'Type it again as it was, and save the file as UTF-8.',
    );
  return seed;
}
