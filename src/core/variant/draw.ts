import { InputError, type Place } from '../common/errors.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import { runWithinAllowance } from '../problem/formulas/effort.js';
import type { NumericProblem, Part, Problem } from '../problem/problem.js';
import { findUnfairParts, measureSpreads, setBands, verifyValues } from './answers.js';
import { makeBandAround, USUAL_TOLERANCE, WIDEST_BAND } from './band.js';
import { findMissingValue, openCandidates } from './candidate.js';
import { openProblemStream, type Seed } from './chance.js';
import { drawConcept, listUsedNames } from './concept.js';
import { drawNumericOptions } from './distractors.js';
import { drawByPlan, needsPlan } from './edited/search.js';
import { addMistakes, landsClear, workWithMistakes } from './mistakes.js';
import {
  type Answer,
  type BandedKey,
  fingerprintVariant,
  type NumericVariant,
  type Variant,
  type Worked,
} from './variant.js';

const MAX_DRAWS = 3000;

/** A rejection says why a draw was thrown away. */
export interface Rejection {
  /** `value` is a fault of the problem: a step or a given came to no number although every condition held. */
  readonly kind: 'condition' | 'band' | 'mistake' | 'value' | 'repeat';
  readonly what: string;
  /** The index of the mistake that could not be told from the right answer. */
  readonly mistake?: number;
  readonly place: Place;
}

export interface DrawOptions {
  /** The tolerance as a fraction of the answer, for parts that set none. */
  readonly tolerance?: number;
  /** Fingerprints of variants that must not be drawn again. The new one is added. */
  readonly used?: Set<string>;
  /** Returns whether a part is multiple choice. This changes no number. */
  readonly asChoice?: (part: Part) => boolean;
  readonly onReject?: (reasons: readonly Rejection[]) => void;
}

export function drawVariant(problem: Problem, seed: Seed, options: DrawOptions = {}): Variant {
  if (problem.kind === 'written') return { kind: 'written', problem };
  return problem.kind === 'concept' ? drawConcept(problem, seed, options.used) : drawNumeric(problem, seed, options);
}

/** Adds a variant that was drawn on an earlier day to those that must not be drawn again. */
export function recordUsed(variant: Variant, used: Set<string>): void {
  if (variant.kind === 'written') return;
  const names =
    variant.kind === 'numeric' ? [fingerprintVariant(variant)] : Object.values(listUsedNames(variant.statements));
  for (const name of names) used.add(name);
}

export function drawNumeric(problem: NumericProblem, seed: Seed, options: DrawOptions = {}): NumericVariant {
  const variant = needsPlan(problem)
    ? drawByPlan(problem, seed, options)
    : runWithinAllowance(problem.place, () => searchForVariant(problem, seed, options));
  const answers = variant.answers.map((answer) => {
    const { part } = answer;
    if (!options.asChoice?.(part) || part.step.cases) return answer;
    const stream = openProblemStream(seed, problem, `options of ${part.step.symbol}`);
    const keepsNarrowBand = hasFirstEditionRules(problem) && part.step.unit.offset !== 0;
    const banded = keepsNarrowBand ? narrowToReading(variant, answer, options.tolerance) : answer;
    return { ...banded, key: answer.key, options: drawNumericOptions(banded, stream) };
  });
  return { ...variant, answers };
}

/** The first edition spaces the options of a temperature by a share of its number of °C, and papers must keep them. */
function narrowToReading(variant: NumericVariant, { part, key }: Answer, tolerance = USUAL_TOLERANCE): Answer {
  const spread = measureSpreads(variant)[variant.problem.parts.indexOf(part)] ?? 0;
  const halfWidth = Math.max(spread, part.margin, (part.tolerance ?? tolerance) * Math.abs(key.value));
  const accept = makeBandAround(key.value, halfWidth);
  const reading = { ...key, unit: { ...key.unit, offset: 0 } };
  return addMistakes(variant.problem, [{ part, key: reading, accept }], workWithMistakes(variant))[0] as Answer;
}

function searchForVariant(problem: NumericProblem, seed: Seed, options: DrawOptions): NumericVariant {
  const drawNext = openCandidates(problem, seed);
  const failures: Rejection[] = [];
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const outcome = judgeDraw(drawNext(), options);
    if (!Array.isArray(outcome)) return outcome;
    options.onReject?.(outcome);
    failures.push(...outcome);
  }
  throw explainFailedSearch(problem.id, failures);
}

