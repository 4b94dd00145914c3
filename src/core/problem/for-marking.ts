// Marking needs only a problem's steps, parts and mistakes. The rest is not compiled, so that a fault in it can never
// make a stored key unusable.
import type { Document } from '../common/document.js';
import { compileProblem } from './compile.js';
import type { Edited } from './edits/edits.js';
import { compileNumeric } from './numeric.js';
import type { Problem, Setting } from './problem.js';
import type { GivenDefinition, NumericDefinition } from './schema.js';
import { checkSize } from './size.js';

/** The symbols that one paper drew for the problem: those of its printed numbers, and those of its words. */
export interface DrawnSymbols {
  readonly numbers: readonly string[];
  readonly words: readonly string[];
}

const ANY_WORD = '…';

/**
 * Compiles the problem without its figures, references, conditions and ways of drawing. No variant can be drawn from
 * the result, but its `definition` is still the whole one.
 */
export function compileForMarking(id: string, document: Document, setting: Setting, drawn: DrawnSymbols): Problem {
  const definition = document.data as Edited<NumericDefinition> | null;
  const wellFormed = definition?.given && definition.steps && Array.isArray(definition.ask);
  if (definition?.kind === 'concept') {
    const data = { ...definition, figure: undefined };
    return { ...compileProblem(id, { data, place: document.place }, setting), definition };
  }
  if (definition?.kind === 'written' && Array.isArray(definition.ask)) {
    const data = { ...definition, figure: undefined, ask: definition.ask.map(keepForMarking) };
    return { ...compileProblem(id, { data, place: document.place }, setting), definition };
  }
  if (!wellFormed) return compileProblem(id, document, setting);
  checkSize(document);
  const { title, difficulty, system, statement, given, steps, models, ask, mistakes, edits } = definition;
  const data: Edited<NumericDefinition> = {
    title,
    difficulty,
    system,
    statement,
    given: Object.fromEntries(
      Object.entries(given).map(([symbol, way]) => [symbol, makePlaceholderGiven(symbol, way, drawn)]),
    ),
    steps: Object.fromEntries(Object.entries(steps).filter(([, step]) => !step?.hidden)),
    models,
    ask: ask.map(keepForMarking),
    mistakes,
    ...(edits && { edits }),
  };
  return { ...compileNumeric(id, { data, place: document.place }, setting, drawn.numbers), definition };
}

function keepForMarking(part: NumericDefinition['ask'][number]): NumericDefinition['ask'][number] {
  if (part && 'written' in part) return { ...part, sketch: undefined };
  return { ...part, reference: undefined, losses: undefined, sketch: undefined };
}

/** Returns a given that declares the same symbols with dummy values, since the real values come from the key. */
function makePlaceholderGiven(symbol: string, given: GivenDefinition | null, drawn: DrawnSymbols): GivenDefinition {
  if (given?.columns) return given;
  if (drawn.words.includes(symbol)) return { pick: [ANY_WORD] };
  if (!given?.table && !given?.rows)
    return { is: 0, unit: given?.unit, tex: given?.tex, means: given?.means, friction: given?.friction };
  const columns = drawn.words.filter((word) => word.startsWith(`${symbol}.`));
  return { rows: [Object.fromEntries(columns.map((word) => [word.slice(symbol.length + 1), ANY_WORD]))] };
}
