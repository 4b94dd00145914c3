// Simulated students, who work a variant's formulas and type what they get.
import { markQuestion } from '../../src/core/marking/mark-question.js';
import { resolvePolicy } from '../../src/core/marking/policy.js';
import { runSteps } from '../../src/core/variant/run.js';

export function markAnswers(variant, typed, marking) {
  return markQuestion(variant, typed, { policy: resolvePolicy(marking, variant.problem) });
}

/** Returns each part's answer to three figures, for a student who works these steps with this replacement. */
export function typeAnswers({ problem, givens }, { replace, steps = problem.steps } = {}) {
  const values = runSteps(
    steps.filter(({ why }) => why),
    givens.scope,
    { replace },
  );
  return problem.parts.map(({ step, figures }) => {
    const value = values.get(step.symbol) / step.unit.factor;
    if (!Number.isFinite(value)) return '';
    return step.cases ? step.cases[value].word : value.toExponential(figures - 1);
  });
}
