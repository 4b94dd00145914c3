// The first release took °C and °F as plain numbers, so a careful author added the 273 in a formula. Such a problem
// keeps that meaning: its temperatures stay numbers on their own scale, and are not converted a second time.
import { InputError, type Place } from '../../common/errors.js';
import { isTemperature, statesSense } from '../../quantities/units.js';
import { type Expression, listNodes } from '../formulas/syntax.js';
import type { NumericDefinition } from '../schema.js';
import { type Declared, foldName, LITERAL, listDeclared, rewriteTexts, tryFormula, tryUnit } from './definition.js';
import { readSenseOfName } from './names.js';

/** The zeros of °C and of °F, in kelvins. */
const ZEROS = [273.15, 255.37];

function makeTests(declared: readonly Declared[]) {
  const find = (node: Expression): Declared | undefined =>
    node.type === 'symbol' ? declared.find(({ symbol }) => foldName(symbol) === foldName(node.name)) : undefined;
  return {
    /** Returns whether the node is a symbol in °C or °F that is not a difference. */
    isOnScale(node: Expression): boolean {
      const { symbol = '', fields = {} } = find(node) ?? {};
      const unit = tryUnit(fields.unit);
      return (
        Boolean(unit?.zero) && unit?.sense !== 'difference' && readSenseOfName(symbol, fields.tex) !== 'difference'
      );
    },
    /** Returns whether the node is the 273 or the 460, as a number or as a fixed given. */
    isZero(node: Expression): boolean {
      const { is, unit: written } = find(node)?.fields ?? {};
      const value = node.type === 'number' ? node.value : is;
      const unit = node.type === 'number' ? node.unit : tryUnit(written);
      if (typeof value !== 'number' || !unit || !isTemperature(unit)) return false;
      return ZEROS.some((zero) => Math.abs(value * unit.factor - zero) < 0.25);
    },
    isOneDegree: (node: Expression): boolean => node.type === 'number' && node.value === 1 && Boolean(node.unit?.zero),
  };
}

/** Returns whether the problem adds or takes away the 273 itself, or gets at a reading as T / 1 [degC] does. */
export function convertsByHand(definition: NumericDefinition): boolean {
  const declared = listDeclared(definition);
  const { isOnScale, isZero, isOneDegree } = makeTests(declared);
  return declared.some(({ symbol, fields }) => {
    const root = tryFormula(fields.is);
    const givesReading = isOnScale({ type: 'symbol', name: symbol });
    return (root ? listNodes(root) : []).some((node) => {
      if (node.type === 'product')
        return node.under.some(isOneDegree) ? node.over.some(isOnScale) : givesReading && node.over.some(isOneDegree);
      if (node.type !== 'sum') return false;
      const has = (sign: number, test: (term: Expression) => boolean): boolean =>
        node.terms.some((term) => term.sign === sign && test(term.value));
      return (has(1, isZero) && has(1, isOnScale)) || (node === root && givesReading && has(-1, isZero));
    });
  });
}

/** Throws if a problem that converts by hand also has a formula that counts on Flowset to convert. */
export function assertAllConvertedByHand(definition: NumericDefinition, place: (...path: string[]) => Place): void {
  const declared = listDeclared(definition);
  const { isOnScale, isOneDegree } = makeTests(declared);
  for (const { fields, path } of declared) {
    const root = tryFormula(fields.is ?? fields.solve);
    const factor = (root ? listNodes(root) : [])
      .flatMap((node) => {
        if (node.type === 'power') return [node.base];
        return node.type === 'product' && !node.under.some(isOneDegree) ? [...node.over, ...node.under] : [];
      })
      .find(isOnScale);
    if (factor?.type === 'symbol')
      throw new InputError(
        `This formula needs "${factor.name}" as an absolute temperature, but another formula converts °C or °F by hand.`,
        'Take the 273, the 460 or the 1 [°C] out of that one: Flowset converts temperatures itself. For a formula that needs the number of °C, add "numbersIn: [°C]".',
        place(...path),
      );
  }
}

export function isTakenAsNumbers(definition: NumericDefinition): boolean {
  return /(?:[CF℃℉]|celsius|fahrenheit) reading["\]]/.test(JSON.stringify([definition.given, definition.steps]));
}

/** Changes the definition so that its formulas take every °C and °F as a plain number, as the first release did. */
export function takeScalesAsNumbers(definition: NumericDefinition): void {
  const qualify = (unit: string): string => (tryUnit(unit)?.offset && !statesSense(unit) ? `${unit} reading` : unit);
  rewriteTexts(definition, (text, isUnit) =>
    isUnit ? qualify(text) : text.replace(LITERAL, (_, number, unit) => `${number} [${qualify(unit)}]`),
  );
}
