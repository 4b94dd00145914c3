// Measures how much work a formula takes, so that no problem file can keep the computer busy for hours. Work is counted
// and not timed, so a problem is accepted or refused alike on every computer.
import { InputError, type Place } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { LAYOUTS, listOutside, readBinding } from './binding.js';
import { CORE } from './core.js';
import { type Expression, listChildren } from './syntax.js';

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
    const binding = readBinding(expression);
    const limits = binding ? listOutside(binding) : [];
    let once = 0;
    let repeated = 1;
    for (const child of listChildren(expression)) {
      if (limits.includes(child) && !binding?.formulas.includes(child)) once += countOperations(child);
      else repeated += countOperations(child);
    }
    if (expression.type !== 'call') return repeated;
    if (binding) return once + repeated * LAYOUTS[binding.operator].trials;
    // Each parallel branch after the first is a search inside a search.
    if (expression.name === 'parallel') return repeated * LAYOUTS.find.trials ** (expression.args.length - 1);
    return repeated * (CORE.get(expression.name)?.passes ?? 1);
  }
  const operations = countOperations(root);
  if (operations <= LIMITS.formulaOperations) return { terms, operations };
  throw new InputError(
    'This formula would take too long to solve.',
    'Use fewer parallel branches, or fewer uses of "find", "integral" and the like inside one another.',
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
