// Draws a problem's own drawing with one variant's numbers.
import { InputError, locateErrors } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import type { Axes } from '../../figures/drawing/axes.js';
import { type Placed, renderDrawing } from '../../figures/drawing/index.js';
import { setLabel, toPlainLabel } from '../../figures/drawing/label-text.js';
import type { Item, Setting } from '../../figures/drawing/part.js';
import { dropRepeats, flattenFinely } from '../../figures/drawing/paths.js';
import type { Picture } from '../../figures/figure.js';
import { reportLabelFault } from '../../figures/parts/label-faults.js';
import { type Lettering, quoteLettering } from '../../figures/parts/lettering.js';
import { type Corner, type Route, toPoint } from '../../figures/parts/route.js';
import type { Drawing } from '../../problem/drawing/compile.js';
import type { Caption } from '../../problem/drawing/labels.js';
import { listPartTexts } from '../../problem/drawing/parts.js';
import type { Scope } from '../../problem/formulas/compile.js';
import { type Filling, fillText } from '../../problem/text.js';
import { fitDrawing, type Projection } from './fit.js';
import { clipPlot, layOutGraph } from './graph.js';
import { refuseShape, type Shape } from './shapes.js';

type LookUp = (symbol: string) => Filling | undefined;

interface View {
  readonly projection: Projection;
  readonly axes?: Axes;
  readonly setCaption: (caption: Caption) => Lettering;
}

/** No coordinate or length may pass this many pixels, which bounds the work of hatching. */
const FARTHEST = 1500;

function projectRoute(route: Route, { projection: { x, y, scale }, axes }: View): Route {
  // The two scales of a graph differ, so an arc on it is no longer round.
  if (axes) return flattenFinely(route).map((point): Corner => [x(point[0]), y(point[1])]);
  return route.map(
    ([across, up, radius]): Corner => (radius ? [x(across), y(up), radius * scale] : [x(across), y(up)]),
  );
}

function projectNumber(value: number, type: Setting['type'], projection: Projection): number {
  if (type === 'angle') return ((value % 720) * Math.PI) / 180;
  return type === 'x' || type === 'y' ? projection[type](value) : value * projection.scale;
}

function placeShape(shape: Shape, view: View): Placed[] {
  const { part, numbers, isFirst } = shape;
  const assertOnPage = (values: readonly (number | undefined)[]): void => {
    for (const value of values) if (!(Math.abs(value ?? 0) <= FARTHEST)) refuseShape(shape, Number.isFinite(value));
  };
  const settings = part.settings.map(([name, setting]) => {
    if ('fixed' in setting) return [name, setting.fixed];
    if ('captions' in setting) return [name, setting.captions.map(view.setCaption)];
    const values = (numbers.get(name) ?? []).map((value) => projectNumber(value, setting.type, view.projection));
    assertOnPage(values);
    return [name, setting.type === 'lengths' || setting.type === 'profile' ? values : values[0]];
  });
  const projected = shape.pieces.map((piece) => projectRoute(piece, view));
  const runs = part.isPlot ? clipPlot(projected.flat().map(toPoint), view.axes).map((run) => [run]) : [projected];
  if (runs.length === 0 && isFirst && part.caption.length > 0)
    reportLabelFault(
      `The label ${quoteLettering(view.setCaption(part.caption))} is not printed, because no part of its plot can be seen.`,
    );
  const longest = runs.toSorted((a, b) => b.flat().length - a.flat().length)[0];
  return runs.map((pieces) => {
    for (const piece of pieces) for (const corner of piece) assertOnPage(corner);
    const item = {
      ...Object.fromEntries(settings),
      pieces,
      route: dropRepeats(pieces.flat()),
      points: pieces.map(([corner]) => toPoint(corner as Corner)),
      label: view.setCaption(isFirst && pieces === longest ? part.caption : []),
      side: part.side,
    };
    return { kind: part.kind, item: item as Item };
  });
}

/** Returns the author's description, followed by each label whose value it leaves out. */
function describeDrawing({ alt }: Drawing, shapes: readonly Shape[], lookUp: LookUp): string {
  const unsaid = shapes
    .flatMap(({ part }) => listPartTexts(part))
    .filter(({ symbols }) => symbols.some((symbol) => !alt.symbols.includes(symbol)))
    .map((text) => toPlainLabel(fillText(text, lookUp)));
  const description = toPlainLabel(fillText(alt, lookUp));
  return unsaid.length ? `${description} It is labelled with ${formatList([...new Set(unsaid)])}.` : description;
}

export function drawOwnFigure(drawing: Drawing, values: Scope, lookUp: LookUp): Picture {
  return locateErrors(drawing.place, () => {
    const setCaption = (caption: Caption): Lettering => setLabel(caption.map((text) => fillText(text, lookUp)));
    const { shapes, ...laidOut } = drawing.axes
      ? layOutGraph(drawing, drawing.axes, values, setCaption)
      : fitDrawing(drawing, values);
    const view: View = { ...laidOut, setCaption };
    const parts = shapes.flatMap((shape) => placeShape(shape, view));
    if (parts.length === 0 && !view.axes)
      throw new InputError('With these numbers, the figure draws nothing.', 'Give it a part that is always drawn.');
    return { svg: renderDrawing(parts, view.axes), description: describeDrawing(drawing, shapes, lookUp) };
  });
}
