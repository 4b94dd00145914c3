// Decides how the parts of one question are divided among pools. An LMS marks an item wholly by itself or wholly by hand,
// and it draws from each pool by itself.
import { listAskedParts } from '../../core/problem/asked-parts.js';
import { hasFirstEditionRules } from '../../core/problem/editions.js';
import type { NumericProblem, Problem } from '../../core/problem/problem.js';
import { findRootSymbols } from '../../core/problem/roots.js';
import type { Capacity } from './format.js';

export const listPositions = (problem: Problem): number[] => [...listAskedParts(problem).keys()];

export function hasWriting(problem: Problem, positions: readonly number[]): boolean {
  return positions.some((position) => listAskedParts(problem)[position]?.written);
}

/**
 * Returns which of these parts to ask in a format that has one answer a question. It is the last that is a number,
 * because a guess between two words would otherwise earn all the marks. Edition 1 asks the last of any kind.
 */
export function choosePartAskedAlone(problem: Problem, positions: readonly number[]): number | undefined {
  if (problem.kind !== 'numeric' || hasFirstEditionRules(problem)) return positions.at(-1);
  const asked = listAskedParts(problem);
  const isNumber = (position: number): boolean => !problem.parts[asked[position]?.index ?? -1]?.step.cases;
  return positions.findLast(isNumber) ?? positions.at(-1);
}

/** Returns whether a given that the numeric parts need is printed only in a written part. */
function hasGivenInWrittenPart(problem: NumericProblem): boolean {
  const { statement, figure, parts, written, constants } = problem;
  const elsewhere = [statement, ...parts.map(({ text }) => text), ...(figure ? [figure] : [])];
  const known = [...elsewhere.flatMap(({ symbols }) => symbols), ...constants.map(({ symbol }) => symbol)];
  const needed = parts.flatMap(({ step }) => findRootSymbols(problem, step));
  return written.some(({ text }) => text.symbols.some((symbol) => needed.includes(symbol) && !known.includes(symbol)));
}

/**
 * Returns the positions of the parts that each pool asks, or undefined if the question stays whole. Different problems
 * have different parts and marks, so a pool that mixes them cannot be divided.
 */
export function divideParts(problems: readonly Problem[], capacity: Capacity): number[][] | undefined {
  const [problem] = problems;
  if (problems.length > 1 || problem?.kind !== 'numeric' || hasGivenInWrittenPart(problem)) return undefined;
  const positions = listPositions(problem);
  const written = problem.written.map(({ position }) => position);
  const keyed = positions.filter((position) => !written.includes(position));
  const together = keyed.length > 0 ? [keyed] : [];
  const groups =
    capacity.parts === 'each'
      ? positions.map((position) => [position])
      : [...together, ...written.map((each) => [each])];
  return groups.length > 1 ? groups.sort(([a = 0], [b = 0]) => a - b) : undefined;
}
