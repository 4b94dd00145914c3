// An author tunes a problem's ranges so that its tidy conditions hold and its mistakes land clear. An exam that sets
// other numbers, or asks fewer parts, undoes that tuning. So a fixed sample of draws decides which of the rules can still
// be kept, and every student's numbers then keep the same ones.
import { memoizeWeakly } from '../../common/memoize.js';
import { runWithinAllowance } from '../../problem/formulas/effort.js';
import type { Condition, NumericProblem } from '../../problem/problem.js';
import { findMissingValue, openCandidates } from '../candidate.js';
import { fingerprintVariant, type Worked } from '../variant.js';
import { explainImpossibleNumbers, explainUnmarkablePart, verifyOrExplain } from './faults.js';
import { Sample } from './sample.js';
import { judgeTrial, type Landing, type Trial } from './trial.js';

export const MOST_DRAWS = 3000;
/** Sampling stops when this many draws are tidy, or when four times as many are possible. */
const SAMPLE_SIZE = 160;
const FEWEST_POSSIBLE = 10;

type Rule = (trial: Trial) => boolean;

export interface Plan {
  /** The tidy conditions that are kept. */
  readonly preferences: readonly Condition[];
  readonly rules: readonly Rule[];
  /** The sample's draws that keep them all. */
  readonly trials: readonly Trial[];
  /** One of those, confirmed by the second route. */
  readonly example: Trial;
  /** Whether every paper has the same numbers. */
  readonly isFixed: boolean;
}

export function isPossible(worked: Worked): boolean {
  return worked.problem.conditions.every(({ run }) => run(worked.values)) && !findMissingValue(worked);
}

/** Throws, with no place, if the problem has no numbers that can be set. */
export const planDraws = memoizeWeakly((problem: NumericProblem) =>
  runWithinAllowance(problem.place, () => makePlan(problem)),
);

function makePlan(problem: NumericProblem): Plan {
  const candidates = sampleCandidates(problem);
  const isFixed = new Set(candidates.items.map(fingerprintVariant)).size === 1;
  const preferences = problem.preferences.filter(({ run }) => candidates.narrow(({ values }) => run(values)));

  const judged = candidates.items.slice(0, isFixed ? 1 : SAMPLE_SIZE).map(judgeTrial);
  const markable = judged.filter(({ unmarkablePart }) => !unmarkablePart);
  if (markable.length === 0) throw explainUnmarkablePart(judged[0] as Trial);
  const sample = new Sample(markable, (candidates.share * markable.length) / judged.length, ({ worked }) => worked);
  const rules: Rule[] = [];
  const adoptFirst = (...choices: Rule[]): void => {
    const rule = choices.find((choice) => sample.narrow(choice));
    if (rule) rules.push(rule);
  };
  adoptFirst(({ wideParts }) => wideParts.length === 0);
  const countKeeping = (index: number): number => sample.count(listMistakeRules(sample, index)[0] as Rule);
  const cheapestFirst = problem.mistakes.map(({ index }) => index).sort((a, b) => countKeeping(b) - countKeeping(a));
  for (const index of cheapestFirst) adoptFirst(...listMistakeRules(sample, index));
  return { preferences, rules, isFixed, trials: sample.items, example: verifyOrExplain(sample.items) };
}

function sampleCandidates(problem: NumericProblem): Sample<Worked> {
  const drawNext = openCandidates(problem, { seed: '', student: 'sample' });
  const possible: Worked[] = [];
  const impossible: Worked[] = [];
  let tidy = 0;
  while (tidy < SAMPLE_SIZE && possible.length < 4 * SAMPLE_SIZE && possible.length + impossible.length < MOST_DRAWS) {
    const worked = drawNext();
    const list = isPossible(worked) ? possible : impossible;
    list.push(worked);
    if (list === possible && problem.preferences.every(({ run }) => run(worked.values))) tidy++;
  }
  if (possible.length < FEWEST_POSSIBLE) throw explainImpossibleNumbers(impossible);
  return new Sample(possible, possible.length / (possible.length + impossible.length), (worked) => worked);
}

/**
 * Lists the rules under which a mistake earns the same marks on every paper, the best first. It should land clear. If
 * it seldom can, it must land on the same side of each band every time.
 */
function listMistakeRules(sample: Sample<Trial>, index: number): Rule[] {
  const makeRule =
    (test: (landing: Landing) => boolean): Rule =>
    ({ landings }) =>
      !landings.has(index) || test(landings.get(index) as Landing);
  const clear = makeRule(({ isClear }) => isClear);
  const alike = [...new Set(sample.items.flatMap(({ landings }) => landings.get(index)?.sides ?? []))]
    .filter((sides) => !sides.includes('?'))
    .map((sides) => makeRule((landing) => landing.sides === sides))
    .sort((a, b) => sample.count(b) - sample.count(a));
  const [commonest = clear] = alike;
  return sample.count(clear) >= 0.75 * sample.count(commonest) ? [clear, ...alike] : [...alike, clear];
}
