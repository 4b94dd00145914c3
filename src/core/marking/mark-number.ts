// Marks an answer that is a number: reads it, judges it, and deducts for faults in its unit and its figures.

import { LIMITS } from '../common/limits.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import { findRootSymbols } from '../problem/roots.js';
import { convertValue, isSameScale } from '../quantities/conversion.js';
import { isSameDimension } from '../quantities/dimensions.js';
import {
  countFigures,
  type DecimalSeparator,
  dropBinaryNoise,
  printNumber,
  roundToFigures,
} from '../quantities/numbers.js';
import { makeQuantity } from '../quantities/quantity.js';
import { describeDimension, findConsistentUnit } from '../quantities/systems.js';
import { findUnknownUnit, type Reading, readAnswer } from '../quantities/typed/answer.js';
import { parseUnit } from '../quantities/units.js';
import type { Answer } from '../variant/variant.js';
import { judgeNumber, type PartContext } from './judge.js';
import { holdForReview, type Mark } from './mark.js';
import { allowForNearMiss } from './near-miss.js';

const KINDEST_FIRST = ['correct', 'follow-through', 'mistake', 'wrong'];

/** Marks a typed number. Where it has two readings, the student has the benefit of the doubt. */
export function markNumber(context: PartContext, typed: string, separator?: DecimalSeparator): Mark {
  const readings = listReadings(context, typed, separator);
  const marks = readings.map((reading) => markReading(context, reading));
  const compareShares = (a: Mark, b: Mark): number =>
    hasFirstEditionRules(context.variant.problem) ? 0 : b.share - a.share;
  const [best] = marks.toSorted(
    (a, b) => compareShares(a, b) || KINDEST_FIRST.indexOf(a.verdict) - KINDEST_FIRST.indexOf(b.verdict),
  );
  if (best) return best;
  if (typed.length > LIMITS.answerLength) return holdForReview('It is too long to be an answer.');
  const unknown = findUnknownUnit(typed);
  const cause = unknown ? ` "${unknown}" is not a unit that Flowset knows.` : '';
  return holdForReview(`It cannot be read as one number with a unit.${cause}`);
}

function listReadings(
  { answer, policy, variant }: PartContext,
  typed: string,
  separator?: DecimalSeparator,
): Reading[] {
  const { unit } = answer.key;
  const all = readAnswer(typed, unit, separator);
  // The first edition passed over the mark in 8.2', so there that answer may also be a bare number.
  const dropsBare = !hasFirstEditionRules(variant.problem) && all.some((reading) => reading.unit);
  const readings = dropsBare ? all.filter((reading) => reading.unit) : all;
  // Where a pool asks for a number × 10⁻³, the whole value may be given too.
  if (/^× 10\S+$/.test(unit.text))
    return [
      ...readings,
      ...readAnswer(typed, parseUnit(''), separator).map((whole) => ({
        ...whole,
        value: dropBinaryNoise(whole.value / unit.factor),
      })),
    ];
  if (!policy.unitRequired || !unit.text || readings.some((reading) => reading.unit)) return readings;
  // The paper then prints no unit, so a bare number may as well be in the consistent one.
  const consistentUnit = findConsistentUnit(unit.dimension, variant.problem.system);
  const inConsistentUnit = readAnswer(typed, consistentUnit, separator);
  return [
    ...readings,
    ...inConsistentUnit.map((reading) => ({
      ...reading,
      value: convertValue(reading.value, consistentUnit, unit, unit.sense),
    })),
  ];
}

/** Describes a reading, with its conversion if it is in another unit than the key: `0.0125 m³/s = 12.5 L/s`. */
function describeReading({ text, value, number, unit, figures = 3 }: Reading, { key }: Pick<Answer, 'key'>): string {
  if (!unit || !Number.isFinite(value) || isSameScale(unit, key.unit)) return text;
  const isOtherScale = unit.zero !== key.unit.zero;
  if (isOtherScale && value === number) return text;
  const shown = Math.min(countFigures(value), Math.max(isOtherScale ? 5 : 4, Math.min(figures, 6)));
  return `${text} = ${makeQuantity(value, key.unit, printNumber(value, shown)).text}`;
}

function markReading(context: PartContext, reading: Reading): Mark {
  const { answer, policy } = context;
  const readAs = describeReading(reading, answer);
  const typed = reading.unit?.dimension;
  const wanted = answer.key.unit.dimension;
  if (typed && !isSameDimension(typed, wanted)) {
    const feedback = `Your unit is that of ${describeDimension(typed)}, but the answer is ${describeDimension(wanted)}.`;
    return { verdict: 'wrong', share: 0, readAs, feedback, slip: 'dimension' };
  }
  const mark = { ...allowForNearMiss(context, reading, judgeNumber(context, reading.value)), readAs };
  if (mark.verdict === 'correct' && isRestatedGiven(context, reading))
    return { ...holdForReview('It repeats a given in its own unit, where a conversion was asked for.'), readAs };
  if (mark.share === 0) return mark;

  // A near miss has paid for its fault already.
  const lacksUnit = policy.unitRequired && answer.key.unit.text && !reading.unit && mark.slip !== 'unit';
  const hasPaidForFigures = mark.slip === 'rounding' && policy.rounding !== undefined;
  const unitFault = lacksUnit ? { cost: policy.unitDeduction, say: 'The unit is missing.' } : undefined;
  const figuresFault = hasPaidForFigures ? undefined : findFiguresFault(context, reading);
  const faults = [unitFault, figuresFault, findCaseFault(reading)].filter((fault) => fault !== undefined);
  return {
    ...mark,
    share: faults.reduce((share, { cost }) => share * (1 - cost), mark.share),
    feedback: [mark.feedback, ...faults.map(({ say }) => say)].join(' ').trim(),
  };
}

/**
 * Returns whether the answer only repeats the given that it should convert. Any unit will do for an answer, so "2.5
 * bar" would otherwise pass for "express 2.5 bar in kPa".
 */
function isRestatedGiven(
  { variant: { problem, givens }, answer: { key, part } }: PartContext,
  { unit, number }: Reading,
): boolean {
  if (!unit || isSameScale(unit, key.unit)) return false;
  // A conversion rests on one given alone.
  const needs = findRootSymbols(problem, part.step);
  const given = needs.length === 1 ? givens.quantities.get(needs[0] as string) : undefined;
  return given?.value === number && [unit.text, ''].includes(given.unit.text);
}

/** A unit whose letter case makes it another unit costs nothing, since its meaning is plain, but it is worth a word. */
function findCaseFault({ unit }: Reading) {
  if (!unit?.miscased) return undefined;
  const typed = unit.miscased.replaceAll('*', '·');
  return { cost: 0, say: `Letter case matters in a unit: write ${unit.text}, because ${typed} means something else.` };
}

function findFiguresFault({ policy: { figures: rule }, answer: { key } }: PartContext, { figures, value }: Reading) {
  if (!rule || figures === undefined) return undefined;
  // Spreadsheets drop the last zero of 2.50, and 1200 cannot show its own.
  const lostZeros = Math.abs(value / roundToFigures(key.value, rule.min) - 1) < 1e-9;
  if (figures > rule.max) return { cost: rule.deduction, say: `Give at most ${rule.max} significant figures.` };
  return figures < rule.min && !lostZeros
    ? { cost: rule.deduction, say: `Give at least ${rule.min} significant figures.` }
    : undefined;
}
