import { InputError, type Place } from '../common/errors.js';
import { startScope } from '../problem/constants.js';
import { runWithinAllowance } from '../problem/formulas/effort.js';
import type { Givens, NumericProblem, Part, Problem } from '../problem/problem.js';
import { findAnswers, verifyValues } from './answers.js';
import { WIDEST_BAND } from './band.js';
import { openVariantStream, type Seed, type Stream } from './chance.js';
import { drawConcept, listUsedNames } from './concept.js';
import { drawNumericOptions } from './distractors.js';
import { runSteps } from './run.js';
import { fingerprintVariant, type NumericVariant, type Variant } from './variant.js';

const MAX_DRAWS = 3000;

/** A rejection says why a draw was thrown away. */
export interface Rejection {
  /** `value` is a fault of the problem: a step or a given came to no number although every condition held. */
  readonly kind: 'condition' | 'band' | 'value' | 'repeat';
  readonly what: string;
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
  return problem.kind === 'concept' ? drawConcept(problem, seed, options.used) : drawNumeric(problem, seed, options);
}

/** Adds a variant that was drawn on an earlier day to those that must not be drawn again. */
export function recordUsed(variant: Variant, used: Set<string>): void {
  const names =
    variant.kind === 'numeric' ? [fingerprintVariant(variant)] : Object.values(listUsedNames(variant.statements));
  for (const name of names) used.add(name);
}

export function drawNumeric(problem: NumericProblem, seed: Seed, options: DrawOptions = {}): NumericVariant {
  return runWithinAllowance(problem.place, () => searchForVariant(problem, seed, options));
}

function searchForVariant(problem: NumericProblem, seed: Seed, options: DrawOptions): NumericVariant {
  // Each given has its own stream, so that adding a given to a problem leaves the draws of the others alone.
  const streams = problem.givens.map(({ symbol, needs }) =>
    needs ? undefined : openVariantStream(seed, problem.id, symbol),
  );
  const failures: Rejection[] = [];
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const outcome = attemptDraw(problem, streams, options);
    if (!Array.isArray(outcome)) {
      const answers = outcome.answers.map((answer) => {
        const { part } = answer;
        if (!options.asChoice?.(part) || part.step.cases) return answer;
        const stream = openVariantStream(seed, problem.id, `options of ${part.step.symbol}`);
        return { ...answer, options: drawNumericOptions(answer, stream) };
      });
      return { ...outcome, answers };
    }
    options.onReject?.(outcome);
    failures.push(...outcome);
  }
  throw explainFailedSearch(problem.id, failures);
}

function attemptDraw(
  problem: NumericProblem,
  streams: readonly (Stream | undefined)[],
  { tolerance, used }: DrawOptions,
): NumericVariant | Rejection[] {
  const givens: Givens = { scope: startScope(problem.system), quantities: new Map(), words: new Map() };
  for (const [index, given] of problem.givens.entries()) given.draw(givens, streams[index]?.() ?? 0);
  const values = runSteps(problem.steps, givens.scope);

  const broken = problem.conditions.filter((condition) => !condition.run(values));
  if (broken.length) return broken.map(({ source, place }) => ({ kind: 'condition', what: source, place }));
  for (const [symbol, value] of values) {
    if (Number.isFinite(value)) continue;
    const place = problem.steps.find((step) => step.symbol === symbol)?.place ?? problem.place;
    return [{ kind: 'value', what: symbol, place }];
  }
  const fingerprint = fingerprintVariant({ problem, givens, values });
  if (used?.has(fingerprint)) return [{ kind: 'repeat', what: '', place: problem.place }];

  const worked = { problem, givens, values: verifyValues({ problem, givens, values }) };
  const answers = findAnswers(worked, tolerance);
  if (!Array.isArray(answers)) return [{ kind: 'band', what: answers.step.symbol, place: answers.place }];
  used?.add(fingerprint);
  return { kind: 'numeric', ...worked, answers };
}

export function describeRejection({ kind, what }: Rejection): string {
  return {
    condition: `the condition "${what}" failed`,
    band: `careful students' answers for ${what} would differ by more than ${WIDEST_BAND * 100}%, or it was zero`,
    value: `${what} came to no number`,
    repeat: 'the variant had been used already',
  }[kind];
}

function explainFailedSearch(id: string, failures: readonly Rejection[]): InputError {
  const counts = new Map<string, number>();
  for (const { kind, what } of failures) counts.set(kind + what, (counts.get(kind + what) ?? 0) + 1);
  const countAlike = ({ kind, what }: Rejection): number => counts.get(kind + what) ?? 0;
  const worst =
    failures.find(({ kind }) => kind === 'repeat') ??
    failures.reduce((most, failure) => (countAlike(failure) > countAlike(most) ? failure : most));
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
    value: 'Look for a root of a negative number or a division by zero.',
  }[worst.kind];
  return new InputError(
    `No variant of "${id}" was found in ${MAX_DRAWS} draws: ${describeRejection(worst)} in ${countAlike(worst)} of them.`,
    cure,
    worst.place,
  );
}
