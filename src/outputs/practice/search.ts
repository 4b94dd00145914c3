// Finds problems by their words. It reads their definitions as text, and compiles none.
import { type Contents, type Entry, readDefinition } from './contents.js';

/** The fields of a definition that a student sees in the question, and those that explain it. */
const QUESTION_FIELDS = ['statement', 'ask', 'text', 'written'];
const EXPLAINING_FIELDS = ['why', 'principle', 'note', 'means', 'answer'];

/** For each problem: the words of its title, of its question, of its chapter and kind, and of its solution. */
const indexes = new WeakMap<Contents, string[][]>();

/** Returns the problems that have a word beginning with each word of the query. A match in the title counts most. */
export function searchProblems(contents: Contents, query: string): Entry[] {
  // Dropping a final s lets "pumps" find "pump".
  const terms = splitIntoWords(query).map((term) => ` ${term.replace(/(?<=\p{L}{3})s$/u, '')}`);
  const index = indexes.get(contents) ?? contents.problems.map((entry) => listSearchTexts(contents, entry));
  indexes.set(contents, index);
  return contents.problems
    .flatMap((entry, position) => {
      const places = terms.map((term) => index[position]?.findIndex((text) => text.includes(term)) ?? -1);
      return places.includes(-1) ? [] : { entry, distance: places.reduce((sum, place) => sum + place, 0) };
    })
    .sort((a, b) => a.distance - b.distance)
    .map(({ entry }) => entry);
}

function listSearchTexts(contents: Contents, entry: Entry): string[] {
  const definition = readDefinition(contents, entry);
  const gatherProse = (fields: readonly string[]): string =>
    collectTexts(definition, fields)
      .join(' ')
      .replace(/\$\$[^$]*\$\$|\$[^$]*\$|\{\{[^}]*\}\}/g, ' ');
  return [
    `${entry.title} ${entry.id}`,
    gatherProse(QUESTION_FIELDS),
    `${entry.chapter} ${entry.kind}`,
    gatherProse(EXPLAINING_FIELDS),
  ].map((text) => ` ${splitIntoWords(text).join(' ')}`);
}

function collectTexts(value: unknown, fields: readonly string[], isWanted = false): string[] {
  if (typeof value === 'string') return isWanted ? [value] : [];
  if (Array.isArray(value)) return value.flatMap((item) => collectTexts(item, fields, isWanted));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, item]) => collectTexts(item, fields, fields.includes(name)));
}

/** Ignores case, accents and a possessive, so that "chezy" finds "Chézy’s". */
function splitIntoWords(text: string): string[] {
  const plain = text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '');
  return plain.match(/[\p{L}\d]+/gu) ?? [];
}
