import { hasFirstEditionRules } from '../problem/editions.js';
import type { Scope } from '../problem/formulas/compile.js';
import { listDecisiveGivens } from '../problem/printed-givens.js';
import type {
  ConceptProblem,
  Givens,
  Mistake,
  NumericProblem,
  Part,
  Statement,
  Step,
  WrittenProblem,
} from '../problem/problem.js';
import type { Filling } from '../problem/text.js';
import { countFigures, printNumber, roundBinaryToFigures } from '../quantities/numbers.js';
import { fromSI, makeQuantity, type Quantity } from '../quantities/quantity.js';
import type { Unit } from '../quantities/units.js';
import type { Band } from './band.js';

export interface NumericOption {
  /** The value as it is printed, in the answer's unit. */
  readonly value: number;
  readonly right: boolean;
  readonly mistake?: Mistake;
}

export interface BandedKey {
  readonly part: Part;
  /** For a word, the value is the index of its case and the text is the word. */
  readonly key: Quantity;
  readonly accept: Band;
}

export interface Answer extends BandedKey {
  /** The named mistakes that make this part wrong, each with the answer that it leads to. */
  readonly mistakes: readonly { readonly mistake: Mistake; readonly value: number }[];
  /** The options, if the part is set as multiple choice. */
  readonly options?: readonly NumericOption[];
}

/** A problem with its numbers. */
export interface Worked {
  readonly problem: NumericProblem;
  readonly givens: Givens;
  /** The values of the constants, givens and steps. */
  readonly values: Scope;
}

export interface NumericVariant extends Worked {
  readonly kind: 'numeric';
  readonly answers: readonly Answer[];
}

export interface ConceptVariant {
  readonly kind: 'concept';
  readonly problem: ConceptProblem;
  /** The options, in the order shown. */
  readonly statements: readonly Statement[];
}

/** A written question is the same for every student. */
export interface WrittenVariant {
  readonly kind: 'written';
  readonly problem: WrittenProblem;
}

export type Variant = NumericVariant | ConceptVariant | WrittenVariant;

/** Prints any value in the way that the part's own answer is printed. */
export function formatAnswer({ part }: Pick<Answer, 'part'>, value: number): string {
  const { cases, unit } = part.step;
  return cases ? (cases[value]?.word ?? '') : makeQuantity(value, unit, printNumber(value, part.figures)).text;
}

/** Converts a result to `unit`. It keeps nine figures, which is more than any reader needs and drops binary noise. */
export function toResultValue(si: number, unit: Unit): number {
  return roundBinaryToFigures(fromSI(si, unit), 9);
}

/** Returns a result in `unit`, printed to `figures` figures. */
export function makeResult(si: number, unit: Unit, figures = 3): Quantity {
  const value = toResultValue(si, unit);
  return makeQuantity(value, unit, printNumber(value, figures));
}

/** Returns a step's result as a solution quotes it. */
export function quoteResult({ problem, values }: Worked, symbol: string): Quantity | undefined {
  const step = problem.steps.find((candidate) => candidate.symbol === symbol);
  const value = values.get(symbol);
  if (!step || value === undefined) return undefined;
  if (step.cases) return { value, unit: step.unit, text: step.cases[value]?.word ?? '' };
  return makeResult(value, step.unit, countQuotedFigures(problem, step, value));
}

/** Returns the figures to which a result is quoted. One that is exact with a single figure more, as 1225 is, keeps it. */
export function countQuotedFigures(problem: NumericProblem, step: Step, si: number): number {
  const usual = problem.parts.find((part) => part.step === step)?.figures ?? 3;
  const isExact = !hasFirstEditionRules(problem) && countFigures(toResultValue(si, step.unit)) === usual + 1;
  return isExact ? usual + 1 : usual;
}

/** Returns a function that looks up what each placeholder in this variant's texts stands for. */
export function makeFillings(worked: Worked): (symbol: string) => Filling | undefined {
  const { problem, givens } = worked;
  return (symbol) => {
    const words = givens.words.get(symbol);
    if (words !== undefined) return { words };
    const found =
      givens.quantities.get(symbol) ??
      problem.constants.find((constant) => constant.symbol === symbol)?.quantity ??
      quoteResult(worked, symbol);
    return found && (/^[−\d]/.test(found.text) ? { quantity: found.text } : { words: found.text });
  };
}

/** Does as `makeFillings` for any kind of variant. Only a numeric one has symbols to look up. */
export function makeAnyFillings(variant: Worked | Variant): (symbol: string) => Filling | undefined {
  return 'values' in variant ? makeFillings(variant) : () => undefined;
}

/** Returns the numbers that a variant prints, which are what tell it from other variants. */
export function fingerprintVariant({ problem, givens }: Worked): string {
  return listDecisiveGivens(problem)
    .map(({ symbol }) => givens.quantities.get(symbol)?.value)
    .join();
}
