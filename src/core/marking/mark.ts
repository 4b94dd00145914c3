export type Verdict = 'correct' | 'follow-through' | 'mistake' | 'wrong' | 'blank' | 'review';

/** A mark records what one answer has earned, and why. */
export interface Mark {
  readonly verdict: Verdict;
  /** The fraction of the part's marks that the answer earns. */
  readonly share: number;
  /** How the answer was read, in plain text. */
  readonly readAs?: string;
  /** The feedback for the student, in Markdown with TeX. For `review`, it says why a person is needed. */
  readonly feedback: string;
  /** The student's own number, in the part's unit. */
  readonly value?: number;
  /** The index, in the problem's list, of the mistake that the feedback names. */
  readonly mistake?: number;
  readonly slip?: 'sign' | 'power of ten' | 'dimension';
}

export const BLANK: Mark = { verdict: 'blank', share: 0, feedback: '' };

export function holdForReview(why: string): Mark {
  return { verdict: 'review', share: 0, feedback: why };
}

const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  correct: 'Right',
  'follow-through': 'Right on follow-through',
  mistake: 'A known mistake',
  wrong: 'Not right',
  blank: 'No answer',
  review: 'Not marked yet',
};

export function describeVerdict(verdict: Verdict, earned: number): string {
  return verdict === 'wrong' && earned > 0 ? 'Partly right' : VERDICT_WORDS[verdict];
}
