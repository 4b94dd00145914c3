// In practice, students mark their own written answers, by ticking the points of the scheme that they have made.
import type { Mark } from '../marking/mark.js';
import type { WrittenPart } from '../problem/problem.js';

/** The indexes of the points that have been ticked, by the position of each written part. */
export type Ticks = Readonly<Record<string, readonly number[]>>;

/** These stand in for a scheme where the author wrote none. They carry equal marks. */
export const GENERAL_POINTS = ['My answer has the main idea.', 'It is complete, and nothing in it is wrong.'];

export function markByTicks({ scheme, marks }: WrittenPart, ticked: readonly number[]): Mark {
  const worths = scheme.length
    ? scheme.map((point) => point.marks)
    : GENERAL_POINTS.map(() => marks / GENERAL_POINTS.length);
  if (worths.every((_, point) => ticked.includes(point))) return { verdict: 'correct', share: 1, feedback: '' };
  const earned = worths.reduce((sum, worth, point) => sum + (ticked.includes(point) ? worth : 0), 0);
  return { verdict: 'wrong', share: earned / marks, feedback: '' };
}
