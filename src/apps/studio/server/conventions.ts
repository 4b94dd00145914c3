// Gives the preview of a problem the exam's value of g and its decimal mark.
import type { Problem } from '../../../core/problem/problem.js';
import { editProblem } from '../../../course/exam/edits/edit-problem.js';
import { readGravity } from '../../../course/exam/edits/gravity.js';
import { type Markup, makeMarkup } from '../../../outputs/html/markup.js';

/** These settings are as the exam file has them, and empty where it has none. */
export interface PreviewConventions {
  readonly g?: string;
  readonly decimal?: string;
}

const WITH_POINT = makeMarkup();
const WITH_COMMA = makeMarkup('comma');

export const chooseMarkup = ({ decimal }: PreviewConventions): Markup =>
  decimal === 'comma' ? WITH_COMMA : WITH_POINT;

export function applyGravity(problem: Problem, { g }: PreviewConventions): Problem {
  if (!g) return problem;
  const place = () => ({});
  return editProblem(problem, place, { id: problem.id, settings: {}, place, gravity: readGravity(g) });
}
