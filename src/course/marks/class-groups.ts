// This file compares groups within a class: those who sat each version, and those who chose each question.
import { addToGroup } from '../../core/common/groups.js';
import { addMarks } from '../exam/marks.js';
import type { Key, KeyQuestion } from '../key/key.js';
import { identifyQuestion, isOpen, isOptional, type MarkedPaper, nameQuestion } from './marked-paper.js';
import { meanOf } from './statistics.js';

export interface VersionResult {
  readonly version: string;
  readonly students: number;
  /** The mean of the totals that are not open, if there are any. */
  readonly mean?: number;
}

export interface ChoiceResult {
  readonly example: KeyQuestion;
  /** Every name that it had: one, unless the order was shuffled. */
  readonly names: ReadonlySet<string>;
  readonly offered: number;
  readonly chosen: number;
  readonly counted: number;
  /** The mean mark of those who chose it and have all its parts marked, if there are any. */
  readonly mean?: number;
}

export function compareVersions(key: Key, papers: readonly MarkedPaper[]): VersionResult[] {
  const versions = [...new Set(key.papers.flatMap(({ version }) => version ?? []))].sort();
  return versions.map((version) => {
    const sat = papers.filter(({ paper }) => paper.version === version);
    const totals = sat.filter((marked) => !isOpen(marked)).map(({ total }) => total);
    return { version, students: sat.length, mean: totals.length > 0 ? meanOf(totals) : undefined };
  });
}

export function compareChoices(papers: readonly MarkedPaper[]): ChoiceResult[] {
  const groups = new Map<string, { question: KeyQuestion; parts: MarkedPaper['parts'] }[]>();
  for (const { paper, parts } of papers) {
    for (const question of paper.questions.filter(isOptional)) {
      const own = parts.filter((marked) => marked.question === question);
      addToGroup(groups, identifyQuestion(paper, question), { question, parts: own });
    }
  }
  const results = [...groups.values()].map((group): ChoiceResult => {
    const chosen = group.filter(({ parts }) => parts[0]?.standing !== 'unchosen');
    const totals = chosen
      .filter(({ parts }) => parts.every(({ verdict }) => verdict !== 'review'))
      .map(({ parts }) => addMarks(parts.map(({ marks }) => marks)));
    return {
      example: group[0]?.question as KeyQuestion,
      names: new Set(group.map(({ question }) => nameQuestion(question))),
      offered: group.length,
      chosen: chosen.length,
      counted: chosen.filter(({ parts }) => parts[0]?.standing === 'counted').length,
      mean: totals.length > 0 ? meanOf(totals) : undefined,
    };
  });
  return results.sort(
    (a, b) => a.example.entry - b.example.entry || a.example.problem.localeCompare(b.example.problem),
  );
}
