// Tells the lecturer what an entry's edits have cost in fairness, where that could not be avoided.
import { formatList } from '../../../core/common/words.js';
import { needsMoodyChart } from '../../../core/problem/chart-need.js';
import type { NumericProblem, Problem } from '../../../core/problem/problem.js';
import { WIDEST_BAND } from '../../../core/variant/band.js';
import { planDraws } from '../../../core/variant/edited/plan.js';
import { needsPlan } from '../../../core/variant/edited/search.js';
import type { Trial } from '../../../core/variant/edited/trial.js';

export function noteEdits(problem: Problem): string[] {
  if (problem.kind !== 'numeric' || !needsPlan(problem)) return noteUnrenamedPictures(problem);
  const { trials } = planDraws(problem);
  return [
    ...noteUnusualGivens(problem),
    ...noteHiddenMistakes(problem, trials),
    ...noteWideBands(problem, trials),
    ...noteUnrenamedPictures(problem),
  ];
}

function noteUnusualGivens({ id, edits, renaming }: NumericProblem): string[] {
  return (edits.unusual ?? []).map(
    ({ symbol, set, usual }) =>
      `"${id}" will print ${renaming.renameSymbol(symbol)} = ${set}, where it usually has a value such as ${usual}. Check the number and its unit.`,
  );
}

const CHART_SYMBOLS = ['f', 'Re', 'epsilon', 'D'];

function noteUnrenamedPictures(problem: Problem): string[] {
  const { id, edits, figure } = problem;
  if (!edits.symbols) return [];
  if (figure && 'image' in figure) return [`The picture of "${id}" is a file, so its symbols are not renamed.`];
  const onChart = CHART_SYMBOLS.filter((symbol) => edits.symbols?.[symbol]);
  const showsChart = figure && 'kind' in figure && figure.kind.kind === 'moody';
  if (onChart.length === 0 || !(needsMoodyChart(problem) || showsChart)) return [];
  return [`The Moody chart still has ${formatList(onChart)}, which "${id}" renames. Say so in its statement.`];
}

function noteHiddenMistakes({ id, mistakes, renaming, edits }: NumericProblem, trials: readonly Trial[]): string[] {
  const findings = mistakes.flatMap(({ index, symbol }) => {
    const sides = trials.flatMap(({ landings }) => landings.get(index)?.sides || []);
    const hidden = sides.filter((each) => !each.includes('o')).length;
    return hidden > 0 ? { symbol: renaming.renameSymbol(symbol), isAlways: hidden === sides.length } : [];
  });
  const cure = edits.parts ? 'ask an earlier part too' : 'choose numbers for which it matters more';
  return [true, false].flatMap((isAlways) => {
    const steps = [...new Set(findings.filter((each) => each.isAlways === isAlways).map(({ symbol }) => symbol))];
    if (steps.length === 0) return [];
    return `As "${id}" is edited, a known mistake in ${formatList(steps, 'or')} changes the answer so little that it earns full marks on ${isAlways ? 'every paper' : 'some papers and not on others'}. To catch it, ${cure}.`;
  });
}

function noteWideBands({ id, renaming }: NumericProblem, trials: readonly Trial[]): string[] {
  const steps = trials.flatMap(({ wideParts, worked }) =>
    wideParts.map(({ step }) => step.symbol).filter((symbol) => worked.values.get(symbol) !== 0),
  );
  if (steps.length === 0) return [];
  const names = formatList([...new Set(steps)].map((symbol) => renaming.renameSymbol(symbol)));
  return [
    `With the numbers set for "${id}", careful students may differ by more than ${100 * WIDEST_BAND}% on ${names}, so its band is that wide.`,
  ];
}
