// Works out where each named mistake leads on one variant, and whether it can be told from the right answer there.
import { hasFirstEditionRules } from '../problem/editions.js';
import type { Scope } from '../problem/formulas/compile.js';
import type { Mistake, NumericProblem } from '../problem/problem.js';
import { fillText } from '../problem/text.js';
import { measureSize } from '../quantities/conversion.js';
import { roundToFigures } from '../quantities/numbers.js';
import { fromSI, toSI } from '../quantities/quantity.js';
import { isTemperature } from '../quantities/units.js';
import { listOtherUsualUnits } from '../quantities/usual-units.js';
import { isDisjoint, isInBand, makeBandAround, makeBandLike, USUAL_TOLERANCE } from './band.js';
import { runSteps } from './run.js';
import { type Answer, type BandedKey, makeFillings, toResultValue, type Worked } from './variant.js';

/** Mistakes are kept outside the band of any tolerance up to this one, since many exams set it. */
export const SAFE_TOLERANCE = 0.02;
/** Two workings of one answer that differ by less than this share differ only by the noise of a search for a root. */
const NOISE = 1e-5;

/** The working of a student who makes one mistake and no other. */
export interface MistakenWorking {
  readonly mistake: Mistake;
  readonly values: Scope;
}

/** Returns the mistakes that a student could make with these numbers. */
export function listPossibleMistakes({ problem, values }: Worked): Mistake[] {
  return problem.mistakes.filter(({ when }) => !when || when.run(values));
}

export function workWithMistakes(worked: Worked): MistakenWorking[] {
  const shownSteps = worked.problem.steps.filter((step) => step.why);
  return listPossibleMistakes(worked).map((mistake) => ({
    mistake,
    values: runSteps(shownSteps, worked.givens.scope, { replace: mistake }),
  }));
}

/**
 * Gives each part the answers that the mistakes lead to, where those are wrong. The first edition also leaves out a
 * mistake whose answer is near the band, or near that of an earlier mistake.
 */
export function addMistakes(
  problem: NumericProblem,
  keys: readonly BandedKey[],
  workings: readonly MistakenWorking[],
): Answer[] {
  return keys.map((answer) => {
    const mistakes: Answer['mistakes'][number][] = [];
    const isApart = (value: number): boolean =>
      [answer.accept, ...mistakes.map((kept) => makeBandLike(answer, kept.value))].every((band) =>
        isDisjoint(band, makeBandLike(answer, value)),
      );
    for (const working of workings) {
      const value = readAnswer(answer, working);
      if (!Number.isFinite(value)) continue;
      const isKept = hasFirstEditionRules(problem) ? isApart(value) : staysOutside(answer, value);
      if (isKept) mistakes.push({ mistake: working.mistake, value });
    }
    return { part: answer.part, key: answer.key, accept: answer.accept, mistakes };
  });
}

/** Returns whether a value is outside the band, both as it is and as a student would round it. */
function staysOutside(key: BandedKey, value: number): boolean {
  return !listRoundedForms(key, value).some((form) => isInBand(form, key.accept));
}

export function listRoundedForms({ part }: BandedKey, value: number): number[] {
  return [value, roundToFigures(value, part.figures), roundToFigures(value, part.figures + 1)];
}

/**
 * Returns whether a mistake would earn the same marks here as on any other paper. In the first part that it changes, it
 * must give an answer that cannot pass for the right one, however that is rounded and in whatever unit.
 */
export function landsClear({ system }: NumericProblem, keys: readonly BandedKey[], working: MistakenWorking): boolean {
  const answer = findFirstChanged(keys, working);
  const value = answer ? readAnswer(answer, working) : Number.NaN;
  if (!answer || !Number.isFinite(value)) return false;
  const { part, key, accept } = answer;
  if (part.step.cases) return true;
  const band = makeBandLike(answer, value);
  if (!isDisjoint(band, accept) || isInBand(roundToFigures(key.value, 2), band)) return false;
  // A mistake that is exactly a change of unit is so on every paper, and only a chance likeness is unfair.
  const others = isTemperature(key.unit) ? [] : listOtherUsualUnits(key.unit, system);
  const gaps = others.map(({ factor }) => Math.abs((value * factor) / toSI(key) - 1));
  if (gaps.some((gap) => gap > NOISE && gap < USUAL_TOLERANCE)) return false;
  const size = measureSize(key.value, key.unit);
  if (part.tolerance !== undefined || size === 0) return true;
  const safeBand = makeBandAround(key.value, SAFE_TOLERANCE * size);
  return staysOutside({ part, key, accept: safeBand }, value);
}

/** Returns whether a mistake's answer is inside the band in the first part that it changes, or it changes none. */
export function earnsFullMarks(keys: readonly BandedKey[], working: MistakenWorking): boolean {
  const answer = findFirstChanged(keys, working);
  return !answer || isInBand(readAnswer(answer, working), answer.accept);
}

/** Returns the first part whose answer a mistake changes. A word counts only if no number changes. */
export function findFirstChanged(keys: readonly BandedKey[], working: MistakenWorking): BandedKey | undefined {
  const isChanged = ({ key, part: { step, margin } }: BandedKey): boolean => {
    const gap = Math.abs(fromSI(working.values.get(step.symbol) as number, step.unit) - key.value);
    return !(gap <= NOISE * Math.max(measureSize(key.value, key.unit), margin));
  };
  return keys.find((answer) => !answer.part.step.cases && isChanged(answer)) ?? keys.find(isChanged);
}

export function readAnswer({ part: { step } }: BandedKey, { values }: MistakenWorking): number {
  return toResultValue(values.get(step.symbol) as number, step.unit);
}

/** Returns the mistakes of the key that lead to this value. */
export function findMistakesAt(answer: Answer, value: number): Answer['mistakes'] {
  return answer.mistakes.filter((kept) => isInBand(value, makeBandLike(answer, kept.value)));
}

/** Returns the feedback for an answer that these mistakes all lead to, in Markdown. */
export function explainMistakes(worked: Worked, mistakes: readonly Mistake[]): string {
  const says = mistakes.map(({ say }) => fillText(say, makeFillings(worked)));
  const texts = says.length === 1 ? says : [...new Set(says.map((say) => say.trim()))];
  if (texts.length === 1) return says[0] as string;
  const numbered = texts.map((text, index) => `(${index + 1}) ${text}`);
  return `${texts.length === 2 ? 'Either' : 'Any'} of these mistakes gives this answer. ${numbered.join(' ')}`;
}
