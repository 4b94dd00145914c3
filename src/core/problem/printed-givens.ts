// A student can use only the givens that the question prints, so a solution may use no others.
import type { Document } from '../common/document.js';
import { InputError, type Place } from '../common/errors.js';
import { throwFaults } from '../common/faults.js';
import { memoizeWeakly } from '../common/memoize.js';
import { hasFirstEditionRules } from './editions.js';
import { listMistakeSymbols, listUsedSymbols, type Selection } from './edits/select-parts.js';
import type { Named, NumericProblem } from './problem.js';

export function isPrinted({ printed }: NumericProblem, symbol: string): boolean {
  return printed.some((each) => each.symbol === symbol);
}

export class UnprintedGivenError extends InputError {
  constructor(
    readonly symbol: string,
    place: Place,
  ) {
    super(
      `The given "${symbol}" is used here, but the question never prints it.`,
      `Put {{${symbol}}} in the statement, or show it in the figure.`,
      place,
    );
  }
}

/** Lists each piece of a solution with the symbols that it uses. */
export function listUses(
  { steps, parts, written, mistakes, alternatives }: Selection,
  placeAlternative: (index: number) => Place = () => ({}),
): { place: Place; symbols: readonly string[] }[] {
  return [
    ...steps.filter(({ why }) => why).map((step) => ({ place: step.place, symbols: listUsedSymbols(step) })),
    ...parts.map((part) => ({ place: part.place, symbols: part.reference?.symbols ?? [] })),
    ...written.map((part) => ({
      place: part.place,
      symbols: [part.answer, ...part.scheme.map(({ text }) => text)].flatMap((text) => text.symbols),
    })),
    ...mistakes.map((mistake) => ({ place: mistake.place, symbols: listMistakeSymbols(mistake) })),
    ...alternatives.map((method, index) => ({ place: placeAlternative(index), symbols: method.formula.symbols })),
  ];
}

export function assertUnprintedAreUnused(solution: Selection, unprinted: readonly string[], { place }: Document): void {
  const uses = listUses(solution, (index) => place('alternatives', index));
  throwFaults(
    unprinted.flatMap((symbol) => {
      const use = uses.find(({ symbols }) => symbols.includes(symbol));
      return use ? new UnprintedGivenError(symbol, use.place) : [];
    }),
  );
}

/**
 * Returns the printed givens that can tell one paper from another. Data that no answer needs is not among them, except
 * in the first edition, whose draws must stay as they were.
 */
export const listDecisiveGivens = memoizeWeakly((problem: NumericProblem): readonly Named[] => {
  if (hasFirstEditionRules(problem)) return problem.printed;
  const quoted = problem.written.flatMap(({ answer }) => answer.symbols);
  const needed = [...quoted, ...problem.steps.flatMap(({ why, needs }) => (why ? needs : []))];
  return problem.printed.filter(({ symbol }) => needed.includes(symbol));
});
