// Searches texts by their words, and forgives a misspelt word or two that are run together.
import { distance } from 'fastest-levenshtein';

/** A shorter word is near too many others to be corrected. */
const SHORTEST_CORRECTED = 5;
const LENGTH_FOR_TWO_SLIPS = 8;
const SHORTEST_HALF = 3;

/** Ignores case, accents and a possessive, so that "chezy" finds "Chézy’s". */
function splitIntoWords(text: string): string[] {
  const plain = text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '');
  return plain.match(/[\p{L}\d]+/gu) ?? [];
}

/** Returns a text in the form that `searchWords` takes: each of its words once, after a space. */
export function prepareSearchText(text: string): string {
  return ` ${[...new Set(splitIntoWords(text))].join(' ')}`;
}

/**
 * Returns the positions of the items that have a word beginning with each word of the query, best first.
 * @param items Each item's prepared texts. A match in an earlier text counts for more.
 */
export function searchWords(items: readonly (readonly string[])[], query: string): number[] {
  const everything = items.flat().join('');
  // Dropping a final s lets "pumps" find "pump".
  const terms = splitIntoWords(query).flatMap((word) => readTerm(word.replace(/(?<=\p{L}{3})s$/u, ''), everything));
  return items
    .flatMap((texts, position) => {
      const places = terms.map((spellings) =>
        texts.findIndex((text) => spellings.some((spelling) => text.includes(` ${spelling}`))),
      );
      return places.includes(-1) ? [] : { position, rank: places.reduce((sum, place) => sum + place, 0) };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ position }) => position);
}

/** Returns the one or two words that a typed word stands for, each as the spellings that may match. */
function readTerm(term: string, everything: string): string[][] {
  if (term.length < SHORTEST_CORRECTED || everything.includes(` ${term}`)) return [[term]];
  const known = [...new Set(everything.split(' '))];
  const findNear = (word: string, slips: number): string[] =>
    known.filter((each) => Math.min(countSlips(word, each), countSlips(word, each.slice(0, word.length))) <= slips);
  const near = findNear(term, 1);
  if (near.length > 0) return [near];
  for (let cut = term.length - SHORTEST_HALF; cut >= SHORTEST_HALF; cut--) {
    const halves = [term.slice(0, cut), term.slice(cut)];
    const spellings = halves.map((half, index) => {
      if (index === 0 ? known.includes(half) : everything.includes(` ${half}`)) return [half];
      return half.length < SHORTEST_CORRECTED ? [] : known.filter((each) => countSlips(half, each) === 1);
    });
    if (spellings.every((each) => each.length > 0)) return spellings;
  }
  return [term.length < LENGTH_FOR_TWO_SLIPS ? [] : findNear(term, 2)];
}

/** Counts the letters that are wrong, missing or extra. Two neighbours that have changed places count as one. */
function countSlips(typed: string, word: string): number {
  const slips = distance(typed, word);
  if (slips !== 2 || typed.length !== word.length) return slips;
  const first = [...typed].findIndex((letter, index) => letter !== word[index]);
  return typed[first] === word[first + 1] && typed[first + 1] === word[first] ? 1 : slips;
}
