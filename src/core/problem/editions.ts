import { InputError } from '../common/errors.js';

/** The edition of an exam file, or of a key, that names none. */
export const FIRST_EDITION = 1;

/** The edition whose problems are in `problems/`. Each older one is frozen in `editions/`. */
export const NEWEST_EDITION = 2;

export function assertKnownEdition(edition: number): void {
  if (Number.isInteger(edition) && edition >= FIRST_EDITION && edition <= NEWEST_EDITION) return;
  const known = `Use an edition from ${FIRST_EDITION} to ${NEWEST_EDITION}`;
  throw new InputError(
    `This Flowset has no edition ${edition} of the bank.`,
    edition > NEWEST_EDITION ? `${known}, or upgrade Flowset.` : `${known}.`,
  );
}
