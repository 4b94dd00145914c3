// This file computes statistics of a class's marks, for the whole paper and for each part.
import type { KeyPaper, KeyPart } from '../key/key.js';
import { identifyItem, isOpen, type MarkedPaper, type MarkedPart, namePart } from './marked-paper.js';

export interface Item {
  /** One student's answer to it, by which it can be named. */
  readonly example: MarkedPart;
  /** Every name that it had: one, unless the order was shuffled. */
  readonly ids: readonly string[];
  readonly students: number;
  /** The mean share of its marks that was earned. */
  readonly facility: number;
  /** The correlation of that share with the marks on the rest of the paper; absent where either does not vary. */
  readonly discrimination?: number;
}

export interface CommonMistake {
  readonly example: MarkedPart;
  readonly students: number;
}

export interface Statistics {
  /** How many totals are not open. The mean, median, deviation and spread are of these, and are 0 if there are none. */
  readonly totals: number;
  readonly mean: number;
  readonly median: number;
  readonly deviation: number;
  /** How many totals fall in each tenth of the marks. Full marks go in the last. */
  readonly spread: readonly number[];
  readonly items: readonly Item[];
  /** The mistakes that students made, with the commonest first. */
  readonly mistakes: readonly CommonMistake[];
}

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

function computeCovariance(xs: readonly number[], ys: readonly number[]): number {
  const meanX = meanOf(xs);
  const meanY = meanOf(ys);
  return meanOf(xs.map((value, index) => (value - meanX) * ((ys[index] as number) - meanY)));
}

function computeCorrelation(xs: readonly number[], ys: readonly number[]): number | undefined {
  const varianceX = computeCovariance(xs, xs);
  const varianceY = computeCovariance(ys, ys);
  const bothVary = Math.min(varianceX, varianceY) > 1e-12;
  return xs.length > 2 && bothVary ? computeCovariance(xs, ys) / Math.sqrt(varianceX * varianceY) : undefined;
}

/** Returns for each part the names that it has on all the papers, those of students who did not choose it included. */
function collectNames(papers: readonly MarkedPaper[]): Map<KeyPart, ReadonlySet<string>> {
  const byItem = new Map<string, Set<string>>();
  const byPart = new Map<KeyPart, ReadonlySet<string>>();
  for (const { paper, parts } of papers) {
    for (const marked of parts) {
      const item = identifyItem(paper, marked.question, marked.part);
      const names = (byItem.get(item) ?? new Set<string>()).add(namePart(marked));
      byItem.set(item, names);
      byPart.set(marked.part, names);
    }
  }
  return byPart;
}

/**
 * Summarises a class's marks. An answer that awaits review has no mark yet, so it is left out of its part's figures, as
 * is a student who did not choose the question. A void part has no figures.
 */
export function computeStatistics(papers: readonly MarkedPaper[], outOf: number): Statistics {
  const finished = new Set(papers.filter((paper) => !isOpen(paper)));
  const totals = [...finished].map(({ total }) => total).sort((a, b) => a - b);
  const middle = (totals.length - 1) / 2;
  const answers = papers.flatMap((paper) =>
    paper.parts
      .filter(({ verdict, part, standing }) => verdict !== 'review' && !part.void && standing !== 'unchosen')
      .map((marked) => ({ paper, marked })),
  );
  const groupAnswers = (keyOf: (marked: MarkedPart, paper: KeyPaper) => string | undefined): (typeof answers)[] => {
    const groups = new Map<string, typeof answers>();
    for (const answer of answers) {
      const key = keyOf(answer.marked, answer.paper.paper);
      if (key === undefined) continue;
      const group = groups.get(key);
      if (group) group.push(answer);
      else groups.set(key, [answer]);
    }
    return [...groups.values()];
  };
  const exampleOf = (group: typeof answers): MarkedPart => group[0]?.marked as MarkedPart;

  const names = collectNames(papers);
  const items = groupAnswers(({ question, part }, paper) => identifyItem(paper, question, part)).map((group): Item => {
    const listShares = (some: typeof answers): number[] =>
      some.map(({ marked }) => Math.max(0, marked.marks / marked.part.marks));
    const withTotals = group.filter(({ paper }) => finished.has(paper));
    return {
      example: exampleOf(group),
      ids: [...(names.get(exampleOf(group).part) ?? [])],
      students: group.length,
      facility: meanOf(listShares(group)),
      discrimination: computeCorrelation(
        listShares(withTotals),
        withTotals.map(({ paper, marked }) => paper.total - (marked.standing === 'counted' ? marked.marks : 0)),
      ),
    };
  });
  const mistakes = groupAnswers(({ question, mistake, slip, causes }) => {
    const cause = slip === 'step' ? causes?.[0] : mistake;
    return cause === undefined ? slip : `${question.problem} ${cause}`;
  }).map((group) => ({
    example: exampleOf(group),
    students: new Set(group.map(({ paper }) => paper)).size,
  }));
  return {
    totals: totals.length,
    mean: meanOf(totals),
    median: meanOf([totals[Math.floor(middle)] ?? 0, totals[Math.ceil(middle)] ?? 0]),
    deviation: Math.sqrt(computeCovariance(totals, totals)),
    spread: Array.from(
      { length: 10 },
      (_, tenth) => totals.filter((total) => Math.min(9, Math.floor((10 * total) / outOf + 1e-9)) === tenth).length,
    ),
    items: items.sort(
      (a, b) =>
        a.example.question.entry - b.example.question.entry ||
        a.example.question.problem.localeCompare(b.example.question.problem) ||
        a.example.question.parts.indexOf(a.example.part) - b.example.question.parts.indexOf(b.example.part),
    ),
    mistakes: mistakes.sort((a, b) => b.students - a.students),
  };
}
