// Defines the items that every exporter reads. Their texts are Markdown with TeX.
import type { Band } from '../../core/variant/band.js';
import type { Option } from '../../core/variant/options.js';
import type { Illustration, Question, QuestionPart } from '../../core/variant/question.js';
import type { Solution } from '../../core/variant/solution.js';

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

export interface ItemHead {
  /** An id of letters, digits and hyphens, which no other item of the export has. */
  readonly id: string;
  readonly name: string;
  /** The words by which the lecturer finds the item in the key. */
  readonly label: string;
  readonly marks: number;
  /** The question's outcomes and level. */
  readonly tags: readonly string[];
  /** The Moody chart, where the question needs one. */
  readonly chart?: Illustration;
}

/** An item that the LMS marks. */
export interface Item extends ItemHead {
  readonly kind: 'keyed';
  readonly concept: boolean;
  readonly question: Question;
  readonly parts: readonly ItemPart[];
  /** Returns the solution, which has a part for each of the item's parts. */
  readonly solution: () => Solution;
}

export interface EssayPart {
  readonly letter: string;
  readonly marks: number;
  /** A part that is not asked is shown only because a later one may refer to it. */
  readonly isAsked: boolean;
}

/** An item that a person marks. It has one place to write, however many parts it has. */
export interface Essay extends ItemHead {
  readonly kind: 'essay';
  readonly question: Question;
  /** Has an entry for each of the question's parts. */
  readonly parts: readonly EssayPart[];
  /** Whether its numbers may differ from those that the student drew for the problem's other parts. */
  readonly hasOwnNumbers: boolean;
  readonly solution: () => Solution;
}
