// Finds where the help for one part would give away the answer to another. Parts go by their positions here.
import { findPosition, listAskedParts } from '../problem/asked-parts.js';
import type { Step, WrittenPart } from '../problem/problem.js';
import { listStepsBehind } from '../problem/roots.js';
import type { Variant } from '../variant/variant.js';
import { listHints } from './hints.js';
import { findOwningPart } from './route.js';

const namesAWord = (text: string, { cases = [] }: Step): boolean =>
  cases.some(({ word }) => text.toLowerCase().includes(word.toLowerCase()));

/**
 * Returns an earlier part that must be answered before this part's hints are shown, or −1. A hint such as "the flow is
 * laminar, so…" would give away a word, and the principle and the formula are what a written part asks for.
 */
export function findPartToAnswerFirst(variant: Variant, position: number, isAnswered: readonly boolean[]): number {
  if (variant.kind !== 'numeric') return -1;
  const { problem } = variant;
  const isOpen = (earlier: number): boolean => earlier < position && !isAnswered[earlier];
  const written = problem.written.find((part) => isOpen(part.position));
  if (written) return written.position;
  const word = problem.parts.findIndex(
    ({ step }, index) =>
      step.cases &&
      isOpen(findPosition(problem, index)) &&
      namesAWord(JSON.stringify(listHints(variant, position)), step),
  );
  return findPosition(problem, word);
}

function listQuotedSymbols({ answer, scheme, sketch }: WrittenPart): string[] {
  const pieces = [answer, ...scheme.map(({ text }) => text), sketch && ('alt' in sketch ? sketch.alt : sketch)];
  return pieces.flatMap((piece) => piece?.symbols ?? []);
}

/**
 * Lists the parts that a written part's model answer gives away. It names their word, or it quotes their result, a
 * result on the way to it, or one that follows from it.
 */
export function listPartsGivenAway(variant: Variant, position: number): number[] {
  const { written } = listAskedParts(variant.problem)[position] ?? {};
  if (!written || variant.kind !== 'numeric') return [];
  const { problem } = variant;
  const symbols = listQuotedSymbols(written);
  const quoted = problem.steps.filter(({ symbol }) => symbols.includes(symbol));
  const prose = [written.answer, ...written.scheme.map(({ text }) => text)].map(({ source }) => source).join(' ');
  return problem.parts.flatMap(({ step }, index) => {
    const isQuoted = quoted.some(
      (each) => findOwningPart(problem, each) === index || listStepsBehind(problem, each).includes(step),
    );
    return isQuoted || namesAWord(prose, step) ? findPosition(problem, index) : [];
  });
}
