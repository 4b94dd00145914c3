import type { Figure, Problem } from './problem.js';

/** Returns the problem's own figure, if it has one, and then the sketches of its solution. */
export function listFigures(problem: Problem): Figure[] {
  if (problem.kind === 'concept') return problem.figure ? [problem.figure] : [];
  const parts = problem.kind === 'numeric' ? [...problem.parts, ...problem.written] : problem.parts;
  return [problem.figure, ...parts.map(({ sketch }) => sketch)].filter((figure) => figure !== undefined);
}
