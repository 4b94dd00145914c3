import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';

/**
 * Returns how `solve` differs from answers that were worked out apart from the problem's file.
 * @param expected Each step's value as a number in the step's own unit, or its word.
 */
function compareWorked(id, givens, expected) {
  const typed = Object.fromEntries(givens.split(';').map((given) => given.split('=').map((side) => side.trim())));
  const { steps, warnings } = solve(id, typed);
  const differences = Object.entries(expected).flatMap(([symbol, wanted]) => {
    const { value, text } = steps[symbol] ?? {};
    const agrees = typeof wanted === 'string' ? text === wanted : Math.abs(value - wanted) <= 1e-4 * Math.abs(wanted);
    return agrees ? [] : `${symbol} came to ${value} (${text}), and not ${wanted}.`;
  });
  return [...warnings, ...differences];
}

/** For example, `workedCase('sliding-plate', 'L=500 mm; b=200 mm; U=0.8 m/s; c=0.2 mm; mu=2.5 poise', { F: 100, P: 80 })`. */
export function workedCase(id, givens, expected) {
  test(`${id} gives the answers that were worked out for ${givens}`, () => {
    expect(compareWorked(id, givens, expected)).toEqual([]);
  });
}
