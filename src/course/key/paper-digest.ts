// This file digests what a paper prints, so that two different papers can be told apart.

import { memoizeWeakly } from '../../core/common/memoize.js';
import type { Problem } from '../../core/problem/problem.js';
import type { NumericDefinition } from '../../core/problem/schema.js';
import { respellTemperatures } from '../../core/quantities/named-units.js';
import { computeDigest } from '../../io/system/digest.js';
import type { KeyQuestion } from './key.js';

/** The three things that a question puts before a student, each as data that can be compared. */
export interface PrintedContent {
  readonly numbers: unknown;
  readonly options: unknown;
  readonly wording: unknown;
}

/** Writes JSON with each object's fields sorted, so that their order does not affect a comparison. */
export function formatCanonicalJson(value: unknown): string {
  return JSON.stringify(value, (_, each) => {
    if (typeof each !== 'object' || each === null || Array.isArray(each)) return each;
    return Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** Returns a digest of the problem's printed words and figure. How the file wraps its lines does not count. */
export const digestWording = memoizeWeakly((problem: Problem): string =>
  computeDigest(formatCanonicalJson([...collectWording(problem), ...collectEdits(problem)]).replace(/(\\n| )+/g, ' ')),
);

/** Returns the edits that show on the paper although its texts are the same. An unedited problem has none. */
function collectEdits(problem: Problem): unknown[] {
  const { symbols, g } = problem.edits;
  return [symbols, printsGravity(problem) && g].filter(Boolean);
}

export function printsGravity(problem: Problem): boolean {
  return problem.kind === 'numeric' && problem.constants.some(({ symbol }) => symbol === 'g');
}

function collectWording(problem: Problem): unknown[] {
  const { figure = null } = problem.definition as NumericDefinition;
  if (problem.kind === 'concept') return [problem.statement, figure, problem.ask, problem.several];
  if (problem.kind === 'written') return [problem.statement, figure, problem.parts.map(({ text }) => text.source)];
  return [
    problem.statement.source,
    figure,
    problem.constants.map(({ symbol }) => symbol),
    problem.usesFriction && problem.friction,
    problem.parts.map(({ text, step }) => [text.source, step.cases?.map(({ word }) => word) ?? null]),
    ...problem.written.map(({ text }) => text.source),
  ];
}

export function collectPrintedContent({ given, words = {}, parts }: KeyQuestion, problem: Problem): PrintedContent {
  const respell = (text: string): string => (problem.kind === 'numeric' ? respellTemperatures(text) : text);
  const quantities = Object.entries(given).map(([symbol, each]) => [symbol, { ...each, text: respell(each.text) }]);
  return {
    numbers: [Object.fromEntries(quantities), words],
    options: parts.map(({ options = [] }) => options.map(({ text }) => respell(text))),
    wording: [digestWording(problem), parts.map(({ symbol, answer }) => [symbol, answer.unit])],
  };
}

/**
 * Returns a digest of a paper's questions as they are printed: their order, numbers, options, wording, marks and choice. From
 * edition 2 a paper's code is made from it, so any change to what it covers changes the codes of released exams.
 * @param pool Whether the paper is a row of an LMS export. Formats differ in a numeric part's unit and options, and all
 * share its code.
 */
export function digestPaper(
  questions: readonly KeyQuestion[],
  problemOf: (question: KeyQuestion, index: number) => Problem,
  pool = false,
): string {
  const printed = questions.map((question, index) => {
    const problem = problemOf(question, index);
    const content = collectPrintedContent(question, problem);
    if (pool && problem.kind === 'numeric') return [problem.id, content.numbers, digestWording(problem)];
    const { alternative, answerAny, parts } = question;
    const choice = alternative || answerAny ? [{ alternative, answerAny }] : [];
    return [problem.id, content, parts.map(({ marks, printedMarks }) => printedMarks ?? marks), ...choice];
  });
  return computeDigest(formatCanonicalJson(printed)).slice(0, 16);
}
