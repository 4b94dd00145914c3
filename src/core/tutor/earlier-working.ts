// Takes the working of earlier parts out of a later part's formulas and texts, where an author has repeated it.
import { type Expression, listSymbols, mapChildren } from '../problem/formulas/syntax.js';
import type { Step } from '../problem/problem.js';
import { MATHS } from '../problem/text.js';

/** Puts a step's symbol wherever its formula stands in the expression. */
export function replaceWorking(expression: Expression, step: Step): Expression {
  const working = step.formula.expression;
  if (step.cases || step.iteration || listSymbols(working).length === 0) return expression;
  const symbol: Expression = { type: 'symbol', name: step.symbol };
  if (isSame(expression, working)) return symbol;
  if (expression.type === 'product' && working.type === 'product') {
    const over = removeFactors(expression.over, working.over);
    const under = removeFactors(expression.under, working.under);
    if (over && under) return { ...expression, over: [symbol, ...over], under };
  }
  return mapChildren(expression, (child) => replaceWorking(child, step));
}

const isSame = (a: Expression, b: Expression): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Returns the factors that are left, or undefined if one of those to be removed is not there. */
function removeFactors(factors: readonly Expression[], removed: readonly Expression[]): Expression[] | undefined {
  const left = [...factors];
  for (const factor of removed) {
    const index = left.findIndex((candidate) => isSame(candidate, factor));
    if (index < 0) return undefined;
    left.splice(index, 1);
  }
  return left;
}

/**
 * Takes a formula out of each chain of equations in which it is set equal to its symbol, so that
 * `$Q = A_1 V_1 = A_2 V_2$` becomes `$Q = A_2 V_2$`.
 * @param equations The symbol and the formula of each earlier step, in TeX.
 */
export function removeEquations(markdown: string, equations: readonly { symbol: string; formula: string }[]): string {
  const removeFrom = (tex: string): string => {
    const sides = tex.split('=');
    const plain = sides.map(normaliseTex);
    const repeated = equations.flatMap(({ symbol, formula }) =>
      plain.includes(normaliseTex(symbol)) && normaliseTex(formula) !== normaliseTex(symbol)
        ? normaliseTex(formula)
        : [],
    );
    return sides
      .filter((_, index) => !repeated.includes(plain[index] as string))
      .join('=')
      .trim();
  };
  return markdown
    .split(MATHS)
    .map((piece, index) => (index % 2 ? piece.replace(/[^$]+/, removeFrom) : piece))
    .join('');
}

/** Drops the differences of spacing and size between an author's TeX and ours. */
function normaliseTex(tex: string): string {
  return tex
    .replace(/\\[,;! ]|\\left|\\right|\s/g, '')
    .replace(/\\[dt]frac/g, '\\frac')
    .replace(/([_^])\{(\w)\}/g, '$1$2');
}
