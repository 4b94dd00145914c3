// Compiles the mistakes and the alternative methods of a problem, each of which changes one thing in its steps.
import { InputError } from '../common/errors.js';
import { isInterchangeable } from '../quantities/dimensions.js';
import { parseUnit } from '../quantities/units.js';
import { takeRpmAsNumber } from './formulas/turning.js';
import type { Formula, Replacement, Step } from './problem.js';
import { compileEquation, compileInUnits, compileValue, isInRpm } from './step-formulas.js';
import type { ReplacementDefinition } from './step-schema.js';
import type { Bounds, Repeated } from './step-types.js';
import type { Entry, Rules, SymbolTable } from './symbol-table.js';

const refuseUnseen: NonNullable<Rules['refuse']> = ({ role, symbol }) =>
  role === 'cell' || role === 'hidden step'
    ? [`"${symbol}" is not on the student's paper.`, 'Use printed givens and shown steps.']
    : undefined;

/** Compiles the condition under which a mistake applies. Marking tests it, and so it may use only what a key holds. */
export function compileMistakeCondition(source: string, table: SymbolTable): Formula<boolean> {
  return table.compileFormula<boolean>(source, { expect: 'condition', refuse: refuseUnseen, core: true });
}

type Definition = ReplacementDefinition & { readonly figures?: number; readonly say?: string };

/** Compiles a mistake or an alternative method. In its formula the replaced symbol stands for its right value. */
export function compileReplacement(definition: Definition, table: SymbolTable, steps: readonly Step[]): Replacement {
  const { step: name, is, solve, between, figures } = definition;
  if ((is === undefined) === (solve === undefined && between === undefined))
    throw new InputError(
      `Nothing says how "${name}" is worked here, or two things do.`,
      'Give a formula under "is". For a step that solves an equation, you may give "solve" or "between" in its place.',
    );
  const owner = findOwnerOfRepeated(name, table, steps);
  if (owner) return replaceRepeated(definition, owner, table, steps);
  const entry = table.get(name);
  if (!['step', 'given', 'constant'].includes(entry.role))
    throw new InputError(
      `"${name}" cannot be replaced.`,
      'Name a shown step with a number for its result, or a given.',
    );
  const step = steps.find(({ symbol }) => symbol === entry.symbol);
  if (is === undefined) return replaceEquation(definition, step, table, steps);

  const { iterate = false } = definition;
  if (iterate && !step?.iteration) throw new InputError(`"${name}" is not found by trial.`, 'Remove "iterate".');
  if (step?.iteration?.sides && (iterate || String(is).includes('=')))
    throw new InputError(
      `"${name}" is found by solving an equation, so "is" can change only its result.`,
      'Write a wrong equation under "solve", with no "is" and no "iterate".',
    );
  const rules = { ...makeRules(entry.symbol, iterate ? step?.iteration?.repeat : [], steps), friction: entry.friction };
  const isWrongAngularSpeed = definition.say && isInterchangeable(entry.unit.dimension, parseUnit('rad/s').dimension);
  const source = isWrongAngularSpeed ? takeRpmAsNumber(String(is), (symbol) => isInRpm(symbol, table)) : is;
  const formula = step?.numbersIn
    ? compileInUnits(is, entry, step.numbersIn, table, rules)
    : compileValue(source, entry.unit, table, rules);
  return { symbol: entry.symbol, iterate, figures, formula };
}

/** Returns the rules for a formula that may use what a student has on reaching `symbol`, and these quantities of its trials. */
function makeRules(symbol: string, repeat: readonly Repeated[] | undefined, steps: readonly Step[]): Rules {
  const position = steps.findIndex((step) => step.symbol === symbol);
  const locals: Entry[] = (repeat ?? []).map((trial) => ({ ...trial, role: 'step' }));
  const refuse: Rules['refuse'] = (used) => {
    if (locals.includes(used)) return undefined;
    const comesLater = steps.findIndex((step) => step.symbol === used.symbol) > position;
    return (
      refuseUnseen(used) ??
      (comesLater
        ? [`"${used.symbol}" is worked out after "${symbol}".`, 'Use only what a student has by then.']
        : undefined)
    );
  };
  return { expect: 'condition', refuse, core: true, locals };
}

/**
 * Returns the step whose trials work out this quantity. Where the trials feed back a value, and a later step has the
 * quantity's name, that later step is meant instead.
 */
function findOwnerOfRepeated(name: string, table: SymbolTable, steps: readonly Step[]): Step | undefined {
  const hasNamesake = table.listEntries().some(({ symbol }) => symbol === name);
  return steps.find(
    ({ why, iteration }) =>
      why && iteration?.repeat.some(({ symbol }) => symbol === name) && (iteration.sides || !hasNamesake),
  );
}

function replaceRepeated(
  { step: name, is, figures }: Definition,
  owner: Step,
  table: SymbolTable,
  steps: readonly Step[],
): Replacement {
  if (is === undefined)
    throw new InputError(`"${name}" is worked out in each trial of "${owner.symbol}".`, 'Give its formula under "is".');
  const repeat = owner.iteration?.repeat ?? [];
  const position = repeat.findIndex(({ symbol }) => symbol === name);
  const { unit, friction } = repeat[position] as Repeated;
  const rules = { ...makeRules(owner.symbol, repeat.slice(0, position + 1), steps), friction };
  return {
    symbol: owner.symbol,
    repeated: name,
    iterate: true,
    figures,
    formula: compileValue(is, unit, table, rules),
  };
}

function replaceEquation(
  { step: name, solve, between, figures }: Definition,
  step: Step | undefined,
  table: SymbolTable,
  steps: readonly Step[],
): Replacement {
  if (!step?.iteration?.sides)
    throw new InputError(`"${name}" is not found by solving an equation.`, 'Give its wrong formula under "is".');
  const { formula, sides } = solve
    ? compileEquation(solve, table, makeRules(step.symbol, step.iteration.repeat, steps))
    : { formula: step.formula, sides: step.iteration.sides };
  const rules = { ...makeRules(step.symbol, [], steps), friction: step.friction };
  const bounds = between?.map((end) => compileValue(end, step.unit, table, rules)) as Bounds | undefined;
  const symbols = [formula, ...(bounds ?? [])].flatMap((each) => each.symbols);
  return { symbol: step.symbol, iterate: true, figures, formula: { ...formula, symbols }, sides, between: bounds };
}
