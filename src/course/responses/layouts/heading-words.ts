// This file tests a heading or a cell against a list of words in many languages.
import { foldHeading } from '../../roster/columns/identity-headings.js';

/**
 * Returns a test for the words of a list, which are separated by commas. Case, accents, spaces and punctuation do not
 * count.
 */
export function matchAnyOf(list: string): (text: string) => boolean {
  const words = new Set(list.split(',').map(foldHeading));
  return (text) => words.has(foldHeading(text));
}
