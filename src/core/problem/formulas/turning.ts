// The rules for angles and for speeds of rotation. Every formula runs in radians, so a radian may be dropped or gained,
// as in R θ and V/r. It may not where the author seems to be converting by hand, since the factor would then count twice.
import {
  BASE,
  combineDimensions,
  countsTurns,
  type Dimension,
  getPower,
  isSameApartFromAngle,
  isSameDimension,
  makeDimension,
  PURE,
} from '../../quantities/dimensions.js';
import { parseUnit } from '../../quantities/units.js';
import type { Expression } from './syntax.js';

type Product = Expression & { type: 'product' };

/**
 * What has gone into a value.
 * - `pi`: the number π.
 * - `radians`: π, a sine or a ratio of like quantities, which may be an angle as a bare 30 may not.
 * - `degrees`: a number such as 180, with which degrees are converted by hand.
 * - `coefficient`: a number such as 0.1047, which may hide a conversion of rpm.
 */
export type Trait = 'pi' | 'radians' | 'degrees' | 'coefficient';

const traits = new WeakMap<Dimension, ReadonlySet<Trait>>();

const hasTrait = (dimension: Dimension, trait: Trait): boolean => traits.get(dimension)?.has(trait) ?? false;

/** Returns the dimension with these traits, and with all those of the values that it was made from. */
export function addTraits(
  dimension: Dimension,
  sources: readonly Dimension[],
  added: readonly Trait[] = [],
): Dimension {
  const all = [...added, ...sources.flatMap((source) => [...(traits.get(source) ?? [])])];
  if (all.length === 0) return dimension;
  const copy = [...dimension];
  traits.set(copy, new Set(all));
  return copy;
}

/** The divisors of N in 2πN/60, πN/30 and πDN/120. */
const SECONDS = [30, 60, 120];
const DEGREES = [90, 180, 360, 720, 180 / Math.PI, Math.PI / 180];
const RPM_TO_CYCLES = makeDimension({ angle: -1, rpm: -1, cycles: 1 });

/** These results can come only from an angular speed. Others, such as a pump's discharge, may count revolutions. */
const FROM_ANGULAR_SPEED = ['m/s', 'm/s^2', 'W', 'rad/s', 'rad', 'm', 'Pa', 'N', 'N m', 'm^2/s^2'];
const NEVER_FROM_COUNT = ['m/s', 'm/s^2', 'W'];

const isOneOf = (units: readonly string[], dimension: Dimension): boolean =>
  units.some((unit) => isSameDimension(parseUnit(unit).dimension, dimension));

/** Returns whether a product divides its speeds in rpm, of which it has this power, by the seconds of a minute. */
export function dividesBySixty({ over, under }: Product, rpm: number): boolean {
  return (
    rpm !== 0 &&
    (rpm > 0 ? under : over).some(
      (factor) =>
        factor.type === 'number' && !factor.unit && SECONDS.some((each) => each ** Math.abs(rpm) === factor.value),
    )
  );
}

/** Lists the plain numbers of a product and of the products inside it. */
function listCoefficients(node: Expression, isOver = true): { value: number; isOver: boolean }[] {
  if (node.type === 'number') return node.unit ? [] : [{ value: Math.abs(node.value), isOver }];
  if (node.type !== 'product') return [];
  return [
    ...node.over.flatMap((factor) => listCoefficients(factor, isOver)),
    ...node.under.flatMap((factor) => listCoefficients(factor, !isOver)),
  ];
}

/**
 * Returns the dimension of a product, and the scale by which the product of its SI values is multiplied. The scale is 1
 * except in N/60, where N stands for its number of rpm.
 */
