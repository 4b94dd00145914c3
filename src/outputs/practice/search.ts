// Finds problems by their words. It reads their definitions as text, and compiles none.
import { memoizeWeakly } from '../../core/common/memoize.js';
import { prepareSearchText, searchWords } from '../../core/common/word-search.js';
import { type Contents, type Entry, readDefinition } from './contents.js';

/** The fields of a definition that a student sees in the question, and those that explain it. */
const QUESTION_FIELDS = ['statement', 'ask', 'text', 'written'];
const EXPLAINING_FIELDS = ['why', 'principle', 'note', 'means', 'answer'];

/** For each problem: the words of its title, of its question, of its chapter and kind, and of its solution. */
const buildIndex = memoizeWeakly((contents: Contents): string[][] =>
  contents.problems.map((entry) => listSearchTexts(contents, entry)),
);

/** Returns the problems that fit the query. A match in the title counts most. */
export function searchProblems(contents: Contents, query: string): Entry[] {
  return searchWords(buildIndex(contents), query).map((position) => contents.problems[position] as Entry);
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
  ].map(prepareSearchText);
}

function collectTexts(value: unknown, fields: readonly string[], isWanted = false): string[] {
  if (typeof value === 'string') return isWanted ? [value] : [];
  if (Array.isArray(value)) return value.flatMap((item) => collectTexts(item, fields, isWanted));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, item]) => collectTexts(item, fields, fields.includes(name)));
}
