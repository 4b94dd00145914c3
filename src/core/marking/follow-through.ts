// What a later part comes to when it is worked from a student's own earlier answers.
import type { Mistake, Named } from '../problem/problem.js';
import { isSameDimension } from '../quantities/dimensions.js';
import { orderOfMagnitude } from '../quantities/numbers.js';
import { parseUnit } from '../quantities/units.js';
import { makeBandLike } from '../variant/answers.js';
import { type Band, isInBand, toThreeFigures } from '../variant/band.js';
import { runSteps } from '../variant/run.js';
import type { Answer, NumericVariant } from '../variant/variant.js';
import type { Mark } from './mark.js';

/** An earlier answer that later working may rest on. */
export interface Own {
  readonly answer: Answer;
  readonly letter: string;
  readonly value: number;
  readonly right: boolean;
}

/** A slip between a unit and its thousandth is still an honest answer. Beyond it, only a named mistake is. */
const FURTHEST = 2000;
/** Pressures, levels and forces can be negative; for anything else the wrong sign is nonsense. */
const SIGNED = ['Pa', 'm', 'N'];
const EVERY_SUBSET = 5;

/** The student's value, unless it is zero or absurd. */
export function readOwnValue(answer: Answer, letter: string, { verdict, value, slip }: Mark): Own | undefined {
  if (!value || !Number.isFinite(value) || answer.part.step.cases) return undefined;
  const { key, part } = answer;
  const [size, usual] = [Math.abs(value), Math.abs(key.value)];
  const sized = size <= FURTHEST * Math.max(usual, part.margin) && size >= (usual - part.margin) / FURTHEST;
  const signed =
    value * key.value >= 0 ||
    slip === 'sign' ||
    SIGNED.some((unit) => isSameDimension(parseUnit(unit).dimension, key.unit.dimension));
  return verdict !== 'wrong' || (sized && signed) ? { answer, letter, value, right: verdict === 'correct' } : undefined;
}

/**
 * The fewest of a student's earlier answers from which `value` follows. A student may lean on some and work the others
 * afresh, so each selection is tried.
 */
export function findFollowedAnswers(
  variant: NumericVariant,
  answer: Answer,
  value: number,
  earlier: readonly Own[],
): Own[] | undefined {
  return selections(earlier).find((some) => followsFrom(variant, answer, value, some));
}

/** Whether `value` is what the steps give from these answers, with this mistake if one is named. */
export function followsFrom(
  variant: NumericVariant,
  answer: Answer,
  value: number,
  own: readonly Own[],
  mistake?: Mistake,
): boolean {
  const { step } = answer.part;
  const steps = variant.problem.steps.slice(0, variant.problem.steps.indexOf(step) + 1).filter(({ why }) => why);
  const replace =
    mistake && (steps.some(({ symbol }) => symbol === mistake.symbol) || variant.givens.scope.has(mistake.symbol))
      ? mistake
      : undefined;
  const worked = (nudge: number, round: boolean): number => {
    const carry = (named: Named, exact: number): number => {
      const mine = own.find((candidate) => candidate.answer.part.step === named);
      if (!mine) return round ? toThreeFigures(named, exact) : exact;
      return (mine.value + nudge * 10 ** (orderOfMagnitude(mine.value) - 2)) * named.unit.factor;
    };
    return (runSteps(steps, variant.givens.scope, { replace, carry }).get(step.symbol) as number) / step.unit.factor;
  };
  const exact = worked(0, false);
  if (step.cases) return exact === value;
  if (!Number.isFinite(exact) || exact === 0 || value === 0) return false;
  const band = makeBandLike(answer, exact);
  if (isInBand(value, band)) return true;
  if (Math.abs(value / exact - 1) > 0.1) return false;
  // They may have rounded each step, or written three figures and carried more.
  const others = [worked(0, true), worked(0.5, false), worked(-0.5, false)].filter(Number.isFinite);
  return isInBand(value, spanning(band, others));
}

/** The band, stretched to hold these values however they are rounded to three figures. */
function spanning({ min, max }: Band, values: readonly number[]): Band {
  return {
    min: Math.min(min, ...values.map((value) => value - 0.005 * Math.abs(value))),
    max: Math.max(max, ...values.map((value) => value + 0.005 * Math.abs(value))),
  };
}

/** Smallest first, and of one size those with the later parts first. */
function selections(earlier: readonly Own[]): Own[][] {
  if (earlier.length > EVERY_SUBSET) return [...earlier.map((own) => [own]).reverse(), [...earlier]];
  const count = 2 ** earlier.length - 1;
  return Array.from({ length: count }, (_, at) => earlier.filter((_, bit) => (count - at) & (1 << bit))).sort(
    (a, b) => a.length - b.length,
  );
}
