// Defines the messages between the studio's server and its page.

import type { InputErrorCode } from '../../../core/common/errors.js';
import type { BankEntry } from '../../../course/bank/bank.js';
import type { Voiding } from '../../../course/exam/exam-schema.js';
import type { Roster } from '../../../course/roster/roster.js';

export interface Fault {
  /** The message, as the command line would print it. */
  readonly message: string;
  /** The kind of input error. It is absent for a fault of Flowset's own. */
  readonly code?: InputErrorCode;
  /** The message without its cure, for where the page has a cure of its own to offer. */
  readonly cause?: string;
  /** Where on the page it belongs: a setting's name, `question 2`, or `1a of 00417`. */
  readonly field?: string;
}

/** A problem of the bank, or a file in the folder, whose id is its path. */
export interface Offer extends BankEntry {
  /** What a search looks through. */
  readonly words: string;
}

export const SETTINGS = [
  'title',
  'course',
  'institution',
  'date',
  'duration',
  'instructions',
  'friction',
  'followThrough',
  'mistakes',
] as const;
export type Setting = (typeof SETTINGS)[number];

/** The settings that stand inside a group of the exam file, each with its group. */
export const GROUPS: Readonly<Partial<Record<Setting, string>>> = {
  friction: 'conventions',
  followThrough: 'marking',
  mistakes: 'marking',
};

/** What becomes of a part. It is empty for one that is marked as usual. */
export type VoidChoice = '' | Voiding;

export type Edit =
  | { readonly do: 'set'; readonly setting: Setting; readonly value: string }
  | { readonly do: 'add'; readonly problem: string }
  | { readonly do: 'marks' | 'tolerance'; readonly at: number; readonly value: string }
  | {
      readonly do: 'void';
      readonly at: number;
      /** Every problem of the entry, with each of its parts. */
      readonly voids: readonly { readonly problem: string; readonly parts: readonly VoidChoice[] }[];
    }
  | { readonly do: 'move'; readonly at: number; readonly to: number }
  | { readonly do: 'remove'; readonly at: number };

export interface OutlineProblem {
  readonly id: string;
  readonly title: string;
  /** The choice for each of the problem's parts. */
  readonly voids: readonly VoidChoice[];
}

export interface Outline {
  /** A digest that changes when the file does. */
  readonly revision: string;
  readonly edition: number;
  readonly settings: Readonly<Record<Setting, string>>;
  readonly questions: readonly {
    readonly title: string;
    readonly problem?: string;
    readonly section: boolean;
    readonly marks?: number;
    readonly tolerance: string;
    /** The problems that the entry may set. There are none while the exam has a fault. */
    readonly problems: readonly OutlineProblem[];
  }[];
  /** The exam's total marks, which are absent while it has a fault. */
  readonly total?: number;
  readonly fault?: Fault;
}

/** The lecturer's choices that the commands would take as flags. */
export interface Choices {
  readonly roster?: string;
  readonly idColumn?: string;
  readonly encoding?: string;
  readonly copies?: number;
  readonly responses?: string;
  readonly responsesEncoding?: string;
}

export interface ClassView {
  readonly roster?: Roster;
  /** The roster's headings, any of which may be chosen for the ids. */
  readonly columns: readonly string[];
  readonly fault?: Fault;
}

export interface Overview {
  readonly folder: string;
  /** The name of the open exam file, which need not exist yet. */
  readonly exam: string;
  readonly exams: readonly string[];
  readonly tables: readonly string[];
  readonly own: readonly Offer[];
  readonly outline: Outline;
  readonly choices: Choices;
  readonly class: ClassView;
  readonly out: string;
  /** Paths relative to `out`, two levels deep. A folder's path ends in a slash. */
  readonly files: readonly string[];
  /** Whether the exam or the class has changed since the papers were built. */
  readonly stale: boolean;
}

export interface Decision {
  readonly id: string;
  /** The code of the paper that was sat. */
  readonly code?: string;
  /**
   * The part, or `who` for a row whose sitter or paper is unclear. Then `about` is the row's label, and `meant` is the
   * decision.
   */
  readonly part: string;
  readonly marks: string;
  /** The marks that the part carried when an earlier decision was made. */
  readonly outOf?: string;
  readonly meant: string;
  readonly comment: string;
  /** The answer that the lecturer saw when deciding. */
  readonly about?: string;
}
