// This file draws an exam as pools, with one pool of variants for each question. The nth of every pool together make a
// paper of the key.

import { reportAndYield, type Task } from '../../core/common/task.js';
import { hasFirstEditionRules } from '../../core/problem/editions.js';
import type { Problem } from '../../core/problem/problem.js';
import { openStream, shuffle } from '../../core/variant/chance.js';
import { drawVariant } from '../../core/variant/draw.js';
import type { NumericVariant, Variant } from '../../core/variant/variant.js';
import type { Exam } from '../exam/exam.js';
import type { Slot } from '../exam/slots.js';
import { type Draft, numberQuestion } from './papers.js';
import { amendInstructions, type PoolPlan, planPools } from './pool-choices.js';
import { fitUnitsToPool } from './pool-units.js';

export interface DrawnPools {
  /** The exam as it was split into pools. */
  readonly exam: Exam;
  readonly plans: PoolPlan[];
  readonly drafts: Draft[];
}

/**
 * Draws `count` variants for each pool.
 * @param allChoices Whether every numeric part must be multiple choice.
 */
export async function drawPools(printed: Exam, count: number, allChoices: boolean, task: Task): Promise<DrawnPools> {
  const original = amendInstructions(printed);
  const plans = planPools(original.slots.flatMap((slot) => splitIntoPools(slot, original)));
  // No printed paper has these ids, so a pool shows nobody's paper.
  const ids = Array.from({ length: count }, (_, index) => `variant-${String(index + 1).padStart(3, '0')}`);
  const variants = plans.map((): Variant[] => []);
  const problems = [...new Set(plans.flatMap(listPoolProblems))];

  const fitted = new Map<Problem, Problem>();
  for (const [done, problem] of problems.entries()) {
    // The draws go variant by variant and not pool by pool, so that asking for more leaves the first ones as they were.
    const places = ids.flatMap((student, row) =>
      plans.flatMap((plan, pool) => {
        const slot = findRowSlot(plan, row);
        const turn = Math.floor(row / plan.slots.length);
        return slot.problems[turn % slot.problems.length] === problem ? [{ student, row, pool, slot }] : [];
      }),
    );
    for (let current = fixRightCount(problem, original.seed); ; ) {
      const used = new Set<string>();
      const drawn: Variant[] = [];
      for (const { student, row, pool, slot } of places) {
        const occurrence = plans
          .slice(0, pool)
          .filter((earlier) => earlier.slots.some((each) => each.problems.includes(problem))).length;
        const chosen = new Set(
          [...slot.choices]
            .filter((part) => (problem.parts as readonly unknown[]).includes(part))
            .map(({ step }) => step.symbol),
        );
        const asChoice = ({ step }: { step: { symbol: string } }): boolean => allChoices || chosen.has(step.symbol);
        const seed = { seed: original.seed, student, occurrence };
        drawn.push(drawVariant(current, seed, { tolerance: slot.tolerance, asChoice, used }));
        (variants[pool] as Variant[])[row] = drawn.at(-1) as Variant;
        await reportAndYield(task, { stage: 'Drawing numbers', done, total: problems.length });
      }
      fitted.set(problem, current);
      const next = current.kind === 'numeric' ? fitUnitsToPool(current, drawn as NumericVariant[]) : current;
      if (next === current) break;
      current = next;
    }
  }

  const fitSlot = (slot: Slot): Slot => ({
    ...slot,
    problems: slot.problems.map((each) => fitted.get(each) as Problem),
  });
  const fittedPlans = plans.map((plan) => ({ ...plan, slots: plan.slots.map(fitSlot) }));
  const drafts = ids.map((id, row) => ({
    student: { id, name: '' },
    questions: fittedPlans.map((plan, pool) =>
      numberQuestion(pool + 1, findRowSlot(plan, row), variants[pool]?.[row] as Variant),
    ),
  }));
  return { exam: { ...original, slots: fittedPlans.flatMap(({ slots }) => slots) }, plans: fittedPlans, drafts };
}

export const listPoolProblems = ({ slots }: PoolPlan): Problem[] => [
  ...new Set(slots.flatMap((slot) => slot.problems)),
];

/** A pool's questions take turns, so that each is as likely as another to be drawn. */
const findRowSlot = ({ slots }: PoolPlan, row: number): Slot => slots[row % slots.length] as Slot;

/**
 * Gives every variant of a concept question the same number of true options. An LMS shares the marks among the true
 * options, so only then does a misjudged statement cost every student the same.
 */
function fixRightCount(problem: Problem, seed: string): Problem {
  if (problem.kind !== 'concept' || hasFirstEditionRules(problem)) return problem;
  const rightCounts = shuffle(problem.rightCounts, openStream(seed, 'true options')).slice(0, 1);
  return { ...problem, rightCounts };
}

/**
 * Splits an entry into pools. An LMS draws from each pool by itself, so a pick of several, or several picks from the
 * same problems, are split into as many pools with no problem in common.
 */
function splitIntoPools(slot: Slot, { seed, slots }: Exam): Slot[] {
  const countPicks = (some: readonly Slot[]): number => some.reduce((sum, { count }) => sum + count, 0);
  const alike = slots.filter(
    ({ problems }) =>
      problems.length === slot.problems.length && problems.every((problem) => slot.problems.includes(problem)),
  );
  const sharing = countPicks(alike) <= slot.problems.length ? alike : [slot];
  const first = countPicks(sharing.slice(0, sharing.indexOf(slot)));
  const problems = shuffle((sharing[0] as Slot).problems, openStream(seed, 'pools'));
  return Array.from({ length: slot.count }, (_, pick) => ({
    ...slot,
    count: 1,
    // Voiding is for papers that have been sat. An LMS asks the question afresh.
    voids: new Map(),
    problems: problems.filter((_, index) => index % countPicks(sharing) === first + pick),
  }));
}
