// Reads answers that are letters or words.

import { distance } from 'fastest-levenshtein';
import { LIMITS } from '../common/limits.js';
import { normaliseAnswer } from '../quantities/typed/answer.js';

const FILLERS = new Set(
  'the a an it its is s flow flows regime so therefore hence answer ans fully from of'.split(' '),
);

function splitWords(text: string): string[] {
  return (
    normaliseAnswer(text)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Returns the indices of the options chosen by `B`, `(b)`, `A and C` or `ac`, or undefined for any other text. */
export function readLetters(typed: string, optionCount: number): number[] | undefined {
  if (typed.length > LIMITS.answerLength || /\?|\//.test(typed)) return undefined;
  const runs = splitWords(typed).filter((word) => !/^(and|options?|answers?|ans|letters?|is|only)$/.test(word));
  const choices = [...runs.join('')].map((letter) => letter.charCodeAt(0) - 97);
  const isValid =
    choices.length > 0 &&
    choices.every((choice, index) => choice >= 0 && choice < optionCount && choices.indexOf(choice) === index);
  return isValid ? choices.sort((a, b) => a - b) : undefined;
}

/** Returns the index of the word that is meant. A slip of spelling is forgiven; a hedge or a denial is not read. */
export function readWord(typed: string, offered: readonly string[]): number | undefined {
  if (typed.length > LIMITS.answerLength) return undefined;
  const takeIfSingle = (indices: readonly number[]): number | undefined =>
    indices.length === 1 ? indices[0] : undefined;
  const findOptions = (test: (words: string[]) => boolean): number[] =>
    offered.flatMap((word, index) => (test(splitWords(word)) ? [index] : []));
  const typedWords = splitWords(typed);
  const exact = takeIfSingle(findOptions((words) => words.join() === typedWords.join()));
  if (exact !== undefined) return exact;

  // A letter that tells the options apart is not a filler, even the A of "from A to B".
  const isDistinguishing = (word: string): boolean =>
    word.length === 1 && offered.some((option) => splitWords(option).includes(word));
  const dropFillers = (words: readonly string[]): string[] =>
    words.filter((word) => !FILLERS.has(word) || isDistinguishing(word));
  const isNearSpelling = (a: string, b = ''): boolean =>
    a === b || (b.length >= 6 && a[0] === b[0] && (distance(a, b) <= 2 || (a.length >= 4 && b.startsWith(a))));
  const meant = dropFillers(typedWords);
  return takeIfSingle(
    findOptions(
      (words) =>
        meant.length > 0 &&
        dropFillers(words).length === meant.length &&
        meant.every((word, index) => isNearSpelling(word, dropFillers(words)[index])),
    ),
  );
}
