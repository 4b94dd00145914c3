// Marks what a student types in practice, where a box also works out arithmetic. The marking itself is the exam's.
import { BLANK, holdForReview, type Mark } from '../marking/mark.js';
import { markQuestion, type Rules } from '../marking/mark-question.js';
import { listAskedParts } from '../problem/asked-parts.js';
import { countFigures, roundToFigures } from '../quantities/numbers.js';
import { isBlank, readAnswer } from '../quantities/typed/answer.js';
import { type Calculation, readArithmetic } from '../quantities/typed/arithmetic.js';
import type { Variant } from '../variant/variant.js';
import { markByTicks, type Ticks } from './self-marks.js';

const FIGURES_WORKED = 6;

/**
 * Marks as `markQuestion` does, but an answer that it could not read is tried as arithmetic, and a written part earns
 * what the student has ticked.
 */
export function markPractice(variant: Variant, typed: readonly string[], rules: Rules, ticks: Ticks = {}): Mark[] {
  const calculations = typed.map((text, position) => findCalculation(variant, position, text, rules));
  const answers = calculations.map((calculation, position) =>
    calculation ? writeResult(calculation, rules) : (typed[position] as string),
  );
  return markAndDiagnose(variant, answers, rules).map((mark, position) => {
    const written = listAskedParts(variant.problem)[position]?.written;
    const ticked = ticks[position];
    if (written) return ticked ? markByTicks(written, ticked) : BLANK;
    const calculation = calculations[position];
    if (!calculation) return mark;
    if (!Number.isFinite(calculation.value))
      return holdForReview('That has no value. Look for a division by zero, or the root of a negative number.');
    return mark.readAs ? { ...mark, readAs: `${calculation.text} = ${mark.readAs}` } : mark;
  });
}

/** A policy of the first edition gives nothing for a derived slip. Its marks stand, but the slip is still worth naming. */
function markAndDiagnose(variant: Variant, answers: readonly string[], rules: Rules): Mark[] {
  const marks = markQuestion(variant, answers, rules);
  const isUnexplained = ({ verdict, feedback }: Mark): boolean => verdict === 'wrong' && !feedback;
  if (rules.policy.derivedSlips !== undefined || !marks.some(isUnexplained)) return marks;
  const diagnoses = markQuestion(variant, answers, { ...rules, policy: { ...rules.policy, derivedSlips: true } });
  return marks.map((mark, index) => {
    const { slip, feedback, causes } = diagnoses[index] as Mark;
    return isUnexplained(mark) && slip === 'step' ? { ...mark, slip, feedback, causes } : mark;
  });
}

function findCalculation(
  variant: Variant,
  position: number,
  text: string,
  { decimal }: Rules,
): Calculation | undefined {
  const { index = -1 } = listAskedParts(variant.problem)[position] ?? {};
  const answer = variant.kind === 'numeric' ? variant.answers[index] : undefined;
  if (!answer || answer.options || answer.part.step.cases || isBlank(text)) return undefined;
  return readAnswer(text, answer.key.unit, decimal).length > 0 ? undefined : readArithmetic(text, decimal);
}

/**
 * Writes a result as an answer. The student did not choose its figures, so it has a number of them that costs no marks.
 * A power of ten makes the point a decimal one whichever separator the course uses.
 */
function writeResult({ value, rest }: Calculation, { policy: { figures: rule } }: Rules): string {
  const needed = countFigures(roundToFigures(value, FIGURES_WORKED));
  const figures = Math.min(Math.max(needed, rule?.min ?? 3), rule?.max ?? FIGURES_WORKED);
  return `${value.toExponential(figures - 1)} ${rest}`;
}
