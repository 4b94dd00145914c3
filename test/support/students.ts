// Simulated students, who work a variant's formulas and type what they get.
import { markQuestion } from '../../src/core/marking/mark-question.js';
import { resolvePolicy } from '../../src/core/marking/policy.js';
import { findPosition, mergeWrittenParts } from '../../src/core/problem/asked-parts.js';
import { runSteps } from '../../src/core/variant/run.js';

/** Marks the parts that have a key. Both `typed` and the result leave out a numeric problem's written parts. */
export function markAnswers(variant, typed, marking) {
  const { problem } = variant;
  const rules = { policy: resolvePolicy(marking, problem) };
  if (!problem.written?.length) return markQuestion(variant, typed, rules);
  const marks = markQuestion(
    variant,
    mergeWrittenParts(problem, typed, () => ''),
    rules,
  );
  return problem.parts.map((_, index) => marks[findPosition(problem, index)]);
}

/** Returns each part's answer to three figures, for a student who works these steps with this replacement. */
export function typeAnswers({ problem, givens }, { replace, steps = problem.steps } = {}) {
  const values = runSteps(
    steps.filter(({ why }) => why),
    givens.scope,
    { replace },
  );
  return problem.parts.map(({ step, figures }) => {
    const value = (values.get(step.symbol) - step.unit.offset) / step.unit.factor;
    if (!Number.isFinite(value)) return '';
    return step.cases ? step.cases[value].word : value.toExponential(figures - 1);
  });
}
