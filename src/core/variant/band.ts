// A fair band is the set tolerance, widened just enough to admit every careful student.
import { listHabitualGravities } from '../problem/constants.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import type { Scope } from '../problem/formulas/compile.js';
import type { Named, NumericProblem, Part } from '../problem/problem.js';
import { measureSize } from '../quantities/conversion.js';
import { ANGLE, getPower, isSameDimension } from '../quantities/dimensions.js';
import { countFigures, dropBinaryNoise, orderOfMagnitude, roundToFigures } from '../quantities/numbers.js';
import { fromSI } from '../quantities/quantity.js';
import { findConsistentUnit } from '../quantities/systems.js';
import type { Unit } from '../quantities/units.js';
import { roundInOwnUnit, runSteps } from './run.js';
import { loosenEquation, roundTrials } from './solving/solve-step.js';
import type { BandedKey } from './variant.js';

export const USUAL_TOLERANCE = 0.01;
/** A variant on which careful students would differ by more than this is drawn again. */
export const WIDEST_BAND = 0.05;
/** A careful student stops trying values when the two sides of an equation agree this closely. */
const CLOSE_ENOUGH = 0.002;

/** A range of accepted values in the answer's unit. It includes its edges. */
export interface Band {
  readonly min: number;
  readonly max: number;
}

export function isInBand(value: number, { min, max }: Band): boolean {
  const noise = 1e-9 * (max - min);
  return value >= min - noise && value <= max + noise;
}

export function isDisjoint(a: Band, b: Band): boolean {
  return a.max < b.min || b.max < a.min;
}

/**
 * Returns the band that `value` would have if it were this part's key, for a mistake's answer or for follow-through.
 */
export function makeBandLike({ part, key, accept }: BandedKey, value: number): Band {
  const half = (accept.max - accept.min) / 2;
  const size = measureSize(value, key.unit);
  const keySize = measureSize(key.value, key.unit);
  const byMargin = half <= 1.2 * part.margin || keySize === 0;
  const width = byMargin
    ? Math.max(half, USUAL_TOLERANCE * size * Math.sign(half))
    : Math.max(part.margin, half * (size / keySize));
  return { min: value - width, max: value + width };
}

/** Rounds an SI value to three figures of the step's own unit, and returns it in SI units. */
export function toThreeFigures(named: Named, value: number): number {
  return roundInOwnUnit(named, value, 3);
}

/**
 * Returns the working of each careful student: with either g, with converted givens rounded or not, by any declared
 * method, and rounding to three figures at no step, at every step, or at the parts' answers only. Rounding errors can
 * cancel, so rounding only the answers can land further from the key than rounding every step.
 */
export function workAsCarefulStudents(problem: NumericProblem, givens: Scope): Scope[] {
  const shownSteps = problem.steps.filter((step) => step.why);
  const isAsked = (step: Named): boolean => problem.parts.some((part) => part.step === step);
  const gravities = problem.constants.some(({ symbol }) => symbol === 'g') ? listHabitualGravities(problem) : [];
  const starts = [givens, ...roundConvertedGivens(problem, givens), ...roundZeros(problem, givens)].flatMap((start) => [
    start,
    ...gravities.map((g) => new Map(start).set('g', g)),
  ]);
  const solves = shownSteps.some(({ iteration }) => iteration?.sides);
  const stoppingEarly = (solves ? [CLOSE_ENOUGH, -CLOSE_ENOUGH] : []).map((share) =>
    runSteps(
      shownSteps.map((step) => loosenEquation(step, share)),
      givens,
    ),
  );
  const roundingTrials = (solves ? ([1, -1] as const) : []).flatMap((side) => {
    const steps = shownSteps.map((step) => roundTrials(step, side, toThreeFigures));
    return starts.map((start) => runSteps(steps, start, { carry: toThreeFigures }));
  });
  const rounding = starts.flatMap((start) =>
    [undefined, ...problem.alternatives].flatMap((replace) => {
      let hasTie = false;
      const workWithRounding = (roundTiesDown: boolean, isRounded: (step: Named) => boolean): Scope => {
        const carry = (step: Named, value: number): number => {
          if (!isRounded(step)) return value;
          const up = toThreeFigures(step, value);
          const down = toThreeFigures(step, value * (1 - 1e-9));
          hasTie ||= up !== down;
          return roundTiesDown ? down : up;
        };
        return runSteps(shownSteps, start, { replace, carry });
      };
      const workBothWays = (roundTiesDown: boolean): Scope[] => [
        workWithRounding(roundTiesDown, () => true),
        workWithRounding(roundTiesDown, isAsked),
      ];
      // Most people round 0.2465 up, but not all, and not every calculator.
      return [runSteps(shownSteps, start, { replace }), ...workBothWays(false), ...(hasTie ? workBothWays(true) : [])];
    }),
  );
  return [...rounding, ...stoppingEarly, ...roundingTrials];
}

