// Compiles the parts that a numeric problem asks.
import type { Document } from '../common/document.js';
import { InputError, locateErrors } from '../common/errors.js';
import { type Attempt, gatherFields, mapGathering } from '../common/faults.js';
import type { Line } from '../physics/line.js';
import { compileFigure } from './figure.js';
import type { Formula, Part, Step, Text, WrittenPart } from './problem.js';
import { type NumericDefinition, type PartDefinition, parsePercentage } from './schema.js';
import type { Rules, SymbolTable } from './symbol-table.js';
import { compileWrittenPart } from './written.js';

interface CompiledParts {
  readonly parts: Part[];
  readonly written: WrittenPart[];
  /** The words of every part. They are absent if a fault has left some unknown. */
  readonly texts?: Text[];
}

export function compileParts(
  { ask }: NumericDefinition,
  document: Document,
  table: SymbolTable,
  steps: readonly Step[],
  attempt: Attempt,
): CompiledParts {
  const parts: Part[] = [];
  const written: WrittenPart[] = [];
  const texts: (Text | undefined)[] = [];
  const earlier: Step[] = [];
  for (const [position, definition] of ask.entries()) {
    const place = (...path: string[]) => document.place('ask', position, ...path);
    if (!definition) continue;
    if ('written' in definition) {
      const part = attempt(() => compileWrittenPart(definition, position, table, document));
      if (part) written.push(part);
      texts.push(part?.text);
      continue;
    }
    const { marks, reference, tolerance, margin = 0, figures = 3, losses, sketch } = definition;
    const step = attempt(() => findAskedStep(definition, table, steps), place('for'));
    attempt(() => step && assertInOrder(step, earlier, steps), place('for'));
    const text = attempt(() => table.compileText(definition.text), place('text'));
    // A part that did not fit the schema has left a hole, and may have asked for any step.
    const known = Object.keys(ask).length < ask.length ? steps.filter((each) => each !== step) : [...earlier];
    const extras = attempt(() =>
      gatherFields<Pick<Part, 'losses' | 'sketch' | 'reference'>>({
        losses: () => losses && locateErrors(place('losses'), () => compileLosses(losses, table)),
        sketch: () => sketch && compileFigure(sketch, table, document, ['ask', position, 'sketch'], true),
        reference: () =>
          reference && step
            ? locateErrors(place('reference'), () => compileReference(reference, step, known, table))
            : undefined,
      }),
    );
    texts.push(text);
    if (step) earlier.push(step);
    const share = tolerance === undefined ? tolerance : parsePercentage(tolerance);
    if (step && text) parts.push({ step, marks, margin, figures, place: place(), text, tolerance: share, ...extras });
  }
  return { parts, written, texts: texts.includes(undefined) ? undefined : (texts as Text[]) };
}

function findAskedStep({ for: symbol }: PartDefinition, table: SymbolTable, steps: readonly Step[]): Step {
  const entry = table.get(symbol);
  if ([...table.columns.values()].some(({ cells }) => cells.includes(symbol)))
    throw new InputError(
      `"${symbol}" is one cell of a column, so it cannot be asked for.`,
      `Add a step with "is: ${symbol}", and ask for that.`,
    );
  const step = steps.find((candidate) => candidate.symbol === symbol && candidate.why);
  if (step) return step;
  throw new InputError(
    `"${symbol}" is a ${entry.role}, so it cannot be asked for.`,
    'Name a step that the solution shows.',
  );
}

function assertInOrder(step: Step, earlier: readonly Step[], steps: readonly Step[]): void {
  const previous = earlier.at(-1);
  if (previous && steps.indexOf(previous) >= steps.indexOf(step))
    throw new InputError(
      `"${step.symbol}" is asked for after a part that comes no earlier in the working.`,
      'Put the parts in the order of their steps.',
    );
}

function compileLosses({ line, names }: NonNullable<PartDefinition['losses']>, table: SymbolTable): Part['losses'] {
  return gatherFields({
    line: () => table.compileFormula<Line>(line, { expect: 'line', core: true }),
    names: () => mapGathering(names, (name) => table.compileText(name, true)),
  });
}

/** @param known The steps of the earlier parts. */
function compileReference(source: string, step: Step, known: readonly Step[], table: SymbolTable): Formula {
  if (step.cases) throw new InputError('A part with a word for its answer has no reference.', 'Remove it.');
  const refuse: Rules['refuse'] = (used) =>
    used.role === 'given' || used.role === 'constant' || known.some(({ symbol }) => symbol === used.symbol)
      ? undefined
      : [
          `A reference is a second route, so it cannot use the working's "${used.symbol}".`,
          `Build it from printed givens and earlier parts, or solve for it with find(${used.symbol}, ...).`,
        ];
  const rules = { expect: step.unit.dimension, refuse, core: true, friction: step.friction };
  return table.focusOn({ symbol: step.symbol }, () => table.compileFormula(source, rules));
}
