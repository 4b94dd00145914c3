import { formatCount, formatList } from '../../../common/words.js';
import { choice, defineFigure, list, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  compressToPixels,
  drawDimension,
  drawDot,
  drawFlowArrow,
  drawHeightDimension,
  drawPipe,
  drawSectionTag,
  drawTank,
  joinSentences,
  phraseMeasure,
  RIGHT,
  type Station,
  setLettering,
  TAG_RADIUS,
} from '../../parts/index.js';
import { drawFreeJet, getSectionLetter } from './equipment.js';
import { describePoint, drawNamedPoint, END_POINT_INPUTS } from './named-points.js';

const inputs = {
  /** The height of the upper free surface above the lower one, or above the centre of a free outlet. */
  head: measure('m'),
  pipes: list({ length: measure('m'), bore: measure('m'), friction: optional(measure('')) }),
  outlet: choice('reservoir', 'jet'),
  flow: optional(measure('m^3/s')),
  /** With this option, both ends of every pipe are lettered: A and B, then C and D. */
  sections: optional(choice('lettered')),
  ...END_POINT_INPUTS,
};
type Pipeline = Values<typeof inputs>;

const TANK = 70;
const FREEBOARD = 11;
const THINNEST = 5;

/**
 * Lays the pipes out from left to right. Each gets the length that the widest label needs, and the spare length is
 * shared out by their true lengths.
 */
function layOutPipes({ pipes, sections }: Pipeline) {
  const captions = pipes.map(({ length, bore, friction }) => [length, bore, friction]);
  const least = Math.max(sections ? 116 : 60, ...captions.map((caption) => setLettering(caption).width + 14));
  const spare = Math.max(0, Math.min(460, 250 + 70 * pipes.length) - least * pipes.length);
  const shortest = Math.min(...pipes.map(({ length }) => length.si));
  const excess = pipes.map(({ length }) => length.si - 0.6 * shortest);
  const totalExcess = excess.reduce((sum, length) => sum + length, 0);
  const largest = Math.max(...pipes.map(({ bore }) => bore.si));
  const widest = compressToPixels(largest, [0.025, 0.6], pipes.length > 1 ? [24, 34] : [11, 26]);
  let end = 0;
  return pipes.map(({ bore }, index) => {
    const start = end;
    end += least + spare * clampProportion(excess[index] ?? 0, totalExcess);
    const ratio = clampProportion(bore.si, largest);
    // A bore is to scale down to a third of the largest. Below that, its width approaches `THINNEST`.
    const width = Math.max(widest * ratio, THINNEST + (widest - 3 * THINNEST) * Math.min(ratio, 1 / 3));
    return { start, end, width, caption: captions[index] };
  });
}

function drawOutflow(canvas: Canvas, x: number, bore: number): void {
  drawFreeJet(canvas, [x, 0], bore);
  canvas.label('free jet', [[x + 36, bore / 2 + 13], 'below']);
}

