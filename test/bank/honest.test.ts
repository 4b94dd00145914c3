// Credit for a slip is worth having only if a wrong number seldom earns it by luck.
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { list } from '../../src/index.js';
import { fromBank, variantsOf } from '../support/problems.js';
import { markAnswers, typeAnswers } from '../support/students.js';

const TRIES = Number(process.env.RANDOM_TRIES ?? 10);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

const problems = list()
  .filter(({ kind }) => kind === 'numeric')
  .map(({ id }) => variantsOf(fromBank(id), process.env.RANDOM_TRIES ? 5 : 2));

/** Returns a number within a factor of three of the key, and outside its band, to three figures. */
function guess({ key, accept }, random) {
  for (;;) {
    const value = Number((key.value * 3 ** (2 * random() - 1)).toPrecision(3));
    if (value < accept.min || value > accept.max) return value.toExponential(2);
  }
}

const typeGuesses = ({ answers }, random) => answers.map((each) => (isGuessable(each) ? guess(each, random) : ''));

/** Marks a guess at each part, after these answers to the parts before it. */
function markEachGuess(variant, earlier, random) {
  return typeGuesses(variant, random).map(
    (typed, part) => markAnswers(variant, [...earlier.slice(0, part), typed])[part],
  );
}

test.each([
  ['blank', (variant, random) => markEachGuess(variant, Array(variant.answers.length).fill(''), random)],
  ['right', (variant, random) => markEachGuess(variant, typeAnswers(variant), random)],
  ['random too', (variant, random) => markAnswers(variant, typeGuesses(variant, random))],
])('a random wrong answer earns credit on at most one try in ten, with the earlier parts %s', (name, markGuesses) => {
  const random = seedrandom(name);
  const parts = problems.flatMap((variants) => {
    const { id, parts: asked, tabulation } = variants[0].problem;
    const tries = Array.from({ length: TRIES }, (_, turn) => {
      const variant = variants[turn % variants.length];
      return { answers: variant.answers, marks: markGuesses(variant, random) };
    });
    return asked.flatMap(({ step }, part) => {
      const credits = tries.flatMap(({ answers, marks }) =>
        isGuessable(answers[part]) ? +(marks[part].share > 0) : [],
      );
      const isLong = id.startsWith('long-') || Boolean(tabulation);
      return credits.length ? { label: `${id} ${step.symbol}`, isLong, share: mean(credits) } : [];
    });
  });
  const overall = mean(parts.map(({ share }) => share));
  const inLongQuestions = mean(parts.filter(({ isLong }) => isLong).map(({ share }) => share));
  if (process.env.RANDOM_TRIES) {
    const worst = parts.toSorted((a, b) => b.share - a.share).slice(0, 8);
    console.log(
      name,
      overall,
      inLongQuestions,
      worst.map(({ label, share }) => `${label} ${share.toFixed(2)}`).join(', '),
    );
  }
  expect(overall).toBeGreaterThan(0.01);
  expect(overall).toBeLessThanOrEqual(0.1);
  expect(inLongQuestions).toBeLessThanOrEqual(0.1);
});

/** A word cannot be guessed in this way, nor can an answer so near zero that its band holds every such guess. */
function isGuessable({ part, key, accept }) {
  return !part.step.cases && accept.max - accept.min < Math.abs(key.value);
}
