// Chooses the values that a student would try on the way to a root, and names the two sides of the equation.
import type { Scope } from '../../problem/formulas/compile.js';
import type { Step } from '../../problem/problem.js';
import type { Repeated } from '../../problem/step-types.js';
import { BASE } from '../../quantities/dimensions.js';
import { dropBinaryNoise, orderOfMagnitude, roundToFigures, roundToPower } from '../../quantities/numbers.js';
import { findConsistentUnit, findWorkingUnit, type UnitSystem } from '../../quantities/systems.js';
import { findBounds, makeResidual } from './solve-step.js';

const MOST_PLACES = 6;
/** A trial is left out if it keeps more than this share of the first guess's error. */
const WASTED_SHARE = 0.5;

/**
 * Returns round values, in SI units: one on each side of the root, and then the root to more and more figures. The last
 * is the root to `figures` figures.
 */
export function chooseTrials(step: Step, scope: Scope, root: number, system: UnitSystem, figures: number): number[] {
  const { factor } = findWorkingUnit(step.unit, system);
  const [low, high] = findBounds(step, scope) ?? [0, Number.POSITIVE_INFINITY];
  const residual = makeResidual(step, step.formula, scope);
  const canTry = (value: number): boolean =>
    value * factor > low && value * factor < high && Number.isFinite(residual(value * factor));
  const exact = root / factor;
  const last = roundToFigures(exact, figures);
  const highest = orderOfMagnitude(exact || (high - low) / factor);
  const places = Array.from({ length: MOST_PLACES }, (_, index) => highest - index);
  const listNeighbours = (place: number): number[] => {
    const nearest = roundToPower(exact, place);
    const sides = nearest === last ? [-1, 1] : [0, Math.sign(exact - nearest)];
    return sides.map((side) => dropBinaryNoise(nearest + side * 10 ** place)).sort((a, b) => a - b);
  };
  const first = places.find((place) => listNeighbours(place).every(canTry)) ?? highest;
  const guess = step.iteration?.guess && roundToFigures(step.iteration.guess.run(scope) / factor, 3);
  const closer = places
    .filter((place) => place < first && place > highest - 3)
    .map((place) => roundToPower(exact, place));
  // A value on the guess's side of the root teaches nothing, unless it is a good deal nearer.
  const isWasted = (value: number): boolean =>
    guess !== undefined && guess !== last && canTry(guess) && (value - exact) / (guess - exact) > WASTED_SHARE;
  const later = [...listNeighbours(first), ...closer].filter((value) => !isWasted(value));
  const earlier = [guess ?? last, ...later].filter((value) => value !== last && canTry(value));
  return [...new Set(earlier), last].map((value) => value * factor);
}

/**
 * Returns the two sides of a step's equation as quantities. A side that is one symbol has that symbol, and any other has a
 * name with a space in it, which no author can use.
 */
export function nameSides(step: Step, system: UnitSystem): Repeated[] {
  const sides = step.iteration?.sides ?? [];
  // A bare zero has no dimension of its own, and a radian in one side means nothing.
  const sized = sides.filter(({ expression }) => expression.type !== 'number' || expression.value !== 0);
  const { dimension = [] } = sized.find((side) => !side.dimension[BASE.angle]) ?? sized[0] ?? {};
  return sides.map((formula, index) => {
    const name = index === 0 ? 'Left side' : 'Right side';
    const symbol = formula.expression.type === 'symbol' ? formula.expression.name : name;
    return { symbol, tex: `\\text{${name}}`, unit: findConsistentUnit(dimension, system), formula };
  });
}

/** Returns whether a side has to be worked out, which one symbol or one number has not. */
export function needsWorking({ formula: { expression } }: Repeated): boolean {
  return expression.type !== 'symbol' && expression.type !== 'number';
}
