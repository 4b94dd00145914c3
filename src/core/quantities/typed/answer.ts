// Reads a whole typed answer: a label, a number, a unit and stray punctuation, however people write them.
import { LIMITS } from '../../common/limits.js';
import { convertValue } from '../conversion.js';
import { isSameDimension } from '../dimensions.js';
import { countFigures, type DecimalSeparator, lowerPowers, printNumber } from '../numbers.js';
import { makeQuantity } from '../quantity.js';
import { isTemperature, type Sense, type Unit } from '../units.js';
import { readMixedUnits } from './mixed.js';
import { readNumber, type TypedNumber } from './number.js';
import { findUnknownWord, readUnit, type TypedUnit } from './unit.js';

export interface Reading {
  /** The value in the expected unit. It is NaN when the typed unit has another dimension. */
  readonly value: number;
  /** The number as typed. */
  readonly number: number;
  readonly figures?: number;
  /** The typed unit. It is absent for a bare number, which is taken to be in the expected unit. */
  readonly unit?: TypedUnit;
  /** The answer as it was read, such as `0.0125 m³/s`. */
  readonly text: string;
}

/** The zeros of the scripts whose digits students type. NFKC has already dealt with the full-width ones. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xbe6, 0xe50];

const SPELLINGS: readonly [RegExp, string][] = [
  [/\\(times|cdot)/g, '*'],
  [/\\(approx|simeq|sim)\b|[≈≃≅~∼]|\bequals\b|->|=>|[→⇒]/g, '='],
  [/\\(text|mathrm|rm|left|right)\b|\\[()[\]]|\$/g, ''],
  [/\\[,;! ]/g, ' '],
  [/\\%/g, '%'],
  [/\^ ?\{?\\circ\}?/g, '°'],
  [/\{,\}|٫/g, ','],
  [/\^ ?\{([^}]*)\}/g, '^($1)'],
  [/[{}]/g, ''],
  [/\*\*|[ˆ∧]/g, '^'],
  [/\^\^/g, '^'],
  [/[−–—‐‑‒]/g, '-'],
  [/[×✕✖⨯х∗]/g, '*'],
  [/[⋅∙•]/g, '·'],
  [/[⁄∕÷]/g, '/'],
  [/[’‘`٬]/g, "'"],
  [/\s+/g, ' '],
];
const OPENING =
  /^(?:[\s:"'“”([]|(?:the|answer|ans|is|it'?s?|about|approx(?:imately)?|around|roughly|circa|ca)\b\.?|[a-z]\)|[a-zα-ω][\wα-ω ]{0,30}(?::| is\b))+/i;
/** Matches a remark that leaves the value as it is. One that might not, such as "vacuum", is for a person to judge. */
const REMARK =
  /[ ,]?\(?(?:(?<=[ (])(?:gauge|gage|abs|absolute|approx|approximately|ans|dimensionless|unitless|no units?)|(?<=[ (])(?:to )?\d ?(?:s\.? ?f|sig\.? ?figs?|significant figures|d\.? ?p)|(?<=\()[ga-](?=\)))\.?\)?$/i;
const CLOSING = /[\s.,;:!"'“”\]]+$/;
const HEAD_OF = / (?:(?:head )?of (?!.*\b(?:or|and)\b)[a-z ]+|head)$/i;

/**
 * Rewrites the text in the plain characters that the patterns expect. The patterns must still allow for case and
 * spacing.
 */
export function normaliseAnswer(typed: string): string {
  const plain = lowerPowers(
    typed.replace(/[-−](?=[⁰¹²³⁴⁵⁶⁷⁸⁹])/g, '⁻').replace(/[º˚]|(?<![⁰¹²³⁴⁵⁶⁷⁸⁹⁻])[⁰ᵒ](?= ?[CF]\b)/, '°'),
  )
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[^\0-\x7f]/g, (character) => {
      const code = character.charCodeAt(0);
      const zero = ZEROS.find((first) => code >= first && code < first + 10);
      return zero ? String(code - zero) : character;
    });
  return SPELLINGS.reduce((text, [pattern, usual]) => text.replace(pattern, usual), plain).trim();
}

/** Returns whether the answer is empty, or is a marker's way of saying so, such as a dash or "n/a". */
export function isBlank(typed: string): boolean {
  return (
    /^[\s\p{Cf}]*([-–—]+|n\/a)?[\s\p{Cf}]*$/iu.test(typed.slice(0, LIMITS.answerLength)) &&
    typed.slice(LIMITS.answerLength).trim() === ''
  );
}

/** Returns what the answer may mean, likeliest first. The list is empty if the answer cannot be read. */
export function readAnswer(typed: string, expected: Unit, separator?: DecimalSeparator): Reading[] {
  if (typed.length > LIMITS.answerLength) return [];
  const text = normaliseAnswer(typed);
  if (/[<>]|!=/.test(text)) return [];
  const sides = text.split(/=+/).map((side) => side.trim());
  const readings = readSide(sides.pop() as string, expected, separator);
  const isOneAnswer = sides.every((side, index) => canPrecedeAnswer(side, index === 0, readings, expected, separator));
  return isOneAnswer ? readings : [];
}

/**
 * Returns whether `side` may stand before an equals sign. It may be a label, working or the same value again, but not a
 * second answer.
 */
function canPrecedeAnswer(
  side: string,
  isFirst: boolean,
  finalReadings: readonly Reading[],
  expected: Unit,
  separator?: DecimalSeparator,
): boolean {
  if (/[,;] |;|\b(or|and|not)\b/i.test(side)) return false;
  const readings = readSide(side, expected, separator);
  if (readings.length === 0) return isFirst || !/^[-+]?[\d.,]+ ?[a-z].* [a-z]\w*$/i.test(side);
  const agree = (a: Reading, b: Reading): boolean =>
    Math.abs(a.value - b.value) <= Math.max(0.05 * Math.abs(b.value), expected.offset ? 1 : 0);
  return readings.some((reading) => !reading.unit || finalReadings.some((other) => agree(reading, other)));
}

/** Returns the word that keeps an answer from being read, where a number is followed by a unit that is not known. */
export function findUnknownUnit(typed: string): string | undefined {
  const last = normaliseAnswer(typed).split('=').pop() as string;
  const written = splitSide(last.trim())?.written;
  return written && !/\s\d/.test(written) ? findUnknownWord(written) : undefined;
}

function splitSide(side: string, separator?: DecimalSeparator) {
  const stripped = side.replace(OPENING, '').replace(CLOSING, '').replace(REMARK, '').replace(CLOSING, '');
  const parsed = readNumber(stripped, separator);
  return parsed && { numbers: parsed.numbers, written: parsed.rest.replace(/^[\s)[*·]+/, '').trim() };
}

function readSide(side: string, expected: Unit, separator?: DecimalSeparator): Reading[] {
  // A closing quotation mark that has an opening one is not the sign for feet or inches.
  const mixed = /^["'“]/.test(side) ? [] : readMixedUnits(side.replace(OPENING, ''), expected, separator);
  const inMixedUnits = mixed.flatMap(({ number, unit }) => makeReadings({ value: number }, unit, expected));
  const { numbers = [], written = '' } = splitSide(side, separator) ?? {};
  // A degree with no letter is one of the scale that was asked for.
  const unitText = isTemperature(expected) && /^(°|deg(rees?)?)$/i.test(written) ? expected.text : written;
  const candidates = [unitText, unitText.replace(HEAD_OF, '')].map((unit) =>
    unit ? readUnit(unit, expected.dimension) : [undefined],
  );
  const fits = (unit?: TypedUnit): boolean => !unit || isSameDimension(unit.dimension, expected.dimension);
  const units = candidates.find((list) => list.some(fits)) ?? candidates.find((list) => list.length) ?? [];
  return [
    ...inMixedUnits,
    ...numbers.flatMap((number) => units.flatMap((unit) => makeReadings(number, unit, expected))),
  ];
}

/** Returns one reading, or two for a temperature in another scale than the key's, if the key could have either sense. */
function makeReadings({ value: number, figures }: TypedNumber, unit: TypedUnit | undefined, expected: Unit): Reading[] {
  const { text } = makeQuantity(
    number,
    unit ? { ...expected, ...unit } : expected,
    printNumber(number, Math.min(12, figures ?? Math.min(6, countFigures(number)))),
  );
  if (unit && !isSameDimension(unit.dimension, expected.dimension))
    return [{ value: Number.NaN, number, figures, unit, text }];
  const isInDoubt = unit && unit.zero !== expected.zero && !expected.sense;
  const senses: (Sense | undefined)[] = isInDoubt ? ['absolute', 'difference'] : [expected.sense];
  return senses.map((sense) => ({
    value: convertValue(number, unit ?? expected, expected, sense),
    number,
    figures,
    unit,
    text,
  }));
}
