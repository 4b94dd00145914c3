import { InputError, locateErrors, type Place } from '../common/errors.js';
import { compileCases } from './cases.js';
import { compilePrincipleLine } from './principle.js';
import type { Formula, Named, Replacement, Step } from './problem.js';
import type { StepDefinition } from './schema.js';
import { defineSymbol, type Entry, type Rules, type SymbolTable } from './symbol-table.js';

export function makeStepEntry(symbol: string, definition: StepDefinition): Entry {
  return { ...defineSymbol(symbol, definition), friction: definition.friction, role: findStepRole(definition) };
}

function findStepRole({ hidden, cases }: StepDefinition): Entry['role'] {
  if (hidden) return 'hidden step';
  return cases ? 'word step' : 'step';
}

/** @param earlier The steps above this one. */
export function compileStep(
  symbol: string,
  definition: StepDefinition,
  table: SymbolTable,
  earlier: readonly Step[],
  placeOf: (...path: (string | number)[]) => Place,
): Step {
  const { principle = [], why, is, note, hidden, reported, cases, guess, repeat = {} } = definition;
  if (!why && !hidden)
    throw new InputError(
      `The step "${symbol}" has no "why".`,
      'Say in a sentence why it is done, or mark it "hidden: true".',
    );
  if ((is === undefined) === !cases)
    throw new InputError(`The step "${symbol}" needs a formula.`, 'Give it "is", or for a word "cases", but not both.');
  if (definition.repeat && guess === undefined)
    throw new InputError(`The step "${symbol}" repeats, but has no first guess.`, 'Add "guess".');
  if (cases && guess !== undefined)
    throw new InputError(`The step "${symbol}" is a word, so it cannot be found by trial.`, 'Remove "guess".');
  if (hidden && principle.length)
    throw new InputError(
      `The step "${symbol}" is hidden, so its "principle" would never be printed.`,
      'Move it to a step that is shown.',
    );

  const entry = table.get(symbol);
  const locals: Entry[] = [];
  const refuse: Rules['refuse'] = (used) => {
    if (locals.includes(used)) return undefined;
    if (used.role.endsWith('step') && !earlier.some((step) => step.symbol === used.symbol)) {
      return [
        `"${used.symbol}" is used before it has been worked out.`,
        used === entry ? 'To find it by trial, add a "guess".' : 'Move its step above this one.',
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

  const firstGuess =
    guess === undefined ? guess : locateErrors(placeOf('guess'), () => table.compileFormula(guess, rules));
  if (firstGuess) locals.push(entry);
  const trials = Object.entries(repeat).map(([name, trial]) =>
    locateErrors(placeOf('repeat', name), () => {
      const { friction } = findNamesake(name, table, [...earlier, entry]) ?? {};
      const local = { ...table.renaming.renameNamed(defineSymbol(name, trial)), role: 'step', friction } as const;
      const formula = table.compileFormula(trial.is, { ...rules, expect: local.unit.dimension, friction });
      locals.push(local);
      return { ...local, formula };
    }),
  );
  const formula = locateErrors(placeOf('is'), () => table.compileFormula(is as string, rules));
  const used = [
    ...(firstGuess?.symbols ?? []),
    ...trials.flatMap((trial) => trial.formula.symbols),
    ...formula.symbols,
  ];
  const needs = [...new Set(used)].filter((name) => !locals.some((local) => local.symbol === name));
  return { ...shared, formula, needs, iteration: firstGuess && { guess: firstGuess, repeat: trials } };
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

const refuseUnseen: NonNullable<Rules['refuse']> = ({ role, symbol }) =>
  role === 'cell' || role === 'hidden step'
    ? [`"${symbol}" is not on the student's paper.`, 'Use printed givens and shown steps.']
    : undefined;

/** Compiles the condition under which a mistake applies. Marking tests it, and so it may use only what a key holds. */
export function compileMistakeCondition(source: string, table: SymbolTable): Formula<boolean> {
  return table.compileFormula<boolean>(source, { expect: 'condition', refuse: refuseUnseen, core: true });
}

/** Compiles a mistake or an alternative method. In its formula the replaced symbol stands for its right value. */
export function compileReplacement(
  {
    step: symbol,
    is,
    iterate = false,
    figures,
  }: { step: string; is: string | number; iterate?: boolean; figures?: number },
  table: SymbolTable,
  steps: readonly Step[],
): Replacement {
  const entry = table.get(symbol);
  if (!['step', 'given', 'constant'].includes(entry.role))
    throw new InputError(
      `"${symbol}" cannot be replaced.`,
      'Name a shown step with a number for its result, or a given.',
    );
  const position = steps.findIndex((step) => step.symbol === symbol);
  const loop = steps[position]?.iteration;
  if (iterate && !loop) throw new InputError(`"${symbol}" is not found by trial.`, 'Remove "iterate".');
  const locals = iterate ? loop?.repeat.map((trial) => ({ ...trial, role: 'step' as const })) : [];
  const refuse: Rules['refuse'] = (used) => {
    if (locals?.includes(used as never)) return undefined;
    const comesLater = steps.findIndex((step) => step.symbol === used.symbol) > position;
    return (
      refuseUnseen(used) ??
      (comesLater
        ? [`"${used.symbol}" is worked out after "${symbol}".`, 'Use only what a student has by then.']
        : undefined)
    );
  };
  return {
    symbol,
    iterate,
    figures,
    formula: table.compileFormula(is, {
      expect: entry.unit.dimension,
      refuse,
      core: true,
      friction: entry.friction,
      locals,
    }),
  };
}
