import type { Problem } from './problem.js';

/** Returns whether a question asks for the Moody chart or speaks of it, and does not have it as its figure. */
export function needsMoodyChart(problem: Problem): boolean {
  if (problem.figure && 'kind' in problem.figure && problem.figure.kind.kind === 'moody') return false;
  if (problem.kind === 'numeric' && problem.moodyChart) return true;
  if (problem.kind === 'written') return false;
  const texts =
    problem.kind === 'concept'
      ? [problem.statement, problem.ask]
      : [problem.statement, ...problem.parts.map(({ text }) => text)].map(({ source }) => source);
  return texts.some((text) => /\bMoody\b/i.test(text));
}
