// Compiles a problem file's data into a problem that can be drawn. Every check that needs no numbers is made here, and
// each goes on past the faults of the others.

import { type Document, SchemaError } from '../common/document.js';
import { InputError, locateErrors } from '../common/errors.js';
import { type Attempt, KnockOnError } from '../common/faults.js';
import { parseQuantity } from '../quantities/quantity.js';
import { declareStep, StepCompiler } from './compile-steps.js';
import { compileConditions } from './conditions.js';
import { listConstants } from './constants.js';
import { gatherFileFaults } from './doubts.js';
import { type Edited, validateEdited } from './edits/edits.js';
import { Renaming } from './edits/renaming.js';
import { selectParts } from './edits/select-parts.js';
import { compileFigure } from './figure.js';
import { compileGiven, listGivenEntries } from './givens.js';
import { compileParts } from './parts.js';
import { listPrintedByFigure } from './picture-givens.js';
import { assertUnprintedAreUnused } from './printed-givens.js';
import type { Given, NumericProblem, Setting } from './problem.js';
import { compileStatement, declareColumns, type ExpandedTables, expandTables } from './readings/given-tables.js';
import { compileReplacements } from './replacements.js';
import { type Salvage, salvageDefinition } from './salvage.js';
import { type NumericDefinition, numericSchema } from './schema.js';
import { settleDefinition } from './settle.js';
import { readShorthand } from './shorthand/shorthand.js';
import { type Rules, SymbolTable } from './symbol-table.js';

/** @param alsoPrinted Givens that were printed in a figure which has been left out. */
export function compileNumeric(
  id: string,
  file: Document,
  setting: Setting,
  alsoPrinted: readonly string[] = [],
): NumericProblem {
  return gatherFileFaults((attempt) => compileDefinition(id, readShorthand(file), setting, alsoPrinted, attempt));
}

/** Returns the definition, or as much of it as fits the schema. */
function readDefinition(document: Document, attempt: Attempt): Salvage {
  try {
    return { definition: validateEdited(numericSchema, document), lost: [], printsAll: true };
  } catch (error) {
    const salvage = error instanceof SchemaError && salvageDefinition(document.data, error.paths);
    if (!salvage || 'edits' in salvage.definition) throw error;
    attempt(() => {
      throw error;
    });
    return salvage;
  }
}

