// Helps the tests that typeset every formula of the bank to do no more work than they need.
import { viewVariant } from '../../src/outputs/html/views.js';

/** A figure holds no formula that is typeset, and is slow to draw. */
export function viewWithoutFigure(variant, markup) {
  return viewVariant({ ...variant, problem: { ...variant.problem, figure: undefined, moodyChart: false } }, markup);
}

/** Keeps one of each group of formulas that differ only in their digits. */
export function keepDistinctShapes(formulas) {
  return [...new Map([...formulas].map((formula) => [formula.replace(/\d+/g, '0'), formula])).values()];
}
