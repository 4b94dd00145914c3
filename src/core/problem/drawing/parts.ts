// Compiles one item of a drawing's `draw` list.
import { type Document, validateDocument } from '../../common/document.js';
import { InputError, locateErrors, type Place, suggestName } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import { PARTS } from '../../figures/drawing/index.js';
import type { PartKind, Setting } from '../../figures/drawing/part.js';
import type { Side } from '../../figures/parts/placement.js';
import { compileTerm, type Frame, requireType, type Term, traceCurve } from './formula.js';
import type { Caption, Labeller } from './labels.js';
import type { DrawingNames } from './names.js';
import { PART_SCHEMAS, type PartDefinition } from './schema.js';
import { type Source, splitSource } from './source.js';

/** A setting's value: words as they were written, numbers in the drawing's own units, or labels. */
export type CompiledSetting =
  | { readonly fixed: unknown }
  | { readonly captions: readonly Caption[] }
  | { readonly type: Setting['type']; readonly run: (frame: Frame) => number[] };

export interface CompiledPart {
  readonly kind: PartKind;
  readonly place: Place;
  readonly pieces: readonly Term[];
  readonly settings: readonly (readonly [name: string, setting: CompiledSetting])[];
  readonly caption: Caption;
  readonly side?: Side;
  readonly when?: Term<'condition'>;
  readonly times: number;
  /** The slot of `nth`, which counts the times from 1. */
  readonly counter: number;
  /** Whether it is a plot, which is cut off at the edges of a graph. */
  readonly isPlot?: boolean;
}

export interface PartContext {
  readonly names: DrawingNames;
  readonly labeller: Labeller;
  /** The ends of the x axis, if the drawing is a graph. */
  readonly range?: { readonly from: Term<'number'>; readonly to: Term<'number'> };
}

const PROFILE_STEPS = 32;

/** Compiles a source that is one value. Two numbers, as in `[L, h]`, are a point. */
export function compileOne(source: Source, names: DrawingNames): Term {
  const formulas = splitSource(source);
  const text = formulas.join(', ');
  return compileTerm(formulas.length > 1 ? `(${text})` : text, names);
}

export const compileNumber = (source: Source, names: DrawingNames): Term<'number'> =>
  requireType(compileOne(source, names), 'number');

function findKindName(data: Readonly<Record<string, unknown>>): string {
  const cutOff = Object.keys(data).find((key) => data[key] === null && key.endsWith(')'));
  if (cutOff)
    throw new InputError(
      `Inside { } a comma ends a value, so "${cutOff}" has been cut off.`,
      'Put square brackets round the formula, as in hinge: [(0, h)].',
    );
  const [name, other] = Object.keys(data).filter((key) => PART_SCHEMAS.has(key));
  if (name && !other) return name;
  if (name) {
    const isSetting = other === 'angle' || other === 'width' || other === 'height';
    const cure = isSetting
      ? 'A direction is set with "towards", and the width of a pipe or a jet with "bore".'
      : 'Start each part on a line of its own, after a dash.';
    throw new InputError(`This part of the figure is both "${name}" and "${other}".`, cure);
  }
  const [first = ''] = Object.keys(data);
  const known = [...PART_SCHEMAS.keys()];
  throw new InputError(
    `A figure has no part called "${first}".`,
    suggestName(first, known, `The parts are ${formatList(known)}.`),
  );
}

function compilePieces(source: Source, { name, takes, settings }: PartKind, names: DrawingNames): Term[] {
  let terms = splitSource(source).map((formula) => compileTerm(formula, names));
  // The author of [L, h] means one point.
  if (terms.length === 2 && terms.every(({ type }) => type === 'number')) terms = [compileOne(source, names)];
  for (const term of terms) if (takes !== 'path' || term.type !== 'path') requireType(term, 'point', `in "${name}"`);
  const [least, greatest] = takes === 'path' ? [1, Number.POSITIVE_INFINITY] : takes;
  const isLonePoint = takes === 'path' && terms.length === 1 && terms[0]?.type === 'point' && !('towards' in settings);
  if (terms.length >= least && terms.length <= greatest && !isLonePoint) return terms;
  const wanted = least === greatest ? `${least}` : `${least} to ${greatest}`;
  throw new InputError(
    `"${name}" takes ${takes === 'path' ? '2 or more' : wanted} point${greatest === 1 ? '' : 's'}, and has ${terms.length}.`,
    `List them in square brackets, as in ${name}: [${greatest === 1 ? '(L, 0)' : '(0, 0), (L, h)'}].`,
  );
}

