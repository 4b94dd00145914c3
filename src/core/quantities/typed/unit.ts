// Reads a unit as a student types it. The expected dimension settles what is meant: the literal reading wins when it
// has that dimension, and otherwise a looser one may.
import { memoize } from '../../common/memoize.js';
import { combineDimensions, type Dimension, isSameDimension, PURE } from '../dimensions.js';
import { combineUnitTerms, findNamedUnit, splitUnit, type Unit, writeUnit } from '../units.js';
import { findJoinedMeanings, findWholeMeanings, type Meaning } from './unit-names.js';

export type TypedUnit = Pick<Unit, 'text' | 'factor' | 'dimension'>;

interface Run {
  readonly letters: string;
  readonly power: number;
  /** How many runs stand between the last slash and this one; absent before any slash. */
  readonly pastSlash?: number;
}

const MAX_RUNS = 5;
const MAX_READINGS = 400;

const SPELLINGS: readonly [RegExp, string][] = [
  [/\bper ?cent\b/gi, '%'],
  [/\bper\b/gi, '/'],
  [/ ?(of )?(h_?2o|water)( column)?\b|(?<=m|in) ?w[cg]\b/gi, 'aq'],
  [/ ?(of )?(hg|mercury)\b/gi, 'hg'],
  [/\b(kilo|mega|milli|centi|micro|giga|horse)[ -](?=[a-z]{4})/gi, '$1'],
  [/\b(?:pounds?|lbs?)[ _-](?:force|f)\b/gi, 'lbf'],
  [/\bkg(?= ?\/ ?(cm\^?2|sq))/gi, 'kgf'],
  [/\b(?:square(?!d)|sq(?!uare))[ .]*([a-z]+)/gi, '$1^2'],
  [/\b(?:cubic|cu(?=[ .]|ft|m\b))[ .]*([a-z]+)/gi, '$1^3'],
  [/ (squared|sq)\b/gi, '^2'],
  [/ cubed?\b/gi, '^3'],
  [/\^ ?\(?1\/2\)?/g, '^0.5'],
  [/ ?\^ ?(\(?-?) ?/g, '^$1'],
  [/(?<=[a-z]) (?=-\d$)/gi, ''],
  [/(?<=[a-z\d])(-| x )(?=[a-z])/gi, ' '],
];

const getReader = memoize((powers) => {
  const expected = powers.split(',').map(Number) as unknown as Dimension;
  return memoize((typed) => listReadings(typed, expected));
});

/**
 * Returns the readings that have the expected dimension. If there are none, it returns the plainest reading of another
 * dimension, or else an empty list.
 */
export function readUnit(typed: string, expected: Dimension): TypedUnit[] {
  return getReader(expected.join())(typed);
}

function listReadings(typed: string, expected: Dimension): TypedUnit[] {
  const fits = ({ dimension }: TypedUnit): boolean => isSameDimension(dimension, expected);
  const literalTerms = splitUnit(typed);
  if (literalTerms?.length && literalTerms.every(({ name }) => findNamedUnit(name))) {
    const literal = combineUnitTerms(literalTerms);
    if (fits(literal)) return [literal];
  }

  const runs = splitIntoRuns(SPELLINGS.reduce((text, [pattern, plain]) => text.replace(pattern, plain), typed));
  if (!runs) return [];
  const whole = runs.map(({ letters }) => findWholeMeanings(letters));
  const wholeOrJoined = runs.map(({ letters }, index) => [
    ...(whole[index] as Meaning[]),
    ...findJoinedMeanings(letters),
  ]);
  const plain = listCombinations(whole);
  const loose = listCombinations(wholeOrJoined);
  for (const [meanings, slashTakesOne] of [
    [plain, false],
    [loose, false],
    [loose, true],
  ] as const) {
    const readings = meanings.map((each) => multiplyMeanings(runs, each, slashTakesOne)).filter(fits);
    if (readings.length) return readings.sort((a, b) => Number(b.text === typed) - Number(a.text === typed));
  }
  return plain.slice(0, 1).map((each) => multiplyMeanings(runs, each, false));
}

function splitIntoRuns(text: string): Run[] | undefined {
  const terms = splitUnit(text.replaceAll('/', ' '));
  const termsWithSlashes = splitUnit(text);
  if (!terms?.length || terms.length > MAX_RUNS || termsWithSlashes?.length !== terms.length) return undefined;
  const termCounts = text.split('/').map((segment) => splitUnit(segment)?.length ?? 0);
  const pastSlash = termCounts.flatMap((count, index) =>
    Array.from({ length: count }, (_, position) => (index ? position : undefined)),
  );
  return terms.map(({ name, power }, index) => ({ letters: name, power, pastSlash: pastSlash[index] }));
}

function listCombinations(choices: readonly Meaning[][]): Meaning[][] {
  return choices.reduce<Meaning[][]>(
    (partial, meanings) =>
      partial.flatMap((chosen) => meanings.map((meaning) => [...chosen, meaning])).slice(0, MAX_READINGS),
    [[]],
  );
}

/** @param slashTakesOne Whether `N/m² s` is N·s/m², as a calculator has it, and not N/(m²·s). */
function multiplyMeanings(runs: readonly Run[], meanings: readonly Meaning[], slashTakesOne: boolean): TypedUnit {
  const factors = runs.flatMap(({ power, pastSlash }, index) => {
    const sign = pastSlash === undefined || (slashTakesOne && pastSlash > 0) ? 1 : -1;
    return (meanings[index] as Meaning).map((unit, position, all) => ({
      unit,
      power: sign * (position === all.length - 1 ? power : 1),
    }));
  });
  return {
    text: writeUnit(factors.map(({ unit, power }) => ({ name: unit.text, power }))),
    factor: factors.reduce((factor, { unit, power }) => factor * unit.factor ** power, 1),
    dimension: factors.reduce(
      (dimension, { unit, power }) => combineDimensions(dimension, unit.dimension, power),
      PURE,
    ),
  };
}
