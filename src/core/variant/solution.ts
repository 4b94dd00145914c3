// Composes a variant's solution for any renderer: the working by part, with the key and the mistakes to beware of.
import { findPosition, mergeWrittenParts } from '../problem/asked-parts.js';
import type { WrittenPart } from '../problem/problem.js';
import { fillText } from '../problem/text.js';
import { findLastPlace, printToPower } from '../quantities/numbers.js';
import { makeQuantity, toSI } from '../quantities/quantity.js';
import type { Unit } from '../quantities/units.js';
import type { Band } from './band.js';
import { type Illustration, illustrateVariant } from './illustration.js';
import { type Table, tabulateLosses } from './losses.js';
import { formatRightLetters, listOptions, type Option } from './options.js';
import {
  type Answer,
  countQuotedFigures,
  formatAnswer,
  makeAnyFillings,
  type NumericVariant,
  type Variant,
} from './variant.js';
import { composeWorking, type Equation, type WorkedStep } from './working.js';

export interface SolutionPart {
  readonly steps: readonly WorkedStep[];
  readonly losses?: Table;
  readonly sketch?: Illustration;
  /** The answer as it is printed, such as `28.6 L/s`. */
  readonly answer: string;
  /** The accepted range, such as `28.27 to 28.85 L/s`; absent where the answer is not a number. */
  readonly accepted?: string;
  readonly options?: readonly Option[];
  /** Each mistake at the first part where it shows: the answer that it gives, and its feedback in Markdown. */
  readonly slips: readonly { readonly answer: string; readonly say: string }[];
  /** For a written part, this takes the place of the steps and the answer. */
  readonly model?: ModelAnswer;
}

/** The texts are Markdown with TeX. */
export interface ModelAnswer {
  readonly text: string;
  /** What the marks are given for, each with its share of the part's marks. It may be empty. */
  readonly scheme: readonly { readonly share: number; readonly text: string }[];
}

export interface Solution {
  readonly conversions: readonly Equation[];
  readonly parts: readonly SolutionPart[];
}

export function composeSolution(variant: Variant): Solution {
  if (variant.kind === 'concept') {
    const options = listOptions(variant, 0) as Option[];
    return { conversions: [], parts: [{ steps: [], answer: formatRightLetters(options), options, slips: [] }] };
  }
  const lookUp = makeAnyFillings(variant);
  const composeWritten = ({ answer, scheme, marks, sketch }: WrittenPart): SolutionPart => ({
    steps: [],
    answer: '',
    slips: [],
    sketch: sketch && illustrateVariant(sketch, variant, true),
    model: {
      text: fillText(answer, lookUp),
      scheme: scheme.map((point) => ({ share: point.marks / marks, text: fillText(point.text, lookUp) })),
    },
  });
  if (variant.kind === 'written') return { conversions: [], parts: variant.problem.parts.map(composeWritten) };
  const { conversions, parts } = composeWorking(variant);
  const findFirstAnswerWith = (mistakeIndex: number): Answer | undefined =>
    variant.answers.find(({ mistakes }) => mistakes.some(({ mistake }) => mistake.index === mistakeIndex));
  const keyed = variant.answers.map(
    (answer, partIndex): SolutionPart => ({
      steps: parts[partIndex] ?? [],
      losses: tabulateLosses(answer.part, variant),
      sketch: answer.part.sketch && illustrateVariant(answer.part.sketch, variant, true),
      answer: answer.key.text,
      options: listOptions(variant, findPosition(variant.problem, partIndex)),
      accepted: answer.part.step.cases || answer.options ? undefined : formatBand(answer.accept, answer.key.unit),
      slips: answer.mistakes
        .filter(({ mistake }) => !answer.options && findFirstAnswerWith(mistake.index) === answer)
        .map(({ mistake, value }) => ({
          answer: formatSlip(variant, answer, value),
          say: fillText(mistake.say, lookUp),
        })),
    }),
  );
  return { conversions, parts: mergeWrittenParts(variant.problem, keyed, composeWritten) };
}

/** A mistake's answer that is exact with one figure more keeps it, as the key does: 10.75 beside 11.75. */
function formatSlip({ problem }: NumericVariant, answer: Answer, value: number): string {
  const { step } = answer.part;
  const figures = countQuotedFigures(problem, step, toSI({ value, unit: step.unit }));
  return formatAnswer({ part: { ...answer.part, figures } }, value);
}

export function formatBand({ min, max }: Band, unit?: Unit): string {
  const place = Math.min(findLastPlace(min), findLastPlace(max));
  const from = printToPower(min, place);
  const to = printToPower(max, place);
  return `${from} to ${unit ? makeQuantity(max, unit, to).text : to}`;
}
