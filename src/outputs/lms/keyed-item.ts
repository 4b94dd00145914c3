// Builds an item that the LMS marks.
import { InputError } from '../../core/common/errors.js';
import { partLetter } from '../../core/common/words.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import { hasFirstEditionRules } from '../../core/problem/editions.js';
import type { Part } from '../../core/problem/problem.js';
import { findRootSymbols } from '../../core/problem/roots.js';
import { dropBinaryNoise, roundToFigures } from '../../core/quantities/numbers.js';
import { type Band, isDisjoint, makeBandLike } from '../../core/variant/band.js';
import { explainMistakes } from '../../core/variant/mistakes.js';
import { listOptions } from '../../core/variant/options.js';
import { composeQuestion, findUnprintedGiven, type Question, type QuestionPart } from '../../core/variant/question.js';
import { composeSolution, type Solution, type SolutionPart } from '../../core/variant/solution.js';
import type { NumericVariant } from '../../core/variant/variant.js';
import type { PaperQuestion } from '../../course/papers/papers.js';
import type { Capacity } from './format.js';
import type { Item, ItemHead, ItemPart, Range, Response } from './item.js';
import { choosePartAskedAlone } from './pool-parts.js';

/** @param positions The parts to ask, none of which is written. */
export function buildKeyedItem(
  { variant, parts: labels }: PaperQuestion,
  head: ItemHead,
  positions: readonly number[],
  capacity: Capacity,
): Item {
  const whole = composeQuestion(variant);
  const findIndex = (position: number): number => listAskedParts(variant.problem)[position]?.index as number;
  const askedAlone = capacity.parts === 'all' ? undefined : choosePartAskedAlone(variant.problem, positions);
  const parts = (askedAlone === undefined ? positions : [askedAlone]).map((position): ItemPart => {
    const part = whole.parts[position] as QuestionPart;
    const options = listOptions(variant, position);
    // The fields are named one by one, because spreading an object and adding to it is slow in Node 20.
    return {
      text: part.text,
      tex: part.tex,
      unit: part.unit,
      words: part.words,
      options: part.options,
      several: part.several,
      letter: askedAlone === undefined && labels.length > 1 ? partLetter(position) : '',
      marks: askedAlone === undefined ? (labels[position]?.marks ?? 0) : head.marks,
      response: options
        ? { kind: 'choice', options, several: part.several ?? false, evenCost: !hasFirstEditionRules(variant.problem) }
        : buildNumericResponse(variant as NumericVariant, findIndex(position)),
    };
  });
  const question = { ...whole, parts };
  if (variant.kind === 'numeric' && (askedAlone !== undefined || !capacity.figures))
    assertGivensPrinted(variant, question, findIndex(askedAlone ?? (positions.at(-1) as number)));

  function solution(): Solution {
    const { conversions, parts: worked } = composeSolution(variant);
    const asked = worked[askedAlone ?? -1];
    if (!asked) return { conversions, parts: positions.map((position) => worked[position] as SolutionPart) };
    // A part that is asked alone still needs the working of the parts before it.
    const steps = worked.slice(0, (askedAlone as number) + 1).flatMap((part) => part.steps);
    return { conversions, parts: [{ ...asked, steps, slips: [] }] };
  }
  return Object.assign(head, {
    kind: 'keyed' as const,
    concept: variant.kind === 'concept',
    question,
    parts,
    solution,
  });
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

/** Throws if leaving out the figure, or the other parts, takes away a given that the student needs. */
function assertGivensPrinted(variant: NumericVariant, question: Question, index: number): void {
  const { problem } = variant;
  const needed = findRootSymbols(problem, (problem.parts[index] as Part).step);
  const lost = findUnprintedGiven(variant, question, (symbol) => needed.includes(symbol));
  if (lost) {
    throw new InputError(
      `In this format "${problem.id}" cannot be solved: it would not print ${lost}.`,
      'Print that given in the statement, or export to moodle or qti21.',
      problem.place,
    );
  }
}
