// Measures how much work a formula takes, so that no problem file can keep the computer busy for hours. Work is counted
// and not timed, so a problem is accepted or refused alike on every computer.
import { InputError, type Place } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { type Expression, mapChildren } from './syntax.js';

/** About how many values a search for a root tries. */
const TRIALS_PER_SEARCH = 40;

export interface Effort {
  /** The count of the formula's numbers, symbols and operations. */
  readonly terms: number;
  /** How many of them one run works out. */
  readonly operations: number;
}

/**
 * Counts a formula's terms and operations, and throws as soon as it passes a limit. Models are names for formulas, so a
 * short line can stand for a vast one.
 */
export function measureEffort(root: Expression): Effort {
  let terms = 0;
  function countOperations(expression: Expression): number {
    if (++terms > LIMITS.expressionLength)
      throw new InputError(
        `With its models written out, this formula has more than ${LIMITS.expressionLength} terms.`,
        'Split it into steps.',
      );
    let operations = 1;
    mapChildren(expression, (child) => {
      operations += countOperations(child);
      return child;
    });
    if (expression.type !== 'call') return operations;
    // Each parallel branch after the first is a search inside a search.
    const searches = expression.name === 'parallel' ? expression.args.length - 1 : Number(expression.name === 'find');
    return operations * TRIALS_PER_SEARCH ** searches;
  }
  const operations = countOperations(root);
  if (operations <= LIMITS.formulaOperations) return { terms, operations };
  throw new InputError(
    'This formula would take too long to solve.',
    'Use fewer parallel branches, or fewer uses of "find" inside one another.',
  );
}

let allowance: { left: number; readonly place: Place } | undefined;

export function spendEffort(operations: number): void {
  if (!allowance) return;
  allowance.left -= operations;
  if (allowance.left < 0)
    throw new InputError(
      'One variant of this problem takes too much work to find.',
      'Look for trials that never settle, or for a condition that seldom holds.',
      allowance.place,
    );
}

/**
 * Runs `draw` for one variant of the problem at `place`. Throws if its redraws, trials and searches together take more
 * than `LIMITS.variantOperations`.
 */
export function runWithinAllowance<Result>(place: Place, draw: () => Result): Result {
  allowance = { left: LIMITS.variantOperations, place };
  try {
    return draw();
  } finally {
    allowance = undefined;
  }
}
