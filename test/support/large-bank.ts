// Makes a bank as large as the real one is meant to become, to try the practice page's size and speed on.

import { resolvePolicy } from '../../src/core/marking/policy.js';
import { compileProblem } from '../../src/core/problem/compile.js';
import { NEWEST_EDITION } from '../../src/core/problem/editions.js';
import { openStream } from '../../src/core/variant/chance.js';
import { findChapter, list } from '../../src/course/bank/bank.js';
import { fromBank } from './problems.js';

const COUNTS = { numeric: 270, concept: 80, written: 70 };
const PROSE_FIELDS = [
  'title',
  'statement',
  'ask',
  'text',
  'why',
  'principle',
  'note',
  'means',
  'say',
  'because',
  'written',
  'answer',
];
/** Matches maths or a placeholder, which must be kept, or else a word, which it captures. */
const PIECE = /\$\$[^$]*\$\$|\$[^$]*\$|\{\{.*?\}\}|([A-Za-z]{2,})/gs;

function mapProse(value, change, isProse = false) {
  if (typeof value === 'string')
    return isProse ? value.replace(PIECE, (piece, word) => (word ? change(word) : piece)) : value;
  if (Array.isArray(value)) return value.map((item) => mapProse(item, change, isProse));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, mapProse(item, change, PROSE_FIELDS.includes(name))]),
  );
}

/**
 * Returns an offer of 420 problems: the real ones, and copies in which every word of prose is replaced by one drawn at
 * random from the whole bank's prose. No phrase then recurs, so the copies compress worse than real problems do.
 */
export function offerLargeBank() {
  const setting = { friction: 'darcy', edition: NEWEST_EDITION };
  const real = list().map(({ id, chapter }) => ({
    problem: fromBank(id),
    chapter: findChapter(chapter, NEWEST_EDITION).title,
  }));
  const words = [];
  for (const { problem } of real) mapProse(problem.definition, (word) => String(words.push(word)));
  const stream = openStream('large bank');
  const problems = Object.entries(COUNTS).flatMap(([kind, count]) => {
    const ofKind = real.filter(({ problem }) => problem.kind === kind);
    return Array.from({ length: count }, (_, index) => {
      const original = ofKind[index % ofKind.length];
      if (index < ofKind.length) return original;
      const data = mapProse(original.problem.definition, () => words[Math.floor(stream() * words.length)]);
      return {
        ...original,
        problem: compileProblem(`${original.problem.id}-${index}`, { data, place: () => ({}) }, setting),
      };
    });
  });
  return { title: 'A large bank', ...setting, policy: resolvePolicy({}, setting), problems, real };
}
