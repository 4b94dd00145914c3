// Cuts a problem down to the parts that an exam asks. The solution keeps the steps of the parts that are left out, up to
// the last part that is asked.
import type { Mistake, NumericProblem, Part, Step, WrittenPart } from '../problem.js';
import { listStepsBehind } from '../roots.js';

export type Selection = Pick<NumericProblem, 'steps' | 'parts' | 'unasked' | 'written' | 'alternatives' | 'mistakes'>;

/** Returns the written parts that are asked, each at its position among the parts that are. */
export function selectWrittenParts(parts: readonly WrittenPart[], positions?: readonly number[]): WrittenPart[] {
  return parts
    .map((part) => (positions ? { ...part, position: positions.indexOf(part.position) } : part))
    .filter(({ position }) => position >= 0);
}

/** @param unprinted The givens that the question does not print unless one of the asked parts does. */
export function selectParts(whole: Selection, positions: readonly number[], unprinted: readonly string[]): Selection {
  const written = selectWrittenParts(whole.written, positions);
  const asked = positions
    .filter((position) => !whole.written.some((part) => part.position === position))
    .flatMap(
      (position) => whole.parts[position - whole.written.filter((part) => part.position < position).length] ?? [],
    );
  const texts = [...asked, ...written].map(({ text }) => text);
  const unavailable = new Set(unprinted.filter((symbol) => !texts.some(({ symbols }) => symbols.includes(symbol))));
  const needed = new Set(asked.flatMap(({ step }) => listStepsBehind(whole, step)));

  const last = asked.at(-1);
  const lastStep = last ? whole.steps.indexOf(last.step) : -1;
  const end = last === whole.parts.at(-1) ? whole.steps.length : lastStep;
  // A step that is cut is only hidden, because conditions, figures and model answers may still use its value.
  const steps = whole.steps.map((step, index): Step => {
    const canBeShown = index <= end && !listUsedSymbols(step).some((symbol) => unavailable.has(symbol));
    if (!step.why || needed.has(step) || canBeShown) return step;
    unavailable.add(step.symbol);
    return { ...step, why: undefined };
  });

  const decisive = new Set([...needed].flatMap(({ symbol, needs }) => [symbol, ...needs]));
  const canMatter = (symbol: string, used: readonly string[]): boolean =>
    decisive.has(symbol) && !used.some((name) => unavailable.has(name));
  return {
    steps,
    written,
    parts: asked.map((part) => inheritSketch(whole, asked, part)),
    unasked: whole.parts.slice(0, last ? whole.parts.indexOf(last) : 0).filter((part) => !asked.includes(part)),
    alternatives: whole.alternatives.filter(({ symbol, formula }) => canMatter(symbol, formula.symbols)),
    mistakes: whole.mistakes.filter((mistake) => canMatter(mistake.symbol, listMistakeSymbols(mistake))),
  };
}

/** Returns the symbols that a step's formulas and texts use. */
export function listUsedSymbols({ needs, principle, why, note }: Step): string[] {
  return [...needs, ...[...principle, why, note].flatMap((text) => text?.symbols ?? [])];
}

/** Returns the symbols that a mistake's formula, feedback and condition use. */
export function listMistakeSymbols({ formula, say, when }: Mistake): string[] {
  return [...formula.symbols, ...say.symbols, ...(when?.symbols ?? [])];
}

/** Gives a part the sketch and the table of losses of a part before it that is not asked, if it has none of its own. */
function inheritSketch(whole: Selection, asked: readonly Part[], part: Part): Part {
  const previous = asked[asked.indexOf(part) - 1];
  const behind = listStepsBehind(whole, part.step);
  const sources = whole.parts
    .slice(previous ? whole.parts.indexOf(previous) + 1 : 0, whole.parts.indexOf(part) + 1)
    .filter(({ step }) => behind.includes(step));
  return {
    ...part,
    sketch: sources.findLast(({ sketch }) => sketch)?.sketch,
    losses: sources.findLast(({ losses }) => losses)?.losses,
  };
}
