// Lets a student check the steps on the way to a part. The steps are set as the parts of a question of their own, so
// they get the bands, the follow-through and the diagnosis that any answer gets.

import type { Mark } from '../marking/mark.js';
import type { Rules } from '../marking/mark-question.js';
import { findPosition, listAskedParts } from '../problem/asked-parts.js';
import { NEWEST_EDITION } from '../problem/editions.js';
import type { NumericProblem, Part, Step } from '../problem/problem.js';
import { measureSpreads, setBands } from '../variant/answers.js';
import { addMistakes, workWithMistakes } from '../variant/mistakes.js';
import { runSteps } from '../variant/run.js';
import type { NumericVariant } from '../variant/variant.js';
import { hasOwnLine } from '../variant/worked-columns.js';
import { unrollFirstTrial } from './first-trial.js';
import { markPractice } from './mark-practice.js';
import { classifyMark } from './mistake-kinds.js';
import { fillWithoutResults, listBorrowedSteps, listOwnSteps } from './route.js';

/** Steps that are checked together, each in the light of those before it. */
export interface StepGroup {
  readonly steps: readonly Step[];
  /** For the first trial of a step that is found by trial: the guess that it starts from, as an equation in TeX. */
  readonly firstGuess?: string;
  /** The question whose parts are these steps, and the real question's earlier parts. */
  readonly variant: NumericVariant;
}

/** Returns the steps that can be checked before a part's answer, or no group if it is written or found in one step. */
export function listStepGroups(variant: NumericVariant, position: number, tolerance?: number): StepGroup[] {
  const { problem } = variant;
  const { index } = listAskedParts(problem)[position] ?? {};
  if (index === undefined) return [];
  const own = listOwnSteps(problem, index);
  const onTheWay = [...listBorrowedSteps(problem, index), ...own];
  const isAsked = (step: Step): boolean => problem.parts.some((part) => part.step === step);
  const steps = problem.steps.filter(
    (step) => onTheWay.includes(step) && !isAsked(step) && !step.cases && hasOwnLine(problem, step.symbol),
  );
  return [
    ...(steps.length ? [{ steps, variant: setAsQuestion(variant, problem, index, steps, tolerance) }] : []),
    ...own.filter(({ iteration }) => iteration).map((step) => setFirstTrial(variant, index, step, tolerance)),
  ].filter((group) => group.steps.length > 0);
}

/**
 * Marks each step of a group.
 * @param typed What the student typed for each step of the group.
 * @param answers The student's answers to the question's parts, from which a step may follow.
 */
export function markSteps(
  { steps, variant }: StepGroup,
  typed: readonly string[],
  question: { readonly variant: NumericVariant; readonly answers: readonly string[] },
  { policy, decimal }: Rules,
): Mark[] {
  const { parts } = variant.problem;
  const asked = question.variant.problem;
  const all = parts.map(
    (part) => typed[steps.indexOf(part.step)] ?? question.answers[findPosition(asked, asked.parts.indexOf(part))] ?? '',
  );
  // A step earns no marks, so the course's deductions do not apply, and every diagnosis is wanted.
  const diagnosing = { derivedSlips: true, otherUnit: 1, rounding: 1, unitRequired: false, figures: undefined };
  const marks = markPractice(variant, all, { decimal, policy: { ...policy, ...diagnosing } });
  return steps.map((step) => marks[parts.findIndex((part) => part.step === step)] as Mark);
}

/** Returns the kind of mistake that a step's mark names. Nobody asked for a step in one unit, so another is no mistake. */
export function classifyStepMark({ problem }: NumericVariant, group: StepGroup, mark: Mark): string | undefined {
  if (mark.slip === 'unit') return undefined;
  // A named mistake is sorted by its author's own words, and in the group those have been filled in.
  return classifyMark(mark.mistake === undefined ? group.variant.problem : problem, mark);
}

function setAsQuestion(
  variant: NumericVariant,
  source: NumericProblem,
  index: number,
  steps: readonly Step[],
  tolerance?: number,
): NumericVariant {
  const earlier = source.parts.slice(0, index);
  const parts = source.steps.flatMap((step): Part[] => {
    const asked = earlier.filter((part) => part.step === step);
    const text = { source: '', symbols: [] };
    return steps.includes(step) ? [{ step, text, marks: 1, margin: 0, figures: 3, place: step.place }] : asked;
  });
  const mistakes = source.mistakes.map((mistake) => ({
    ...mistake,
    say: { source: fillWithoutResults(mistake.say, variant), symbols: [] },
  }));
  const problem = { ...source, parts, written: [], mistakes, edition: NEWEST_EDITION };
  const values = new Map([...variant.values, ...runSteps(source.steps, variant.givens.scope)]);
  const worked = { problem, givens: variant.givens, values };
  const keys = setBands(worked, measureSpreads(worked), tolerance).map(
    (key) => variant.answers.find(({ part }) => part === key.part) ?? key,
  );
  return { kind: 'numeric', ...worked, answers: addMistakes(problem, keys, workWithMistakes(worked)) };
}

function setFirstTrial(variant: NumericVariant, index: number, step: Step, tolerance?: number): StepGroup {
  const { problem, steps, firstGuess } = unrollFirstTrial(variant, step);
  return { steps, firstGuess, variant: setAsQuestion(variant, problem, index, steps, tolerance) };
}
