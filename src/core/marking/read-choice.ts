// Answers that are letters or words.

import { distance } from 'fastest-levenshtein';
import { LIMITS } from '../common/limits.js';
import { normaliseAnswer } from '../quantities/typed/answer.js';

const FILLERS = new Set(
  'the a an it its is s flow flows regime so therefore hence answer ans fully from of'.split(' '),
);

function wordsOf(text: string): string[] {
  return (
    normaliseAnswer(text)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** The places of the options chosen by `B`, `(b)`, `A and C` or `ac`; nothing if the text is not such a list. */
export function readLetters(typed: string, options: number): number[] | undefined {
  if (typed.length > LIMITS.answerLength || /\?|\//.test(typed)) return undefined;
  const runs = wordsOf(typed).filter((word) => !/^(and|options?|answers?|ans|letters?|is|only)$/.test(word));
  const places = [...runs.join('')].map((letter) => letter.charCodeAt(0) - 97);
  const sound =
    places.length > 0 && places.every((place, at) => place >= 0 && place < options && places.indexOf(place) === at);
  return sound ? places.sort((a, b) => a - b) : undefined;
}

/** The place of the word that is meant. A slip of spelling is forgiven; a hedge or a denial is not read. */
export function readWord(typed: string, offered: readonly string[]): number | undefined {
  if (typed.length > LIMITS.answerLength) return undefined;
  const only = (places: readonly number[]): number | undefined => (places.length === 1 ? places[0] : undefined);
  const where = (test: (words: string[]) => boolean): number[] =>
    offered.flatMap((word, at) => (test(wordsOf(word)) ? [at] : []));
  const said = wordsOf(typed);
  const exact = only(where((words) => words.join() === said.join()));
  if (exact !== undefined) return exact;

  // A word that tells the options apart is no filler, though it be the A of "from A to B".
  const telling = (word: string): boolean =>
    word.length === 1 && offered.some((option) => wordsOf(option).includes(word));
  const gist = (words: readonly string[]): string[] => words.filter((word) => !FILLERS.has(word) || telling(word));
  const near = (a: string, b = ''): boolean =>
    a === b || (b.length >= 6 && a[0] === b[0] && (distance(a, b) <= 2 || (a.length >= 4 && b.startsWith(a))));
  const meant = gist(said);
  return only(
    where(
      (words) =>
        meant.length > 0 &&
        gist(words).length === meant.length &&
        meant.every((word, at) => near(word, gist(words)[at])),
    ),
  );
}
