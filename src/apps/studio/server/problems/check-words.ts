// Tells what `check` measured in sentences that need no knowledge of Flowset.
import type { Measures } from '../../../../commands/check/check.js';
import { formatCount, formatList } from '../../../../core/common/words.js';
import { printNumber, roundToFigures } from '../../../../core/quantities/numbers.js';

const formatWhole = (count: number): string => count.toLocaleString('en');

export function listFacts({ variants, answers, distinct, copying, mistakes, options }: Measures): string[] {
  if (answers.length === 0 && !options)
    return ['The question and its model answer can be printed. Every student gets the same, and a person marks it.'];
  const sets = options ? 'sets of options' : 'sets of numbers';
  const estimate = `${distinct.atLeast ? 'over' : 'about'} ${formatWhole(roundToFigures(distinct.estimate, 2))}`;
  return [
    `Flowset drew ${formatWhole(variants)} papers, and could work every one. There are ${estimate} different ${sets}.`,
    describeCopying(copying),
    ...answers.map(describeAnswer),
    ...describeMistakes(mistakes),
    ...describeRoutes(answers),
  ];
}

function describeCopying(share: number): string {
  if (share < 0.001) return 'A student who copies a neighbour’s answers will hardly ever get full marks.';
  if (share > 0.6) return 'A student who copies a neighbour’s answers will usually get full marks.';
  return `A student who copies a neighbour’s answers gets full marks about 1 time in ${roundToFigures(Math.round(1 / share), 2)}.`;
}

function describeAnswer({ symbol, min, max, unit, words }: Measures['answers'][number]): string {
  if (words) return `The answer for ${symbol} is ${formatList(words, 'or')}.`;
  const range = `${printNumber(min, 3)} to ${printNumber(max, 3)}\u00a0${unit}`.trim();
  return `The answer for ${symbol} runs from ${range}.`;
}

function describeMistakes(mistakes: Measures['mistakes']): string[] {
  if (mistakes.length === 0) return [];
  const subject =
    mistakes.length === 1
      ? 'The named mistake never earns'
      : `None of the ${formatCount(mistakes.length, 'named mistake')} earns`;
  return [`${subject} full marks.`];
}

/** A check cannot tell that a formula is the wrong physics, and its reader must not think that it can. */
function describeRoutes(answers: Measures['answers']): string[] {
  const numbers = answers.filter(({ words }) => !words);
  const unconfirmed = numbers.filter(({ verified }) => !verified).map(({ symbol }) => symbol);
  if (numbers.length === 0) return [];
  if (unconfirmed.length === 0) return ['A second, independent route gave the same answers.'];
  return [
    `The units agree, but nothing confirms that the physics of ${formatList(unconfirmed)} is right. Work the numbers of the preview by hand once, and compare.`,
  ];
}