function compileSetting(setting: Setting, value: unknown, { names, labeller }: PartContext): CompiledSetting {
  const { type } = setting;
  if (type === 'flag' || type === 'count' || ('of' in setting && setting.of.includes(value as string)))
    return { fixed: value };
  if (type === 'labels')
    return { captions: (value as (string | number)[]).map((line) => labeller.compileCaption(line)) };
  if (type === 'profile') {
    const [{ run }, slot] = names.bind('s', () => compileNumber(value as Source, names));
    const sample = (frame: Frame, step: number): number => {
      frame.slots[slot] = step / PROFILE_STEPS;
      return run(frame);
    };
    return { type, run: (frame) => Array.from({ length: PROFILE_STEPS + 1 }, (_, step) => sample(frame, step)) };
  }
  const sources = type === 'lengths' ? splitSource(value as Source) : [value as Source];
  const terms = sources.map((source) => compileNumber(source, names));
  return { type, run: (frame) => terms.map(({ run }) => run(frame)) };
}

function compilePlot({ plot, of = 'x', from, to }: PartDefinition, { names, range }: PartContext): Term {
  const [start, end] = [from, to].map((source) =>
    source === undefined ? undefined : compileNumber(source as Source, names),
  );
  const last = end ?? range?.to;
  if (!last) throw new InputError('This plot has no end.', 'Give it "to", or give the figure "axes".');
  const [height, slot] = names.bind(of as string, () => compileNumber(plot as Source, names));
  const point: Term<'point'> = { type: 'point', run: (frame) => [frame.slots[slot] as number, height.run(frame)] };
  return traceCurve(slot, start ?? range?.from ?? { type: 'number', run: () => 0 }, last, point);
}

export function compilePart(document: Document, context: PartContext): CompiledPart {
  const { names, labeller } = context;
  const name = locateErrors(document.place(), () => findKindName(document.data as Record<string, unknown>));
  const definition = validateDocument(
    PART_SCHEMAS.get(name) as NonNullable<ReturnType<typeof PART_SCHEMAS.get>>,
    document,
  );
  const isPlot = name === 'plot';
  const kind = PARTS.get(isPlot ? 'line' : name) as PartKind;
  const { side, when, times = 1 } = definition;
  const compileAt = <Result>(key: string, compile: () => Result): Result => locateErrors(document.place(key), compile);
  const [compiled, counter] = names.bind('nth', () => ({
    pieces: compileAt(name, () =>
      isPlot ? [compilePlot(definition, context)] : compilePieces(definition[name] as Source, kind, names),
    ),
    when: when === undefined ? when : compileAt('when', () => requireType(compileOne(when, names), 'condition')),
    settings: Object.entries(kind.settings)
      .filter(([key]) => definition[key] !== undefined)
      .map(([key, setting]) => [key, compileAt(key, () => compileSetting(setting, definition[key], context))] as const),
  }));
  // The name of a point is not a symbol, though a step for an area may well be called A too.
  const isName = ['point', 'section', 'hinge'].includes(name) && /^[A-Z]$/.test(String(definition.label));
  const caption = compileAt('label', () =>
    isName ? [labeller.compileText(String(definition.label))] : labeller.compileCaption(definition.label),
  );
  return { ...compiled, kind, place: document.place(), caption, side, times, counter, isPlot };
}

/** Returns every line of text that a part prints. */
export function listPartTexts({ caption, settings }: CompiledPart): Caption {
  return [...caption, ...settings.flatMap(([, setting]) => ('captions' in setting ? setting.captions.flat() : []))];
}
