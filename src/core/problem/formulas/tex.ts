import { printNumber } from '../../quantities/numbers.js';
import { makeQuantity, quantityToTex } from '../../quantities/quantity.js';
import type { Unit } from '../../quantities/units.js';
import { ARITHMETIC } from './arithmetic.js';
import type { Comparison, Expression } from './syntax.js';

/** How the leaves of a formula are written: as symbols, or as one student's numbers. */
export interface Leaves {
  symbol(name: string): string;
  /** A number that the formula gives with a unit; by default it is written with that unit. */
  literal?(value: number, unit: Unit): string;
  /** With numbers, factors are parted by × signs. */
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

export function formulaToTex(root: Expression, leaves: Leaves): string {
  const bracket = (tex: string): string => (/\\frac|\\sqrt/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`);
  const isLeaf = ({ type }: Expression): boolean => type === 'number' || type === 'symbol';
  /** A symbol that is set as a sum, such as p_B − p_A, or a negative number. */
  const loose = (expression: Expression, tex: string): boolean =>
    expression.type === 'sum' ||
    tex.startsWith('-') ||
    (expression.type === 'symbol' && /[-+]/.test(tex.replace(/\{[^}]*\}/g, '')));

  function factor(expression: Expression, first: boolean, alone: boolean): string {
    const tex = write(expression);
    const leadingMinus = first && tex.startsWith('-') && (expression.type !== 'sum' || expression.terms.length === 1);
    return !alone && !leadingMinus && loose(expression, tex) ? bracket(tex) : tex;
  }

  function side(list: readonly Expression[], inFraction: boolean): string {
    return list
      .map((expression, at) => {
        const tex = factor(expression, at === 0, inFraction && list.length === 1);
        if (at === 0) return tex;
        const afterFunction = /^(sin|cos|tan)$/.test((list[at - 1] as { name?: string }).name ?? '');
        const crossed =
          leaves.numeric ||
          afterFunction ||
          /^\d/.test(tex) ||
          (tex.startsWith('\\frac') && list[at - 1]?.type === 'number');
        return (crossed ? '\\times ' : '\\,') + tex;
      })
      .join(' ');
  }

  function exponent(expression: Expression): string {
    const simple = expression.type === 'product' && expression.over.length === 1 && expression.under.length === 1;
    return simple && [...expression.over, ...expression.under].every(isLeaf)
      ? [...expression.over, ...expression.under].map(write).join('/')
      : write(expression);
  }

  function write(expression: Expression): string {
    switch (expression.type) {
      case 'number': {
        const { value, unit } = expression;
        return unit
          ? (leaves.literal?.(value, unit) ?? quantityToTex(makeQuantity(value, unit).text))
          : quantityToTex(printNumber(value));
      }
      case 'symbol':
        return expression.name === 'pi' ? '\\pi' : leaves.symbol(expression.name);
      case 'sum':
        return expression.terms
          .map(({ sign, value }, at) => {
            const tex = write(value);
            if (at === 0 && sign > 0) return loose(value, tex) && !tex.startsWith('-') ? bracket(tex) : tex;
            return `${sign > 0 ? '+' : '-'} ${loose(value, tex) ? bracket(tex) : tex}`;
          })
          .join(' ');
      case 'product':
        return expression.under.length
          ? `\\frac{${side(expression.over, true)}}{${side(expression.under, true)}}`
          : side(expression.over, false);
      case 'power': {
        const base = write(expression.base);
        const bare =
          isLeaf(expression.base) && !loose(expression.base, base) && !/\^|\\times|\\text|\\frac|\//.test(base);
        const wrapped = base.endsWith(')') ? `\\left[${base}\\right]` : bracket(base);
        return `${bare ? base : wrapped}^{${exponent(expression.exponent)}}`;
      }
      case 'compare':
        return expression.values
          .map((value, at) => (at ? `${SIGNS[expression.signs[at - 1] as Comparison]} ` : '') + write(value))
          .join(' ');
      case 'and':
      case 'or':
        return expression.values.map(write).join(`\\ \\text{${expression.type}}\\ `);
      case 'call': {
        const inside = expression.args.map(({ value }) => write(value)).join(',\\ ');
        if (expression.name === 'sqrt') return `\\sqrt{${inside}}`;
        if (expression.name === 'abs') return `\\left|${inside}\\right|`;
        const { tex, takes } = ARITHMETIC.get(expression.name) ?? {};
        const bare =
          takes === 'angle' && expression.args.every(({ value }) => isLeaf(value)) && !inside.startsWith('-');
        return `${tex} ${bare ? inside : bracket(inside)}`;
      }
    }
  }

  return write(root);
}
