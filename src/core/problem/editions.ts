import { InputError } from '../common/errors.js';

/** The edition of an exam file, or of a key, that names none. */
export const FIRST_EDITION = 1;

/** The edition whose problems are in `problems/`. Each older one is frozen in `editions/`. */
export const NEWEST_EDITION = 2;

/**
 * Returns whether a problem or an exam keeps the rules of the first edition, under which a slip's marks could depend on
 * the numbers drawn. Those rules decide papers and marks that have been released, so they never change.
 */
export function hasFirstEditionRules({ edition }: { readonly edition: number }): boolean {
  return edition === FIRST_EDITION;
}

export function assertKnownEdition(edition: number): void {
  if (Number.isInteger(edition) && edition >= FIRST_EDITION && edition <= NEWEST_EDITION) return;
  const known = `Use an edition from ${FIRST_EDITION} to ${NEWEST_EDITION}`;
  throw new InputError(
    `This Flowset has no edition ${edition} of the bank.`,
    edition > NEWEST_EDITION ? `${known}, or upgrade Flowset.` : `${known}.`,
  );
}
