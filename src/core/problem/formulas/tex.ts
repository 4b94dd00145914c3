import { printNumber } from '../../quantities/numbers.js';
import { makeQuantity, quantityToTex } from '../../quantities/quantity.js';
import type { Unit } from '../../quantities/units.js';
import { ARITHMETIC } from './arithmetic.js';
import type { Comparison, Expression } from './syntax.js';

/** Says how the leaves of a formula are written: as symbols, or as one student's numbers. */
export interface Leaves {
  symbol(name: string, leaf: Expression): string;
  /** Writes a number that the formula gives with a unit. By default it is written with that unit. */
  literal?(value: number, unit: Unit, leaf: Expression): string;
  /** Whether the leaves are numbers, in which case × signs separate the factors. */
  readonly numeric?: boolean;
}

const SIGNS: Readonly<Record<Comparison, string>> = {
  '<': '<',
  '<=': '\\le',
  '>': '>',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
};

const addBrackets = (tex: string): string => (/\\frac|\\sqrt/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`);
const isLeaf = ({ type }: Expression): boolean => type === 'number' || type === 'symbol';

/** A sum needs brackets, and so does a negative number or a symbol that is set as a sum, such as p_B − p_A. */
function needsBrackets({ type }: Expression, tex: string): boolean {
  if (type === 'sum' || tex.startsWith('-')) return true;
  // A symbol such as (H − h)_a has its brackets already.
  if (/^\([^()]*\)_\{[^-+]*\}$/.test(tex)) return false;
  return type === 'symbol' && /[-+]/.test(tex) && /[-+]/.test(tex.replace(/\{[^}]*\}/g, ''));
}

/** Returns whether a factor in symbols would be misread if it followed the one before it with no × sign. */
function needsTimesSign(before: Expression, tex: string): boolean {
  const afterFunction = /^(sin|cos|tan)$/.test((before as { name?: string }).name ?? '');
  return afterFunction || /^\d/.test(tex) || (tex.startsWith('\\frac') && before.type === 'number');
}

export function formulaToTex(root: Expression, leaves: Leaves): string {
  function writeFactor(expression: Expression, isFirst: boolean, isAlone: boolean): string {
    const tex = writeExpression(expression);
    if (isAlone) return tex;
    const leadingMinus = isFirst && tex.startsWith('-') && (expression.type !== 'sum' || expression.terms.length === 1);
    return !leadingMinus && needsBrackets(expression, tex) ? addBrackets(tex) : tex;
  }

  function writeFactors(list: readonly Expression[], inFraction: boolean): string {
    let product = '';
    for (let index = 0; index < list.length; index++) {
      const tex = writeFactor(list[index] as Expression, index === 0, inFraction && list.length === 1);
      if (index > 0)
        product += leaves.numeric || needsTimesSign(list[index - 1] as Expression, tex) ? ' \\times ' : ' \\,';
      product += tex;
    }
    return product;
  }

  function writeExponent(expression: Expression): string {
    const simple = expression.type === 'product' && expression.over.length === 1 && expression.under.length === 1;
    return simple && [...expression.over, ...expression.under].every(isLeaf)
      ? [...expression.over, ...expression.under].map(writeExpression).join('/')
      : writeExpression(expression);
  }

  function writeExpression(expression: Expression): string {
    switch (expression.type) {
      case 'number': {
        const { value, unit } = expression;
        // The 60 of 60ω/2π has this unit, which no book prints.
        if (!unit || unit.text === 'rpm·s') return quantityToTex(printNumber(value));
        return leaves.literal?.(value, unit, expression) ?? quantityToTex(makeQuantity(value, unit).text);
      }
      case 'symbol':
        return expression.name === 'pi' ? '\\pi' : leaves.symbol(expression.name, expression);
      case 'sum':
        return expression.terms
          .map(({ sign, value }, index) => {
            const tex = writeExpression(value);
            if (index === 0 && sign > 0)
              return needsBrackets(value, tex) && !tex.startsWith('-') ? addBrackets(tex) : tex;
            return `${sign > 0 ? '+' : '-'} ${needsBrackets(value, tex) ? addBrackets(tex) : tex}`;
          })
          .join(' ');
      case 'product':
        return expression.under.length
          ? `\\frac{${writeFactors(expression.over, true)}}{${writeFactors(expression.under, true)}}`
          : writeFactors(expression.over, false);
      case 'power': {
        const base = writeExpression(expression.base);
        const omitBrackets =
          isLeaf(expression.base) && !needsBrackets(expression.base, base) && !/\^|\\times|\\text|\\frac|\//.test(base);
        const exponent = `^{${writeExponent(expression.exponent)}}`;
        if (omitBrackets) return base + exponent;
        return (base.endsWith(')') ? `\\left[${base}\\right]` : addBrackets(base)) + exponent;
      }
      case 'compare':
        return expression.values
          .map(
            (value, index) =>
              (index ? `${SIGNS[expression.signs[index - 1] as Comparison]} ` : '') + writeExpression(value),
          )
          .join(' ');
      case 'and':
      case 'or':
        return expression.values.map(writeExpression).join(`\\ \\text{${expression.type}}\\ `);
      case 'call': {
        const inside = expression.args.map(({ value }) => writeExpression(value)).join(',\\ ');
        if (expression.name === 'sqrt') return `\\sqrt{${inside}}`;
        if (expression.name === 'abs') return `\\left|${inside}\\right|`;
        const { tex, takes } = ARITHMETIC.get(expression.name) ?? {};
        // Without brackets, the unit in 2.4 − sin 2.4 rad would seem to belong to the whole.
        const omitBrackets =
          takes === 'angle' && expression.args.every(({ value }) => isLeaf(value)) && !/^-|\\text\{rad\}/.test(inside);
        return `${tex} ${omitBrackets ? inside : addBrackets(inside)}`;
      }
    }
  }

  return writeExpression(root);
}
