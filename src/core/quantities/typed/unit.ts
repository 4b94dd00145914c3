// A unit as a student types it. The expected dimension settles what is meant: the literal reading wins when it has
// that dimension, and otherwise a looser one may.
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

const MOST_RUNS = 5;
const MOST_READINGS = 400;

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

const readerFor = memoize((powers) => {
  const expected = powers.split(',').map(Number) as unknown as Dimension;
  return memoize((typed) => readingsOf(typed, expected));
});

/** The readings that have the expected dimension; failing those, the plainest that has another; failing that, none. */
export function readUnit(typed: string, expected: Dimension): TypedUnit[] {
  return readerFor(expected.join())(typed);
}

function readingsOf(typed: string, expected: Dimension): TypedUnit[] {
  const fits = ({ dimension }: TypedUnit): boolean => isSameDimension(dimension, expected);
  const literalTerms = splitUnit(typed);
  if (literalTerms?.length && literalTerms.every(({ name }) => findNamedUnit(name))) {
    const literal = combineUnitTerms(literalTerms);
    if (fits(literal)) return [literal];
  }

  const runs = runsOf(SPELLINGS.reduce((text, [pattern, plain]) => text.replace(pattern, plain), typed));
  if (!runs) return [];
  const whole = runs.map(({ letters }) => findWholeMeanings(letters));
  const any = runs.map(({ letters }, at) => [...(whole[at] as Meaning[]), ...findJoinedMeanings(letters)]);
  const [plain, loose] = [whole, any].map(combinations) as [Meaning[][], Meaning[][]];
  for (const [meanings, slashTakesOne] of [
    [plain, false],
    [loose, false],
    [loose, true],
  ] as const) {
    const readings = meanings.map((each) => product(runs, each, slashTakesOne)).filter(fits);
    if (readings.length) return readings.sort((a, b) => Number(b.text === typed) - Number(a.text === typed));
  }
  return plain.slice(0, 1).map((each) => product(runs, each, false));
}

function runsOf(text: string): Run[] | undefined {
  const [terms, places] = [splitUnit(text.replaceAll('/', ' ')), splitUnit(text)];
  if (!terms?.length || terms.length > MOST_RUNS || places?.length !== terms.length) return undefined;
  const stretches = text.split('/').map((stretch) => splitUnit(stretch)?.length ?? 0);
  const pastSlash = stretches.flatMap((count, at) =>
    Array.from({ length: count }, (_, place) => (at ? place : undefined)),
  );
  return terms.map(({ name, power }, at) => ({ letters: name, power, pastSlash: pastSlash[at] }));
}

function combinations(choices: readonly Meaning[][]): Meaning[][] {
  return choices.reduce<Meaning[][]>(
    (partial, meanings) =>
      partial.flatMap((chosen) => meanings.map((meaning) => [...chosen, meaning])).slice(0, MOST_READINGS),
    [[]],
  );
}

/** @param slashTakesOne Whether `N/m² s` is N·s/m², as a calculator has it, and not N/(m²·s). */
function product(runs: readonly Run[], meanings: readonly Meaning[], slashTakesOne: boolean): TypedUnit {
  const factors = runs.flatMap(({ power, pastSlash }, at) => {
    const side = pastSlash === undefined || (slashTakesOne && pastSlash > 0) ? 1 : -1;
    return (meanings[at] as Meaning).map((unit, place, all) => ({
      unit,
      power: side * (place === all.length - 1 ? power : 1),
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
