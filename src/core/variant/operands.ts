// Says in what unit each number goes into a printed formula, and in what unit the result comes out. The worked solution
// and the hints share this.
import { type Expression, listNodes, listSymbols } from '../problem/formulas/syntax.js';
import { planTurning, type TurningPlan } from '../problem/formulas/turning-leaves.js';
import { findNamed } from '../problem/named.js';
import type { Named, NumericProblem, Step } from '../problem/problem.js';
import { findListedUnit } from '../problem/step-formulas.js';
import { getPower, PURE } from '../quantities/dimensions.js';
import { quantityToTex } from '../quantities/quantity.js';
import { findWorkingUnit } from '../quantities/systems.js';
import { parseUnit, type Unit } from '../quantities/units.js';

/** One formula of a step. A step that is found by trial has several. */
export interface Line {
  readonly step: Step;
  /** What the formula gives. */
  readonly named: Named;
  readonly expression: Expression;
}

const NO_TURNING: TurningPlan = { converted: new Set(), givesRadians: false };
const plans = new WeakMap<Expression, TurningPlan>();

export function findTurningPlan(problem: NumericProblem, { step, named, expression }: Line): TurningPlan {
  let plan = plans.get(expression);
  if (!plan) {
    const dimensionOf = (name: string) => findNamed(problem, step, name)?.unit.dimension ?? PURE;
    const result = expression.type === 'compare' ? undefined : named.unit.dimension;
    plan = step.numbersIn ? NO_TURNING : planTurning(expression, result, dimensionOf);
    plans.set(expression, plan);
  }
  return plan;
}

export function findOperandUnit({ system }: NumericProblem, step: Step, own: Unit): Unit {
  return findListedUnit(step.numbersIn, own) ?? findWorkingUnit(own, system);
}

/** Returns the unit of the number that a calculator gives for the formula. */
export function findResultUnit(problem: NumericProblem, line: Line): Unit {
  const { unit } = line.named;
  if (line.step.numbersIn) return unit;
  if (findTurningPlan(problem, line).givesRadians) return parseUnit(getPower(unit.dimension, 'rpm') ? 'rad/s' : 'rad');
  const isDegrees = (node: Expression): boolean =>
    node.type === 'call' ? /^a(sin|cos|tan)$/.test(node.name) : node.type === 'number' && node.unit?.text === '°';
  const hasDegrees = (): boolean =>
    listNodes(line.expression).some(isDegrees) ||
    listSymbols(line.expression).some((name) => findNamed(problem, line.step, name)?.unit.text === '°');
  return unit.text === 'rad' && hasDegrees() ? parseUnit('deg') : findWorkingUnit(unit, problem.system);
}

/**
 * Writes a number for use inside a formula, where it has no unit unless it is an angle.
 * @param isConverted Whether the formula takes it in radians or rad/s.
 */
export function writeOperand(number: string, { text }: Unit, isConverted: boolean): string {
  if (!isConverted && text === '°') return quantityToTex(`${number}°`);
  if (!isConverted) return quantityToTex(text === 'rad' ? `${number} rad` : number);
  const tex = quantityToTex(number);
  if (text === '°') return `\\frac{${tex}\\pi}{180}`;
  return text === 'rpm' ? `\\frac{2\\pi \\times ${tex}}{60}` : tex;
}
