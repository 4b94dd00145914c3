// Derives a problem's common slips from its steps, so that no author has to list them. Marks rest on this list, so a
// change to it after a release needs a new edition.

import { memoizeWeakly } from '../../common/memoize.js';
import type { Scope } from '../../problem/formulas/compile.js';
import { type Expression, mapChildren } from '../../problem/formulas/syntax.js';
import { formulaToTex } from '../../problem/formulas/tex.js';
import { findNamed } from '../../problem/named.js';
import type { Formula, Named, NumericProblem, Step } from '../../problem/problem.js';
import { findListedUnit, runOnNumbers } from '../../problem/step-formulas.js';
import { ANGLE, isSameDimension, PURE } from '../../quantities/dimensions.js';
import { parseUnit } from '../../quantities/units.js';
import { findTurningPlan } from '../../variant/operands.js';
import { iterateStep } from '../../variant/run.js';
import { findColumn, SPECIMEN_ROW } from '../../variant/worked-columns.js';
import { compileUnchecked } from './calculator.js';
import { groupByColumn } from './columns.js';
import { listMisreadings, type Misreading, multiplyBy, type Reader } from './misreadings.js';
import { listMixups, type Mixup } from './mixups.js';

export interface Slip {
  /** The kind of error, which slips in different problems share. No mark depends on it. */
  readonly kind: Mixup['kind'] | Misreading['kind'];
  /** What was done and where, as words that follow "by". No other slip of the problem has the same. */
  readonly what: string;
  /** The steps that it spoils, by symbol and in order, each as the student would work it. */
  readonly steps: ReadonlyMap<string, Step>;
}

/** A problem with more slips than this is so long that one of them would match almost any number. */
const MOST_SLIPS = 600;

/** Returns the problem's slips, with the likelier kinds first. */
export const deriveSlips = memoizeWeakly((problem: NumericProblem): readonly Slip[] => {
  const steps = problem.steps.filter((step) => step.why && !step.cases);
  return [
    ...listMixups(problem).flatMap((mixup) => applyMixup(problem, steps, mixup)),
    ...takeOtherConvention(problem, steps),
    ...groupByColumn(problem, steps)
      .toReversed()
      .flatMap((group) => misreadGroup(problem, group)),
  ].slice(0, MOST_SLIPS);
});

const locateIn = ({ tex }: Named): string => ` when finding $${tex}$`;

function addKelvins(node: Expression, kelvins: number): Expression {
  if (kelvins === 0) return node;
  const added: Expression = { type: 'number', value: kelvins, unit: parseUnit('K') };
  return { type: 'sum', terms: [node, added].map((value) => ({ sign: 1, value })) };
}

function applyMixup(problem: NumericProblem, steps: readonly Step[], mixup: Mixup): Slip[] {
  const { kind, symbols, factor, offset = 0, what } = mixup;
  const scale = (node: Expression): Expression =>
    node.type === 'symbol' && symbols.includes(node.name)
      ? multiplyBy(addKelvins(node, -offset), factor)
      : mapChildren(node, scale);
  // A student who works in °C takes a temperature that comes out to be in °C too.
  const spoil = ({ unit }: Named, { expression }: Formula): Expression =>
    addKelvins(scale(expression), offset && expression.type !== 'compare' ? unit.offset : 0);
  // A law for a friction factor, such as Colebrook's, is the same whatever is later done with that factor.
  const isSpoilt = (named: Named, formula: Formula): boolean =>
    !(named.friction && symbols.includes(named.symbol)) && formula.symbols.some((name) => symbols.includes(name));
  const spoilt = steps
    .filter((step) => !(step.numbersIn && kind === 'units'))
    .filter((step) => listFormulas(step).some(({ named, formula }) => isSpoilt(named, formula)))
    .map((step) =>
      rewriteStep(problem, step, (named, formula) => (isSpoilt(named, formula) ? spoil(named, formula) : undefined)),
    );
  return spreadOverSteps(problem, kind, what, spoilt);
}

/** Returns the slip of finding the other convention's friction factor, in each step that finds one and in all of them. */
function takeOtherConvention(problem: NumericProblem, steps: readonly Step[]): Slip[] {
  const { friction } = problem;
  const factor = friction === 'darcy' ? 1 / 4 : 4;
  const what =
    friction === 'darcy'
      ? "taking Fanning's friction factor in place of Darcy's"
      : "taking Darcy's friction factor in place of Fanning's";
  const spoilt = steps
    .filter((step) => step.friction)
    .map((step): Step => {
      const run = (scope: Scope): number =>
        factor * (step.iteration ? iterateStep(step, step.formula, scope) : step.formula.run(scope));
      return { ...step, iteration: undefined, formula: { ...step.formula, run } };
    });
  return spreadOverSteps(problem, 'convention', what, spoilt);
}

/** Returns a slip as it is made in each of these steps or columns alone, and in all of them. */
function spreadOverSteps(problem: NumericProblem, kind: Slip['kind'], what: string, spoilt: readonly Step[]): Slip[] {
  const alone = groupByColumn(problem, spoilt).map((group) => {
    const step = group[0] as Step;
    return makeSlip(kind, what + locateIn(findColumn(problem.tabulation, step.symbol) ?? step), group);
  });
  return alone.length > 1 ? [...alone, makeSlip(kind, `${what} throughout`, spoilt)] : alone;
}

