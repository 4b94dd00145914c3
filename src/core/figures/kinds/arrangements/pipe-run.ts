import { defineFigure, list, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawCentreLine,
  drawDimension,
  drawFlowArrow,
  drawPipe,
  drawSectionTag,
  joinSentences,
  phraseMeasure,
  RIGHT,
  type Station,
  setLettering,
  TAG_RADIUS,
} from '../../parts/index.js';
import { drawOutletValve } from './outlet-valve.js';

const inputs = {
  stretches: list({
    length: measure('m'),
    /** The bore at the downstream end. A stretch is a cone if this differs from the bore of the one before it. */
    bore: measure('m'),
    name: optional(words()),
    /** The number or letter of a section that is marked halfway along the stretch. */
    section: optional(words()),
  }),
  /** The name of a valve at the outlet. Without a name there is no valve. */
  valve: optional(words()),
};
type PipeRun = Values<typeof inputs>;

const SPAN = 340;
const SHORTEST = 30;
const WIDEST = 46;
const DIMENSION_LEVEL = WIDEST / 2 + 14;
const TAG_LEVEL = -WIDEST / 2 - 18;

/** Lays the stretches out from left to right, each to scale unless its label needs more room. */
function layOutStretches({ stretches }: PipeRun) {
  const total = stretches.reduce((sum, { length }) => sum + length.si, 0);
  const largest = Math.max(...stretches.map(({ bore }) => bore.si));
  let end = 0;
  return stretches.map(({ length, bore, name, section }) => {
    const caption = [name, length, bore];
    const start = end;
    end += Math.max(SHORTEST, SPAN * clampProportion(length.si, total), setLettering(caption).width + 12);
    return { start, end, width: WIDEST * clampProportion(bore.si, largest, [0.25, 1]), caption, section };
  });
}

function drawSvg(values: PipeRun): string {
  const canvas = new Canvas();
  const stretches = layOutStretches(values);
  const first = stretches[0];
  const last = stretches.at(-1);
  if (!first || !last) throw new Error('A pipe run needs at least one stretch.');
  const stations: Station[] = [[0, first.width], ...stretches.map(({ end, width }): Station => [end, width])];
  const pipe = drawPipe(canvas, { start: [0, 0], direction: RIGHT, stations });
  drawCentreLine(canvas, pipe.axis(0), pipe.axis(last.end));
  drawFlowArrow(canvas, pipe.axis(-52), pipe.axis(-12));
  if (values.valve) drawOutletValve(canvas, values.valve, last.end, last.width);

  for (const { start, end, caption, section } of stretches) {
    const middle = (start + end) / 2;
    if (section) {
      drawSectionTag(canvas, section, [middle, TAG_LEVEL]);
      canvas.drawSegment([middle, TAG_LEVEL + TAG_RADIUS], pipe.lower(middle), 'dashed');
    }
    if (setLettering(caption).height === 0) continue;
    for (const x of [start, end]) canvas.drawSegment([x, pipe.lower(x)[1] + 3], [x, DIMENSION_LEVEL + 4], 'fine');
    const labelPoint = [middle, DIMENSION_LEVEL + 1] as const;
    drawDimension(canvas, caption, [start, DIMENSION_LEVEL], [end, DIMENSION_LEVEL], [labelPoint, 'below']);
  }
  return canvas.toSvg();
}

function describeFigure({ stretches, valve }: PipeRun): string {
  const sentences = stretches.map(({ length, bore, name, section }, index) => {
    const change = bore.si - (stretches[index - 1]?.bore ?? bore).si;
    const shape = ['narrows', 'has a constant bore', 'widens'][Math.sign(change) + 1];
    const subject = name ? `The ${name}` : `The ${index === 0 ? 'first' : 'next'} stretch`;
    return joinSentences(
      `${subject} ${shape}${phraseMeasure(' over a length ', length)}${phraseMeasure(', and ends with ', bore)}.`,
      section && `Section ${section} is halfway along it.`,
    );
  });
  return joinSentences(
    'Liquid flows from left to right through a straight, level pipe.',
    ...sentences,
    valve && `The flow leaves through the ${valve}.`,
  );
}

export const pipeRun = defineFigure({
  kind: 'pipe-run',
  summary: 'A level pipe of straight and tapered stretches, with their names, marked sections and a valve if wanted.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
