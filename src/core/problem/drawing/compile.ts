// Compiles a figure that a problem file draws for itself, perhaps on top of one that it shares with others.
import { type Document, type Path, validateDocument } from '../../common/document.js';
import { InputError, type Place } from '../../common/errors.js';
import { type Attempt, gatherFaults } from '../../common/faults.js';
import { LIMITS } from '../../common/limits.js';
import { toSI } from '../../quantities/quantity.js';
import { parseUnit, type Unit } from '../../quantities/units.js';
import type { Text } from '../problem.js';
import type { SymbolTable } from '../symbol-table.js';
import { findDrawingScale, type Term } from './formula.js';
import { type Caption, Labeller } from './labels.js';
import { DrawingNames } from './names.js';
import { type CompiledPart, compileNumber, compileOne, compilePart, listPartTexts } from './parts.js';
import { type AxisDefinition, type DrawingDefinition, ownDrawingSchema } from './schema.js';
import type { Source } from './source.js';

export interface CompiledAxis {
  readonly from: Term<'number'>;
  readonly to: Term<'number'>;
  readonly caption: Caption;
  /** The unit of the numbers along it. An axis with none has no numbers. */
  readonly unit?: Unit;
  readonly step?: number;
  readonly log?: boolean;
}

export interface Drawing {
  readonly place: Place;
  readonly alt: Text;
  /** The most room that the things may take, in millimetres. Labels stand outside it. */
  readonly width: number;
  readonly height: number;
  /** The formulas of the drawing's own names, in order. */
  readonly definitions: readonly { readonly slot: number; readonly term: Term; readonly place: Place }[];
  readonly usesEm: boolean;
  readonly axes?: { readonly x: CompiledAxis; readonly y: CompiledAxis; readonly grid: boolean };
  readonly parts: readonly CompiledPart[];
  readonly symbols: readonly string[];
}

const USUAL_SIZE = { width: 85, height: 48 };

/** One of the drawings that lie on top of each other. */
interface Layer {
  readonly definition: DrawingDefinition;
  readonly document: Document;
  /** Whether it comes from a shared file, whose names `with` gives a meaning. */
  readonly isShared?: boolean;
}

const descend = ({ data, place }: Document, ...path: Path): Document => ({
  data: path.reduce((value, key) => (value as Record<PropertyKey, unknown>)[key], data),
  place: (...rest) => place(...path, ...rest),
});

export const isDrawing = (data: object): boolean => ['draw', 'use', 'axes', 'let'].some((key) => key in data);

/** Returns the layers from the bottom up. `use` holds a shared drawing whole, or is `figure` for the problem's own. */
function listLayers(document: Document, problem: Document, inSolution: boolean): Layer[] {
  const definition = validateDocument(ownDrawingSchema, document);
  const { use } = definition;
  const layer = { definition, document };
  if (use === undefined) return [layer];
  if (typeof use === 'object' && use !== null && !('use' in use))
    return [
      ...listLayers(descend(document, 'use'), problem, false).map((each) => ({ ...each, isShared: true })),
      layer,
    ];
  const { figure } = problem.data as { figure?: object };
  if (use === 'figure' && inSolution && figure && isDrawing(figure))
    return [...listLayers(descend(problem, 'figure'), problem, false), layer];
  throw new InputError(
    use === 'figure'
      ? 'Only a sketch can use the figure, and only one that has "draw" or "use".'
      : '"use" does not name a figure that can be shared.',
    'Name a file beside the problem, such as gate.figure.yaml, that does not itself use another.',
    document.place('use'),
  );
}

function compileAxis(
  { label, from = 0, to, unit: written, step, log }: AxisDefinition,
  names: DrawingNames,
  labeller: Labeller,
): CompiledAxis {
  const unit = written === undefined && step === undefined ? undefined : parseUnit(written ?? '');
  const compileEnd = (end: Source): Term<'number'> => {
    if (typeof end !== 'number' || !unit) return compileNumber(end, names);
    return { type: 'number', run: () => toSI({ value: end, unit }) * findDrawingScale(unit) };
  };
  return { from: compileEnd(from), to: compileEnd(to), caption: labeller.compileCaption(label), unit, step, log };
}

