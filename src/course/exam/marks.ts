import type { Problem } from '../../core/problem/problem.js';
import { dropBinaryNoise } from '../../core/quantities/numbers.js';

export function addMarks(marks: readonly number[]): number {
  return dropBinaryNoise(marks.reduce((sum, mark) => sum + mark, 0));
}

export function addUpProblemMarks(problem: Problem): number {
  return addMarks(problem.parts.map(({ marks }) => marks));
}

/** Shares `total` among parts in proportion to their weights, in the roundest marks that leave none with nothing. */
export function shareMarks(total: number, weights: readonly number[]): number[] {
  const whole = addMarks(weights);
  if (whole === total) return [...weights];
  for (const grain of [1, 0.5, 0.25, 0.1, 0.01]) {
    const grains = dropBinaryNoise(total / grain);
    if (!Number.isInteger(grains)) continue;
    const due = weights.map((weight) => dropBinaryNoise((grains * weight) / whole));
    const shares = due.map(Math.floor);
    const byRemainder = [...due.keys()].sort(
      (a, b) => dropBinaryNoise((due[b] as number) % 1) - dropBinaryNoise((due[a] as number) % 1) || b - a,
    );
    const topped = new Set(byRemainder.slice(0, grains - addMarks(shares)));
    const marks = shares.map((share, at) => dropBinaryNoise((share + (topped.has(at) ? 1 : 0)) * grain));
    if (marks.every((mark) => mark > 0)) return marks;
  }
  return weights.map((weight) => (total * weight) / whole);
}
