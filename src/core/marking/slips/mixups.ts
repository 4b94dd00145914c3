// Lists the ways in which a student commonly puts a wrong number in for a symbol. Each one scales or shifts the
// symbol's value.
import { formatList } from '../../common/words.js';
import type { Named, NumericProblem } from '../../problem/problem.js';
import { ANGLE, getPower, isSameDimension } from '../../quantities/dimensions.js';
import { toSI } from '../../quantities/quantity.js';
import { findConsistentUnit } from '../../quantities/systems.js';
import { parseUnit } from '../../quantities/units.js';
import { foldColumns, unfoldColumn } from './columns.js';

export interface Mixup {
  readonly kind: 'units' | 'radius' | 'convention' | 'factor';
  readonly symbols: readonly string[];
  readonly factor: number;
  /** What is taken from the value before it is scaled, in kelvins. */
  readonly offset?: number;
  /** What was done, as words that follow "by", such as `leaving $D$ in mm`. */
  readonly what: string;
}

export function listMixups(source: NumericProblem): Mixup[] {
  const problem = { ...source, printed: foldColumns(source, source.printed), steps: foldColumns(source, source.steps) };
  return [
    ...mixUpUnits(problem),
    ...mixUpScales(problem),
    ...mixUpRpm(problem),
    ...mixUpRadii(problem),
    ...mixUpConventions(problem),
    ...missConstants(problem),
  ].map((mixup) => ({ ...mixup, symbols: mixup.symbols.flatMap((symbol) => unfoldColumn(source, symbol)) }));
}

const listTex = (group: readonly Named[]): string => formatList(group.map(({ tex }) => `$${tex}$`));

/** Returns each member alone, and then all of them together. */
function listGroups(members: readonly Named[]): Named[][] {
  return [...members.map((member) => [member]), ...(members.length > 1 ? [[...members]] : [])];
}

function mixUpUnits({ printed: all, system }: NumericProblem): Mixup[] {
  const printed = all.filter(({ unit }) => !unit.offset);
  const units = new Map(printed.map(({ unit }) => [unit.text, unit]));
  return [...units.values()].flatMap((unit) => {
    const factor = findConsistentUnit(unit.dimension, system).factor / unit.factor;
    if (Math.abs(factor - 1) < 1e-9 || isSameDimension(unit.dimension, ANGLE)) return [];
    return listGroups(printed.filter((given) => given.unit.text === unit.text)).map((group) => ({
      kind: 'units',
      symbols: group.map(({ symbol }) => symbol),
      factor,
      what: `leaving ${listTex(group)} in ${unit.text === '%' ? 'per cent' : unit.text}`,
    }));
  });
}

/** Returns the slips of putting a number of °C or °F where an absolute temperature belongs. */
function mixUpScales({ printed, steps, system }: NumericProblem): Mixup[] {
  const temperatures = [...printed, ...steps.filter(({ why }) => why)].filter(({ unit }) => unit.offset);
  const units = new Map(temperatures.map(({ unit }) => [unit.text, unit]));
  return [...units.values()].flatMap(({ text, dimension, factor, offset }) =>
    listGroups(temperatures.filter(({ unit }) => unit.text === text)).map((group) => ({
      kind: 'units',
      symbols: group.map(({ symbol }) => symbol),
      factor: findConsistentUnit(dimension, system).factor / factor,
      offset,
      what: `leaving ${listTex(group)} in ${text}`,
    })),
  );
}

function mixUpRpm({ printed }: NumericProblem): Mixup[] {
  return printed
    .filter(({ unit }) => getPower(unit.dimension, 'rpm') === 1)
    .map(({ symbol, tex }) => ({
      kind: 'units',
      symbols: [symbol],
      factor: 30 / Math.PI,
      what: `taking $${tex}$ in rpm as if it were in rad/s`,
    }));
}

/** A length is taken for a diameter or a radius by its symbol, if the problem's words speak of one. */
function mixUpRadii({ printed, steps, statement }: NumericProblem): Mixup[] {
  const isLength = ({ unit }: Named): boolean => isSameDimension(unit.dimension, parseUnit('m').dimension);
  const findLengths = (symbolPattern: RegExp, word: RegExp): Named[] =>
    [...printed, ...steps.filter(({ why }) => why)].filter(
      (named) => isLength(named) && symbolPattern.test(named.symbol) && word.test(named.means ?? statement.source),
    );
  const mixUp = (lengths: readonly Named[], factor: number, describe: (tex: string) => string): Mixup[] =>
    listGroups(lengths).map((group) => ({
      kind: 'radius',
      symbols: group.map(({ symbol }) => symbol),
      factor,
      what: describe(listTex(group)),
    }));
  const diameters = findLengths(/^[Dd](\d*$|_)/, /diameter|bore/i);
  const radii = findLengths(/^[Rr](\d*$|_)/, /radi(us|i)\b/i);
  return [
    ...mixUp(diameters, 0.5, (tex) => `using the radius in place of the diameter ${tex}`),
    ...mixUp(diameters, 2, (tex) => `taking the diameter ${tex} for a radius`),
    ...mixUp(radii, 2, (tex) => `using the diameter in place of the radius ${tex}`),
    ...mixUp(radii, 0.5, (tex) => `taking the radius ${tex} for a diameter`),
  ];
}

function mixUpConventions({ printed, steps, friction, renaming }: NumericProblem): Mixup[] {
  const symbols = [...printed, ...steps].filter((named) => named.friction).map(({ symbol }) => symbol);
  if (symbols.length === 0) return [];
  const what =
    friction === 'darcy'
      ? "using $4f$, as if this friction factor were Fanning's"
      : "using $f$ in place of $4f$, as if this friction factor were Darcy's";
  return [{ kind: 'convention', symbols, factor: friction === 'darcy' ? 4 : 1 / 4, what: renaming.renameInText(what) }];
}

/** Missing a constant everywhere is the same as taking it to be 1. */
function missConstants({ constants, system }: NumericProblem): Mixup[] {
  return constants.map(({ symbol, tex, unit, quantity }) => ({
    kind: 'factor',
    symbols: [symbol],
    factor: findConsistentUnit(unit.dimension, system).factor / toSI(quantity),
    what: `leaving out $${tex}$`,
  }));
}
