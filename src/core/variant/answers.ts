// Makes the key from a problem's numbers: checks them against the reference, sets each band, and lists the answers
// that the named mistakes lead to.
import { InputError } from '../common/errors.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import type { Scope } from '../problem/formulas/compile.js';
import type { Part, Step } from '../problem/problem.js';
import { measureSize } from '../quantities/conversion.js';
import { printNumber } from '../quantities/numbers.js';
import { fromSI } from '../quantities/quantity.js';
import {
  makeBandAround,
  measureCarefulSpread,
  measureRelativeWidth,
  USUAL_TOLERANCE,
  WIDEST_BAND,
  workAsCarefulStudents,
} from './band.js';
import { addMistakes, workWithMistakes } from './mistakes.js';
import { assertOnlyRoot } from './solving/solve-step.js';
import { type Answer, type BandedKey, makeResult, quoteResult, toResultValue, type Worked } from './variant.js';

const AGREEMENT = 1e-6;
/** No fluid of a first course is colder than this many kelvins, where air itself turns liquid. */
const COLDEST = 80;

/** Throws if a step in °C or °F comes out so cold that it must have been meant as a difference. */
function assertPlausibleTemperature({ symbol, unit, place, why }: Step, values: Scope): void {
  const kelvins = values.get(symbol) as number;
  if (why && unit.offset && kelvins < COLDEST)
    throw new InputError(
      `The temperature ${symbol} comes to ${makeResult(kelvins, unit).text}, which is too cold to be meant.`,
      `If it is a rise or a fall, write "unit: ${unit.text} difference". Otherwise check its formula, or give it in K.`,
      place,
    );
}

/**
 * Returns the values, with each part's replaced by the reference core's. Throws if the core and the steps disagree, or
 * if a step could have had another value.
 */
export function verifyValues({ problem, givens, values }: Worked): Scope {
  for (const step of problem.steps) {
    assertOnlyRoot(step, values);
    assertPlausibleTemperature(step, values);
  }
  const keys = new Map(values);
  for (const { step, reference, margin, place } of [...problem.unasked, ...problem.parts]) {
    if (!reference) continue;
    const bySteps = values.get(step.symbol) as number;
    const byCore = reference.run(keys);
    if (!(Math.abs(bySteps - byCore) <= AGREEMENT * Math.max(Math.abs(byCore), margin * step.unit.factor))) {
      const formatValue = (si: number): string =>
        Number.isFinite(si) ? `${printNumber(fromSI(si, step.unit), 7)} ${step.unit.text}`.trim() : 'no solution';
      const numbers = problem.printed
        .map(({ symbol }) => `${symbol} = ${givens.quantities.get(symbol)?.text}`)
        .join(', ');
      throw new InputError(
        `The two routes to ${step.symbol} disagree: the steps give ${formatValue(bySteps)} and the reference gives ${formatValue(byCore)}, for ${numbers}.`,
        'One of them is wrong; correct it.',
        place,
      );
    }
    keys.set(step.symbol, byCore);
  }
  return keys;
}

/** Returns how far careful students' answers to each part lie from its key, in the answer's unit. */
export function measureSpreads(worked: Worked): number[] {
  const workings = workAsCarefulStudents(worked.problem, worked.givens.scope);
  return worked.problem.parts.map((part) => measureCarefulSpread(part, readKeyValue(worked, part), workings));
}

/**
 * Returns the parts on which careful students would differ too much. This does not depend on the exam's tolerance, so
 * that changing the tolerance changes nobody's numbers.
 */
export function findUnfairParts(worked: Worked, spreads: readonly number[]): Part[] {
  return worked.problem.parts.filter((part, index) => {
    const spread = spreads[index] as number;
    if (part.step.cases) return spread !== 0;
    if (part.margin > 0 && spread <= part.margin) return false;
    const value = readKeyValue(worked, part);
    // The first edition draws again for a key of zero, even if it is 0 °C.
    if (value === 0 && hasFirstEditionRules(worked.problem)) return true;
    const { unit } = part.step;
    const narrowest = Math.max(spread, USUAL_TOLERANCE * measureSize(value, unit));
    return !(narrowest > 0 && measureRelativeWidth(value, makeBandAround(value, narrowest), unit) <= WIDEST_BAND);
  });
}

/** Returns each part's key and band. A part that has no spread in the list gets the band of its tolerance alone. */
export function setBands(worked: Worked, spreads: readonly number[], tolerance = USUAL_TOLERANCE): BandedKey[] {
  return worked.problem.parts.map((part, index) => {
    const key = quoteResult(worked, part.step.symbol) as Answer['key'];
    const spread = Number.isFinite(spreads[index]) ? (spreads[index] as number) : 0;
    const halfWidth = Math.max(spread, part.margin, (part.tolerance ?? tolerance) * measureSize(key.value, key.unit));
    const isExact = part.step.cases || !(halfWidth > 0);
    return { part, key, accept: isExact ? { min: key.value, max: key.value } : makeBandAround(key.value, halfWidth) };
  });
}

/**
 * Returns each part's key and band, and the unfair parts, for numbers that are on paper already and so cannot be drawn
 * again.
 */
export function findPrintedAnswers(worked: Worked, tolerance?: number): { answers: Answer[]; unfair: Part[] } {
  const spreads = measureSpreads(worked);
  const answers = addMistakes(worked.problem, setBands(worked, spreads, tolerance), workWithMistakes(worked));
  return { answers, unfair: findUnfairParts(worked, spreads) };
}

function readKeyValue({ values }: Worked, { step }: Part): number {
  return toResultValue(values.get(step.symbol) as number, step.unit);
}
