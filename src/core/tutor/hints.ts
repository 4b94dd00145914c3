// Derives a ladder of hints for one part from its steps: the principle, the formula, and the numbers put in. A hint
// draws only on the part's own steps, and holds no number but the givens and what the student has already got right.

import { formatList, partLetter } from '../common/words.js';
import type { Mark } from '../marking/mark.js';
import { findPosition, listAskedParts } from '../problem/asked-parts.js';
import { listSymbols } from '../problem/formulas/syntax.js';
import type { Step, Text } from '../problem/problem.js';
import { toSI } from '../quantities/quantity.js';
import { findResultUnit, type Line } from '../variant/operands.js';
import type { NumericVariant, Variant } from '../variant/variant.js';
import { hasOwnLine } from '../variant/worked-columns.js';
import { listConceptHints } from './concept-hints.js';
import { removeEquations } from './earlier-working.js';
import type { Hint, Paragraph } from './hint.js';
import { listConversions, listLines, writeInSymbols, writeLine, writeWithNumbers } from './hint-equations.js';
import { fillWithoutResults, findOwningPart, listOwnSteps } from './route.js';

/**
 * Lists the hints for the part at this position. A written part has none.
 * @param marks What the student's checked answers to the question have earned so far.
 */
export function listHints(variant: Variant, position: number, marks: readonly Mark[] = []): Hint[] {
  if (variant.kind === 'concept') return listConceptHints(variant);
  const { index } = listAskedParts(variant.problem)[position] ?? {};
  if (variant.kind === 'written' || index === undefined) return [];
  const { problem } = variant;
  const earlier = problem.steps.filter((step) => {
    const owner = findOwningPart(problem, step);
    return owner >= 0 && owner < index;
  });
  const own = listOwnSteps(problem, index).map((step) => ({
    step,
    lines: hasOwnLine(problem, step.symbol) ? listLines(step, earlier) : [],
  }));
  const lines = own.flatMap((each) => each.lines);
  const equations = earlier.map((step) => ({
    symbol: step.tex,
    formula: writeInSymbols(variant, step, step.formula.expression),
  }));
  const fill = (text: Text): string => removeEquations(fillWithoutResults(text, variant), equations).trim();
  const fillWhy = ({ why }: Step): string => (why ? fill(why) : '');

  const stated = own.flatMap(({ step }) => step.principle.map(fill));
  // Where an author stated no principle, the reasons for the steps are the nearest thing to one.
  const principles = stated.length ? stated : own.map(({ step }) => fillWhy(step));
  const formulas = own.flatMap(({ step, lines: ofStep }): Paragraph[] => [
    ...(stated.length ? [fillWhy(step)] : []),
    ...describeCases(variant, step),
    ...ofStep.map((line) => writeLine(line, (side) => writeInSymbols(variant, step, side))),
    ...describeTrials(variant, step),
  ]);
  const used = [
    ...lines.flatMap(({ expression }) => listSymbols(expression)),
    ...own.flatMap(({ step }) => (step.cases ? step.needs : [])),
  ];
  const sources = describeSources(
    variant,
    earlier.filter(({ symbol }) => used.includes(symbol)),
  );
  const hints: Hint[] = [
    { title: 'The principle', isDecisive: false, paragraphs: principles.filter(Boolean) },
    { title: 'The formula', isDecisive: false, paragraphs: [...formulas, ...sources].filter(Boolean) },
  ];
  const numbers = putInNumbers(variant, lines, listKnownValues(variant, marks.slice(0, position)));
  return numbers.length ? [...hints, { title: 'The numbers', isDecisive: true, paragraphs: numbers }] : hints;
}

function describeTrials(variant: NumericVariant, step: Step): string[] {
  const { iteration, tex, numbersIn } = step;
  if (numbersIn) return [`This formula takes its numbers in ${formatList(numbersIn.map(({ text }) => text))}.`];
  if (!iteration) return [];
  if (!iteration.sides) return [`Repeat from each new value, until $${tex}$ stops changing.`];
  const ends = iteration.between?.map(({ expression }) => `$${writeInSymbols(variant, step, expression)}$`);
  return [`Try values of $${tex}$${ends ? ` between ${formatList(ends)}` : ''} until the two sides agree.`];
}

/** Gives the test for every word, since the test for the right one alone would be the answer. */
function describeCases(variant: NumericVariant, step: Step): string[] {
  const tests = (step.cases ?? []).map(({ word, when }) =>
    when ? `${word} if $${writeInSymbols(variant, step, when.expression)}$` : `otherwise ${word}`,
  );
  return tests.length ? [`Take the first that holds: ${tests.join('; ')}.`] : [];
}

function describeSources({ problem }: NumericVariant, borrowed: readonly Step[]): string[] {
  const sentences = borrowed.map((step) => {
    const owner = findOwningPart(problem, step);
    const source = problem.parts[owner]?.step === step ? 'is your answer to' : 'comes from your working for';
    return `$${step.tex}$ ${source} (${partLetter(findPosition(problem, owner))})`;
  });
  return sentences.length ? [`Here ${formatList(sentences)}.`] : [];
}

/** Returns, in SI units, the givens, the constants, and the student's own right answers as they gave them. */
function listKnownValues({ problem, givens }: NumericVariant, marks: readonly Mark[]): Map<string, number> {
  const known = new Map(givens.scope);
  for (const [position, { verdict, value }] of marks.entries()) {
    const step = problem.parts[listAskedParts(problem)[position]?.index ?? -1]?.step;
    if (step && verdict === 'correct' && value !== undefined) known.set(step.symbol, toSI({ value, unit: step.unit }));
  }
  return known;
}

function putInNumbers(variant: NumericVariant, lines: readonly Line[], known: Map<string, number>): Paragraph[] {
  const last = lines.at(-1);
  const hasNumbers = lines.some(({ expression }) =>
    listSymbols(expression).some((name) => name !== 'pi' && known.has(name)),
  );
  if (!last || !hasNumbers) return [];
  const conversions = listConversions(variant, lines).map(({ symbol, sides }) => `$${[symbol, ...sides].join(' = ')}$`);
  const unit = findResultUnit(variant.problem, last).text;
  return [
    ...(conversions.length ? [`In consistent units, ${conversions.join('; ')}.`] : []),
    ...lines.map((line) => writeWithNumbers(variant, line, known)),
    ...(unit ? [`This gives $${last.named.tex}$ in ${unit === '°' ? 'degrees' : unit}.`] : []),
  ];
}
