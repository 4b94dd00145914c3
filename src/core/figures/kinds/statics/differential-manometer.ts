import { choice, defineFigure, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawHeightDimension,
  drawLeader,
  drawUTube,
  joinSentences,
  setLettering,
} from '../../parts/index.js';
import {
  BEND,
  describeLiquid,
  describeOffset,
  drawBalanceLevel,
  drawPipeLimb,
  LEAST_LEG,
  letterSurface,
  OUTSIDE,
  scaleColumnHeight,
  WALL,
} from './pipe-limb.js';

const inputs = {
  /** The height from the higher gauge surface to the centre of the pipe on its side. */
  higher: measure('m'),
  /** The height of the higher gauge surface above the lower. */
  reading: measure('m'),
  /** The height from the lower gauge surface to the centre of the pipe on its side. */
  lower: measure('m'),
  /** The pipe whose limb has the higher gauge surface. The default is A. */
  higherIn: optional(choice('A', 'B')),
  /** An upright U-tube, the default, hangs below the pipes; an inverted one stands above them. */
  tube: optional(choice('upright', 'inverted')),
  liquidA: words(),
  liquidB: words(),
  gaugeLiquid: words(),
  sgA: optional(measure('')),
  sgB: optional(measure('')),
  sgGauge: optional(measure('')),
  /** A label for the reading in place of its symbol, for a concept question, which has no symbols. */
  readingLabel: optional(words()),
  /** Whether to mark the point Z, which is level with the gauge surface nearer the bend and lies in the other limb. */
  balanceLevel: optional(choice('marked')),
};
type Manometer = Values<typeof inputs>;

/** Returns, for pipes A and B, the height from the pipe's centre to the gauge surface in its own limb. */
function getLegs({ higher, lower, higherIn }: Manometer): [legA: Measure, legB: Measure] {
  return higherIn === 'B' ? [lower, higher] : [higher, lower];
}

/**
 * Returns a false reading to draw, so that a student who is asked for the reading cannot measure it from the picture.
 * The false reading keeps the levels in their true order.
 */
function disguiseReading(reading: number, far: number, near: number): number {
  const thresholds = [0, Math.max(0, near - far), near];
  if (thresholds.some((threshold) => Math.abs(threshold - reading) < 1e-9)) return reading;
  const below = thresholds.findLast((threshold) => threshold < reading) ?? 0;
  const above = thresholds.find((threshold) => threshold > reading) ?? 1.6 * near;
  return (below + above) / 2;
}

/**
 * Returns the distances in pixels from the gauge surface that is nearer the bend to the other surface and to the two
 * pipes. They are to scale unless one is too short to draw. Even then the levels keep their true order, since a student
 * reads that order from the picture.
 */
function layOutLevels(farLeg: Measure, reading: Measure, nearLeg: Measure) {
  const h1 = Math.abs(farLeg.si);
  const size = Math.abs(reading.si);
  const h3 = Math.abs(nearLeg.si);
  const h2 = reading.symbol && !reading.text ? disguiseReading(size, h1, h3) : size;
  const tallest = Math.max(h1 + h2, h3);
  const scaleHeight = (height: number) => scaleColumnHeight(tallest) * clampProportion(height, tallest);
  const surface = Math.max(scaleHeight(h2), h2 >= Math.min(h1, h3) ? LEAST_LEG + 6 : 10);
  const leg = Math.max(scaleHeight(h1), h1 >= h2 ? surface : 0, LEAST_LEG);
  const pipe = surface * clampProportion(h3, h2) + leg * clampProportion(h3 - h2, h1) + scaleHeight(h3 - h2 - h1);
  return { far: { surface, pipe: surface + leg }, near: { surface: 0, pipe: Math.max(pipe, LEAST_LEG) } };
}

