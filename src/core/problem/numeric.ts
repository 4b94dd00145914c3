// Compiles a problem file's data into a problem that can be drawn. Every check that needs no numbers is made here.
import type { Document } from '../common/document.js';
import { InputError, locateErrors } from '../common/errors.js';
import type { Line } from '../physics/line.js';
import { parseQuantity } from '../quantities/quantity.js';
import { compileConditions } from './conditions.js';
import { listConstants } from './constants.js';
import { validateEdited } from './edits/edits.js';
import { Renaming } from './edits/renaming.js';
import { selectParts } from './edits/select-parts.js';
import { compileFigure } from './figure.js';
import { compileGiven, listGivenEntries } from './givens.js';
import { assertUnprintedAreUnused } from './printed-givens.js';
import type { Given, Mistake, NumericProblem, Part, Setting, Step, WrittenPart } from './problem.js';
import { type NumericDefinition, numericSchema, type PartDefinition, parsePercentage } from './schema.js';
import { compileMistakeCondition, compileReplacement, compileStep, makeStepEntry } from './steps.js';
import { type Rules, SymbolTable } from './symbol-table.js';
import { compileWrittenPart } from './written.js';

/** @param alsoPrinted Givens that were printed in a figure which has been left out. */
export function compileNumeric(
  id: string,
  document: Document,
  { friction, edition }: Setting,
  alsoPrinted: readonly string[] = [],
): NumericProblem {
  const definition = validateEdited(numericSchema, document);
  const { edits = {} } = definition;
  const { place } = document;
  const system = definition.system ?? 'SI';
  const renaming = new Renaming(edits.symbols, (symbol) => (definition.given[symbol] ?? definition.steps[symbol])?.tex);
  const table = declareSymbols(definition, document, new SymbolTable(friction, system, renaming));

  const givens: Given[] = [];
  for (const [symbol, given] of Object.entries(definition.given)) {
    const refuse: Rules['refuse'] = (used) =>
      used.role === 'constant' || givens.some((earlier) => earlier.symbol === used.symbol.split('.')[0])
        ? undefined
        : [`"${used.symbol}" has no value yet when "${symbol}" is drawn.`, 'A given may use only the givens above it.'];
    givens.push(locateErrors(place('given', symbol), () => compileGiven(symbol, given, table, refuse)));
  }
  const steps: Step[] = [];
  for (const [symbol, step] of Object.entries(definition.steps)) {
    steps.push(
      locateErrors(place('steps', symbol), () =>
        compileStep(symbol, step, table, steps, (...path) => place('steps', symbol, ...path)),
      ),
    );
  }
  const parts: Part[] = [];
  const written: WrittenPart[] = [];
  for (const [position, part] of definition.ask.entries()) {
    if ('written' in part) written.push(compileWrittenPart(part, position, table, document));
    else parts.push(compilePart(part, position, document, table, steps, parts));
  }
  if (parts.length === 0)
    throw new InputError(
      'Every part of this problem is written, so it has no use for its steps.',
      'Ask for one of them, or write "kind: written" and remove the givens and steps.',
      place('ask'),
    );

  const conditions = compileConditions(definition, document, table);
  const alternatives = (definition.alternatives ?? []).map((method, index) =>
    locateErrors(place('alternatives', index), () => compileReplacement(method, table, steps)),
  );
  const mistakes = (definition.mistakes ?? [])
    .map(
      (mistake, index): Mistake => ({
        index,
        place: place('mistakes', index),
        ...locateErrors(place('mistakes', index, 'is'), () => compileReplacement(mistake, table, steps)),
        say: locateErrors(place('mistakes', index, 'say'), () => table.compileText(mistake.say, true)),
        when: locateErrors(place('mistakes', index, 'when'), () =>
          mistake.when ? compileMistakeCondition(mistake.when, table) : undefined,
        ),
      }),
    )
    .filter(({ index }) => (definition.mistakes?.[index]?.only ?? friction) === friction);
  const statement = locateErrors(place('statement'), () => table.compileText(definition.statement));
  const figure = definition.figure && compileFigure(definition.figure, table, document, ['figure']);

  const numericGivens = table.listEntries().filter(({ role }) => role === 'given');
  const alwaysPrinted = [...statement.symbols, ...(figure?.symbols ?? []), ...alsoPrinted];
  const notInStatement = numericGivens.map(({ symbol }) => symbol).filter((symbol) => !alwaysPrinted.includes(symbol));
  const whole = { steps, parts, written, alternatives, mistakes, unasked: [] };
  const asked = edits.parts ? selectParts(whole, edits.parts, notInStatement) : whole;
  const inParts = [...asked.parts, ...asked.written].flatMap(({ text }) => text.symbols);
  const unprinted = notInStatement.filter((symbol) => !inParts.includes(symbol));
  assertUnprintedAreUnused(asked, unprinted, document);

  const printed = numericGivens.filter(({ symbol }) => !unprinted.includes(symbol));
  const shownSteps = asked.steps.filter((step) => step.why);
  const gravity =
    edits.g === undefined ? undefined : locateErrors(place('edits'), () => parseQuantity(edits.g as string));
  const hasSetNumbers = edits.given !== undefined;
  const preferences = conditions.filter(({ kind }) => hasSetNumbers && kind === 'tidy');
  return {
    kind: 'numeric',
    id,
    title: definition.title,
    difficulty: definition.difficulty ?? 2,
    definition,
    place: { file: place().file },
    friction,
    edition,
    system,
    statement,
    moodyChart: definition.moodyChart ?? false,
    figure,
    givens,
    printed,
    constants: listConstants(system, gravity)
      .filter(({ symbol }) => shownSteps.some((step) => step.needs.includes(symbol)))
      .map((constant) => renaming.renameNamed(constant)),
    usesFriction: [...printed, ...shownSteps].some((named) => named.friction),
    conditions: conditions.filter((condition) => !preferences.includes(condition)),
    preferences,
    edits,
    renaming,
    gravity,
    hasSetNumbers,
    ...asked,
  };
}

