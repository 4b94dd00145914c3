import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { formatJsonByLine, partLetter } from '../../core/common/words.js';
import { findPosition, mergeWrittenParts } from '../../core/problem/asked-parts.js';
import { startScope } from '../../core/problem/constants.js';
import type { WrittenPart } from '../../core/problem/problem.js';
import { applyDecimalSeparator, type DecimalSeparator } from '../../core/quantities/numbers.js';
import type { Quantity } from '../../core/quantities/quantity.js';
import { formatRightLetters, listOptions } from '../../core/variant/options.js';
import { readFlowsetVersion } from '../../io/system/package.js';
import type { Exam } from '../exam/exam.js';
import { addUpPaperMarks, type Key, type KeyPaper, type KeyPart, type KeyQuestion } from '../key/key.js';
import type { Paper, PaperPart, PaperQuestion } from './papers.js';

/**
 * Builds the key to these papers.
 * @param records The papers as `recordPaper` records them, where that has been done already.
 */
export function buildKey(
  exam: Exam,
  papers: readonly Paper[],
  copies: boolean,
  records: readonly KeyPaper[] = papers.map((paper) => recordPaper(exam, paper)),
): Key {
  const { edition, title, course, date, seed, paper, conventions, marking } = exam;
  const used = new Map(
    papers.flatMap(({ questions }) => questions.map(({ variant: { problem } }) => [problem.id, problem.definition])),
  );
  const ids = exam.slots.flatMap((slot) => slot.problems.map(({ id }) => id)).filter((id) => used.has(id));
  return {
    format: 'flowset-key',
    version: 1,
    edition,
    flowset: readFlowsetVersion(),
    title,
    course,
    date,
    seed,
    copies,
    paper,
    conventions,
    marking,
    total: findTotal(exam, records),
    problems: Object.fromEntries(ids.map((id) => [id, used.get(id)])),
    papers: [...records],
  };
}

/**
 * Returns the exam's total. Papers differ in their totals only when a dropped question was on some of them. The others'
 * total is then the exam's.
 */
function findTotal({ file }: Exam, records: readonly KeyPaper[]): number {
  const totals = records.map(addUpPaperMarks);
  const greatest = totals.reduce((most, total) => Math.max(most, total), 0);
  if (greatest === 0 || !totals.includes(0)) return greatest;
  throw new InputError('"void: drop" would leave some papers with no marks at all.', 'Use "void: credit".', { file });
}

export function recordPaper(exam: Exam, { student, code, version, file, questions }: Paper): KeyPaper {
  return { student, code, version, file, questions: questions.map((question) => recordQuestion(exam, question)) };
}

export function recordQuestion(exam: Exam, question: PaperQuestion): KeyQuestion {
  const { slot, variant, parts, alternative, answerAny } = question;
  const head = {
    problem: variant.problem.id,
    entry: exam.slots.indexOf(slot) + 1,
    alternative,
    answerAny,
    outcomes: slot.outcomes.length > 0 ? [...slot.outcomes] : undefined,
    level: slot.level,
  };
  const recordWritten = ({ position }: WrittenPart): KeyPart => ({
    ...(parts[position] as PaperPart),
    symbol: `written ${partLetter(position)}`,
    written: true,
    answer: { value: 0, unit: '', text: '' },
    accept: { min: 0, max: 0 },
    mistakes: [],
  });
  if (variant.kind === 'written') return { ...head, given: {}, parts: variant.problem.parts.map(recordWritten) };
  const separator = exam.conventions.decimal ?? 'point';
  const recordOptions = (part: number, extraFields: (index: number) => object): KeyPart['options'] =>
    listOptions(variant, part)?.map(({ letter, text, right }, index) => ({
      letter,
      text: applyDecimalSeparator(text.replaceAll('\u00a0', ' '), separator),
      right,
      ...extraFields(index),
    }));
  if (variant.kind === 'concept') {
    const offered = recordOptions(0, (index) => ({ statement: variant.statements[index]?.index })) ?? [];
    const value = offered.findIndex(({ right }) => right);
    const answer = { value, unit: '', text: formatRightLetters(offered) };
    const part = { symbol: 'choice', answer, accept: { min: value, max: value }, options: offered, mistakes: [] };
    return { ...head, given: {}, parts: parts.map((label) => ({ ...label, ...part })) };
  }
  const { problem, givens, answers } = variant;
  const known = startScope(problem.system);
  const unprinted = [...givens.scope].filter(
    ([name]) => !known.has(name) && !problem.printed.some(({ symbol }) => symbol === name),
  );
  const keyed = answers.map(({ part, key, accept, mistakes, options: numbers }, index): KeyPart => {
    const position = findPosition(problem, index);
    const { id, ...marks } = parts[position] as PaperPart;
    return {
      id,
      symbol: part.step.symbol,
      ...marks,
      answer: recordQuantity(key, separator),
      accept,
      words: part.step.cases?.map(({ word }) => word),
      options: recordOptions(position, (optionIndex) => ({
        value: numbers?.[optionIndex]?.value,
        mistake: numbers?.[optionIndex]?.mistake?.index,
      })),
      mistakes: mistakes.map(({ mistake, value }) => ({ index: mistake.index, value })),
    };
  });
  return {
    ...head,
    given: Object.fromEntries(
      problem.printed.map(({ symbol }) => [
        symbol,
        recordQuantity(givens.quantities.get(symbol) as Quantity, separator),
      ]),
    ),
    words: givens.words.size ? Object.fromEntries(givens.words) : undefined,
    unprinted: unprinted.length ? Object.fromEntries(unprinted) : undefined,
    parts: mergeWrittenParts(problem, keyed, recordWritten),
  };
}

export function recordQuantity(
  { value, unit, text }: Quantity,
  separator: DecimalSeparator = 'point',
): KeyPart['answer'] {
  return { value, unit: unit.ascii, text: applyDecimalSeparator(text, separator) };
}

/** Returns the text of key.json. Throws if it would be too large to read back. */
export function formatKey({ papers, ...head }: Key): string {
  const text = formatJsonByLine(head, 'papers', papers);
  if (Buffer.byteLength(text) <= LIMITS.keyBytes) return text;
  throw new InputError(
    `The key would be over ${LIMITS.keyBytes / 1e6} MB.`,
    'Ask for fewer papers at a time, or fewer questions.',
  );
}
