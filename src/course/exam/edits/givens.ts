// Writes an entry's `given` into a problem's definition.
import type { Document } from '../../../core/common/document.js';
import { InputError, locateErrors, type Place, suggestName } from '../../../core/common/errors.js';
import { formatList } from '../../../core/common/words.js';
import type { Named, NumericProblem } from '../../../core/problem/problem.js';
import type { GivenDefinition, NumericDefinition } from '../../../core/problem/schema.js';
import { settleDefinition } from '../../../core/problem/settle.js';
import { defineSymbol } from '../../../core/problem/symbol-table.js';
import { convertsByHand } from '../../../core/problem/temperatures/by-hand.js';
import { isSameDimension } from '../../../core/quantities/dimensions.js';
import { toSI } from '../../../core/quantities/quantity.js';
import { parseUnit, statesSense } from '../../../core/quantities/units.js';
import { openCandidates } from '../../../core/variant/candidate.js';
import type { Worked } from '../../../core/variant/variant.js';
import type { GivenEdit } from '../exam-schema.js';
import { type NewNames, resolveSymbol } from './names.js';
import { findFrictionScale, findLimits, redefineNumber } from './numbers.js';
import { chooseRows, fitRows, listRowNames } from './rows.js';

export interface GivenChange {
  readonly symbol: string;
  readonly edit: GivenEdit;
  readonly place: Place;
}

const SAMPLE_SIZE = 300;
/** Matches the feedback of a mistake that lies in not converting a unit. */
const SPEAKS_OF_UNITS = /\b(left in|units?|poise|stokes|milli\w+|litres|inches|grams)\b/i;

export function classifyGiven({ table, rows, cases, pick }: GivenDefinition): 'number' | 'words' | 'row' | 'cases' {
  if (table || rows) return 'row';
  if (cases) return 'cases';
  return typeof pick?.[0] === 'string' ? 'words' : 'number';
}

/** Returns draws that show what values the problem's givens usually have. */
export function sampleDraws(problem: NumericProblem): Worked[] {
  const draws = Array.from({ length: SAMPLE_SIZE }, openCandidates(problem, { seed: '', student: 'sample' }));
  const conditions = [...problem.conditions, ...problem.preferences];
  const accepted = draws.filter(({ values }) => conditions.every(({ run }) => run(values)));
  return accepted.length > 0 ? accepted : draws;
}

export function readGivenChanges(
  problem: NumericProblem,
  setting: Readonly<Record<string, GivenEdit>>,
  renamed: NewNames | undefined,
  place: Document['place'],
): GivenChange[] {
  const { given } = problem.definition as NumericDefinition;
  const printed = problem.printed.map(({ symbol }) => symbol);
  const changes: GivenChange[] = [];
  for (const [name, edit] of Object.entries(setting)) {
    const symbol = resolveSymbol(name, printed, renamed);
    locateErrors(place('given', name), () => {
      if (!Object.hasOwn(given, symbol)) throw explainUnknownGiven(problem, name, symbol);
      if (changes.some((change) => change.symbol === symbol))
        throw new InputError(`"${name}" and "${symbol}" are the same given.`, 'Remove one.');
    });
    changes.push({ symbol, edit, place: place('given', name) });
  }
  return changes;
}

function explainUnknownGiven(
  { id, definition, printed, steps }: NumericProblem,
  name: string,
  symbol: string,
): InputError {
  if (symbol === 'g')
    return new InputError('g is the same for the whole paper.', 'Set it with "conventions: { g: 9.8 }".');
  const named = Object.entries((definition as NumericDefinition).given).filter(
    ([, given]) =>
      classifyGiven(given) === 'words' || (classifyGiven(given) === 'row' && listRowNames(given).length > 0),
  );
  const names = [...printed.map((given) => given.symbol), ...named.map(([each]) => each)];
  const known = `Its givens are ${formatList(names)}.`;
  if (steps.some((step) => step.symbol === symbol))
    return new InputError(`"${name}" is worked out in the solution of "${id}", so it cannot be set.`, known);
  return new InputError(`"${id}" has no given called "${name}".`, suggestName(name, names, known));
}