function drawSvg(values: Pipeline): string {
  const { head, outlet, flow, sections } = values;
  const canvas = new Canvas();
  const runs = layOutPipes(values);
  const first = runs[0];
  const last = runs.at(-1);
  if (!first || !last) throw new Error('A pipeline figure needs at least one pipe.');
  const half = Math.max(...runs.map(({ width }) => width)) / 2;
  const floor = half + 24;
  const lower = outlet === 'jet' ? 0 : -half - 18;
  const upper = -half - 18 - compressToPixels(head.si, [0.5, 60], [41, 80]);

  const makeReservoir = (left: number, surface: number) =>
    ({ left, right: left + TANK, top: surface - FREEBOARD, bottom: floor, surface }) as const;
  drawTank(canvas, { ...makeReservoir(-TANK, upper), openings: { right: { y: 0, bore: first.width } } });
  if (outlet === 'jet') drawOutflow(canvas, last.end, last.width);
  else {
    const openings = { left: { y: 0, bore: last.width } };
    drawTank(canvas, { ...makeReservoir(last.end, lower), openings, symbolX: last.end + TANK - 18 });
  }
  const stations = runs.flatMap(({ start, end, width }): Station[] => [
    [start, width],
    [end, width],
  ]);
  drawPipe(canvas, { start: [0, 0], direction: RIGHT, stations });

  const below = half + 14;
  runs.forEach(({ start, end, width, caption }, index) => {
    drawDimension(canvas, caption, [start, below], [end, below], [[(start + end) / 2, below + 1], 'below']);
    const next = runs[index + 1];
    if (next || outlet === 'jet')
      canvas.drawSegment([end, Math.max(width, next?.width ?? 0) / 2 + 3], [end, below + 4], 'fine');
  });

  const sectionPositions = sections ? runs.flatMap(({ start, end }) => [start + 13, end - 13]) : [];
  for (const [index, along] of sectionPositions.entries()) {
    drawSectionTag(canvas, getSectionLetter(index), [along, -half - 16]);
    canvas.drawSegment([along, -half - 16 + TAG_RADIUS], [along, 0], 'fine');
    drawDot(canvas, [along, 0]);
  }

  drawNamedPoint(canvas, values.startPoint, [15 - TANK, upper]);
  if (outlet === 'jet') drawNamedPoint(canvas, values.endPoint, [last.end, 0], [sections ? 10 : 0, -half - 16]);
  else drawNamedPoint(canvas, values.endPoint, [last.end + 39, lower]);

  const x = last.end + (outlet === 'jet' ? 70 : 24);
  drawHeightDimension(canvas, head, [0, upper], [outlet === 'jet' ? last.end - 14 : x, lower], { x, side: 'left' });

  const middle = Math.max(first.end / 2, setLettering(flow).width / 2 + 10);
  // A labelled arrow has no room between the sections' letters, so it goes over them.
  const above = -half - (sections && flow ? 32 : 9);
  drawFlowArrow(canvas, [middle - 20, above], [middle + 20, above]);
  canvas.label(flow, [[middle, above - 2], 'above']);
  return canvas.toSvg();
}

function describeFigure({ head, pipes, outlet, flow, sections, startPoint, endPoint }: Pipeline): string {
  const hasSeveral = pipes.length > 1;
  const pipeSentences = pipes.map(({ length, bore, friction }, index) => {
    const facts = [
      phraseMeasure('length ', length),
      phraseMeasure('bore ', bore),
      phraseMeasure('friction factor ', friction),
    ].filter(Boolean);
    const previousBore = pipes[index - 1]?.bore ?? bore;
    const change = bore.si - previousBore.si;
    return joinSentences(
      change !== 0 && `A sudden ${change > 0 ? 'enlargement' : 'contraction'} leads into pipe ${index + 1}.`,
      facts.length > 0 && `${hasSeveral ? `Pipe ${index + 1}` : 'The pipe'} has ${formatList(facts)}.`,
      sections &&
        `Section ${getSectionLetter(2 * index)} is just inside its upstream end and section ${getSectionLetter(2 * index + 1)} just inside its downstream end.`,
    );
  });
  const isJet = outlet === 'jet';
  const destination = isJet
    ? 'and leaves as a free jet into the air'
    : 'into a lower open reservoir, which it enters below the surface';
  const datum = isJet ? 'the centre of the outlet' : 'that of the lower one';
  return joinSentences(
    `Liquid flows${phraseMeasure(' at a rate ', flow)} from an open reservoir on the left,`,
    `through ${hasSeveral ? `${formatCount(pipes.length, 'pipe')} in series` : 'a single pipe'}, ${destination}.`,
    `The surface of the ${isJet ? '' : 'upper '}reservoir is ${phraseMeasure('a height ', head, ' ')}above ${datum}.`,
    ...pipeSentences,
    describePoint(startPoint, `on the ${isJet ? '' : 'upper '}surface`),
    describePoint(endPoint, isJet ? 'at the centre of the outlet' : 'on the lower surface'),
  );
}

export const pipeline = defineFigure({
  kind: 'pipeline',
  summary: 'One to three pipes in series from a reservoir to a lower reservoir or a free jet.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
