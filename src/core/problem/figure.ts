// Binds a figure's inputs to the problem's symbols.
import * as z from 'zod';
import { type Document, type Path, strictFields, validateDocument } from '../common/document.js';
import { InputError, locateErrors, suggestName } from '../common/errors.js';
import { formatList } from '../common/words.js';
import type { FigureKind, Input, Inputs } from '../figures/figure.js';
import { FIGURE_KINDS } from '../figures/kinds/index.js';
import type { Line } from '../physics/line.js';
import { parseUnit } from '../quantities/units.js';
import { compileDrawing, type Drawing, isDrawing } from './drawing/compile.js';
import { compilePicture, type OwnPicture } from './picture.js';
import type { Formula, Text } from './problem.js';
import type { SymbolTable } from './symbol-table.js';

/** A binding says where one input of a figure gets its value. */
export type Binding =
  | { readonly type: 'measure'; readonly formula: Formula }
  | { readonly type: 'words'; readonly text: Text }
  | { readonly type: 'line'; readonly formula: Formula<Line> }
  | { readonly type: 'list'; readonly items: readonly Bindings[] };
export type Bindings = Readonly<Record<string, Binding>>;

export interface BuiltInFigure {
  readonly kind: FigureKind;
  readonly bindings: Bindings;
  readonly symbols: readonly string[];
}

/** Every figure lists, as `symbols`, those whose values it prints. */
export type Figure = BuiltInFigure | Drawing | OwnPicture;

function buildInputSchema(input: Input): z.ZodType {
  const schema = {
    measure: () => z.union([z.string(), z.number()]),
    words: () => z.string(),
    line: () => z.string(),
    choice: () => z.enum((input as Input & { type: 'choice' }).of),
    list: () => z.array(strictFields(buildInputsShape((input as Input & { type: 'list' }).of))).min(1),
  }[input.type]();
  return input.optional ? schema.optional() : schema;
}

function buildInputsShape(inputs: Inputs): z.ZodRawShape {
  return Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, buildInputSchema(input)]));
}

/** @param inSolution Whether the figure belongs to the solution, where steps may be quoted. */
export function compileFigure(
  data: Record<string, unknown>,
  table: SymbolTable,
  file: Document,
  root: Path,
  inSolution = false,
): Figure {
  const document: Document = { data, place: (...path) => file.place(...root, ...path) };
  if ('image' in data) return compilePicture(document, table, inSolution);
  if (!('kind' in data) && isDrawing(data)) return compileDrawing(document, file, table, inSolution);
  const names = FIGURE_KINDS.map(({ kind }) => kind);
  const kind = FIGURE_KINDS.find((candidate) => candidate.kind === data.kind);
  if (!kind) {
    const reason = data.kind
      ? `There is no figure of kind "${data.kind}".`
      : 'The figure has no "kind", "draw" or "image".';
    throw new InputError(
      reason,
      suggestName(String(data.kind), names, `The kinds are ${formatList(names)}.`),
      document.place('kind'),
    );
  }
  validateDocument(strictFields({ kind: z.string(), ...buildInputsShape(kind.inputs) }), document);

  const symbols = new Set<string>();
  function bindInput(input: Input, value: unknown, path: Path): Binding {
    if (input.type === 'list') {
      return {
        type: 'list',
        items: (value as Record<string, unknown>[]).map((item, index) => bindInputs(input.of, item, [...path, index])),
      };
    }
    if (input.type === 'measure') {
      const formula = table.compileFormula(value as string, {
        expect: parseUnit(input.unit).dimension,
        core: true,
        friction: isFriction(value),
      });
      if (formula.expression.type === 'symbol') symbols.add(formula.expression.name);
      return { type: 'measure', formula };
    }
    if (input.type === 'line') {
      if (!inSolution)
        throw new InputError('This figure would give the answers away.', 'Move it to the "sketch" of a part.');
      return { type: 'line', formula: table.compileFormula(value as string, { expect: 'line', core: true }) };
    }
    const text = table.compileText(value as string, inSolution);
    for (const symbol of text.symbols) symbols.add(symbol);
    return { type: 'words', text };
  }
  function bindInputs(inputs: Inputs, values: Record<string, unknown>, path: Path): Bindings {
    const present = Object.entries(inputs).filter(([name]) => values[name] !== undefined);
    return Object.fromEntries(
      present.map(([name, input]) => [
        name,
        locateErrors(document.place(...path, name), () => bindInput(input, values[name], [...path, name])),
      ]),
    );
  }
  const isFriction = (value: unknown): boolean =>
    table.listEntries().some(({ symbol, friction }) => friction && symbol === value);
  return { kind, bindings: bindInputs(kind.inputs, data, []), symbols: [...symbols] };
}
