// Reads a unit as a student types it. The expected dimension settles what is meant: the literal reading wins when it
// has that dimension, and otherwise a looser one may.
import { memoize } from '../../common/memoize.js';
import { adaptUnit } from '../conversion.js';
import { combineDimensions, countsTurns, type Dimension, getPower, PURE } from '../dimensions.js';
import { combineUnitTerms, findNamedUnit, splitUnit, type Unit, writeUnit } from '../units.js';
import { findJoinedMeanings, findWholeMeanings, type Meaning } from './unit-names.js';

export interface TypedUnit extends Pick<Unit, 'text' | 'factor' | 'dimension' | 'zero'> {
  /** The unit as it was typed, if its letter case makes it another unit, as `nm` is not `N m`. */
  readonly miscased?: string;
}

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
  [/\br\.? ?p\.? ?m\b\.?/gi, 'rpm'],
  [/\b(?:r|cycles?)(?= ?\/ ?(?:min|s))/gi, 'rev'],
  [/\^ ?\(?(?<sign>-?)0?\.33+\)?/g, '^($<sign>1/3)'],
  [/ ?\^ ?(\(?-?) ?/g, '^$1'],
  [/(?<=[a-z]) (?=-\d$)/gi, ''],
  [/(?<=[a-z\d])(-| x )(?=[a-z])/gi, ' '],
];

/** These apply only where the answer's unit has a temperature in it. Elsewhere a lone k or C is more likely a slip. */
const TEMPERATURE_SPELLINGS: readonly [RegExp, string][] = [
  [
    /(?:°|\bdeg(?:rees?|\.)?|\bo(?=[cfkr]\b)) ?(?=(?:[cfkr]|cel[cs]ius|centigrade|fah?renheit|kelvins?|rankine)\b)/gi,
    ' ',
  ],
  [/(?<=kg|mol|slug|lbm)(?=[ckr]\b)/gi, ' '],
  [/\b(?:c|cel[cs]ius|centigrade)\b°?/gi, 'degC'],
  [/\b(?:f|fah?renheit)\b°?/gi, 'degF'],
  [/\b(?:r|rankine)\b/gi, 'degR'],
  [/\bk\b/gi, 'kelvin'],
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

/** Returns the word of a typed unit that keeps it from being read, if there is one. */
export function findUnknownWord(typed: string): string | undefined {
  const unknown = (splitIntoRuns(respell(typed, SPELLINGS)) ?? [])
    .map(({ letters }) => letters)
    .filter((letters) => findWholeMeanings(letters).length === 0 && !findNamedUnit(letters) && typed.includes(letters));
  return unknown.find((letters) => findJoinedMeanings(letters).length === 0) ?? unknown[0];
}

function respell(typed: string, spellings: readonly [RegExp, string][]): string {
  return spellings.reduce((text, [pattern, plain]) => text.replace(pattern, plain), typed);
}

function listReadings(typed: string, expected: Dimension): TypedUnit[] {
  // A count of turns has no dimension, but "3 rev" is not an answer to a pure number or a length.
  const isRate = getPower(expected, 'time') < 0;
  const adapt = (unit: TypedUnit): TypedUnit[] => {
    const isStray = getPower(unit.dimension, 'revolutions') !== 0 && !isRate && !countsTurns(expected);
    const adapted = isStray ? undefined : adaptUnit(unit, expected);
    return adapted ? [adapted] : [];
  };
  const literalTerms = splitUnit(typed);
  const isLiteral = literalTerms?.length && literalTerms.every(({ name }) => findNamedUnit(name));
  const literal = isLiteral ? adapt(combineUnitTerms(literalTerms)) : [];
  if (literal.length) return literal;

  const hasTemperature = getPower(expected, 'temperature') !== 0;
  const runs = splitIntoRuns(respell(hasTemperature ? respell(typed, TEMPERATURE_SPELLINGS) : typed, SPELLINGS));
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
    const readings = meanings.flatMap((each) => adapt(multiplyMeanings(runs, each, slashTakesOne)));
    if (readings.length === 0) continue;
    readings.sort((a, b) => Number(b.text === typed) - Number(a.text === typed));
    return readings.map((unit) => (isLiteral && differsInCase(typed, unit.text) ? { ...unit, miscased: typed } : unit));
  }
  return plain
    .slice(0, 1)
    .map((each) => multiplyMeanings(runs, each, false))
    .filter((unit) => !adaptUnit(unit, expected));
}

function differsInCase(typed: string, meant: string): boolean {
  const typedLetters = typed.replace(/[^A-Za-z]/g, '');
  const meantLetters = meant.replace(/[^A-Za-z]/g, '');
  return typedLetters !== meantLetters && typedLetters.toLowerCase() === meantLetters.toLowerCase();
}

function splitIntoRuns(written: string): Run[] | undefined {
  // The slash of a fractional power does not divide units.
  const text = written.replace(/\^\(?(-?\d+)\/([1-9]\d*)\)?/g, (_, over, under) => `^${(over / under).toFixed(15)}`);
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
  const [first, second] = factors;
  return {
    zero: first?.power === 1 && !second ? first.unit.zero : 0,
    text: writeUnit(factors.map(({ unit, power }) => ({ name: unit.text, power }))),
    factor: factors.reduce((factor, { unit, power }) => factor * unit.factor ** power, 1),
    dimension: factors.reduce(
      (dimension, { unit, power }) => combineDimensions(dimension, unit.dimension, power),
      PURE,
    ),
  };
}
