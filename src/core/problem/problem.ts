// These types describe a problem file after it has been checked and compiled, in one friction convention.
import type { Place } from '../common/errors.js';
import type { Line } from '../physics/line.js';
import type { Quantity } from '../quantities/quantity.js';
import type { UnitSystem } from '../quantities/systems.js';
import type { Unit } from '../quantities/units.js';
import type { Edits } from './edits/edits.js';
import type { Renaming } from './edits/renaming.js';
import type { Figure } from './figure.js';
import type { Scope } from './formulas/compile.js';
import type { Expression } from './formulas/syntax.js';
import type { Tabulation } from './readings/column.js';
import type { Replacement, StepMethod } from './step-types.js';

export type { Figure, Replacement };

export type Friction = 'darcy' | 'fanning';

/** The choices of an exam that decide how a problem is compiled. */
export interface Setting {
  readonly friction: Friction;
  readonly edition: number;
}

export interface Formula<Result = number> {
  readonly expression: Expression;
  readonly symbols: readonly string[];
  readonly run: (scope: Scope) => Result;
}

/** Markdown with TeX and `{{placeholders}}`. */
export interface Text {
  readonly source: string;
  readonly symbols: readonly string[];
}

export interface Named {
  readonly symbol: string;
  readonly tex: string;
  readonly unit: Unit;
  /** What it stands for, in a few plain words, such as `the diameter of the throat`. */
  readonly means?: string;
  /** Whether it is a friction factor. */
  readonly friction?: boolean;
}

/** The givens drawn so far. */
export interface Givens {
  readonly scope: Scope;
  readonly quantities: Map<string, Quantity>;
  readonly words: Map<string, string>;
}

export interface Given {
  readonly symbol: string;
  /** The symbols that it is worked out from; absent when it is drawn by chance. */
  readonly needs?: readonly string[];
  /** Adds it to `givens`, rounded as it is printed. `chance` is in [0, 1). */
  draw(givens: Givens, chance: number): void;
}

export interface Condition extends Formula<boolean> {
  readonly source: string;
  /** Whether the working is wrong without it, or it only tidies the draw, or the file does not say. */
  readonly kind: 'physics' | 'tidy' | 'unsorted';
  /** Why the physics needs it, in Markdown. */
  readonly because?: string;
  readonly place: Place;
}

export interface Case {
  readonly word: string;
  /** The condition under which the word holds; absent for `otherwise`. */
  readonly when?: Formula<boolean>;
}

export interface Step extends Named, StepMethod {
  readonly place: Place;
  /** The reason for the step; absent for a hidden step, which only conditions and figures use. */
  readonly why?: Text;
  /** The law that the step starts from, as sentences and equations. */
  readonly principle: readonly Text[];
  readonly note?: Text;
  /** Whether `solve` reports the step although it is hidden. */
  readonly reported?: boolean;
  /** For a step whose result is a word, this gives the index of its case. */
  readonly formula: Formula;
  readonly cases?: readonly Case[];
  readonly needs: readonly string[];
}

export interface Mistake extends Replacement {
  /** Its index in the file's list, which is the same in both conventions. */
  readonly index: number;
  readonly say: Text;
  /** The condition under which a student can make the mistake; absent if they always can. */
  readonly when?: Formula<boolean>;
  readonly place: Place;
}

export interface Part {
  readonly step: Step;
  readonly marks: number;
  readonly text: Text;
  readonly reference?: Formula;
  /** The tolerance as a fraction of the answer. */
  readonly tolerance?: number;
  /** The least half-width of the band, in the answer's unit: for answers that may lie near zero. */
  readonly margin: number;
  readonly figures: number;
  /** The line whose losses the solution tabulates, and the name of each loss. */
  readonly losses?: { readonly line: Formula<Line>; readonly names: readonly Text[] };
  /** A figure for the solution, which may show results. */
  readonly sketch?: Figure;
  readonly place: Place;
}

/** A part that a person marks. */
export interface WrittenPart {
  /** Its index among all the parts that the problem asks. */
  readonly position: number;
  readonly marks: number;
  readonly text: Text;
  /** The model answer. */
  readonly answer: Text;
  /** What the marks are given for. It may be empty. */
  readonly scheme: readonly { readonly marks: number; readonly text: Text }[];
  readonly sketch?: Figure;
  readonly place: Place;
}

export interface Constant extends Named {
  readonly quantity: Quantity;
}

interface AnyProblem {
  readonly id: string;
  readonly title: string;
  readonly difficulty: number;
  /** The file's data, whole. A key holds it, so that the problem can be compiled again from the key alone. */
  readonly definition: unknown;
  readonly place: Place;
  readonly friction: Friction;
  /** The edition whose rules it is drawn and marked by. */
  readonly edition: number;
  readonly figure?: Figure;
  /** What an exam has changed in it, beyond its wording. */
  readonly edits: Edits;
  /** Gives the names under which its symbols are printed. Its own texts and TeX have them already. */
  readonly renaming: Renaming;
}

export interface NumericProblem extends AnyProblem {
  readonly kind: 'numeric';
  readonly system: UnitSystem;
  readonly statement: Text;
  /** Whether the student is to be given a Moody chart. */
  readonly moodyChart: boolean;
  readonly givens: readonly Given[];
  /** The numeric givens that the question prints. */
  readonly printed: readonly Named[];
  /** The constants that the working uses, which are printed too. */
  readonly constants: readonly Constant[];
  /** The columns of its tables of readings and of the steps that work on them, if it has any. */
  readonly tabulation?: Tabulation;
  readonly usesFriction: boolean;
  /** The value of g, where the exam sets another than the usual one. */
  readonly gravity?: Quantity;
  /** Whether the exam has fixed a given or changed its range. Students may then share their numbers by design. */
  readonly hasSetNumbers: boolean;
  /** The conditions that every variant meets. */
  readonly conditions: readonly Condition[];
  /** Where the exam has set numbers, the tidy conditions are here, and they are met only as far as those allow. */
  readonly preferences: readonly Condition[];
  readonly steps: readonly Step[];
  /** The parts that have a key. `listAskedParts` puts the written ones among them. */
  readonly parts: readonly Part[];
  readonly written: readonly WrittenPart[];
  /** The earlier parts that the exam leaves out. The second route still confirms them. */
  readonly unasked: readonly Part[];
  readonly alternatives: readonly Replacement[];
  readonly mistakes: readonly Mistake[];
}

/** One true or false statement of a concept question. Its texts are Markdown with TeX. */
export interface Statement {
  /** Its index in the file, counting the true ones first. */
  readonly index: number;
  readonly right: boolean;
  readonly text: string;
  readonly why: string;
  /** Statements on one point would give each other away, so they never appear together. */
  readonly point: string;
}

export interface ConceptProblem extends AnyProblem {
  readonly kind: 'concept';
  readonly statement: string;
  readonly ask: string;
  /** Whether more than one option may be true. */
  readonly several: boolean;
  readonly options: number;
  /** How many of a student's options may be true. */
  readonly rightCounts: readonly number[];
  readonly statements: readonly Statement[];
  readonly parts: readonly [{ readonly marks: number }];
}

export interface WrittenProblem extends AnyProblem {
  readonly kind: 'written';
  readonly statement: string;
  readonly parts: readonly WrittenPart[];
}

export type Problem = NumericProblem | ConceptProblem | WrittenProblem;
