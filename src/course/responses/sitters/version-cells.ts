// This file recognises the headings and the cells that say which version of a paper was sat.
import { foldHeading } from '../../roster/columns/identity-headings.js';

/**
 * The blank for a class with versions heads its codes with this. They were filled in before anyone sat, so they give way
 * to a version that the lecturer types beside them.
 */
export const DEALT_CODE = 'code dealt';

export const isDealtCodeHeading = (heading: string): boolean => foldHeading(heading) === foldHeading(DEALT_CODE);

const WORD = '(versione?|versao|versie|variante|ver)';
/** A bare "Set" or "Form" is not here, because it may be the student's class. */
const HEADING = new RegExp(
  `^(your|exam|test|question|paper)*(${WORD}|(paper|question)set)(letter|code|sat|taken|of(the|your)?(paper|exam|test))?$|(which|what|your)[a-z]*version`,
);
const LETTER = new RegExp(`^(?:${WORD}|set|paper)?(?<letter>[a-z])$`);

/** A closing remark in brackets is dropped, as in "Version (A to D)". */
export const isVersionHeading = (heading: string): boolean => HEADING.test(foldHeading(heading.replace(/\(.*/s, '')));

/** Returns the capital letter that a cell such as `b`, `(B)` or `Version b` gives. */
export function readVersionLetter(text: string): string | undefined {
  return LETTER.exec(foldHeading(text))?.groups?.letter?.toUpperCase();
}