/** Returns, for each name under `with` that is given a formula, the problem's symbol if that is all the formula is. */
function listAliases(layers: readonly Layer[], table: SymbolTable): Map<string, string | undefined> {
  const symbols = table.listEntries().map(({ symbol }) => symbol);
  const pairs = layers.flatMap(({ definition }) => Object.entries(definition.with ?? {}));
  return new Map(pairs.map(([name, source]) => [name, symbols.find((symbol) => symbol === source)]));
}

function compileDefinitions(layers: readonly Layer[], names: DrawingNames, attempt: Attempt): Drawing['definitions'] {
  const listEntries = ({ definition, document }: Layer, key: 'with' | 'let') =>
    Object.entries(definition[key] ?? {}).map(([name, source]) => ({ name, source, place: document.place(key, name) }));
  const compile = ({ name, source, place }: ReturnType<typeof listEntries>[number]) => ({
    name,
    place,
    term: attempt(() => compileOne(source, names), place),
  });
  const declare = ({ name, term, place }: ReturnType<typeof compile>) => {
    const slot = names.declare(name, term?.type);
    return term ? [{ slot, term, place }] : [];
  };
  // All of `with` is in the problem's terms, so that two names can be exchanged.
  const given = layers.flatMap((layer) => listEntries(layer, 'with')).map(compile);
  // A shared figure gives a name its usual value with a plain number, which `with` then replaces.
  const isReplaced = ({ name, source }: { name: string; source: Source }): boolean =>
    typeof source === 'number' && given.some((each) => each.name === name);
  const own = layers.flatMap((layer) => listEntries(layer, 'let')).filter((entry) => !isReplaced(entry));
  return [...given.flatMap(declare), ...own.flatMap((entry) => declare(compile(entry)))];
}

/** @param problem The whole of the problem's file. */
export function compileDrawing(
  document: Document,
  problem: Document,
  table: SymbolTable,
  inSolution: boolean,
): Drawing {
  const layers = listLayers(document, problem, inSolution);
  const findSetting = <Key extends keyof DrawingDefinition>(key: Key) =>
    layers.findLast(({ definition }) => definition[key] !== undefined);
  const names = new DrawingNames(table);
  const aliases = listAliases(layers, table);
  const makeLabeller = (layer: Layer): Labeller =>
    new Labeller(table, inSolution, layer.isShared ? aliases : undefined);

  return gatherFaults((attempt) => {
    const definitions = compileDefinitions(layers, names, attempt);
    const withAxes = findSetting('axes');
    const [x, y] = (['x', 'y'] as const).map((key) => {
      const axis = withAxes?.definition.axes?.[key];
      return (
        axis && attempt(() => compileAxis(axis, names, makeLabeller(withAxes)), withAxes.document.place('axes', key))
      );
    });
    const parts = layers.flatMap((layer) =>
      (layer.definition.draw ?? []).flatMap(
        (_, index) =>
          attempt(() =>
            compilePart(descend(layer.document, 'draw', index), { names, labeller: makeLabeller(layer), range: x }),
          ) ?? [],
      ),
    );
    const described = findSetting('alt');
    if (!described)
      throw new InputError(
        'The figure has no "alt".',
        'Describe it in a sentence or two, for a student who cannot see it.',
        document.place(),
      );
    if (!findSetting('draw')?.definition.draw?.length)
      throw new InputError('The figure draws nothing.', 'List its parts under "draw".', document.place());
    if (parts.reduce((sum, { times }) => sum + times, 0) > LIMITS.drawnParts)
      throw new InputError(
        `The figure has more than ${LIMITS.drawnParts} parts.`,
        'Draw fewer.',
        document.place('draw'),
      );
    const alt = attempt(
      () => makeLabeller(described).compileText(described.definition.alt as string),
      described.document.place('alt'),
    );
    return {
      place: document.place(),
      alt: alt as Text,
      width: findSetting('width')?.definition.width ?? USUAL_SIZE.width,
      height: findSetting('height')?.definition.height ?? USUAL_SIZE.height,
      definitions,
      usesEm: names.usesEm,
      axes: x && y && { x, y, grid: withAxes?.definition.axes?.grid ?? false },
      parts,
      // A part that is drawn only for some students cannot be relied on to print a given.
      symbols: [
        ...new Set(parts.flatMap((part) => (part.when ? [] : listPartTexts(part))).flatMap((text) => text.symbols)),
      ],
    };
  });
}