function declareSymbols(definition: NumericDefinition, { place }: Document, table: SymbolTable): SymbolTable {
  for (const [symbol, given] of Object.entries(definition.given)) {
    locateErrors(place('given', symbol), () => {
      for (const entry of listGivenEntries(symbol, given)) table.declare(entry);
    });
  }
  for (const [symbol, step] of Object.entries(definition.steps))
    locateErrors(place('steps', symbol), () => table.declare(makeStepEntry(symbol, step)));
  for (const [name, model] of Object.entries(definition.models ?? {}))
    locateErrors(place('models', name), () => table.declareModel(name, model));
  return table;
}

function compilePart(
  definition: PartDefinition,
  position: number,
  document: Document,
  table: SymbolTable,
  steps: readonly Step[],
  earlier: readonly Part[],
): Part {
  const { for: symbol, marks, text, reference, tolerance, margin = 0, figures = 3, losses, sketch } = definition;
  const place = (key: string) => document.place('ask', position, key);
  const entry = locateErrors(place('for'), () => table.get(symbol));
  const step = steps.find((candidate) => candidate.symbol === symbol && candidate.why);
  if (!step)
    throw new InputError(
      `"${symbol}" is a ${entry.role}, so it cannot be asked for.`,
      'Name a step that the solution shows.',
      place('for'),
    );
  if (earlier.some((part) => steps.indexOf(part.step) >= steps.indexOf(step))) {
    throw new InputError(
      `"${symbol}" is asked for after a part that comes no earlier in the working.`,
      'Put the parts in the order of their steps.',
      place('for'),
    );
  }
  if (reference && step.cases)
    throw new InputError('A part with a word for its answer has no reference.', 'Remove it.', place('reference'));
  const refuse: Rules['refuse'] = (used) =>
    used.role === 'given' || used.role === 'constant' || earlier.some((part) => part.step.symbol === used.symbol)
      ? undefined
      : [
          `A reference is a second route, so it cannot use the working's "${used.symbol}".`,
          `Build it from printed givens and earlier parts, or solve for it with find(${used.symbol}, ...).`,
        ];
  return {
    step,
    marks,
    margin,
    figures,
    place: document.place('ask', position),
    text: locateErrors(place('text'), () => table.compileText(text)),
    losses:
      losses &&
      locateErrors(place('losses'), () => ({
        line: table.compileFormula<Line>(losses.line, { expect: 'line', core: true }),
        names: losses.names.map((name) => table.compileText(name, true)),
      })),
    sketch: sketch && compileFigure(sketch, table, document, ['ask', position, 'sketch'], true),
    tolerance: tolerance === undefined ? tolerance : parsePercentage(tolerance),
    reference:
      reference === undefined
        ? reference
        : locateErrors(place('reference'), () =>
            table.compileFormula(reference, {
              expect: step.unit.dimension,
              refuse,
              core: true,
              friction: entry.friction,
            }),
          ),
  };
}
