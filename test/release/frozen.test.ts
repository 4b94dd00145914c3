// An older edition is kept as data that nobody edits. The digests are of the problem files as the release read them.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EDITIONS, readPinned } from './pinned.js';
import { digestOf } from './variants.js';

const FROZEN = readdirSync('editions')
  .filter((name) => /^\d+\.json$/.test(name))
  .map((name) => Number.parseInt(name, 10));

test('every frozen edition is pinned', () => {
  expect(FROZEN).toContain(1);
  expect(EDITIONS).toEqual(expect.arrayContaining(FROZEN));
});

test.for(FROZEN)('editions/%i.json holds the released problems, in their chapters', (edition) => {
  const frozen = JSON.parse(readFileSync(`editions/${edition}.json`, 'utf8'));
  const { problems } = readPinned(edition, 'bank.json');
  expect(frozen.problems.map(({ id, chapter, definition }) => `${chapter}/${id} ${digestOf(definition)}`)).toEqual(
    problems.map(({ id, chapter, definition }) => `${chapter}/${id} ${definition}`),
  );
  expect(frozen.chapters.map(({ id }) => id)).toEqual([...new Set(problems.map(({ chapter }) => chapter))]);
});