/** Returns the givens of a student who adds 273 to °C, or 460 to °F. The list is empty if there are none. */
function roundZeros({ printed }: NumericProblem, givens: Scope): Scope[] {
  const shifted = printed
    .filter(({ unit }) => unit.offset)
    .map(({ symbol, unit: { offset, factor } }) => {
      const error = Math.round(offset / factor) * factor - offset;
      return [symbol, (givens.get(symbol) as number) + error] as const;
    });
  return shifted.length ? [new Map([...givens, ...shifted])] : [];
}

/** Returns the unit in which a given may be rounded. The first edition took an angular speed in degrees a second. */
function findRoundingUnit(problem: NumericProblem, { dimension }: Unit): Unit {
  const unit = findConsistentUnit(dimension, problem.system);
  if (!hasFirstEditionRules(problem) || isSameDimension(dimension, ANGLE) || getPower(dimension, 'rpm')) return unit;
  return { ...unit, factor: unit.factor * (Math.PI / 180) ** getPower(dimension, 'angle') };
}

/**
 * Returns the givens of a student who writes 2 in as 0.167 ft, or 100 L/min as 0.00167 m³/s. The list is empty if no
 * given needs such a conversion.
 */
function roundConvertedGivens(problem: NumericProblem, givens: Scope): Scope[] {
  const rounded = problem.printed.flatMap((given) => {
    const unit = findRoundingUnit(problem, given.unit);
    const isDecimalConversion = countFigures(dropBinaryNoise(given.unit.factor / unit.factor)) === 1;
    if (isDecimalConversion || given.unit.offset) return [];
    return [[given.symbol, toThreeFigures({ ...given, unit }, givens.get(given.symbol) as number)] as const];
  });
  return rounded.length ? [new Map([...givens, ...rounded])] : [];
}

/**
 * Returns how far from the key a careful student's answer, or the key's own printed value, may lie. The distance is in
 * the answer's unit.
 */
export function measureCarefulSpread({ step, figures }: Part, key: number, workings: readonly Scope[]): number {
  const answers = workings.map((working) => fromSI(working.get(step.symbol) as number, step.unit));
  return Math.max(Math.abs(roundToFigures(key, figures) - key), ...answers.map((answer) => Math.abs(answer - key)));
}

/**
 * Returns a band that is centred on the key, as an LMS's tolerance must be, and is rounded outwards so that it prints
 * in full.
 */
export function makeBandAround(key: number, halfWidth: number): Band {
  const step = 10 ** (orderOfMagnitude(halfWidth) - 1);
  return {
    min: dropBinaryNoise(Math.floor(dropBinaryNoise((key - halfWidth) / step)) * step),
    max: dropBinaryNoise(Math.ceil(dropBinaryNoise((key + halfWidth) / step)) * step),
  };
}

/** Returns the band's greater half-width, as a fraction of the key's size. */
export function measureRelativeWidth(key: number, { min, max }: Band, unit: Unit): number {
  return Math.max(max - key, key - min) / measureSize(key, unit);
}
