// Checks an entry's `symbols` against all that the question and its solution print.
import type { Document } from '../../../core/common/document.js';
import { InputError, locateErrors, suggestName } from '../../../core/common/errors.js';
import { formatShortList } from '../../../core/common/words.js';
import { identifySymbol, listMathsSymbols, listTexSymbols } from '../../../core/problem/edits/tex-symbols.js';
import { LAWS } from '../../../core/problem/laws.js';
import type { Named, Problem, Text, WrittenPart } from '../../../core/problem/problem.js';
import { symbolSchema } from '../../../core/quantities/symbol-schema.js';
import { spellGreekLetters, symbolToTex } from '../../../core/quantities/symbols.js';
import type { NewNames } from './names.js';

/** Returns the givens, constants and steps that the question or its solution shows. */
export function listShownSymbols(problem: Problem): Named[] {
  if (problem.kind !== 'numeric') return [];
  const steps = problem.steps.filter(({ why }) => why);
  return [
    ...problem.printed,
    ...problem.constants,
    ...steps.flatMap((step) => [step, ...(step.iteration?.repeat ?? [])]),
  ];
}

function listProse(problem: Problem): string[] {
  const listWritten = ({ text, answer, scheme }: WrittenPart): Text[] => [
    text,
    answer,
    ...scheme.map((each) => each.text),
  ];
  if (problem.kind === 'concept')
    return [problem.statement, problem.ask, ...problem.statements.flatMap(({ text, why }) => [text, why])];
  if (problem.kind === 'written')
    return [problem.statement, ...problem.parts.flatMap(listWritten).map(({ source }) => source)];
  const texts = [
    problem.statement,
    ...problem.parts.flatMap(({ text, losses }) => [text, ...(losses?.names ?? [])]),
    ...problem.written.flatMap(listWritten),
    ...problem.steps.flatMap(({ why, principle, note }) => (why ? [why, ...principle, note] : [])),
    ...problem.mistakes.map(({ say }) => say),
  ];
  return [
    ...texts.map((text) => text?.source ?? ''),
    problem.usesFriction ? `$${LAWS.headLoss[problem.friction]}$` : '',
  ];
}

/** Returns every symbol that is printed, in the spelling of `identifySymbol`. */
function collectPrintedSymbols(problem: Problem): Set<string | undefined> {
  const labels = problem.figure && 'symbols' in problem.figure ? problem.figure.symbols.map(symbolToTex) : [];
  const names = [...labels, ...listShownSymbols(problem).map(({ tex }) => tex)];
  return new Set([...listProse(problem).flatMap(listMathsSymbols), ...names.flatMap(listTexSymbols)]);
}

/** Reads a name that may be written as in TeX, or with a Greek letter. */
function readName(written: string): string {
  const name = spellGreekLetters(written.replace(/[$\\{}]/g, '').replace('varepsilon', 'epsilon'));
  if (symbolSchema.safeParse(name).success) return name;
  throw new InputError(
    `"${written}" cannot be used as a symbol.`,
    'Use letters and digits, with _ before a subscript, as in d_1. Spell a Greek letter out, as in lambda.',
  );
}

export function readNewNames(problem: Problem, setting: NewNames, place: Document['place']): NewNames {
  const shown = listShownSymbols(problem);
  const printed = collectPrintedSymbols(problem).add(identifySymbol('\\pi'));
  const findNamed = (symbol: string): Named | undefined => shown.find((named) => named.symbol === symbol);
  const findSpelling = (symbol: string): string | undefined =>
    identifySymbol(findNamed(symbol)?.tex ?? symbolToTex(symbol));
  const changes = Object.entries(setting).map(([from, to]) =>
    locateErrors(place('symbols', from), () => ({ written: from, symbol: readName(from), name: readName(to) })),
  );
  const taken = new Set(printed);
  for (const { symbol } of changes) taken.delete(findSpelling(symbol));

  for (const { written, symbol, name } of changes) {
    const refuse = (reason: string, cure: string): never => {
      throw new InputError(reason, cure, place('symbols', written));
    };
    const names = [...new Set(shown.map((named) => named.symbol))];
    const known = names.length ? `Its symbols are ${formatShortList(names)}.` : 'Name one that stands between $ signs.';
    if (symbol === 'pi') refuse('π cannot be renamed.', 'Remove it.');
    if (!findNamed(symbol) && !printed.has(findSpelling(symbol)))
      refuse(`"${problem.id}" prints no symbol "${written}".`, suggestName(symbol, names, known));
    const spelling = identifySymbol(symbolToTex(name));
    if (taken.has(spelling))
      refuse(
        `${symbol} cannot be renamed ${name}, because ${name} stands for something else in "${problem.id}" or its solution.`,
        `Choose another name, or rename the other ${name} too.`,
      );
    taken.add(spelling);
  }
  return Object.fromEntries(changes.map(({ symbol, name }) => [symbol, name]));
}