export function findProductKind(
  product: Product,
  over: readonly Dimension[],
  under: readonly Dimension[],
): { kind: Dimension; scale: number } {
  const factors = [...over, ...under];
  const numerator = over.reduce((total, factor) => combineDimensions(total, factor), PURE);
  let dimension = under.reduce((total, factor) => combineDimensions(total, factor, -1), numerator);
  const rpm = getPower(dimension, 'rpm');
  const isConverted = dividesBySixty(product, rpm);
  if (isConverted) dimension = combineDimensions(dimension, RPM_TO_CYCLES, rpm);
  // π turns a count of revolutions into an angle or a distance.
  if (factors.some((factor) => hasTrait(factor, 'pi')))
    dimension = dimension.with(BASE.revolutions, 0).with(BASE.cycles, 0);

  const coefficients = listCoefficients(product);
  const hasAngle = getPower(dimension, 'angle') !== 0;
  const convertsDegrees = coefficients.some(
    ({ value, isOver }) => (hasAngle || isOver) && DEGREES.some((each) => Math.abs(value / each - 1) < 0.005),
  );
  const isSimple = (value: number): boolean => Number.isInteger(4 * value) && value <= 16;
  const added: Trait[] = [];
  if (convertsDegrees) added.push('degrees');
  if (coefficients.some(({ value }) => !isSimple(value))) added.push('coefficient');
  if (isSameApartFromAngle(dimension, PURE) && factors.some((factor) => !isSameApartFromAngle(factor, PURE)))
    added.push('radians');
  return { kind: addTraits(dimension, factors, added), scale: isConverted ? (30 / Math.PI) ** rpm : 1 };
}

/** Returns whether a value of one dimension may stand where the other is wanted. */
export function suitsDimension(found: Dimension, wanted: Dimension): boolean {
  if (!isSameApartFromAngle(found, wanted)) return false;
  const hasSameAngle = getPower(found, 'angle') === getPower(wanted, 'angle');
  if (getPower(found, 'rpm') !== getPower(wanted, 'rpm')) {
    if (hasTrait(found, 'pi') || hasTrait(found, 'coefficient') || countsTurns(found)) return false;
    if (getPower(wanted, 'rpm') === 0) return isOneOf(FROM_ANGULAR_SPEED, wanted);
    return getPower(found, 'rpm') === 0 && hasSameAngle;
  }
  if (getPower(wanted, 'rpm') !== 0) return true;
  if (getPower(found, 'revolutions') !== 0 && isOneOf(NEVER_FROM_COUNT, wanted)) return false;
  if (hasSameAngle) return true;
  if (countsTurns(found) || hasTrait(found, 'degrees')) return false;
  if (countsTurns(wanted)) return hasTrait(found, 'pi');
  return !isSameApartFromAngle(found, PURE) || hasTrait(found, 'radians');
}

/** Returns words to follow the name of a dimension in a message, if a turn or a degree may be the trouble. */
export function explainTurning(dimension: Dimension): string {
  if (getPower(dimension, 'rpm') !== 0 || getPower(dimension, 'revolutions') !== 0)
    return ' (for N in rpm, write N/60 for revolutions a second, 2*pi*N/60 for rad/s, and 60*omega/(2*pi) to go back)';
  const hasAngle = getPower(dimension, 'angle') !== 0 || hasTrait(dimension, 'pi');
  return hasAngle && hasTrait(dimension, 'degrees')
    ? ' (leave out the 180 or 360: Flowset converts degrees itself)'
    : '';
}

const NAME = /(?<![\w.])[A-Za-z][\w.]*(?![^[]*\])/g;

/**
 * Gives its unit to the 60 of a formula such as 60u/(πD), which makes a speed in rpm from quantities that are not.
 * @param isInRpm Says whether a symbol is in rpm.
 */
export function nameSixty<Source>(source: Source, isInRpm: (symbol: string) => boolean): Source | string {
  if (typeof source !== 'string' || source.includes('rpm') || source.match(NAME)?.some(isInRpm)) return source;
  return source.replace(/(?<![\w.])(?:30|60|120)(?![\w.]|\s*\[)/, '$& [rpm s]');
}

/** Makes each speed in rpm stand for its bare number a second, as it does for a student who takes rpm for rad/s. */
export function takeRpmAsNumber(source: string, isInRpm: (symbol: string) => boolean): string {
  return source.replace(NAME, (name) => (isInRpm(name) ? `(${name} / 1 [rpm s])` : name));
}
