import { formatCount, partLetter } from '../../core/common/words.js';
import type { Text, WrittenPart } from '../../core/problem/problem.js';
import { type Filling, fillText } from '../../core/problem/text.js';
import { markdownToText } from '../../outputs/html/plain-text.js';

/** A part that a person marks. Its texts are plain. */
export interface WrittenAnswer {
  readonly letter: string;
  readonly marks: number;
  readonly question: string;
  /** The model answer. */
  readonly answer: string;
  readonly scheme: readonly { readonly marks: number; readonly for: string }[];
}

export function answerWrittenParts(
  parts: readonly WrittenPart[],
  lookUp: (symbol: string) => Filling | undefined = () => undefined,
): WrittenAnswer[] {
  const write = (text: Text): string => markdownToText(fillText(text, lookUp));
  return parts.map(({ position, marks, text, answer, scheme }) => ({
    letter: partLetter(position),
    marks,
    question: write(text),
    answer: write(answer),
    scheme: scheme.map((point) => ({ marks: point.marks, for: write(point.text) })),
  }));
}

export function formatWrittenAnswer({ letter, marks, question, answer, scheme }: WrittenAnswer): string {
  return [
    `(${letter}) ${question} [${formatCount(marks, 'mark')}]`,
    `Model answer: ${answer}`,
    ...scheme.map((point) => `    ${formatCount(point.marks, 'mark')}: ${point.for}`),
  ].join('\n');
}
