import type { Key, KeyQuestion } from '../exam/key.js';
import { sumOfMarks } from '../exam/marks.js';
import { forReview, type Mark } from '../marking/mark.js';
import { markQuestion } from '../marking/mark-question.js';
import type { MarkedPaper, MarkedPart } from '../marking/marked-paper.js';
import type { Script } from '../marking/script.js';
import { roundToPower } from '../quantities/numbers.js';
import type { Variant } from '../variant/variant.js';
import type { Override } from './overrides.js';
import type { Response } from './responses.js';

export interface AnsweredScript extends Script {
  readonly answers: ReadonlyMap<string, Response>;
  readonly overrides: ReadonlyMap<string, Override>;
}

export function markPaper(
  { sitter, paper, answers, overrides }: AnsweredScript,
  key: Key,
  restore: (question: KeyQuestion) => Variant,
): MarkedPaper {
  const parts = paper.questions.flatMap((question) => {
    const texts = question.parts.map(
      ({ id }) => overrides.get(id)?.meant ?? (answers.get(id)?.doubt ? '' : (answers.get(id)?.typed ?? '')),
    );
    const marks = markQuestion(restore(question), texts, { policy: key.marking, decimal: key.conventions.decimal });
    return question.parts.map((part, at): MarkedPart => {
      const { typed = '', doubt } = answers.get(part.id) ?? {};
      const override = overrides.get(part.id);
      const mark = doubt && !override?.meant ? forReview(doubt) : (marks[at] as Mark);
      const earned = override?.marks ?? (mark.share === 1 ? part.marks : roundToPower(mark.share * part.marks, -2));
      const settled = override?.marks === undefined ? mark : settledAt(mark, earned / part.marks);
      return { ...settled, question, part, typed, marks: earned, comment: override?.comment };
    });
  });
  return { sitter, paper, parts, total: Math.max(0, sumOfMarks(parts.map(({ marks }) => marks))) };
}

/** A person's mark stands. The verdict follows it where the two would contradict each other. */
function settledAt(mark: Mark, share: number): Mark {
  const fits = share === 1 ? mark.share === 1 : !['review', 'correct'].includes(mark.verdict);
  return fits
    ? { ...mark, share }
    : { verdict: share === 1 ? 'correct' : 'wrong', share, feedback: '', readAs: mark.readAs };
}