function drawSvg(values: Manometer): string {
  const { reading, higherIn, tube, liquidA, liquidB, gaugeLiquid, sgA, sgB, sgGauge, readingLabel, balanceLevel } =
    values;
  const canvas = new Canvas();
  const readingCaption = readingLabel ?? reading;
  const down = tube === 'inverted' ? -1 : 1;
  const [legA, legB] = getLegs(values);
  const nearIsA = (higherIn === 'B') === down > 0;
  const { far, near } = nearIsA ? layOutLevels(legB, reading, legA) : layOutLevels(legA, reading, legB);
  const levelA = nearIsA ? near : far;
  const levelB = nearIsA ? far : near;
  const span = Math.max(110, setLettering(readingCaption).width + 46);
  const sameLiquid = liquidA === liquidB && sgA?.si === sgB?.si;

  const limbA = drawPipeLimb(canvas, {
    name: 'A',
    elbow: [0, -down * levelA.pipe],
    out: -1,
    down,
    fill: 'light',
    liquid: [liquidA, sgA],
  });
  const limbB = drawPipeLimb(canvas, {
    name: 'B',
    elbow: [span, -down * levelB.pipe],
    out: 1,
    down,
    fill: sameLiquid ? 'light' : 'stipple',
    liquid: [liquidB, sgB],
  });
  const left = -down * levelA.surface;
  const right = -down * levelB.surface;
  drawUTube(canvas, {
    left: { ...limbA, surface: left },
    right: { ...limbB, surface: right },
    bend: down * BEND,
    fill: down > 0 ? 'dark' : 'hatch',
  });

  letterSurface(canvas, nearIsA ? 'X' : 'Y', [0, left], -1);
  letterSurface(canvas, nearIsA ? 'Y' : 'X', [span, right], 1);
  drawHeightDimension(canvas, legA, limbA.centre, [-WALL, left], { x: -OUTSIDE, side: 'left' });
  drawHeightDimension(canvas, legB, limbB.centre, [span + WALL, right], { x: span + OUTSIDE, side: 'right' });
  // The reading and the gauge liquid's name stand by the limb with the longer column of that liquid.
  const x = nearIsA ? span : 0;
  const inwards = nearIsA ? -1 : 1;
  const readingX = x + inwards * 24;
  // The dashed level takes the place of the extension line from X.
  const leftX = balanceLevel && nearIsA ? readingX : WALL;
  const rightX = balanceLevel && !nearIsA ? readingX : span - WALL;
  drawHeightDimension(canvas, readingCaption, [leftX, left], [rightX, right], {
    x: readingX,
    side: nearIsA ? 'left' : 'right',
  });
  if (balanceLevel) drawBalanceLevel(canvas, [span - x, 0], x, down > 0 ? 'white' : 'black');
  drawLeader(canvas, [gaugeLiquid, sgGauge], [x, down * 10], [x - inwards * 26, down * 16]);
  return canvas.toSvg();
}

function describeFigure(values: Manometer): string {
  const { reading, higherIn, tube, liquidA, liquidB, gaugeLiquid, sgA, sgB, sgGauge, readingLabel, balanceLevel } =
    values;
  const [legA, legB] = getLegs(values);
  const isInverted = tube === 'inverted';
  const shape = isInverted ? 'an inverted' : 'a';
  const towards = isInverted ? 'up' : 'down';
  const way = isInverted ? 'below' : 'above';
  const readingWay = higherIn === 'B' ? 'below' : 'above';
  const readingOffset = readingLabel ? `${readingLabel} ${readingWay}` : describeOffset(reading, readingWay);
  return joinSentences(
    `Two pipes, seen end on, are joined by ${shape} U-tube manometer that holds ${describeLiquid([gaugeLiquid, sgGauge])}.`,
    `Pipe A, on the left, carries ${describeLiquid([liquidA, sgA])} and pipe B, on the right, carries ${describeLiquid([liquidB, sgB])};`,
    `each liquid fills its own limb ${towards} to the gauge liquid.`,
    `The centre of A is ${describeOffset(legA, way)} the gauge surface in the left limb.`,
    `That surface is ${readingOffset} the gauge surface in the right limb.`,
    `The centre of B is ${describeOffset(legB, way)} the gauge surface in the right limb.`,
    `The ${isInverted ? 'higher' : 'lower'} gauge surface is marked X, and the other Y.`,
    balanceLevel && 'The point Z is level with X, in the limb that holds Y.',
  );
}

export const differentialManometer = defineFigure({
  kind: 'differential-manometer',
  summary: 'A U-tube, upright or inverted, between pipes A and B, with the higher gauge surface in either limb.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