/** Changes `definition`, which is a copy of the problem's own. */
export function changeGivens(
  problem: NumericProblem,
  definition: NumericDefinition,
  changes: readonly GivenChange[],
): void {
  const original = (problem.definition as NumericDefinition).given;
  const settled = settleDefinition(problem.definition as NumericDefinition, problem.edition).given;
  const limits = new Map<string, [number, number]>();
  const isNumber = ({ symbol }: GivenChange): boolean =>
    classifyGiven(original[symbol] as GivenDefinition) === 'number';
  for (const { symbol, edit, place } of changes.filter(isNumber)) {
    const old = original[symbol] as GivenDefinition;
    const named = defineSymbol(symbol, settled[symbol] as GivenDefinition);
    const given = locateErrors(place, () => redefineNumber(named, old, edit, problem.friction));
    const unit = given.unit === old.unit ? named.unit : parseUnit(given.unit ?? '');
    const scale = findFrictionScale(old, problem.friction);
    const [least, greatest = 0] = findLimits(given)?.map((value) => toSI({ value, unit }) / scale) ?? [];
    if (least !== undefined) limits.set(symbol, [least, greatest]);
    if (unit.sense === 'absolute' && least !== undefined && least <= 0)
      throw new InputError(`"${symbol}" is not above absolute zero.`, 'Check its sign and its unit.', place);
    if (unit.offset && given.unit !== old.unit && convertsByHand(problem.definition as NumericDefinition))
      throw new InputError(
        `The working converts temperatures by hand.`,
        `Give "${symbol}" in ${named.unit.text}.`,
        place,
      );
    if (least !== undefined && least < 0) locateErrors(place, () => assertMayBeNegative(problem, named));
    definition.given[symbol] = given;
    if (given.unit !== old.unit) dropUnitMistakes(definition, symbol);
  }
  for (const [symbol, old] of Object.entries(original)) {
    const change = changes.find((each) => each.symbol === symbol);
    const kind = classifyGiven(old);
    if (kind === 'row' && !change) definition.given[symbol] = fitRows(problem, symbol, limits);
    if (kind === 'number' || !change) continue;
    definition.given[symbol] = locateErrors(change.place, () => {
      const words = readWords(problem, change, kind);
      return kind === 'row' ? chooseRows(problem, symbol, words, limits) : { ...old, pick: words };
    });
  }
}

function readWords({ givens }: NumericProblem, { symbol, edit }: GivenChange, kind: string): string[] {
  if (kind === 'cases') {
    const needs = formatList(givens.find((given) => given.symbol === symbol)?.needs ?? []);
    throw new InputError(`The words of "${symbol}" follow from ${needs}.`, `Set ${needs} instead.`);
  }
  if (typeof edit === 'string') return [edit];
  if (typeof edit === 'object' && edit.pick && Object.keys(edit).length === 1) return edit.pick.map(String);
  throw new InputError(
    `"${symbol}" stands for words, and not for a number.`,
    'Give the words, or a list under "pick".',
  );
}

/** An author seldom writes a condition that a size is positive, so the problem's own draws show whether it may not be. */
function assertMayBeNegative(problem: NumericProblem, { symbol, unit, means = '' }: Named): void {
  const isPressure = /^p(_|$)/.test(symbol) && isSameDimension(unit.dimension, parseUnit('Pa').dimension);
  const isGaugePressure = isPressure && !/abs|atm|vac/i.test(`${symbol} ${means}`);
  if (isGaugePressure || unit.zero || unit.sense === 'difference' || /datum|negative/.test(means)) return;
  if (sampleDraws(problem).some(({ values }) => (values.get(symbol) as number) < 0)) return;
  throw new InputError(`"${symbol}" cannot be negative in "${problem.id}".`, 'Give its size, without a sign.');
}

/** A given may be a difference only by the words round it, so that is written into its unit before they are changed. */
export function pinSenses(problem: NumericProblem, definition: NumericDefinition): void {
  for (const { symbol, unit } of problem.printed) {
    const given = definition.given[symbol];
    if (given?.unit && unit.zero && unit.sense && !statesSense(given.unit)) given.unit = `${given.unit} ${unit.sense}`;
  }
}

/** Drops the mistakes of not converting a given's old unit. The derived slips cover the new one. */
function dropUnitMistakes(definition: NumericDefinition, symbol: string): void {
  const usesGiven = (step: string): boolean =>
    step === symbol || new RegExp(`\\b${symbol}\\b`).test(String(definition.steps[step]?.is));
  // Leaving out the 273 is a mistake only while the given is in °C.
  const isShift = (formula: string): boolean => /^\w+ ?- ?(273|459|460)[\d.]* ?\[[^\]]*\]$/.test(formula);
  const isScaling = (formula: string): boolean => /^(\d[\d.e-]* ?\* ?\w+|\w+ ?[*/] ?\d[\d.e-]*)$/.test(formula);
  if (definition.mistakes)
    definition.mistakes = definition.mistakes.filter(
      ({ step, is, say }) =>
        !(usesGiven(step) && isScaling(String(is)) && SPEAKS_OF_UNITS.test(say)) &&
        !(step === symbol && isShift(String(is))),
    );
}
