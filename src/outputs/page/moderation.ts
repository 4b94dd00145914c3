// Shares an exam's marks among its outcomes and levels, for whoever moderates the paper.
import { capitalise, partLetter } from '../../core/common/words.js';
import { addUpCounted } from '../../course/exam/choice.js';
import type { Exam } from '../../course/exam/exam.js';
import { LEVELS } from '../../course/exam/exam-schema.js';
import { addMarks } from '../../course/exam/marks.js';
import { numberSlots, type Slot } from '../../course/exam/slots.js';
import { formatQuestionLabel } from './model.js';

export interface TagShare {
  readonly name: string;
  /** The numbers of the questions that have the tag. */
  readonly questions: readonly string[];
  /** The marks of all those questions, whether or not a student must answer them. */
  readonly printed: number;
  /** The fewest and the most of those marks that a student who answers all that is asked can attempt. */
  readonly least: number;
  readonly most: number;
}

export interface Moderation {
  /** The marks of every question that is printed. */
  readonly printed: number;
  /** The marks of a perfect script. */
  readonly total: number;
  readonly outcomes: readonly TagShare[];
  readonly levels: readonly TagShare[];
  readonly questions: readonly { readonly label: string; readonly slot: Slot }[];
}

export const hasTags = ({ slots }: Exam): boolean => slots.some(({ outcomes, level }) => outcomes.length > 0 || level);

export function composeModeration({ slots }: Exam): Moderation {
  const questions = numberSlots(slots).map((question) => {
    const alternative = question.alternative === undefined ? undefined : partLetter(question.alternative);
    return { ...question, label: formatQuestionLabel({ number: question.number, alternative }) };
  });
  function measureShare(name: string, isTagged: (slot: Slot) => boolean): TagShare {
    const tagged = questions.filter(({ slot }) => isTagged(slot));
    const addUpBest = (sign: number): number =>
      addUpCounted(questions.map((each) => ({ ...each, marks: isTagged(each.slot) ? sign * each.marks : 0 })));
    return {
      name,
      questions: tagged.map(({ label }) => label),
      printed: addMarks(tagged.map(({ marks }) => marks)),
      // With the marks made negative, the best choice is the one that avoids the tag as far as it can.
      least: Math.abs(addUpBest(-1)),
      most: addUpBest(1),
    };
  }
  /** A kind of tag that the exam does not use gets no rows at all. */
  function finishRows(rows: readonly TagShare[], isUntagged: (slot: Slot) => boolean): TagShare[] {
    if (slots.every(isUntagged)) return [];
    return slots.some(isUntagged) ? [...rows, measureShare('Not tagged', isUntagged)] : [...rows];
  }
  const outcomes = [...new Set(slots.flatMap((slot) => slot.outcomes))]
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((outcome) => measureShare(outcome, (slot) => slot.outcomes.includes(outcome)));
  const levels = LEVELS.map((level) => measureShare(capitalise(level), (slot) => slot.level === level));
  return {
    printed: addMarks(questions.map(({ marks }) => marks)),
    total: addUpCounted(questions),
    outcomes: finishRows(outcomes, (slot) => slot.outcomes.length === 0),
    levels: finishRows(levels, (slot) => !slot.level),
    questions,
  };
}
