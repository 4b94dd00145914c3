import { memoize } from '../../core/common/memoize.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import { fillText } from '../../core/problem/text.js';
import { roundToPower } from '../../core/quantities/numbers.js';
import { makeAnyFillings } from '../../core/variant/variant.js';
import { getMarksBeforeVoiding, type KeyPart, type KeyQuestion } from '../../course/key/key.js';
import type { Restore } from '../../course/key/restore.js';
import { markdownToText } from '../../outputs/html/plain-text.js';

/** Returns a function that gives a written part's model answer and scheme as one line, with the student's own numbers. */
export function makeModelDescriber(restore: Restore): (question: KeyQuestion, part: KeyPart) => string {
  const toText = memoize(markdownToText);
  return (question, part) => {
    const variant = restore(question);
    const written = listAskedParts(variant.problem)[question.parts.indexOf(part)]?.written;
    if (!written || variant.kind === 'concept') return '';
    const fillings = makeAnyFillings(variant);
    const points = written.scheme.map(({ marks, text }) => {
      const scaled = roundToPower((marks * getMarksBeforeVoiding(part)) / written.marks, -2);
      return `[${scaled}] ${toText(fillText(text, fillings))}`;
    });
    const answer = toText(fillText(written.answer, fillings));
    return points.length > 0 ? `${answer} Scheme: ${points.join(' ')}` : answer;
  };
}
