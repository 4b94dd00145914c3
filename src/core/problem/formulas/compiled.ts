// These types describe a compiled formula, and the kinds of value that it may have.
import { NoSolution } from '../../physics/roots.js';
import type { Dimension } from '../../quantities/dimensions.js';
import { describeDimension } from '../../quantities/systems.js';
import type { Thing } from './core.js';
import { explainTurning, suitsDimension } from './turning.js';

/** Symbols' values in SI units. */
export type Scope = Map<string, number>;
/** `zero` is the bare number 0, which suits any dimension. */
export type Kind = Dimension | 'zero' | 'condition' | Thing;

export interface Compiled<Result = number> {
  readonly kind: Kind;
  readonly run: (scope: Scope) => Result;
}

export function describeKind(kind: Kind): string {
  if (typeof kind !== 'string') return describeDimension(kind) + explainTurning(kind);
  return kind === 'zero' ? 'zero' : `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

export function suitsKind(found: Kind, wanted: Kind): boolean {
  if (typeof wanted === 'string') return found === wanted;
  return found === 'zero' || (typeof found !== 'string' && suitsDimension(found, wanted));
}

/**
 * Runs `work`, and returns NaN if it meets an equation with no solution, as the root of a negative number does. The
 * caller reports the missing value.
 */
export function evaluateOrNaN(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    if (error instanceof NoSolution) return Number.NaN;
    throw error;
  }
}

// Drawing and marking spend most of their time in these two, so they are plain loops.

export function addTerms(
  terms: readonly { readonly sign: number; readonly run: Compiled['run'] }[],
  scope: Scope,
): number {
  let sum = 0;
  for (const { sign, run } of terms) sum += sign * run(scope);
  return sum;
}

export function multiplyFactors(factors: readonly Pick<Compiled, 'run'>[], scope: Scope): number {
  let product = 1;
  for (const { run } of factors) product *= run(scope);
  return product;
}
