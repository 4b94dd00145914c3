// Says which steps belong to a part, and writes the author's texts without any result in them.
import type { NumericProblem, Part, Step, Text } from '../problem/problem.js';
import { listStepsBehind } from '../problem/roots.js';
import { fillText } from '../problem/text.js';
import { makeFillings, type Worked } from '../variant/variant.js';

/** Returns the index of the first part that needs this step, or −1 if none does. */
export function findOwningPart(problem: NumericProblem, step: Step): number {
  return problem.parts.findIndex((part) => listStepsBehind(problem, part.step).includes(step));
}

/** Returns the steps that this part needs and no earlier part does. Its own step is the last. */
export function listOwnSteps(problem: NumericProblem, index: number): Step[] {
  const { step } = problem.parts[index] as Part;
  return listStepsBehind(problem, step).filter((each) => findOwningPart(problem, each) === index);
}

/** Returns the steps of earlier parts whose results this part's own steps take in. */
export function listBorrowedSteps(problem: NumericProblem, index: number): Step[] {
  const own = listOwnSteps(problem, index);
  return problem.steps.filter((step) => !own.includes(step) && own.some(({ needs }) => needs.includes(step.symbol)));
}

/** Fills a text's placeholders, but puts a step's symbol where the solution would quote its result. */
export function fillWithoutResults(text: Text, worked: Worked): string {
  const lookUp = makeFillings(worked);
  return fillText(text, (symbol) => {
    const step = worked.problem.steps.find((candidate) => candidate.symbol === symbol);
    if (!step) return lookUp(symbol);
    return step.cases ? { words: '…' } : { tex: step.tex };
  });
}
