// This file compares ids, codes and names, allowing for how people type them and how spreadsheets alter them.
import { distance } from 'fastest-levenshtein';
import { foldHeading } from '../../roster/columns/identity-headings.js';

export const foldCase = (text: string): string => text.normalize().toLowerCase();

/**
 * Returns an id or a code in the form in which it is compared. A spreadsheet drops leading zeros, and a student drops
 * the hyphen of a code.
 */
export const foldTypedId = (text: string): string =>
  foldCase(text)
    .replace(/[\s\-–]/g, '')
    .replace(/^0+(?=\d)/, '');

const splitName = (name: string): string[] =>
  name
    .split(/[\s,]+/)
    .map(foldHeading)
    .filter(Boolean);

/** Returns a name in the form in which it is compared. The order of its words does not count. */
export const normalizeName = (name: string): string => splitName(name).sort().join(' ');

/** Returns whether both names are given and have no word in common, even allowing for a misspelling or a short form. */
export function areNamesUnrelated(first: string, second: string): boolean {
  const firstWords = splitName(first);
  const secondWords = splitName(second);
  const areAlike = (a: string, b: string): boolean =>
    a === b ||
    (Math.min(a.length, b.length) > 2 && (a.startsWith(b) || b.startsWith(a))) ||
    (Math.min(a.length, b.length) > 3 && distance(a, b) === 1);
  if (firstWords.length === 0 || secondWords.length === 0) return false;
  return !firstWords.some((a) => secondWords.some((b) => areAlike(a, b)));
}

/** Returns whether one normalized text is the other with a character wrong, missing or added, or with two exchanged. */
export function isTypingSlip(typed: string, meant: string): boolean {
  if (Math.abs(typed.length - meant.length) > 1) return false;
  if (distance(typed, meant) === 1) return true;
  let index = 0;
  while (index < typed.length && typed[index] === meant[index]) index++;
  const exchanged = typed.slice(0, index) + typed.charAt(index + 1) + typed.charAt(index) + typed.slice(index + 2);
  return typed !== meant && exchanged === meant;
}
