// Reads the text of a drawing's formulas, which may hold points such as (0, -h) and lengths such as 2 em.
import { parseFormula } from '../formulas/parse.js';
import type { Expression } from '../formulas/syntax.js';

/** What a file may hold where formulas belong. */
export type Source = string | number | readonly Source[];

/** Writes a source as one text. A list inside a list is a point, as in `[[0, 0], [L, h]]`. */
function joinSource(source: Source, isInner = false): string {
  if (typeof source !== 'object') return String(source);
  const text = source.map((item) => joinSource(item, true)).join(', ');
  return isInner ? `(${text})` : text;
}

/**
 * Returns the formulas in a source. YAML cuts `[(0, 0), max(a, b)]` at every comma, so the pieces are first joined, and
 * then cut only at the commas that are outside all brackets.
 */
export function splitSource(source: Source): string[] {
  const formulas = [''];
  let depth = 0;
  for (const character of joinSource(source)) {
    if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth--;
    if (character === ',' && depth === 0) formulas.push('');
    else formulas[formulas.length - 1] += character;
  }
  return formulas.map((formula) => formula.trim());
}

/** Turns each bracket that holds a comma, and follows no name, into a call of `point`. */
function spellPoints(formula: string): string {
  const pieces = [...formula];
  const open: number[] = [];
  for (const [index, character] of [...formula].entries()) {
    if (character === '(') open.push(index);
    else if (character === ')') open.pop();
    const start = open.at(-1);
    if (
      character === ',' &&
      start !== undefined &&
      !/\w/.test(
        pieces
          .slice(0, start)
          .findLast((each) => each !== ' ')
          ?.at(-1) ?? '',
      )
    )
      pieces[start] = 'point(';
  }
  return pieces.join('');
}

export function parseDrawingFormula(formula: string): Expression {
  const plain = formula.replace(/(?<![\w.])(\d*\.?\d+) ?em\b/g, '($1 * em)').replace(/(\d) ?(°|deg\b)/g, '$1');
  return parseFormula(spellPoints(plain));
}