function judgeDraw(worked: Worked, { tolerance, used }: DrawOptions): NumericVariant | Rejection[] {
  const { problem, values } = worked;
  const broken = problem.conditions.filter((condition) => !condition.run(values));
  if (broken.length) return broken.map(({ source, place }) => ({ kind: 'condition', what: source, place }));
  const missing = findMissingValue(worked);
  if (missing) {
    const place = problem.steps.find((step) => step.symbol === missing)?.place ?? problem.place;
    return [{ kind: 'value', what: missing, place }];
  }
  const fingerprint = fingerprintVariant(worked);
  if (used?.has(fingerprint)) return [{ kind: 'repeat', what: '', place: problem.place }];

  const outcome = makeKey(worked, tolerance);
  if (!Array.isArray(outcome)) used?.add(fingerprint);
  return outcome;
}

/**
 * Returns the variant with its key, or else why it would be unfair. Fairness is judged on the usual bands and not on
 * those of `tolerance`, so that changing an exam's tolerance changes nobody's numbers.
 */
function makeKey(unverified: Worked, tolerance?: number): NumericVariant | Rejection[] {
  const { problem, givens } = unverified;
  const mistaken = workWithMistakes(unverified);
  const rejectUnclearMistakes = (keys: readonly BandedKey[]): Rejection[] =>
    (hasFirstEditionRules(problem) ? [] : mistaken)
      .filter((working) => !landsClear(problem, keys, working))
      .map(({ mistake: { symbol, index, place } }) => ({ kind: 'mistake', what: symbol, mistake: index, place }));
  // The narrowest bands are tried first, because the second route and the careful students take far longer to work.
  const unclearInAnyBand = hasFirstEditionRules(problem) ? [] : rejectUnclearMistakes(setBands(unverified, []));
  if (unclearInAnyBand.length) return unclearInAnyBand;

  const worked = { problem, givens, values: verifyValues(unverified) };
  const spreads = measureSpreads(worked);
  const [unfair] = findUnfairParts(worked, spreads);
  if (unfair) return [{ kind: 'band', what: unfair.step.symbol, place: unfair.place }];
  const usualKeys = setBands(worked, spreads);
  const unclear = rejectUnclearMistakes(usualKeys);
  if (unclear.length) return unclear;
  const keys = tolerance === undefined ? usualKeys : setBands(worked, spreads, tolerance);
  return { kind: 'numeric', problem, givens, values: worked.values, answers: addMistakes(problem, keys, mistaken) };
}

export function describeRejection({ kind, what }: Rejection): string {
  return {
    condition: `the condition "${what}" failed`,
    band: `careful students' answers for ${what} would differ by more than ${WIDEST_BAND * 100}%, or it was zero`,
    mistake: `the mistake in ${what} could not be told from the right answer, or gave no answer`,
    value: `${what} came to no number`,
    repeat: 'the variant had been used already',
  }[kind];
}

function explainFailedSearch(id: string, failures: readonly Rejection[]): InputError {
  const counts = new Map<string, number>();
  const identify = ({ kind, what, mistake }: Rejection): string => `${kind} ${what} ${mistake}`;
  const countAlike = (failure: Rejection): number => counts.get(identify(failure)) ?? 0;
  for (const failure of failures) counts.set(identify(failure), countAlike(failure) + 1);
  // If some draws met every condition, it is not the conditions that left no variant.
  const pastConditions = failures.filter(({ kind }) => kind !== 'condition');
  const lastStage = pastConditions.some(({ kind }) => kind === 'mistake') ? pastConditions : failures;
  const worst =
    failures.find(({ kind }) => kind === 'repeat') ??
    lastStage.reduce((most, failure) => (countAlike(failure) > countAlike(most) ? failure : most));
  if (worst.kind === 'repeat') {
    return new InputError(
      `"${id}" has run out of different variants.`,
      'Ask for fewer, or give the problem more to draw from.',
      worst.place,
    );
  }
  const cure = {
    condition: 'Loosen it, or change the ranges so that it can hold.',
    band: 'Avoid small differences of large numbers, or give the part a "margin".',
    mistake:
      'Choose ranges in which the mistake matters, ask for the step that it spoils, or say "when" it can be made.',
    value: 'Look for a root of a negative number, a division by zero, or an equation with no root in its range.',
  }[worst.kind];
  return new InputError(
    `No variant of "${id}" was found in ${MAX_DRAWS} draws: ${describeRejection(worst)} in ${countAlike(worst)} of them.`,
    cure,
    worst.place,
  );
}
