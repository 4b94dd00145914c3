import { defineFigure, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  type Caption,
  compressToPixels,
  describeRise,
  drawGround,
  drawHeightDimension,
  drawLeader,
  drawUTube,
  GAUGE_BORE,
  joinSentences,
  makeRectangle,
  phraseMeasure,
  setLettering,
} from '../../parts/index.js';
import { drawBarometer } from './barometer.js';
import { phraseCaption } from './captions.js';
import { drawClosedVessel, measureVesselWidth } from './closed-vessel.js';

const inputs = {
  vessel: words(),
  /** Words for the dial gauge, such as `absolute`. The dial is drawn if it has words or a pressure. */
  gauge: optional(words()),
  pressure: optional(measure('Pa')),
  atmosphere: optional(measure('Pa')),
  /** The diameter of a flat, round cover in the wall. */
  cover: optional(measure('m')),
  coverName: optional(words()),
  /** The reading of an open U-tube: the height of its open surface above the other, negative under suction. */
  head: optional(measure('m')),
  gaugeLiquid: optional(words()),
  sg: optional(measure('')),
  /** The height of the column of a mercury barometer. */
  barometer: optional(measure('m')),
  /** Words for that height, where it is not a length of the problem, such as `750 mmHg`. */
  barometerReading: optional(words()),
  sgBarometer: optional(measure('')),
};
type GaugedVessel = Values<typeof inputs>;

const TAPPING_Y = -98;
const BEND_Y = -10;
const LOWER_SURFACE_Y = -38;
const COVER = { halfHeight: 22, lap: 6, thickness: 6 };

/** Draws the cover over the opening in the left wall, which is at x = 0. */
function drawCover(canvas: Canvas, y: number, caption: Caption): void {
  const { halfHeight, lap, thickness } = COVER;
  const reach = halfHeight + lap;
  canvas.drawShape(makeRectangle({ left: -thickness, right: 0, top: y - reach, bottom: y + reach }), 'section');
  drawHeightDimension(canvas, caption, [-thickness, y - halfHeight], [-thickness, y + halfHeight], {
    x: -26,
    side: 'left',
  });
}

/** Draws a U-tube on the wall at x = `wall`. Returns the x of its open limb. */
function drawOpenTube(canvas: Canvas, wall: number, head: Measure, liquid: Caption): number {
  const { caption } = describeRise(head);
  const higher = LOWER_SURFACE_Y - (head.si === 0 ? 0 : compressToPixels(head.si, [0.1, 2], [24, 42]));
  const inner = wall + 30;
  const outer = inner + Math.max(70, setLettering(caption).width + 40);
  const mouth = TAPPING_Y - 10;
  const { left, right } = drawUTube(canvas, {
    left: {
      from: [
        [wall, TAPPING_Y],
        [inner, TAPPING_Y, 9],
        [inner, TAPPING_Y + 10],
      ],
      surface: head.si < 0 ? higher : LOWER_SURFACE_Y,
      fill: 'white',
    },
    right: { from: [[outer, mouth]], surface: head.si < 0 ? LOWER_SURFACE_Y : higher, fill: 'white' },
    bend: BEND_Y,
    fill: 'hatch',
  });
  const half = GAUGE_BORE / 2;
  drawHeightDimension(canvas, caption, [inner + half, left[1]], [outer - half, right[1]], {
    x: outer - 20,
    side: 'left',
  });
  canvas.label('open', [[outer, mouth], 'above']);
  const middle = (inner + outer) / 2;
  drawLeader(canvas, liquid, [middle, BEND_Y], [middle + 8, 5], 'below');
  return outer;
}

function drawSvg(values: GaugedVessel): string {
  const { vessel, gauge, pressure, atmosphere, cover, coverName, head, gaugeLiquid, sg, barometer } = values;
  const canvas = new Canvas();
  const width = measureVesselWidth(vessel);
  const height = head ? 112 : 92;
  const coverY = -9 - height / 2;
  drawClosedVessel(canvas, {
    left: 0,
    floor: 0,
    height,
    name: vessel,
    dial: [gauge, pressure],
    openings: {
      left: cover && { y: coverY, bore: 2 * COVER.halfHeight },
      right: head && { y: TAPPING_Y, bore: GAUGE_BORE },
    },
  });
  drawGround(canvas, [0, 0], [width, 0]);
  if (cover) drawCover(canvas, coverY, [coverName, cover]);
  const edge = head ? drawOpenTube(canvas, width, head, [gaugeLiquid, sg]) : width;
  if (barometer)
    drawBarometer(canvas, edge + 90, [values.barometerReading, barometer], ['mercury barometer', values.sgBarometer]);
  // Beside other instruments there is no room for the atmosphere, so it is named above them.
  const airY = head || barometer ? -166 : coverY;
  if (atmosphere) canvas.label(['atmosphere', atmosphere], [[width + 30, airY], 'right']);
  return canvas.toSvg();
}

function describeFigure(values: GaugedVessel): string {
  const { vessel, gauge, pressure, atmosphere, cover, coverName, head, gaugeLiquid, sg, barometer } = values;
  const dial = phraseCaption('A dial gauge on its top is labelled: ', gauge, pressure);
  return joinSentences(
    `A closed vessel, labelled ${vessel}.`,
    dial && `${dial}.`,
    cover &&
      `A flat, round ${coverName || 'cover'} closes an opening${phraseMeasure(' of diameter ', cover)} in its wall.`,
    head && `A U-tube${phraseCaption(' of ', gaugeLiquid, sg)} has one limb joined to the vessel and the other open.`,
    head && `The surface in the open limb is ${describeRise(head).words} the other surface.`,
    barometer && `A barometer${phraseCaption(' of ', 'mercury', values.sgBarometer)} stands beside the vessel.`,
    barometer && `Its column stands${phraseCaption(' ', values.barometerReading, barometer)} above its dish.`,
    phraseMeasure('The atmosphere outside is at ', atmosphere, '.'),
  );
}

export const gaugedVessel = defineFigure({
  kind: 'gauged-vessel',
  summary: 'A closed vessel with any of a dial gauge, a flat cover, an open U-tube and a barometer beside it.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
