// Finds a step that converts units by hand, as ρgh/1000 does for kPa. Its dimensions are right, so nothing else would
// notice, but Flowset converts as well and the factor would count twice.
import { InputError, type Place } from '../../common/errors.js';
import { ANGLE, getPower, isSameDimension } from '../../quantities/dimensions.js';
import type { Unit } from '../../quantities/units.js';
import { type Expression, listNodes } from '../formulas/syntax.js';
import { matchName } from '../names.js';
import type { NumericDefinition } from '../schema.js';
import { listDeclared, tryFormula, tryUnit } from '../temperatures/definition.js';

interface Factor {
  readonly node: Expression;
  readonly power: 1 | -1;
}

/** Every conversion that is looked for is written with one of these numbers. */
const CONVERTING_NUMBER = /100|0\.0+1|\de|10 ?\^|60|3\.6|180|57\.[23]|0\.017/;

function flattenProduct(node: Expression, power: 1 | -1 = 1): Factor[] {
  if (node.type !== 'product') return [{ node, power }];
  return [
    ...node.over.flatMap((factor) => flattenProduct(factor, power)),
    ...node.under.flatMap((factor) => flattenProduct(factor, power === 1 ? -1 : 1)),
  ];
}

/** Returns NaN for anything but a number with no unit, or a power of one such as 10^6. */
function readNumber(node: Expression): number {
  if (node.type === 'power') return readNumber(node.base) ** readNumber(node.exponent);
  return node.type === 'number' && !node.unit ? node.value : Number.NaN;
}

/** Returns whether one of the factors multiplies by the size of the unit, raised to this power. */
function convertsUnit(factors: readonly Factor[], unit: Unit | undefined, power: number): boolean {
  // The 60 of a speed in rpm is expected, and has its own rules.
  if (!unit || unit.factor === 1 || getPower(unit.dimension, 'rpm') !== 0) return false;
  const isDegrees = isSameDimension(unit.dimension, ANGLE);
  const sizes = isDegrees ? [unit.factor, 1 / 180] : [unit.factor];
  return factors.some((factor) =>
    sizes.some(
      (size) => Math.abs(readNumber(factor.node) ** (factor.power * power) / size - 1) < (isDegrees ? 0.005 : 1e-9),
    ),
  );
}

/** Throws if a step multiplies one of its symbols, or its result, by the very factor that converts its unit. */
export function assertNoHandConversion(definition: NumericDefinition, place: (...path: string[]) => Place): void {
  // The file has passed already, and a unit that an exam has chosen since could match a number only by chance.
  if ('edits' in definition) return;
  const declared = listDeclared(definition);
  const symbols = declared.map(({ symbol }) => symbol);
  const findUnit = (typed: string): Unit | undefined =>
    tryUnit(declared.find(({ symbol }) => symbol === matchName(typed, symbols))?.fields.unit);
  for (const { symbol, path, fields } of declared) {
    const source = fields.solve ?? fields.is;
    if (path[0] !== 'steps' || fields.numbersIn || !CONVERTING_NUMBER.test(String(source))) continue;
    const root = tryFormula(source);
    if (!root) continue;
    const refuse = (what: string): never => {
      throw new InputError(
        `The formula of "${symbol}" seems to convert ${what}. Flowset converts units itself, so the factor would count twice.`,
        'Take the factor out. If it is part of the physics, make it a given.',
        place(...path, fields.solve ? 'solve' : 'is'),
      );
    };
    const unit = tryUnit(fields.unit);
    if (convertsUnit(flattenProduct(root), unit, -1)) refuse(`its result to ${unit?.text}`);
    for (const product of listNodes(root).filter(({ type }) => type === 'product')) {
      const factors = flattenProduct(product);
      for (const { node, power } of factors)
        if (node.type === 'symbol' && convertsUnit(factors, findUnit(node.name), power))
          refuse(`"${node.name}" from ${findUnit(node.name)?.text}`);
    }
  }
}