/** Returns the misreadings of one step, or those of a column as they are made in all of its cells. */
function misreadGroup(problem: NumericProblem, group: readonly Step[]): Slip[] {
  const first = group[0] as Step;
  if (!findColumn(problem.tabulation, first.symbol)) {
    // The terms of a column's sum are its cells, and a look-up is not a formula that the student works.
    const helper = problem.tabulation?.helpers.get(first.symbol);
    return helper?.totalOf || helper?.isLookUp ? [] : misreadStep(problem, first);
  }
  const rows = group.map((cell) => misreadStep(problem, cell));
  const specimen = rows[SPECIMEN_ROW] ?? (rows[0] as Slip[]);
  const removeRowNumbers = ({ what }: Slip): string => what.replace(/\d/g, '');
  return specimen.map((slip, index) => {
    const alike = rows.flatMap((row) =>
      row.length === specimen.length
        ? (row[index] as Slip)
        : (row.find((other) => removeRowNumbers(other) === removeRowNumbers(slip)) ?? []),
    );
    const cells = alike.flatMap(({ steps }) => [...steps.values()]);
    return makeSlip(slip.kind, `${slip.what}, and likewise in every row`, cells);
  });
}

function misreadStep(problem: NumericProblem, step: Step): Slip[] {
  const reader = makeReader(problem, step);
  return listFormulas(step).flatMap(({ named, formula }) =>
    listMisreadings(formula.expression, reader)
      .filter(({ expression }) => !isMereCopy(formula.expression, expression, problem, step))
      .map(({ kind, expression, what }) =>
        makeSlip(kind, what + locateIn(named), [
          rewriteStep(problem, step, (_, other) => (other === formula ? expression : undefined)),
        ]),
      ),
  );
}

/**
 * Returns whether a misreading leaves nothing of a product but one quantity of the wrong kind, as when Q = A V is given
 * as V. Copying a number down is not working, so it earns nothing. A missed g or density is a true slip.
 */
function isMereCopy(original: Expression, misread: Expression, problem: NumericProblem, step: Step): boolean {
  if (original.type !== 'product' || misread.type !== 'product' || misread.under.length > 0) return false;
  const [kept, ...others] = misread.over;
  if (kept?.type !== 'symbol' || others.length > 0) return false;
  const dropped = [...original.over, ...original.under].filter((factor) => factor !== kept);
  if (dropped.some((factor) => factor.type === 'symbol' && /^(g$|rho)/.test(factor.name))) return false;
  return !isSameDimension(findNamed(problem, step, kept.name)?.unit.dimension ?? PURE, step.unit.dimension);
}

function makeSlip(kind: Slip['kind'], what: string, steps: readonly Step[]): Slip {
  return { kind, what, steps: new Map(steps.map((step) => [step.symbol, step])) };
}

/** Returns the formulas of a step: those of its trials, if it has any, and then its own. */
function listFormulas(step: Step): { named: Named; formula: Formula }[] {
  return [...(step.iteration?.repeat ?? []), step].map((named) => ({ named, formula: named.formula }));
}

/** Returns the step with each formula for which `rewrite` returns an expression replaced by that expression. */
function rewriteStep(
  problem: NumericProblem,
  step: Step,
  rewrite: (named: Named, formula: Formula) => Expression | undefined,
): Step {
  function replaceFormula<Owner extends Named & { formula: Formula }>(owner: Owner): Owner {
    const expression = rewrite(owner, owner.formula);
    if (!expression) return owner;
    const run = compileMiswritten(problem, step, owner, expression);
    return { ...owner, formula: { ...owner.formula, expression, run } };
  }
  const iteration = step.iteration && { ...step.iteration, repeat: step.iteration.repeat.map(replaceFormula) };
  return { ...replaceFormula(step), iteration };
}

function compileMiswritten(
  problem: NumericProblem,
  step: Step,
  owner: Named & { formula: Formula },
  expression: Expression,
): Formula['run'] {
  const unitOf = (symbol: string) => findNamed(problem, step, symbol)?.unit ?? parseUnit('');
  const turning = findTurningPlan(problem, { step, named: owner, expression: owner.formula.expression });
  if (!step.numbersIn) {
    const dimensionOf = (symbol: string) => unitOf(symbol).dimension;
    return compileUnchecked(expression, owner.unit.dimension, problem.system, dimensionOf, turning);
  }
  const units = new Map(
    step.needs.map((symbol) => [symbol, findListedUnit(step.numbersIn, unitOf(symbol)) ?? parseUnit('')]),
  );
  return runOnNumbers(
    compileUnchecked(expression, PURE, 'SI', () => PURE, turning),
    units,
    owner.unit,
  );
}

function makeReader(problem: NumericProblem, step: Step): Reader {
  const find = (symbol: string): Named | undefined => findNamed(problem, step, symbol);
  const write = (expression: Expression): string =>
    `$${formulaToTex(expression, { symbol: (name) => find(name)?.tex ?? name })}$`;
  return {
    write,
    nameTerm: (term) => `${(term.type === 'symbol' && find(term.name)?.means) || 'the term'} ${write(term)}`,
    isAngle: (symbol) => isSameDimension(find(symbol)?.unit.dimension ?? PURE, ANGLE),
  };
}
