// This file applies the student's choice to a marked script: which questions count, and which must still be marked.
import { BLANK, holdForReview } from '../../core/marking/mark.js';
import { addUpCounted, type Choosable, chooseCounted } from '../exam/choice.js';
import { addMarks } from '../exam/marks.js';
import { getQuestionNumber, type KeyQuestion } from '../key/key.js';
import { identifyChoice, isOptional, type MarkedPaper, type MarkedPart, type UnfilledPlace } from './marked-paper.js';

/** A part that has been marked as if its question were compulsory. */
export type JudgedPart = Omit<MarkedPart, 'standing' | 'pending'>;

export interface JudgedQuestion {
  readonly question: KeyQuestion;
  readonly parts: readonly JudgedPart[];
  /** Whether any part has an answer, or a mark that shows there was one. */
  readonly attempted: boolean;
}

const MAY_BE_WRITTEN =
  'It has no mark yet. Give its marks, leave it empty if the student chose another question, or put a dash if they chose none.';
const MAY_HAVE_GIVEN_UP =
  'The student answered too few questions, and may have given up on this void one. Give its marks if the script shows an attempt, or else a dash.';

function describe({ question }: JudgedQuestion, marks: number): Choosable {
  return { number: getQuestionNumber(question), answerAny: question.answerAny, marks };
}

const addUpParts = (parts: readonly { marks: number }[]): number => addMarks(parts.map(({ marks }) => marks));

/**
 * Counts the best of the questions that were attempted. One that was left alone never takes the place of one that lost
 * marks, so a wrong choice costs what it would in a compulsory question.
 * @param deduction The share of a part's marks that a wrong choice costs.
 */
export function applyChoice(
  questions: readonly JudgedQuestion[],
  hasSat: boolean,
  deduction: number,
): Pick<MarkedPaper, 'parts' | 'unfilled'> {
  const chosen = questions.filter(({ question, attempted }) => attempted || !isOptional(question));
  const counted = chooseCounted(chosen, (each) => describe(each, addUpParts(each.parts)));
  const fillPlaces = (others: readonly JudgedQuestion[]): JudgedQuestion[] =>
    chooseCounted([...counted, ...others], (each) => describe(each, counted.includes(each) ? 1 : 0)).filter(
      (each) => !counted.includes(each),
    );
  const offered = questions.filter((each) => hasSat && !chosen.includes(each) && fillPlaces([each]).length > 0);

  const parts = questions.flatMap((each): MarkedPart[] => {
    if (!chosen.includes(each)) return markUnchosen(each, offered.includes(each));
    const standing = counted.includes(each) ? 'counted' : 'extra';
    const matters = standing === 'counted' || mayYetCount(each, chosen, deduction);
    return each.parts.map((part) => ({ ...part, standing, pending: matters && part.verdict === 'review' }));
  });
  const unfilled = fillPlaces(offered)
    .map((filler) => describeUnfilled(filler, offered))
    .filter((place) => !parts.some(({ question, pending }) => pending && place.offered.includes(question)));
  return { parts, unfilled };
}

function describeUnfilled({ question }: JudgedQuestion, offered: readonly JudgedQuestion[]): UnfilledPlace {
  const rivals = offered
    .map((each) => each.question)
    .filter((each) => identifyChoice(each) === identifyChoice(question));
  return { marks: Math.min(...rivals.map(({ parts }) => addUpParts(parts))), offered: rivals };
}

/**
 * A question with no answers was not chosen, if the student's other answers fill its place. If they do not, the table
 * cannot show whether the script has a written answer to it, or an attempt that its fault cut short, so a person is asked.
 */
function markUnchosen({ parts }: JudgedQuestion, hasPlace: boolean): MarkedPart[] {
  const firstCredited = parts.find(({ part }) => part.void === 'credit');
  return parts.map((judged) => {
    const { question, part, typed, comment } = judged;
    const mayBeWritten = part.written && !part.void ? MAY_BE_WRITTEN : undefined;
    const doubt = judged === firstCredited ? MAY_HAVE_GIVEN_UP : mayBeWritten;
    const pending = hasPlace && doubt !== undefined && !typed && comment === undefined;
    const mark = pending ? holdForReview(doubt) : BLANK;
    return { ...mark, question, part, typed, comment, marks: 0, standing: 'unchosen', pending };
  });
}

/** Returns whether an extra question would raise the total if it did as well, and the others as badly, as they may. */
function mayYetCount(extra: JudgedQuestion, chosen: readonly JudgedQuestion[], deduction: number): boolean {
  const addUpWith = (best?: JudgedQuestion): number =>
    addUpCounted(
      chosen.map((each) => {
        const { least, most } = findRange(each, deduction);
        return describe(each, each === best ? most : least);
      }),
    );
  return addUpWith(extra) > addUpWith();
}

/** Returns what a question may come to. An answer that is not right may follow from an earlier one that is in review. */
function findRange({ parts }: JudgedQuestion, deduction: number): { least: number; most: number } {
  const firstUnread = parts.findIndex(({ part, verdict }) => verdict === 'review' && !part.written);
  const ranges = parts.map(({ part, verdict, marks }, position) => {
    const mayFollow = firstUnread >= 0 && position > firstUnread && !part.written;
    const mayChange = verdict === 'review' || (mayFollow && verdict !== 'correct' && verdict !== 'blank');
    if (part.void || !mayChange) return { least: marks, most: marks };
    return { least: part.options ? -deduction * part.marks : 0, most: part.marks };
  });
  return { least: addMarks(ranges.map(({ least }) => least)), most: addMarks(ranges.map(({ most }) => most)) };
}
