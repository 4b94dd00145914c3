// Makes the key from a problem's numbers: checks them against the reference, sets each band, and finds the mistakes
// that can be told apart.
import { InputError } from '../common/errors.js';
import type { Scope } from '../problem/formulas/compile.js';
import type { Part } from '../problem/problem.js';
import { printNumber } from '../quantities/numbers.js';
import {
  type Band,
  makeBandAround,
  measureCarefulSpread,
  measureRelativeWidth,
  USUAL_TOLERANCE,
  WIDEST_BAND,
  workAsCarefulStudents,
} from './band.js';
import { runSteps } from './run.js';
import { type Answer, makeResult, quoteResult, type Worked } from './variant.js';

const AGREEMENT = 1e-6;

/** Returns the values, with each part's replaced by the reference core's. Throws if the core and the steps disagree. */
export function verifyValues({ problem, givens, values }: Worked): Scope {
  const keys = new Map(values);
  for (const { step, reference, margin, place } of problem.parts) {
    if (!reference) continue;
    const bySteps = values.get(step.symbol) as number;
    const byCore = reference.run(keys);
    if (!(Math.abs(bySteps - byCore) <= AGREEMENT * Math.max(Math.abs(byCore), margin * step.unit.factor))) {
      const formatValue = (si: number): string =>
        Number.isFinite(si) ? `${printNumber(si / step.unit.factor, 7)} ${step.unit.text}`.trim() : 'no solution';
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

/**
 * Returns each part's key and band, or else the first part on which careful students would differ too much. Whether a
 * variant is fair does not depend on `tolerance`, so that changing it changes nobody's numbers.
 */
export function findAnswers(worked: Worked, tolerance = USUAL_TOLERANCE): Answer[] | Part {
  const { bands, unfair } = findBands(worked, tolerance);
  return unfair[0] ?? addMistakes(worked, bands);
}

/**
 * Returns each part's key and band, and the unfair parts, for numbers that are on paper already and so cannot be drawn
 * again.
 */
export function findPrintedAnswers(worked: Worked, tolerance = USUAL_TOLERANCE): { answers: Answer[]; unfair: Part[] } {
  const { bands, unfair } = findBands(worked, tolerance);
  return { answers: addMistakes(worked, bands), unfair };
}

function findBands(worked: Worked, tolerance: number): { bands: Omit<Answer, 'mistakes'>[]; unfair: Part[] } {
  const workings = workAsCarefulStudents(worked.problem, worked.givens.scope);
  const unfair: Part[] = [];
  const bands = worked.problem.parts.map((part) => {
    const key = quoteResult(worked, part.step.symbol) as Answer['key'];
    const spread = measureCarefulSpread(part, key.value, workings);
    const exactBand = { min: key.value, max: key.value };
    if (part.step.cases) {
      if (spread !== 0) unfair.push(part);
      return { part, key, accept: exactBand };
    }
    const narrowest = Math.max(spread, USUAL_TOLERANCE * Math.abs(key.value));
    const withinMargin = part.margin > 0 && spread <= part.margin;
    const isFair =
      withinMargin ||
      (narrowest > 0 && measureRelativeWidth(key.value, makeBandAround(key.value, narrowest)) <= WIDEST_BAND);
    if (!isFair) unfair.push(part);
    const finiteSpread = Number.isFinite(spread) ? spread : 0;
    const halfWidth = Math.max(finiteSpread, part.margin, (part.tolerance ?? tolerance) * Math.abs(key.value));
    return { part, key, accept: halfWidth > 0 ? makeBandAround(key.value, halfWidth) : exactBand };
  });
  return { bands, unfair };
}

function addMistakes({ problem, givens }: Worked, bands: readonly Omit<Answer, 'mistakes'>[]): Answer[] {
  const shownSteps = problem.steps.filter((step) => step.why);
  const reruns = problem.mistakes.map((mistake) => ({
    mistake,
    values: runSteps(shownSteps, givens.scope, { replace: mistake }),
  }));
  return bands.map((answer) => {
    const { step } = answer.part;
    const mistakes: Answer['mistakes'][number][] = [];
    for (const { mistake, values } of reruns) {
      const si = values.get(step.symbol) as number;
      if (!Number.isFinite(si)) continue;
      const { value } = makeResult(si, step.unit);
      const taken = [answer.accept, ...mistakes.map((kept) => makeBandLike(answer, kept.value))];
      if (taken.every((band) => isDisjoint(band, makeBandLike(answer, value)))) mistakes.push({ mistake, value });
    }
    return { ...answer, mistakes };
  });
}

/**
 * Returns the band that `value` would have if it were this part's key, for a mistake's answer or for follow-through.
 */
export function makeBandLike({ part, key, accept }: Omit<Answer, 'mistakes'>, value: number): Band {
  const half = (accept.max - accept.min) / 2;
  const byMargin = half <= 1.2 * part.margin || key.value === 0;
  const width = byMargin
    ? Math.max(half, USUAL_TOLERANCE * Math.abs(value) * Math.sign(half))
    : Math.max(part.margin, half * Math.abs(value / key.value));
  return { min: value - width, max: value + width };
}

function isDisjoint(a: Band, b: Band): boolean {
  return a.max < b.min || b.max < a.min;
}
