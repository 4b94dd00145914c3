import { holdForReview, type Mark } from '../../core/marking/mark.js';
import { markQuestion } from '../../core/marking/mark-question.js';
import { roundToPower } from '../../core/quantities/numbers.js';
import type { Variant } from '../../core/variant/variant.js';
import { addMarks } from '../exam/marks.js';
import { addUpPaperMarks, getMarksBeforeVoiding, type Key, type KeyQuestion } from '../key/key.js';
import type { Response } from '../responses/responses.js';
import type { Script } from '../responses/script.js';
import type { MarkedPaper, MarkedPart } from './marked-paper.js';
import type { Override } from './overrides.js';

export interface AnsweredScript extends Script {
  readonly answers: ReadonlyMap<string, Response>;
  readonly overrides: ReadonlyMap<string, Override>;
}

export function markPaper(
  { sitter, paper, answers, overrides }: AnsweredScript,
  key: Key,
  restore: (question: KeyQuestion) => Variant,
): MarkedPaper {
  const hasSat = overrides.size > 0 || [...answers.values()].some(({ typed }) => typed);
  const parts = paper.questions.flatMap((question) => {
    const texts = question.parts.map(({ id }) => {
      const response = answers.get(id);
      const trusted = response?.doubt ? '' : (response?.typed ?? '');
      return overrides.get(id)?.meant ?? trusted;
    });
    const marks = markQuestion(restore(question), texts, { policy: key.marking, decimal: key.conventions.decimal });
    const marked = question.parts.map((part, index): MarkedPart => {
      const { typed = '', doubt } = answers.get(part.id) ?? {};
      const override = overrides.get(part.id);
      const mark = doubt && !override?.meant ? holdForReview(doubt) : (marks[index] as Mark);
      const earned = override?.marks ?? (mark.share === 1 ? part.marks : roundToPower(mark.share * part.marks, -2));
      const settled =
        override?.marks === undefined ? mark : applyGivenShare(mark, earned / getMarksBeforeVoiding(part));
      return { ...settled, question, part, typed, marks: earned, comment: override?.comment };
    });
    return marked.map((each, index) => applyVoiding(each, marked.slice(index + 1), hasSat));
  });
  const earned = Math.max(0, addMarks(parts.map(({ marks }) => marks)));
  const outOf = addUpPaperMarks(paper);
  if (!parts.some(({ part }) => part.void === 'drop') || outOf === key.total)
    return { sitter, paper, parts, total: earned };
  return { sitter, paper, parts, total: roundToPower((earned * key.total) / outOf, -2), unscaled: { earned, outOf } };
}

/**
 * Gives a void part its marks, which do not depend on its answer. So nobody need review an unreadable answer, unless a
 * later part that counts is not right and may follow from it.
 */
function applyVoiding(marked: MarkedPart, later: readonly MarkedPart[], hasSat: boolean): MarkedPart {
  if (!marked.part.void) return marked;
  const mayBeFollowed = later.some(({ part, verdict }) => !part.void && verdict !== 'correct' && verdict !== 'blank');
  const unread = marked.verdict === 'review' && !mayBeFollowed ? ({ verdict: 'wrong', feedback: '' } as const) : {};
  return { ...marked, ...unread, marks: hasSat ? marked.part.marks : 0 };
}

/** Applies the share of the marks that a person gave. The verdict is changed where it would contradict that share. */
function applyGivenShare(mark: Mark, share: number): Mark {
  const fits = share === 1 ? mark.share === 1 : !['review', 'correct'].includes(mark.verdict);
  if (fits) return { ...mark, share };
  return { verdict: share === 1 ? 'correct' : 'wrong', share, feedback: '', readAs: mark.readAs };
}
