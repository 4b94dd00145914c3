import { InputError, prefixPlace } from '../../core/common/errors.js';
import { listFaults } from '../../core/common/faults.js';
import { reportAndYield, type Task } from '../../core/common/task.js';
import { partLetter } from '../../core/common/words.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Friction, Problem } from '../../core/problem/problem.js';
import { describeRejection, drawVariant, type Rejection } from '../../core/variant/draw.js';
import type { Variant } from '../../core/variant/variant.js';
import { list } from '../../course/bank/bank.js';
import { locateProblem, readProblem } from '../../course/bank/problem-file.js';
import { listExtremeVariants } from './extremes.js';
import { FEWEST_FOR_SHARES, findUnfairness, hasLengthClue, hasStockAnswer } from './fairness.js';
import { inspectVariant } from './inspect.js';
import { inspectLabels } from './labels.js';
import { type AnswerRange, measureVariants } from './measure.js';

export interface CheckOptions extends Task {
  /** How many to draw for each problem and convention; 1,000 by default. */
  readonly variants?: number;
  /** The first variant's seed; the others count on from it. */
  readonly seed?: number;
  /** The edition of the bank; the newest by default. */
  readonly edition?: number;
}

export interface Fault {
  readonly message: string;
  readonly friction: 'darcy' | 'fanning';
  /** Checking one variant from this seed shows the fault again. It is absent for a fault of the whole problem. */
  readonly seed?: number;
}

/** Shares are fractions of 1. */
export interface Measures {
  readonly friction: 'darcy' | 'fanning';
  readonly variants: number;
  /** The share of draws that became variants. */
  readonly accepted: number;
  /** The letters of the parts that a person marks, if there are any. */
  readonly written?: readonly string[];
  /** It is empty for a concept question and for a written one. */
  readonly answers: readonly AnswerRange[];
  readonly distinct: { readonly estimate: number; readonly atLeast: boolean };
  /** The half-width of the widest band, as a share of the answer. */
  readonly widestBand: number;
  /** The chance that another student's answers earn full marks. */
  readonly copying: number;
  /** How many draws met the conditions, but were thrown away because a mistake could pass for the right answer. */
  readonly unfairDraws: number;
  readonly mistakes: readonly {
    readonly step: string;
    readonly line?: number;
    /** How many of the unfair draws were unfair on its account. */
    readonly thrownAway: number;
    /** How often its answer was inside the band, in the first part that it changes. */
    readonly fullMarks: number;
    /** How often the key left it out, which only edition 1 does. */
    readonly dropped: number;
  }[];
  /** For a concept question: how often the longest option is true, the shortest, and one taken at random. */
  readonly options?: { readonly longestTrue: number; readonly shortestTrue: number; readonly anyTrue: number };
}

export interface CheckReport {
  readonly problem: string;
  /** There is one for each convention in which the problem could be drawn. */
  readonly measures: readonly Measures[];
  /** The problem passes when there are none. */
  readonly faults: readonly Fault[];
  readonly warnings: readonly string[];
}

/**
 * Writing a variant out costs far more than drawing it, and finds much the same faults in every one. So only the first
 * few are written out, and then any that has a word which none of those had.
 */
const INSPECTED = 8;
const USUAL_VARIANTS = 1000;

/**
 * Stress-tests problems in both friction conventions.
 * @param problems Ids of the bank or paths to files; the whole bank when empty.
 */
export async function check(problems: readonly string[] = [], options: CheckOptions = {}): Promise<CheckReport[]> {
  const { edition = NEWEST_EDITION } = options;
  const names = problems.length ? problems : list({ edition }).map(({ id }) => id);
  const sources = names.map((name) => locateProblem(name, '.', edition));
  const reports: CheckReport[] = [];
  for (const source of sources) {
    const measures: Measures[] = [];
    const faults: Fault[] = [];
    for (const friction of ['darcy', 'fanning'] as const) {
      await reportAndYield(options, { stage: 'Checking', done: reports.length, total: sources.length });
      if (faults.length) break;
      const problem = catchFault(() => readProblem(source, { friction, edition }), { friction }, faults);
      if (problem) measures.push(...assessProblem(problem, options, faults));
      if (!problem || faults.length > 0 || mentionsFriction(problem)) continue;
      measures.push({ ...(measures[0] as Measures), friction: 'fanning' });
      break;
    }
    reports.push({ problem: source.id, measures, faults, warnings: [...new Set(measures.flatMap(listAdvice))] });
  }
  return reports;
}

