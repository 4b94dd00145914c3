// Credit for a slip is worth having only if a wrong number seldom earns it by luck.
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { list } from '../../src/index.js';
import { fromBank, variantsOf } from '../support/problems.js';
import { markAnswers, typeAnswers } from '../support/students.js';

const TRIES = Number(process.env.RANDOM_TRIES ?? 20);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

const problems = list()
  .filter(({ kind }) => kind === 'numeric')
  .map(({ id }) => variantsOf(fromBank(id), 5));

/** Returns a number within a factor of three of the key, and outside its band, to three figures. */
function guess({ key, accept }, random) {
  for (;;) {
    const value = Number((key.value * 3 ** (2 * random() - 1)).toPrecision(3));
    if (value < accept.min || value > accept.max) return value.toExponential(2);
  }
}

test.each([
  ['blank', () => []],
  ['right', (variant) => typeAnswers(variant)],
  ['random too', (variant, random) => variant.answers.map((each) => (isGuessable(each) ? guess(each, random) : ''))],
])('a random wrong answer earns credit on at most 10%% of tries, with the earlier parts %s', (name, typeEarlier) => {
  const random = seedrandom(name);
  const shares = problems.flatMap((variants) =>
    variants[0].answers.flatMap((_, part) => {
      const usable = variants.filter(({ answers }) => isGuessable(answers[part]));
      if (usable.length === 0) return [];
      const credits = Array.from({ length: TRIES }, (_, turn) => {
        const variant = usable[turn % usable.length];
        const earlier = typeEarlier(variant, random);
        const typed = Array.from({ length: part }, (_, index) => earlier[index] ?? '');
        return Number(markAnswers(variant, [...typed, guess(variant.answers[part], random)])[part].share > 0);
      });
      return mean(credits);
    }),
  );
  if (process.env.RANDOM_TRIES) console.log(name, mean(shares));
  expect(mean(shares)).toBeGreaterThan(0.01);
  expect(mean(shares)).toBeLessThanOrEqual(0.1);
});

/** A word cannot be guessed in this way, nor can an answer so near zero that its band holds every such guess. */
function isGuessable({ part, key, accept }) {
  return !part.step.cases && accept.max - accept.min < Math.abs(key.value);
}
