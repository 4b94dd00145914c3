// The figures of one long pipe between two reservoirs share these inputs, drawings and sentences.
import { formatList } from '../../../common/words.js';
import { type Measure, measure, optional } from '../../figure.js';
import { type Canvas, drawTank, phraseMeasure } from '../../parts/index.js';

export const PIPE_INPUTS = {
  /** The height of the upper free surface above the lower one. */
  head: measure('m'),
  /** The length of the whole pipe. */
  length: measure('m'),
  bore: measure('m'),
  friction: optional(measure('')),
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

export const describeLevels = (head: Measure): string =>
  `The upper surface is ${phraseMeasure('a height ', head, ' ')}above the lower one.`;
