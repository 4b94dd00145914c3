// Builds the pools of items that every exporter reads. Their texts are Markdown with TeX.
import { InputError } from '../../core/common/errors.js';
import { memoize } from '../../core/common/memoize.js';
import { reportAndYield, type Task } from '../../core/common/task.js';
import { partLetter } from '../../core/common/words.js';
import { drawFullMoodyChart } from '../../core/figures/kinds/friction/moody.js';
import { needsMoodyChart } from '../../core/problem/chart-need.js';
import { hasFirstEditionRules } from '../../core/problem/editions.js';
import type { Friction, Part, Problem } from '../../core/problem/problem.js';
import { findRootSymbols } from '../../core/problem/roots.js';
import { dropBinaryNoise, roundToFigures } from '../../core/quantities/numbers.js';
import { type Band, isDisjoint, makeBandLike } from '../../core/variant/band.js';
import { explainMistakes } from '../../core/variant/mistakes.js';
import { listOptions, type Option } from '../../core/variant/options.js';
import {
  composeQuestion,
  findUnprintedGiven,
  type Illustration,
  type Question,
  type QuestionPart,
} from '../../core/variant/question.js';
import { composeSolution, type Solution } from '../../core/variant/solution.js';
import type { NumericVariant } from '../../core/variant/variant.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Section } from '../../course/exam/slots.js';
import type { Paper, PaperQuestion } from '../../course/papers/papers.js';

/** A range of numbers, as its centre and an absolute tolerance. */
export interface Range {
  readonly centre: number;
  readonly tolerance: number;
}

export interface Choice {
  readonly kind: 'choice';
  readonly options: readonly Option[];
  readonly several: boolean;
  /** Whether choosing a false option costs as much as missing a true one, where several may be chosen. */
  readonly evenCost: boolean;
}

export type Response =
  | {
      readonly kind: 'number';
      readonly accept: Band & Range;
      readonly mistakes: readonly (Range & { readonly say: string })[];
    }
  | Choice;

export interface ItemPart extends QuestionPart {
  /** The part's letter, which is empty if the item has only one part. */
  readonly letter: string;
  readonly marks: number;
  readonly response: Response;
}

export interface Item {
  /** An id of letters, digits and hyphens, which no other item of the export has. */
  readonly id: string;
  readonly name: string;
  /** The words by which the lecturer finds the item in the key. */
  readonly label: string;
  readonly marks: number;
  readonly concept: boolean;
  readonly question: Question;
  /** The Moody chart, where the question needs one. */
  readonly chart?: Illustration;
  readonly parts: readonly ItemPart[];
  /** Returns the solution, which has a part for each of the item's parts. */
  readonly solution: () => Solution;
}

export interface Pool {
  readonly name: string;
  readonly marks: number;
  /** Whether some of its variants are the same. */
  readonly repeats: boolean;
  readonly section?: Section;
  /** Yields the items one at a time, so that a large export never holds all its figures at once. */
  items(): AsyncGenerator<Item>;
}

/** What a format can hold. */
export interface Capacity {
  /** Which parts are asked: `all` in one item, only the `last`, or `each` in a pool of its own. */
  readonly parts: 'all' | 'last' | 'each';
  readonly figures: boolean;
}

const drawChart = memoize((friction) => drawFullMoodyChart(friction as Friction));

export function buildPools(exam: Exam, papers: readonly Paper[], capacity: Capacity, task: Task): Pool[] {
  let done = 0;
  const pools: Pool[] = exam.slots.flatMap(({ problems, marks, section }, index) => {
    const [first] = problems;
    const title = problems.length === 1 ? first?.title : `One of ${problems.length} problems`;
    const number = String(index + 1).padStart(String(exam.slots.length).length, '0');
    const questions = papers.map((paper) => paper.questions[index] as PaperQuestion);
    const concepts = questions.flatMap(({ variant }) =>
      variant.kind === 'concept' ? `${variant.problem.id} ${variant.statements.map(({ index }) => index)}` : [],
    );
    // Different problems have different parts, so a mixed pool cannot be split.
    const isSplit = capacity.parts === 'each' && problems.length === 1 && (first?.parts.length ?? 0) > 1;
    return (isSplit ? [...(first?.parts.keys() ?? [])] : [undefined]).map((only) => {
      const name = `Q${number}${only === undefined ? '' : partLetter(only)}`;
      const worth = only === undefined ? marks : (questions[0]?.parts[only]?.marks ?? 0);
      return {
        name: `${name} ${title}`,
        marks: worth,
        section,
        repeats: new Set(concepts).size < concepts.length,
        async *items() {
          for (const [row, { code }] of papers.entries()) {
            yield buildItem(questions[row] as PaperQuestion, { pool: name, code, marks: worth, only }, capacity);
            await reportAndYield(task, {
              stage: 'Writing questions',
              done: ++done,
              total: pools.length * papers.length,
            });
          }
        },
      };
    });
  });
  return pools;
}

