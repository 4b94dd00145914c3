// Builds an item that a person marks.
import { partLetter } from '../../core/common/words.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import type { Problem } from '../../core/problem/problem.js';
import { composeQuestion } from '../../core/variant/question.js';
import { composeSolution, type Solution } from '../../core/variant/solution.js';
import type { PaperQuestion } from '../../course/papers/papers.js';
import type { Essay, ItemHead } from './item.js';

const ASKS_FOR_DRAWING = /\b(sketch|draw|plot)\b/i;

/** Returns whether some of these parts want a drawing, which cannot be typed. */
export function needsDrawing(problem: Problem, positions: readonly number[]): boolean {
  return positions.some((position) => {
    const written = listAskedParts(problem)[position]?.written;
    return written && (written.sketch || ASKS_FOR_DRAWING.test(written.text.source));
  });
}

/**
 * An essay is whole in itself. It has the statement and the figure, and shows the parts before those that it asks, since
 * it may say "your answer to (a)". The grader gets the answers to those too, for the essay's own numbers.
 * @param positions The parts to ask.
 */
export function buildEssay(
  { variant, parts: labels }: PaperQuestion,
  head: ItemHead,
  positions: readonly number[],
  hasOwnNumbers: boolean,
): Essay {
  const whole = composeQuestion(variant);
  const end = (positions.at(-1) as number) + 1;
  const parts = labels.slice(0, end).map(({ marks }, position) => ({
    letter: labels.length > 1 ? partLetter(position) : '',
    marks,
    isAsked: positions.includes(position),
  }));
  function solution(): Solution {
    const { conversions, parts: worked } = composeSolution(variant);
    return {
      conversions: positions.length === labels.length ? conversions : [],
      parts: worked
        .slice(0, end)
        .map((part, position) =>
          positions.includes(position) ? part : { ...part, steps: [], losses: undefined, sketch: undefined },
        ),
    };
  }
  const question = { ...whole, parts: whole.parts.slice(0, end) };
  return Object.assign(head, { kind: 'essay' as const, question, parts, hasOwnNumbers, solution });
}
