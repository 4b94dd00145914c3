// This file measures how far each student, and the class, attained each course outcome and each of Bloom's levels.
import { InputError } from '../../core/common/errors.js';
import { LEVELS } from '../exam/exam-schema.js';
import { addMarks } from '../exam/marks.js';
import type { Key, KeyQuestion } from '../key/key.js';
import { identifyChoice, type MarkedPaper } from './marked-paper.js';

export const DEFAULT_THRESHOLD = 50;

export interface Tag {
  readonly kind: 'outcome' | 'level';
  readonly name: string;
}

export interface Score {
  readonly earned: number;
  readonly outOf: number;
  readonly reached: boolean;
}

export interface TagAttainment extends Tag {
  /** A student with no question of this tag that counts has no entry. One whose marks for it may yet change is `open`. */
  readonly scores: ReadonlyMap<MarkedPaper, Score | 'open'>;
}

export interface Attainment {
  /** The percentage of a tag's marks that a student must earn. */
  readonly threshold: number;
  /** This is empty if the exam has no tags. */
  readonly tags: readonly TagAttainment[];
}

export function assertThreshold(threshold: number): void {
  if (!(threshold > 1 && threshold <= 100))
    throw new InputError(
      'The threshold of attainment must be a percentage above 1, and no more than 100.',
      'Give a number such as 60.',
    );
}

export function computeAttainment(key: Key, papers: readonly MarkedPaper[], threshold: number): Attainment {
  const tags = listTags(key).map((tag) => {
    const entries = papers.flatMap((marked) => {
      const score = scoreTag(marked, tag, threshold);
      return score ? [[marked, score] as const] : [];
    });
    return { ...tag, scores: new Map(entries) };
  });
  return { threshold, tags };
}

/** Lists the outcomes with CO2 before CO10, and then the levels from the lowest. */
function listTags({ papers }: Key): Tag[] {
  const questions = papers.flatMap((paper) => paper.questions);
  const outcomes = [...new Set(questions.flatMap((question) => question.outcomes ?? []))];
  const levels = LEVELS.filter((level) => questions.some((question) => question.level === level));
  return [
    ...outcomes
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .map((name): Tag => ({ kind: 'outcome', name })),
    ...levels.map((name): Tag => ({ kind: 'level', name })),
  ];
}

function scoreTag({ paper, parts, unfilled }: MarkedPaper, tag: Tag, threshold: number): Score | 'open' | undefined {
  const hasTag = ({ outcomes = [], level }: KeyQuestion): boolean =>
    tag.kind === 'level' ? level === tag.name : outcomes.includes(tag.name);
  // An unmarked question may yet take the place of another in the same choice, whatever its own tags are.
  const choices = new Set(paper.questions.filter(hasTag).map(identifyChoice));
  if (parts.some(({ pending, question }) => pending && choices.has(identifyChoice(question)))) return 'open';

  const counted = parts.filter(({ standing, question }) => standing === 'counted' && hasTag(question));
  // A student cannot raise their share by answering too few, where every question on offer had this tag.
  const missed = unfilled.filter(({ offered }) => offered.every(hasTag));
  const outOf = addMarks([...counted.map(({ part }) => part), ...missed].map(({ marks }) => marks));
  if (outOf === 0) return undefined;
  const earned = Math.max(0, addMarks(counted.map(({ marks }) => marks)));
  return { earned, outOf, reached: 100 * earned >= threshold * outOf - 1e-9 };
}
