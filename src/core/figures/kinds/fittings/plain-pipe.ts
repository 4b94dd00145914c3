// The figures of one long pipe between two reservoirs share these inputs, drawings and sentences.
import { formatList } from '../../../common/words.js';
import { type Measure, measure, optional } from '../../figure.js';
import { type Canvas, drawTank, joinSentences, phraseMeasure } from '../../parts/index.js';
import { describePoint, END_POINT_INPUTS } from '../pipelines/named-points.js';

export const PIPE_INPUTS = {
  /** The height of the upper free surface above the lower one. */
  head: measure('m'),
  /** The length of the whole pipe. */
  length: measure('m'),
  bore: measure('m'),
  friction: optional(measure('')),
  ...END_POINT_INPUTS,
};

export const TANK = 70;
const FREEBOARD = 11;

interface Reservoir {
  /** The wall that the pipe joins. */
  readonly wall: 'left' | 'right';
  readonly x: number;
  readonly surface: number;
  readonly opening: { readonly y: number; readonly bore: number };
}

export function drawReservoir(canvas: Canvas, { wall, x, surface, opening }: Reservoir): void {
  const left = wall === 'left' ? x : x - TANK;
  const bottom = opening.y + opening.bore / 2 + 16;
  const openings = { [wall]: opening };
  drawTank(canvas, { left, right: left + TANK, top: surface - FREEBOARD, bottom, surface, openings });
}

/** Returns a sentence for a description, or an empty string if none of the three measures has a label. */
export function describePipe(name: string, length: Measure, bore: Measure, friction: Measure | undefined): string {
  const facts = [
    phraseMeasure('length ', length),
    phraseMeasure('bore ', bore),
    phraseMeasure('friction factor ', friction),
  ];
  return facts.some(Boolean) ? `${name} has ${formatList(facts.filter(Boolean))}.` : '';
}

/** Returns the sentences that say where the named points of the two surfaces are. */
export const describeSurfacePoints = (startPoint: string | undefined, endPoint: string | undefined): string =>
  joinSentences(describePoint(startPoint, 'on the upper surface'), describePoint(endPoint, 'on the lower surface'));

export const describeLevels = (head: Measure): string =>
  `The upper surface is ${phraseMeasure('a height ', head, ' ')}above the lower one.`;