function compileDefinition(
  id: string,
  document: Document,
  { friction, edition }: Setting,
  alsoPrinted: readonly string[],
  attempt: Attempt,
): NumericProblem {
  const { place } = document;
  const read = readDefinition(document, attempt);
  const settled = attempt(() => settleDefinition(read.definition, edition, place)) ?? read.definition;
  const tables = expandTables(settled, document, attempt);
  const definition: Edited<NumericDefinition> = { ...settled, given: tables.given };
  // A key holds the file as it was written, unless it has readings, which the key needs written out.
  const hasReadings = Object.values(settled.given).some(({ columns }) => columns);
  const { edits = {} } = definition;
  const system = definition.system ?? 'SI';
  const renaming = new Renaming(edits.symbols, (symbol) => (definition.given[symbol] ?? definition.steps[symbol])?.tex);
  const table = new SymbolTable(friction, system, renaming);
  table.doubts.lose(...read.lost, ...tables.lost);
  const undeclared = declareSymbols(definition, tables, document, table, attempt);

  const givens = compileGivens(tables, undeclared, document, table, attempt);
  const working = new StepCompiler(table, document, attempt);
  for (const [symbol, step] of Object.entries(definition.steps)) if (!undeclared.has(step)) working.add(symbol, step);
  const { steps } = working;
  const statement = attempt(() => compileStatement(definition, table), place('statement'));
  const figure = attempt(() => definition.figure && compileFigure(definition.figure, table, document, ['figure']));
  const { parts, written, texts } = compileParts(definition, document, table, steps, attempt);
  const conditions = compileConditions(definition, document, table, attempt);
  const { alternatives, mistakes } = compileReplacements(definition, document, table, working, attempt);
  // What the question prints is not known while one of its texts, or its figure, has a fault.
  if (!statement || !texts || !read.printsAll || (definition.figure && !figure)) throw new KnockOnError();
  if (definition.ask.every((part) => 'written' in part) && written.length === definition.ask.length)
    throw new InputError(
      'Every part of this problem is written, so it has no use for its steps.',
      'Ask for one of them, or write "kind: written" and remove the givens and steps.',
      place('ask'),
    );

  const numericGivens = table.listEntries().filter(({ role }) => role === 'given');
  const alwaysPrinted = [
    ...statement.symbols,
    ...listPrintedByFigure(figure, edition, { steps, parts, written, alternatives, mistakes, unasked: [] }),
    ...alsoPrinted,
  ];
  const notInStatement = numericGivens.map(({ symbol }) => symbol).filter((symbol) => !alwaysPrinted.includes(symbol));
  const whole = { steps, parts, written, alternatives, mistakes, unasked: [] };
  const asked = edits.parts ? selectParts(whole, edits.parts, notInStatement) : whole;
  const askedTexts = edits.parts ? [...asked.parts, ...asked.written].map(({ text }) => text) : texts;
  const inParts = askedTexts.flatMap(({ symbols }) => symbols);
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
    definition: hasReadings ? definition : read.definition,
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
    tabulation: working.describeTabulation(),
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

/** Returns the definitions of the givens and steps that could not be declared. */
function declareSymbols(
  { given, steps, models = {} }: NumericDefinition,
  { origins }: ExpandedTables,
  { place }: Document,
  table: SymbolTable,
  attempt: Attempt,
): Set<object> {
  const undeclared = new Set<object>();
  function declare(group: string, name: string, definition: object, work: () => unknown): void {
    const at = place(...((group === 'given' && origins.get(name)) || [group, name]));
    if (attempt(() => [work()], at)) return;
    undeclared.add(definition);
    table.doubts.lose(name, ...Object.keys((definition as NumericDefinition['given'][string]).columns ?? {}));
  }
  for (const [symbol, each] of Object.entries(given))
    if (!each.columns)
      declare('given', symbol, each, () => listGivenEntries(symbol, each).map((entry) => table.declare(entry)));
  for (const [name, each] of Object.entries(given))
    if (each.columns) declare('given', name, each, () => declareColumns(name, each, table));
  for (const [symbol, step] of Object.entries(steps))
    declare('steps', symbol, step, () => declareStep(symbol, step, table));
  for (const [name, model] of Object.entries(models))
    declare('models', name, {}, () => table.declareModel(name, model));
  return undeclared;
}

function compileGivens(
  { given, origins }: ExpandedTables,
  undeclared: ReadonlySet<object>,
  { place }: Document,
  table: SymbolTable,
  attempt: Attempt,
): Given[] {
  const earlier = new Set<string | undefined>();
  const faultyColumns = new Set<unknown>();
  return Object.entries(given).flatMap(([symbol, definition]) => {
    const refuse: Rules['refuse'] = (used) =>
      used.role === 'constant' || earlier.has(used.symbol.split('.')[0])
        ? undefined
        : [`"${used.symbol}" has no value yet when "${symbol}" is drawn.`, 'A given may use only the givens above it.'];
    const path = origins.get(symbol) ?? ['given', symbol];
    const isSkipped = definition.columns || undeclared.has(definition) || faultyColumns.has(path);
    const compile = () =>
      table.focusOn({ symbol, isDefining: true }, () => compileGiven(symbol, definition, table, refuse));
    const compiled = isSkipped ? undefined : attempt(compile, place(...path));
    if (!compiled) faultyColumns.add(path);
    earlier.add(symbol);
    return compiled ?? [];
  });
}
