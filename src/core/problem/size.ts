import type { Document, Path } from '../common/document.js';
import { InputError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';

/** These lists hold plain choices, which cost nothing more for being long, so they have a higher limit. */
const LONG_LISTS: readonly PropertyKey[] = ['pick', 'rows', 'true', 'false', 'questions', 'oneOf'];

/**
 * Refuses data that is too large with its aliases written out, before any slower check sees it. The problems stored in
 * a key are checked here too.
 */
export function checkSize({ data, place }: Document): void {
  let characters = 0;
  function checkValue(value: unknown, path: Path): void {
    const refuse = (reason: string): never => {
      throw new InputError(reason, 'Shorten it, or split it.', place(...path));
    };
    const name = path.findLast((step) => typeof step === 'string') ?? '';
    characters += 1 + name.length;
    if (typeof value === 'string' && name !== 'image') {
      if (value.length > LIMITS.textLength) refuse(`This text is longer than ${LIMITS.textLength} characters.`);
      characters += value.length;
    }
    if (characters > LIMITS.allText) refuse(`The file has more than ${LIMITS.allText} characters of text.`);
    if (typeof value !== 'object' || value === null) return;
    if (path.length >= LIMITS.yamlDepth) refuse(`This is nested more than ${LIMITS.yamlDepth} deep.`);
    const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
    const limit = LONG_LISTS.includes(path.at(-1) ?? '') ? LIMITS.choices : LIMITS.entries;
    if (entries.length > limit) refuse(`${name ? `"${name}"` : 'The file'} has more than ${limit} entries.`);
    for (const [key, child] of entries) checkValue(child, [...path, key]);
  }
  checkValue(data, []);
}
