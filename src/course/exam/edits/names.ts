// Finds the part or the symbol that a setting of an entry names.
import { InputError, suggestName } from '../../../core/common/errors.js';
import { formatList, partLetter, partNumeral } from '../../../core/common/words.js';
import { listAskedParts, mergeWrittenParts } from '../../../core/problem/asked-parts.js';
import type { Problem } from '../../../core/problem/problem.js';

/** The new name of each renamed symbol. */
export type NewNames = Readonly<Record<string, string>>;

/** Returns the symbol that a name means. Where two symbols have changed places, the problem's own name wins. */
export function resolveSymbol(name: string, own: readonly string[], renamed: NewNames = {}): string {
  return own.includes(name) ? name : (Object.keys(renamed).find((symbol) => renamed[symbol] === name) ?? name);
}

/** Returns the symbol of each asked part. A written part has an empty one. */
export function listPartSymbols(problem: Problem): string[] {
  if (problem.kind !== 'numeric') return [];
  const symbols = problem.parts.map(({ step }) => step.symbol);
  return mergeWrittenParts(problem, symbols, () => '');
}

/**
 * Returns the position of the part that has this letter, symbol or numeral, or -1. A letter wins over a symbol that
 * looks like one.
 */
export function findPartByName(problem: Problem, name: string, renamed = problem.edits.symbols): number {
  const symbols = listPartSymbols(problem);
  const positions = [...listAskedParts(problem).keys()];
  const found = [
    positions.map(partLetter).indexOf(name),
    name ? symbols.indexOf(resolveSymbol(name, symbols, renamed)) : -1,
    positions.map(partNumeral).indexOf(name),
  ];
  return found.find((position) => position >= 0) ?? -1;
}

export function requirePart(problem: Problem, name: string, renamed?: NewNames): number {
  const position = findPartByName(problem, name.replace(/^\((\w+)\)$/, '$1'), renamed);
  if (position >= 0) return position;
  const symbols = listPartSymbols(problem);
  const names = listAskedParts(problem).map(
    (_, each) => partLetter(each) + (symbols[each] ? ` (${symbols[each]})` : ''),
  );
  throw new InputError(
    `"${problem.id}" has no part called "${name}".`,
    suggestName(name, symbols.filter(Boolean), `Name a part by its letter or symbol: ${formatList(names, 'or')}.`),
  );
}
