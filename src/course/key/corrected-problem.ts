// This file corrects a problem whose papers have been printed. It joins today's working to the wording that the
// students had.
import { InputError } from '../../core/common/errors.js';
import { formatCount, formatList, partLetter } from '../../core/common/words.js';
import { findPosition, listAskedParts } from '../../core/problem/asked-parts.js';
import { compileProblem } from '../../core/problem/compile.js';
import type { ConceptDefinition } from '../../core/problem/concept.js';
import { type Edited, type Edits, listAskedDefinitions } from '../../core/problem/edits/edits.js';
import type { ConceptProblem, NumericProblem, Problem, WrittenProblem } from '../../core/problem/problem.js';
import { listKeyedParts, type NumericDefinition } from '../../core/problem/schema.js';
import type { WrittenDefinition } from '../../core/problem/written.js';
import { isInterchangeable } from '../../core/quantities/dimensions.js';
import { dropBinaryNoise } from '../../core/quantities/numbers.js';
import { parseUnit } from '../../core/quantities/units.js';
import { formatCanonicalJson, printsGravity } from './paper-digest.js';

const UNDO_OR_VOID = 'Undo that change. If the question could not be answered as it was printed, give it "void".';

export function isSameDefinition(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/**
 * Returns today's problem with the printed wording. Throws, with the reason, if it cannot be worked from what was
 * printed.
 */
export function correctProblem(printed: Problem, today: Problem): Problem {
  if (isSameDefinition(printed.definition, today.definition)) return today;
  assertSameEdits(printed, today);
  let data: Edited<object>;
  if (printed.kind === 'numeric' && today.kind === 'numeric') data = mergeNumeric(printed, today);
  else if (printed.kind === 'concept' && today.kind === 'concept') data = mergeConcept(printed, today);
  else if (printed.kind === 'written' && today.kind === 'written') data = mergeWritten(printed, today);
  else throw explainRefusal(today, `it was printed as a ${printed.kind} question`);
  const edits = mergeEdits(printed, today);
  if (edits) data.edits = edits;
  else delete data.edits;
  try {
    return compileProblem(today.id, { data, place: () => today.place }, today);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw explainRefusal(today, `it does not fit the printed question and figure (${error.reason})`);
  }
}

function explainRefusal({ id, place }: Problem, reason: string): InputError {
  return new InputError(`The correction to "${id}" cannot be applied: ${reason}.`, UNDO_OR_VOID, place);
}

/** Throws if the exam now asks other parts, or sets other numbers, than the papers have. */
function assertSameEdits(printed: Problem, today: Problem): void {
  const differs = (name: keyof Edits): boolean =>
    formatCanonicalJson(printed.edits[name]) !== formatCanonicalJson(today.edits[name]);
  const changed = [
    differs('parts') && '"parts"',
    differs('given') && '"given"',
    printsGravity(printed) && differs('g') && 'g',
  ];
  const name = changed.find(Boolean);
  if (name)
    throw new InputError(
      `The exam's setting of ${name} for "${today.id}" is not the one that the papers were printed with.`,
      UNDO_OR_VOID,
    );
}

/** Symbols keep the names under which they were printed. */
function mergeEdits(printed: Problem, today: Problem): Edits | undefined {
  const kept = Object.entries({ ...today.edits, symbols: printed.edits.symbols }).filter(([, value]) => value);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

function mergeConcept(printed: ConceptProblem, today: ConceptProblem): ConceptDefinition {
  const { statement, figure, ask, choose, options } = printed.definition as ConceptDefinition;
  return { ...(today.definition as ConceptDefinition), statement, figure, ask, choose, options };
}

function mergeWritten(printed: WrittenProblem, today: WrittenProblem): WrittenDefinition {
  assertSameOutline(printed, today);
  const { statement, figure, ask } = printed.definition as WrittenDefinition;
  const corrected = today.definition as WrittenDefinition;
  const parts = corrected.ask.map((part, position) => ({ ...part, written: ask[position]?.written ?? part.written }));
  return { ...corrected, statement, figure, ask: parts };
}

function mergeNumeric(printed: NumericProblem, today: NumericProblem): NumericDefinition {
  assertGivensWerePrinted(printed, today);
  assertSameOutline(printed, today);
  assertSameParts(printed, today);
  const before = printed.definition as NumericDefinition;
  const merged = structuredClone(today.definition) as NumericDefinition;
  merged.statement = before.statement;
  merged.figure = before.figure;
  merged.moodyChart = before.moodyChart;

  // The key's numbers are in the printed units, and the printed wording may use givens that have since been removed.
  for (const [symbol, given] of Object.entries(before.given)) {
    const isRemoved = !Object.hasOwn(merged.given, symbol);
    const needsPrinted = isRemoved
      ? !Object.hasOwn(merged.steps, symbol)
      : !isPrintedAlike(merged.given[symbol]?.unit, given.unit);
    if (needsPrinted) merged.given[symbol] = given;
  }
  for (const [position, part] of listAskedDefinitions(merged).entries())
    if ('written' in part) part.written = (listAskedDefinitions(before)[position] as typeof part).written;
  for (const [index, part] of listKeyedParts(merged).entries()) {
    const asked = listKeyedParts(before)[index] as typeof part;
    const step = merged.steps[part.for] as NumericDefinition['steps'][string];
    const printedUnit = before.steps[asked.for]?.unit;
    part.text = asked.text;
    if (part.margin)
      part.margin = dropBinaryNoise((part.margin * readUnitFactor(step.unit)) / readUnitFactor(printedUnit));
    if (isPrintedAlike(step.unit, printedUnit)) continue;
    if (step.numbersIn) throw explainRefusal(today, `its "${part.for}" is not in the unit that was printed`);
    step.unit = printedUnit;
  }
  return merged;
}

/** A correction may say that a unit is a difference, which changes nothing on the paper. */
function isPrintedAlike(a = '', b = ''): boolean {
  return parseUnit(a).text === parseUnit(b).text;
}

function readUnitFactor(unit = ''): number {
  return parseUnit(unit).factor;
}

function assertGivensWerePrinted(printed: NumericProblem, today: NumericProblem): void {
  if (printed.system !== today.system) throw explainRefusal(today, `it was printed in ${printed.system} units`);
  const needed = new Set([
    ...today.steps.flatMap((step) => (step.why ? step.needs : [])),
    ...today.parts.flatMap((part) => part.reference?.symbols ?? []),
    ...[...today.mistakes, ...today.alternatives].flatMap(({ formula }) => formula.symbols),
    ...today.mistakes.flatMap(({ when }) => when?.symbols ?? []),
  ]);
  const missing = today.printed.filter(
    ({ symbol, unit }) =>
      needed.has(symbol) &&
      !printed.printed.some(
        (given) => given.symbol === symbol && isInterchangeable(given.unit.dimension, unit.dimension),
      ),
  );
  if (missing.length === 0) return;
  const symbols = formatList(missing.map(({ symbol }) => `"${symbol}"`));
  const what = missing.length === 1 ? `the given ${symbols}, which was` : `the givens ${symbols}, which were`;
  throw explainRefusal(today, `it needs ${what} not printed on the papers`);
}

/** Throws unless the two have as many parts, with the written ones in the same places. */
function assertSameOutline(printed: Problem, today: Problem): void {
  const before = listAskedParts(printed);
  const now = listAskedParts(today);
  if (before.length !== now.length)
    throw explainRefusal(today, `it has ${formatCount(now.length, 'part')}, and the papers have ${before.length}`);
  const changed = now.findIndex(({ written }, position) => !written !== !before[position]?.written);
  if (changed >= 0) throw explainChangedPart(today, changed);
}

function explainChangedPart(today: Problem, position: number): InputError {
  return explainRefusal(today, `its part (${partLetter(position)}) asks for something else than the papers do`);
}

function assertSameParts(printed: NumericProblem, today: NumericProblem): void {
  for (const [index, { step }] of today.parts.entries()) {
    const asked = printed.parts[index]?.step as typeof step;
    const formatCaseWords = ({ cases = [] }: typeof step): string =>
      JSON.stringify(cases.map(({ word }) => word).sort());
    const hasMoved =
      step.symbol !== asked.symbol &&
      [...printed.parts, ...printed.unasked].some((part) => part.step.symbol === step.symbol);
    if (
      hasMoved ||
      !isInterchangeable(step.unit.dimension, asked.unit.dimension) ||
      formatCaseWords(step) !== formatCaseWords(asked)
    )
      throw explainChangedPart(today, findPosition(today, index));
  }
}
