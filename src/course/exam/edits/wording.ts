// Puts an entry's own words into a problem, and checks that the question can still be answered from them.
import { InputError } from '../../../core/common/errors.js';
import { partLetter } from '../../../core/common/words.js';
import { listAskedParts } from '../../../core/problem/asked-parts.js';
import { isPrinted } from '../../../core/problem/printed-givens.js';
import type { NumericProblem, Problem } from '../../../core/problem/problem.js';
import { renamePlaceholders } from '../../../core/problem/text.js';
import { type NewNames, resolveSymbol } from './names.js';
import { listShownSymbols } from './symbols.js';

/** Returns the source of each asked part's wording. */
export function listPartTexts(problem: Problem): string[] {
  if (problem.kind === 'concept') return [problem.ask];
  return listAskedParts(problem).map(({ written, index = -1 }) => (written ?? problem.parts[index])?.text.source ?? '');
}

export function getStatementText({ statement }: Problem): string {
  return typeof statement === 'string' ? statement : statement.source;
}

/** Returns the text with the problem's own names in its placeholders. */
export function readWording(problem: Problem, text: string, renamed?: NewNames): string {
  if (problem.kind !== 'numeric') return text;
  const shown = listShownSymbols(problem).map(({ symbol }) => symbol);
  return renamePlaceholders(text, (name) => resolveSymbol(name, shown, renamed));
}

export function explainLostGiven(whole: Problem, symbol: string, asked?: readonly number[]): InputError {
  const hasGiven = (text: string): boolean => new RegExp(String.raw`\{\{\s*(abs\(\s*)?${symbol}\b`).test(text);
  const source = listPartTexts(whole).findIndex(hasGiven);
  if (asked && source >= 0 && !asked.includes(source) && !hasGiven(getStatementText(whole)))
    return new InputError(
      `The working needs the given "${symbol}", which only part (${partLetter(source)}) prints.`,
      `Ask that part too, or reword a part with "ask" so that it has {{${symbol}}}.`,
    );
  return new InputError(
    `With this wording the question no longer prints the given "${symbol}".`,
    `Put {{${symbol}}} where its value belongs, even if that value is fixed.`,
  );
}

/** Throws if new wording prints other numbers than the problem did, or hides a given's sign. */
export function assertSameGivensPrinted(whole: NumericProblem, edited: NumericProblem): void {
  const lost = whole.printed.find(({ symbol }) => !isPrinted(edited, symbol));
  if (lost && !edited.edits.parts) throw explainLostGiven(whole, lost.symbol);
  const added = edited.printed.find(({ symbol }) => !isPrinted(whole, symbol));
  if (added)
    throw new InputError(
      `"${added.symbol}" only helps to draw the numbers of "${whole.id}", and may not agree with them once they are rounded.`,
      `Remove {{${added.symbol}}}.`,
    );

  const readAll = (problem: Problem): string =>
    [getStatementText(problem), ...listPartTexts(problem)].join(' ').replace(/\s/g, '').toLowerCase();
  const before = readAll(whole);
  const after = readAll(edited);
  for (const { symbol } of edited.printed) {
    const isFixed = edited.givens.some((given) => given.symbol === symbol && given.needs?.length === 0);
    if (isFixed || !after.includes(`{{abs(${symbol.toLowerCase()})}}`) || after.includes(`{{${symbol.toLowerCase()}}}`))
      continue;
    const signWords = whole.givens
      .filter((given) => given.needs?.includes(symbol) && !isPrinted(whole, given.symbol))
      .map((given) => `{{${given.symbol}}}`)
      .filter((placeholder) => before.includes(placeholder.toLowerCase()));
    if (signWords.length > 0 && !signWords.some((placeholder) => after.includes(placeholder.toLowerCase())))
      throw new InputError(
        `{{abs(${symbol})}} prints no sign, and the sign of ${symbol} differs from paper to paper.`,
        `Keep ${signWords[0]}, which says it in words.`,
      );
  }
}
