// A whole typed answer: a label, a number, a unit and stray punctuation, in any of the ways that people write them.
import { LIMITS } from '../../common/limits.js';
import { isSameDimension } from '../dimensions.js';
import { countFigures, type DecimalMark, dropBinaryNoise, printNumber, replaceSuperscripts } from '../numbers.js';
import { makeQuantity } from '../quantity.js';
import type { Unit } from '../units.js';
import { readNumber } from './number.js';
import { readUnit, type TypedUnit } from './unit.js';

export interface Reading {
  /** In the expected unit. NaN when the typed unit has another dimension. */
  readonly value: number;
  /** The number as typed. */
  readonly number: number;
  readonly figures?: number;
  /** Absent for a bare number, which is taken to be in the expected unit. */
  readonly unit?: TypedUnit;
  /** How it was read: `0.0125 m³/s`. */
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
/** Remarks that leave the value as it is. One that might not, such as "vacuum", is for a person to judge. */
const REMARK =
  /[ ,]?\(?(?:(?<=[ (])(?:gauge|gage|abs|absolute|approx|approximately|ans|dimensionless|unitless|no units?)|(?<=[ (])(?:to )?\d ?(?:s\.? ?f|sig\.? ?figs?|significant figures|d\.? ?p)|(?<=\()[ga-](?=\)))\.?\)?$/i;
const CLOSING = /[\s.,;:!"'“”\]]+$/;
const HEAD_OF = / (?:(?:head )?of (?!.*\b(?:or|and)\b)[a-z ]+|head)$/i;

/** Case and spacing aside, the text in the plain characters that the patterns expect. */
export function normaliseAnswer(typed: string): string {
  const plain = replaceSuperscripts(
    typed.replace(/[-−](?=[⁰¹²³⁴⁵⁶⁷⁸⁹])/g, '⁻').replace('º', '°'),
    (power) => `^${power}`,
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

/** Nothing, or a marker's way of saying nothing. */
export function isBlank(typed: string): boolean {
  return (
    /^[\s\p{Cf}]*([-–—]+|n\/a)?[\s\p{Cf}]*$/iu.test(typed.slice(0, LIMITS.answerLength)) &&
    typed.slice(LIMITS.answerLength).trim() === ''
  );
}

/** What the answer may mean, likeliest first; nothing if it cannot be read. */
export function readAnswer(typed: string, expected: Unit, mark?: DecimalMark): Reading[] {
  if (typed.length > LIMITS.answerLength) return [];
  const text = normaliseAnswer(typed);
  if (/[<>]|!=/.test(text)) return [];
  const sides = text.split(/=+/).map((side) => side.trim());
  const readings = readSide(sides.pop() as string, expected, mark);
  return sides.every((side, at) => leadsTo(side, at === 0, readings, expected, mark)) ? readings : [];
}

/** What stands before an equals sign may be a label, working or the same value again, but not a second answer. */
function leadsTo(side: string, first: boolean, last: readonly Reading[], expected: Unit, mark?: DecimalMark): boolean {
  if (/[,;] |;|\b(or|and|not)\b/i.test(side)) return false;
  const same = readSide(side, expected, mark);
  if (same.length === 0) return first || !/^[-+]?[\d.,]+ ?[a-z].* [a-z]\w*$/i.test(side);
  const agree = (a: Reading, b: Reading): boolean => Math.abs(a.value - b.value) <= 0.05 * Math.abs(b.value);
  return same.some((reading) => !reading.unit || last.some((other) => agree(reading, other)));
}

function readSide(side: string, expected: Unit, mark?: DecimalMark): Reading[] {
  const core = side.replace(OPENING, '').replace(CLOSING, '').replace(REMARK, '').replace(CLOSING, '');
  const read = readNumber(core, mark);
  if (!read) return [];
  const written = read.rest.replace(/^[\s)[*·]+/, '').trim();
  const tried = [written, written.replace(HEAD_OF, '')].map((unit) =>
    unit ? readUnit(unit, expected.dimension) : [undefined],
  );
  const fits = (unit?: TypedUnit): boolean => !unit || isSameDimension(unit.dimension, expected.dimension);
  const units = tried.find((list) => list.some(fits)) ?? tried.find((list) => list.length) ?? [];
  return read.numbers.flatMap(({ value: number, figures }) =>
    units.map((unit) => ({
      value: fits(unit) ? dropBinaryNoise((number * (unit ?? expected).factor) / expected.factor) : Number.NaN,
      ...{ number, figures, unit },
      text: makeQuantity(
        number,
        unit ? { ...expected, ...unit } : expected,
        printNumber(number, Math.min(12, figures ?? Math.min(6, countFigures(number)))),
      ).text,
    })),
  );
}