/** Returns whether a file has anything that the friction convention changes. If not, its variants are the same in both. */
function mentionsFriction({ definition }: Problem): boolean {
  return /"friction":|darcy|fanning|moody|\{\{(\s|\\n)*law\b/i.test(JSON.stringify(definition));
}

function catchFault<Result>(
  work: () => Result,
  where: { friction: Friction; seed?: number },
  faults: Fault[],
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults.push(...listFaults(error).map(({ message }) => ({ ...where, message })));
    return undefined;
  }
}

function assessProblem(problem: Problem, options: CheckOptions, faults: Fault[]): Measures[] {
  const [sample] = stressProblem(problem, options, faults);
  if (!sample) return [];
  const measures = faults.length === 0 ? confirmShares(problem, sample, options, faults) : sample;
  faults.push(...findUnfairness(problem, measures).map(({ message }) => ({ friction: problem.friction, message })));
  return [measures];
}

/** In a small sample some answer, option or variant is common by luck, so a share that looks bad is measured again on more. */
function confirmShares(problem: Problem, sample: Measures, { seed }: CheckOptions, faults: Fault[]): Measures {
  const looksBad = sample.options
    ? hasLengthClue(sample.options)
    : sample.answers.some(hasStockAnswer) || hasFewVariants(sample);
  if (!looksBad || sample.variants < FEWEST_FOR_SHARES || sample.variants >= USUAL_VARIANTS) return sample;
  const [{ answers, options, distinct } = sample] = stressProblem(problem, { seed }, faults);
  return { ...sample, answers, options, distinct };
}

function stressProblem(
  problem: Problem,
  { variants: count = USUAL_VARIANTS, seed: first = 1 }: CheckOptions,
  faults: Fault[],
): Measures[] {
  const { friction } = problem;
  const variants: Variant[] = [];
  let rejected = 0;
  let unfairDraws = 0;
  const thrownAway = new Map<number, number>();
  const wordsSeen = new Set<string>();
  const onReject = (reasons: readonly Rejection[]): void => {
    rejected++;
    const mistakes = reasons.flatMap(({ mistake }) => mistake ?? []);
    if (mistakes.length > 0) unfairDraws++;
    for (const index of mistakes) thrownAway.set(index, (thrownAway.get(index) ?? 0) + 1);
    const fault = reasons.find(({ kind }) => kind === 'value');
    if (fault)
      throw new InputError(
        `Every condition held, yet ${describeRejection(fault)}.`,
        'Add a condition under "require" that rules such numbers out.',
        fault.place,
      );
  };
  // A written question is the same for everyone.
  const end = first + (problem.kind === 'written' ? 1 : count);
  for (let seed = first; seed < end && faults.length === 0; seed++) {
    catchFault(
      () => {
        const variant = drawVariant(problem, { seed: String(seed), student: '' }, { onReject });
        if (hasNewWords(variant, wordsSeen) || variants.length < INSPECTED) inspectVariant(variant);
        variants.push(variant);
      },
      { friction, seed },
      faults,
    );
  }
  if (variants.length === 0) return [];
  for (const variant of listExtremeVariants(variants)) {
    const index = variants.indexOf(variant);
    if (index >= INSPECTED && faults.length === 0)
      catchFault(() => inspectLabels(variant), { friction, seed: first + index }, faults);
  }
  const written = listAskedParts(problem).flatMap((part, position) => (part.written ? partLetter(position) : []));
  const measures = {
    friction,
    variants: variants.length,
    accepted: variants.length / (variants.length + rejected),
    unfairDraws,
    ...(written.length > 0 && { written }),
    ...measureVariants(variants, thrownAway),
  };
  return [measures];
}

/** Returns whether the variant prints words that are not in `seen`, and adds them to it. */
function hasNewWords(variant: Variant, seen: Set<string>): boolean {
  const before = seen.size;
  if (variant.kind === 'numeric') for (const words of variant.givens.words.values()) seen.add(words);
  if (variant.kind === 'concept') for (const { text } of variant.statements) seen.add(text);
  return seen.size > before;
}

function hasFewVariants({ distinct }: Pick<Measures, 'distinct'>): boolean {
  return !distinct.atLeast && distinct.estimate < 5000;
}

function listAdvice({ variants, accepted, distinct, copying, mistakes, options }: Measures): string[] {
  if (variants < FEWEST_FOR_SHARES) return [];
  if (options) {
    return [
      distinct.estimate < 20 && 'It has fewer than 20 sets of statements. Add some more.',
      hasLengthClue(options) &&
        "An option's length hints at whether it is true. Make the true and the false statements alike in length.",
    ].filter((warning) => warning !== false);
  }
  return [
    accepted < 0.02 && 'Few draws are accepted. Narrow the ranges, or derive one given from another.',
    hasFewVariants({ distinct }) && 'It has fewer than 5,000 variants. Use wider ranges or finer steps.',
    copying > 0.05 &&
      "A neighbour's answers earn full marks more than 5% of the time. Widen the ranges that decide the answer.",
    ...mistakes.map(
      ({ line, dropped }) =>
        dropped > 0.5 &&
        prefixPlace({ line }, 'This mistake can seldom be told from the right answer or from another mistake.'),
    ),
  ].filter((warning) => warning !== false);
}
