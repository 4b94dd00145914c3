// Draws a variant of a problem whose parts or givens an exam has chosen, by the rules of its plan.
import { InputError, locateErrors } from '../../common/errors.js';
import { runWithinAllowance } from '../../problem/formulas/effort.js';
import type { NumericProblem } from '../../problem/problem.js';
import { setBands } from '../answers.js';
import { openCandidates } from '../candidate.js';
import type { Seed } from '../chance.js';
import { addMistakes } from '../mistakes.js';
import { fingerprintVariant, type NumericVariant } from '../variant.js';
import { verifyTrial } from './faults.js';
import { isPossible, MOST_DRAWS, type Plan, planDraws } from './plan.js';
import { judgeTrial, type Trial } from './trial.js';

/** The exam may have left few sets of numbers, so after this many repeats one is used again. */
const MOST_REPEATS = 50;

/** Returns whether the exam's edits bear on which numbers can be drawn. */
export function needsPlan({ edits, hasSetNumbers }: NumericProblem): boolean {
  return hasSetNumbers || edits.parts !== undefined;
}

export function drawByPlan(
  problem: NumericProblem,
  seed: Seed,
  { tolerance, used }: { readonly tolerance?: number; readonly used?: Set<string> },
): NumericVariant {
  const plan = locateErrors(problem.place, () => planDraws(problem));
  const found = runWithinAllowance(problem.place, () =>
    findTrial(problem, seed, plan, plan.isFixed ? undefined : used),
  );
  const { worked, spreads, mistaken } = found ?? plan.example;
  used?.add(fingerprintVariant(worked));
  return { kind: 'numeric', ...worked, answers: addMistakes(problem, setBands(worked, spreads, tolerance), mistaken) };
}

function findTrial(problem: NumericProblem, seed: Seed, plan: Plan, used?: ReadonlySet<string>): Trial | undefined {
  const drawNext = openCandidates(problem, seed);
  let repeats = 0;
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const worked = drawNext();
    if (!isPossible(worked) || !plan.preferences.every(({ run }) => run(worked.values))) continue;
    if (used?.has(fingerprintVariant(worked)) && ++repeats < MOST_REPEATS) continue;
    const trial = judgeTrial(worked);
    if (trial.unmarkablePart || !plan.rules.every((rule) => rule(trial))) continue;
    const verified = verifyTrial(trial);
    if (!(verified instanceof InputError)) return verified;
  }
  return undefined;
}
