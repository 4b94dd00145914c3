import { InputError, locateErrors, type Place } from '../common/errors.js';
import { parseUnit } from '../quantities/units.js';
import { compileCases } from './cases.js';
import { compilePrincipleLine } from './principle.js';
import type { Formula, Named, Step } from './problem.js';
import type { StepDefinition } from './schema.js';
import { compileEquation, compileInUnits, compileValue } from './step-formulas.js';
import type { Bounds, Repeated } from './step-types.js';
import { defineSymbol, type Entry, type Rules, type SymbolTable } from './symbol-table.js';

export { compileMistakeCondition, compileReplacement } from './step-replacements.js';

export function makeStepEntry(symbol: string, definition: StepDefinition): Entry {
  return { ...defineSymbol(symbol, definition), friction: definition.friction, role: findStepRole(definition) };
}

function findStepRole({ hidden, cases }: StepDefinition): Entry['role'] {
  if (hidden) return 'hidden step';
  return cases ? 'word step' : 'step';
}

function assertSettingsAgree(symbol: string, definition: StepDefinition): void {
  const { principle = [], why, is, solve, hidden, cases, guess, repeat, between, numbersIn } = definition;
  const refuse = (reason: string, cure: string): never => {
    throw new InputError(`The step "${symbol}" ${reason}.`, cure);
  };
  if (!why && !hidden) refuse('has no "why"', 'Say in a sentence why it is done, or mark it "hidden: true".');
  if ([is, solve, cases].filter((way) => way !== undefined).length !== 1)
    refuse('needs a formula', 'Give it "is", or "solve" for an equation, or "cases" for a word, but only one of them.');
  if (repeat && guess === undefined && !solve)
    refuse('repeats, but has no first guess', 'Add "guess", or give its equation under "solve".');
  if (cases && guess !== undefined) refuse('is a word, so it cannot be found by trial', 'Remove "guess".');
  if (between && !solve) refuse('has "between", but no equation to solve', 'Add "solve", or remove "between".');
  if (numbersIn && (is === undefined || guess !== undefined))
    refuse(
      'has "numbersIn", which goes only with a plain "is"',
      'Give its constants their units, as in 1.84 [m^(1/2)/s].',
    );
  if (hidden && principle.length)
    refuse('is hidden, so its "principle" would never be printed', 'Move it to a step that is shown.');
}

/** @param earlier The steps above this one. */
export function compileStep(
  symbol: string,
  definition: StepDefinition,
  table: SymbolTable,
  earlier: readonly Step[],
  placeOf: (...path: (string | number)[]) => Place,
): Step {
  const { principle = [], why, is, solve, note, hidden, reported, cases, guess, between, repeat = {} } = definition;
  assertSettingsAgree(symbol, definition);

  const entry = table.get(symbol);
  const locals: Entry[] = [];
  const refuse: Rules['refuse'] = (used) => {
    if (locals.includes(used)) return undefined;
    if (used.role.endsWith('step') && !earlier.some((step) => step.symbol === used.symbol)) {
      return [
        `"${used.symbol}" is used before it has been worked out.`,
        used === entry
          ? 'To find it by trial, write its equation under "solve", or add a "guess".'
          : 'Move its step above this one.',
      ];
    }
    if (hidden || (used.role !== 'cell' && used.role !== 'hidden step')) return undefined;
    return [
      `"${used.symbol}" is not on the student's paper, so a step cannot use it.`,
      'Make it a given, and print that.',
    ];
  };
  const rules = { expect: entry.unit.dimension, refuse, core: hidden, friction: entry.friction, locals };
  const shared = {
    ...entry,
    place: placeOf(),
    reported,
    principle: principle.map((line, index) =>
      locateErrors(placeOf('principle', index), () => compilePrincipleLine(line, table)),
    ),
    why: hidden ? undefined : locateErrors(placeOf('why'), () => table.compileText(why as string, true)),
    note: note === undefined ? note : locateErrors(placeOf('note'), () => table.compileText(note, true)),
  };
  if (cases) {
    const { symbols, run, cases: list } = locateErrors(placeOf('cases'), () => compileCases(cases, table, refuse));
    return {
      ...shared,
      cases: list,
      needs: symbols,
      formula: { expression: { type: 'symbol', name: symbol }, symbols, run },
    };
  }

  if (definition.numbersIn) {
    const numbersIn = locateErrors(placeOf('numbersIn'), () => (definition.numbersIn as string[]).map(parseUnit));
    const formula = locateErrors(placeOf('is'), () => compileInUnits(is as string, entry, numbersIn, table, rules));
    return { ...shared, formula, needs: formula.symbols, numbersIn };
  }

  const compileOwnValue = (source: string | number, ...path: (string | number)[]): Formula =>
    locateErrors(placeOf(...path), () => compileValue(source, entry.unit, table, rules));
  const firstGuess = guess === undefined ? guess : compileOwnValue(guess, 'guess');
  const bounds = between?.map((end, index) => compileOwnValue(end, 'between', index)) as Bounds | undefined;
  if (firstGuess || solve) locals.push(entry);
  const trials = Object.entries(repeat).map(([name, trial]) =>
    locateErrors(placeOf('repeat', name), () => {
      const { friction } = findNamesake(name, table, [...earlier, entry]) ?? {};
      const local = { ...table.renaming.renameNamed(defineSymbol(name, trial)), role: 'step', friction } as const;
      const formula = compileValue(trial.is, local.unit, table, { ...rules, friction });
      locals.push(local);
      return { ...local, formula };
    }),
  );
  const equation = solve ? locateErrors(placeOf('solve'), () => compileEquation(solve, table, rules)) : undefined;
  const formula = equation?.formula ?? compileOwnValue(is as string, 'is');
  if (equation) locateErrors(placeOf('solve'), () => assertUnknownOccurs(symbol, formula, trials));
  const formulas = [firstGuess, ...(bounds ?? []), ...trials.map((trial) => trial.formula), formula];
  const used = new Set(formulas.flatMap((each) => each?.symbols ?? []));
  const needs = [...used].filter((name) => !locals.some((local) => local.symbol === name));
  const iteration = { guess: firstGuess, repeat: trials, sides: equation?.sides, between: bounds };
  return { ...shared, formula, needs, iteration: firstGuess || equation ? iteration : undefined };
}

function assertUnknownOccurs(unknown: string, equation: Formula, repeat: readonly Repeated[]): void {
  const varying = [unknown];
  const varies = ({ symbols }: Formula): boolean => symbols.some((name) => varying.includes(name));
  for (const { symbol, formula } of repeat) if (varies(formula)) varying.push(symbol);
  if (!varies(equation))
    throw new InputError(
      `The equation does not depend on "${unknown}", so it cannot be solved for it.`,
      `Use ${unknown} in the equation, or in a quantity under "repeat" that the equation uses.`,
    );
}

/**
 * Returns the later step, if any, that has the same name as a quantity of the trials. That step gives the quantity's
 * settled value, and the quantity is a friction factor if the step is one. Throws if the name would hide a symbol that
 * already has a value.
 */
function findNamesake(name: string, table: SymbolTable, known: readonly Named[]): Entry | undefined {
  const entry = table.listEntries().find(({ symbol }) => symbol === name);
  if (entry && (!entry.role.endsWith('step') || known.some(({ symbol }) => symbol === name)))
    throw new InputError(`"${name}" already has a value when the trials begin.`, 'Choose another name.');
  return entry;
}
