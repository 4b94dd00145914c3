// A numeric problem keeps its written parts apart from those that have a key, because only those take part in the
// working. A student meets them all in one list. A part's *position* is its index in that list, and it is what a
// question, a solution, a key and a list of marks go by. Its *index* is its place in `problem.parts` and
// `variant.answers`.
import { memoizeWeakly } from '../common/memoize.js';
import type { Problem, WrittenPart } from './problem.js';

export type AskedPart = { readonly marks: number } & (
  | { readonly written: WrittenPart; readonly index?: undefined }
  | { readonly written?: undefined; readonly index: number }
);

/** Returns all of a problem's parts, in the order in which they are asked. */
export const listAskedParts = memoizeWeakly((problem: Problem): readonly AskedPart[] => {
  const describeWritten = (written: WrittenPart): AskedPart => ({ marks: written.marks, written });
  if (problem.kind === 'written') return problem.parts.map(describeWritten);
  const asked = problem.parts.map(({ marks }, index): AskedPart => ({ marks, index }));
  for (const written of problem.kind === 'numeric' ? problem.written : [])
    asked.splice(written.position, 0, describeWritten(written));
  return asked;
});

/** Returns the position of the part that has this index. */
export function findPosition(problem: Problem, index: number): number {
  return listAskedParts(problem).findIndex((part) => part.index === index);
}

/** Returns one item for each asked part: the next of `keyed`, or what `write` makes of a written part. */
export function mergeWrittenParts<Item>(
  problem: Problem,
  keyed: readonly Item[],
  write: (part: WrittenPart) => Item,
): Item[] {
  return listAskedParts(problem).map(({ written, index }) => (written ? write(written) : (keyed[index] as Item)));
}
