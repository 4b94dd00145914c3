// Marking needs a problem's steps, parts and mistakes. The rest is left out, so that it can never stop a stored key.
import type { Document } from '../common/document.js';
import { compileProblem } from './compile.js';
import { compileNumeric } from './numeric.js';
import type { Friction, Problem } from './problem.js';
import type { GivenDefinition, NumericDefinition } from './schema.js';
import { checkSize } from './size.js';

/** What one paper had of the problem: the symbols of its printed numbers, and of its words. */
export interface DrawnSymbols {
  readonly numbers: readonly string[];
  readonly words: readonly string[];
}

const ANY_WORD = '…';

/**
 * The problem without its figures, second routes, conditions and ways of drawing. It cannot be drawn from, and its
 * `definition` is still the whole one.
 */
export function compileForMarking(id: string, document: Document, friction: Friction, drawn: DrawnSymbols): Problem {
  const definition = document.data as NumericDefinition | null;
  const wellFormed = definition?.given && definition.steps && Array.isArray(definition.ask);
  if (!wellFormed) return compileProblem(id, document, friction);
  checkSize(document);
  const { title, difficulty, system, statement, given, steps, models, ask, mistakes } = definition;
  const data: NumericDefinition = {
    title,
    difficulty,
    system,
    statement,
    given: Object.fromEntries(Object.entries(given).map(([symbol, way]) => [symbol, placeholder(symbol, way, drawn)])),
    steps: Object.fromEntries(Object.entries(steps).filter(([, step]) => !step?.hidden)),
    models,
    ask: ask.map((part) => ({ ...part, reference: undefined, losses: undefined, sketch: undefined })),
    mistakes,
  };
  return { ...compileNumeric(id, { data, place: document.place }, friction, drawn.numbers), definition };
}

/** A given that declares the same symbols and draws nothing, since their values come from the key. */
function placeholder(symbol: string, given: GivenDefinition | null, drawn: DrawnSymbols): GivenDefinition {
  if (drawn.words.includes(symbol)) return { pick: [ANY_WORD] };
  if (!given?.table && !given?.rows) return { is: 0, unit: given?.unit, tex: given?.tex, friction: given?.friction };
  const columns = drawn.words.filter((word) => word.startsWith(`${symbol}.`));
  return { rows: [Object.fromEntries(columns.map((word) => [word.slice(symbol.length + 1), ANY_WORD]))] };
}
