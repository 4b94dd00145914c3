// A question is a variant as a student meets it. It holds no answer, so whatever is made from it cannot leak one.

import { memoizeWeakly } from '../common/memoize.js';
import { formatList } from '../common/words.js';
import { findPosition, mergeWrittenParts } from '../problem/asked-parts.js';
import { LAWS } from '../problem/laws.js';
import type { NumericProblem, WrittenPart } from '../problem/problem.js';
import { fillText, removeUnit } from '../problem/text.js';
import { quantityToTex } from '../quantities/quantity.js';
import { type Illustration, illustrateVariant } from './illustration.js';
import { listOptions, type Option } from './options.js';
import { makeAnyFillings, type Variant, type Worked } from './variant.js';

export type { Illustration };

export interface QuestionPart {
  readonly text: string;
  /** The answer's symbol in TeX; absent where the answer is not a number. */
  readonly tex?: string;
  readonly unit: string;
  /** The words to choose from, where the answer is one. */
  readonly words?: readonly string[];
  readonly options?: readonly Pick<Option, 'letter' | 'text'>[];
  /** Whether more than one option may be chosen. */
  readonly several?: boolean;
  /** Whether the answer is written out, for a person to mark. */
  readonly written?: boolean;
}

/** The texts of a question are Markdown with TeX. */
export interface Question {
  readonly title: string;
  readonly statement: string;
  /** The constants and the friction formula to use; empty when none is needed. */
  readonly data: string;
  readonly figure?: Illustration;
  readonly parts: readonly QuestionPart[];
}

export function composeQuestion(variant: Variant): Question {
  const listPrintedOptions = (part: number) =>
    listOptions(variant, part)?.map(({ letter, text }) => ({ letter, text }));
  if (variant.kind === 'concept') {
    const { title, statement, ask, several, figure } = variant.problem;
    const text = several ? `${ask} Choose all that apply.` : ask;
    return {
      title,
      statement,
      data: '',
      figure: figure && illustrateVariant(figure, variant, false),
      parts: [{ text, unit: '', options: listPrintedOptions(0), several }],
    };
  }
  const lookUp = makeAnyFillings(variant);
  const composeWritten = ({ text }: WrittenPart): QuestionPart => ({
    text: fillText(text, lookUp),
    unit: '',
    written: true,
  });
  if (variant.kind === 'written') {
    const { title, statement, figure, parts } = variant.problem;
    const illustration = figure && illustrateVariant(figure, variant, false);
    return { title, statement, data: '', figure: illustration, parts: parts.map(composeWritten) };
  }
  const { problem } = variant;
  const keyed = problem.parts.map(
    ({ text, step }, index): QuestionPart => ({
      text: fillText(text, lookUp),
      unit: step.unit.text,
      options: listPrintedOptions(findPosition(problem, index)),
      words: step.cases?.map(({ word }) => word),
      tex: step.cases ? undefined : step.tex,
    }),
  );
  return {
    title: problem.title,
    statement: fillText(problem.statement, lookUp),
    data: composeDataLine(problem),
    figure: problem.figure && illustrateVariant(problem.figure, variant, false),
    parts: mergeWrittenParts(problem, keyed, composeWritten),
  };
}

/** Returns the first given, as `D = 300 mm`, that is in neither the question's texts nor its figure's description. */
export function findUnprintedGiven(
  { problem, givens }: Worked,
  { statement, parts, figure }: Question,
  isNeeded = (_: string) => true,
): string | undefined {
  const normaliseText = (text: string): string => text.normalize('NFKC').replace(/[\s−]/g, '');
  const page = normaliseText([statement, ...parts.map(({ text }) => text), figure?.description].join(';'));
  const sources = [problem.statement, ...[...problem.parts, ...problem.written].map(({ text }) => text)].map(
    ({ source }) => source,
  );
  const bare = new Set(sources.join().match(/(?<=number\(\s*)\w+/g));
  const isOnPage = (text: string): boolean => page.includes(normaliseText(text));
  for (const { symbol } of problem.printed.filter(({ symbol }) => isNeeded(symbol))) {
    const text = (givens.quantities.get(symbol)?.text ?? '').replace(/^−/, '');
    // The unit of a reading stands in the heading of its column.
    const shown = bare.has(symbol) ? removeUnit(text) : text;
    if (![shown, quantityToTex(shown)].some(isOnPage)) return `${symbol} = ${text}`;
  }
  return undefined;
}

const composeDataLine = memoizeWeakly(({ constants, usesFriction, friction, renaming }: NumericProblem): string => {
  const values = constants.map(
    ({ symbol, tex, quantity }) =>
      `${symbol === 'rho_w' ? 'the density of water ' : ''}$${tex} = ${quantityToTex(quantity.text)}$`,
  );
  const name = friction === 'darcy' ? 'Darcy' : 'Fanning';
  return [
    values.length && `Take ${formatList(values)}.`,
    usesFriction && renaming.renameInText(`Here $f$ is the ${name} friction factor: $${LAWS.headLoss[friction]}$.`),
  ]
    .filter(Boolean)
    .join(' ');
});