function buildItem(
  { number, variant, parts: labels }: PaperQuestion,
  { pool, code, marks, only }: { pool: string; code: string; marks: number; only?: number },
  capacity: Capacity,
): Item {
  const whole = composeQuestion(variant);
  const askedPart = capacity.parts === 'all' ? undefined : (only ?? labels.length - 1);
  const parts: ItemPart[] = [];
  for (const [index, part] of whole.parts.entries()) {
    if (askedPart !== undefined && index !== askedPart) continue;
    const options = listOptions(variant, index);
    // The fields are named one by one, because spreading an object and adding to it is slow in Node 20.
    parts.push({
      text: part.text,
      tex: part.tex,
      unit: part.unit,
      words: part.words,
      options: part.options,
      several: part.several,
      letter: askedPart === undefined && labels.length > 1 ? partLetter(index) : '',
      marks: askedPart === undefined ? (labels[index]?.marks ?? 0) : marks,
      response: options
        ? { kind: 'choice', options, several: part.several ?? false, evenCost: !hasFirstEditionRules(variant.problem) }
        : buildNumericResponse(variant as NumericVariant, index),
    });
  }
  const question = { ...whole, parts };
  if (!capacity.figures) assertNeedsNoPicture(variant.problem);
  if (variant.kind === 'numeric' && (askedPart !== undefined || !capacity.figures))
    assertGivensPrinted(variant, question, askedPart);
  const needsChart = capacity.figures && needsMoodyChart(variant.problem);

  function composeItemSolution(): Solution {
    const { conversions, parts: worked } = composeSolution(variant);
    const asked = worked[askedPart ?? -1];
    if (!asked) return { conversions, parts: worked };
    // A part that is asked alone still needs the working of the parts before it.
    const steps = worked.slice(0, (askedPart as number) + 1).flatMap((part) => part.steps);
    return { conversions, parts: [{ ...asked, steps, slips: [] }] };
  }
  return {
    id: `${pool}-${code}`,
    name: `${pool} ${whole.title}, variant ${code}`,
    label: `Variant ${code} of question ${number}`,
    concept: variant.kind === 'concept',
    marks,
    question,
    chart: needsChart ? drawChart(variant.problem.friction) : undefined,
    parts,
    solution: composeItemSolution,
  };
}

function buildNumericResponse(variant: NumericVariant, index: number): Response {
  const answer = variant.answers[index] as NumericVariant['answers'][number];
  // An LMS shows the feedback of the first range that holds an answer, so each offers those that it overlaps too.
  const mistakes = answer.mistakes.map(({ value }) => {
    const band = makeBandLike(answer, value);
    const alike = answer.mistakes.filter((other) => !isDisjoint(band, makeBandLike(answer, other.value)));
    return {
      value,
      say: explainMistakes(
        variant,
        alike.map(({ mistake }) => mistake),
      ),
    };
  });
  const words = answer.part.step.cases;
  if (words) {
    const options = words.map(({ word }, optionIndex) => ({
      letter: partLetter(optionIndex).toUpperCase(),
      text: word,
      right: optionIndex === answer.key.value,
      say: mistakes.find(({ value }) => value === optionIndex)?.say,
    }));
    return { kind: 'choice', options, several: false, evenCost: false };
  }
  const { min, max } = answer.accept;
  return {
    kind: 'number',
    accept: { min, max, centre: dropBinaryNoise((min + max) / 2), tolerance: roundToFigures((max - min) / 2, 6) },
    mistakes: mistakes.map(({ value, say }) => {
      const { centre, tolerance } = coverBand(makeBandLike(answer, value), value);
      return { centre, tolerance, say };
    }),
  };
}

/**
 * Returns a range that holds the whole band and hardly more. Its centre is rounded, because Moodle sizes a box by its
 * longest stored answer.
 */
function coverBand({ min, max }: Band, value: number): Range {
  const centre = roundToFigures(value, 5);
  return { centre, tolerance: roundToFigures(1.001 * Math.max(max - centre, centre - min), 4) };
}

const OTHER_FORMATS = 'or export to moodle or qti21';

function assertNeedsNoPicture({ id, figure, place }: Problem): void {
  if (!figure || !('image' in figure) || figure.altSuffices) return;
  throw new InputError(
    `This format carries no pictures, and "${id}" may not be solvable without its own.`,
    `If its "alt" says all that a student needs, add "altSuffices: true" to the figure; ${OTHER_FORMATS}.`,
    place,
  );
}

/** Throws if leaving out the figure, or the other parts, takes away a given that the student needs. */
function assertGivensPrinted(variant: NumericVariant, question: Question, askedPart?: number): void {
  const { problem } = variant;
  const needed = findRootSymbols(problem, (problem.parts.at(askedPart ?? -1) as Part).step);
  const lost = findUnprintedGiven(variant, question, (symbol) => needed.includes(symbol));
  if (lost) {
    throw new InputError(
      `In this format "${problem.id}" cannot be solved: it would not print ${lost}.`,
      `Print that given in the statement, ${OTHER_FORMATS}.`,
      problem.place,
    );
  }
}
