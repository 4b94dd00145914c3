import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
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
  /** The height of the pipe's centre above the gauge surface in its own limb. */
  leg: measure('m'),
  /** The height between the two gauge surfaces. */
  reading: measure('m'),
  /** The level of the surface in the open limb. It is `lower` when the pipe is under suction. */
  openSurface: choice('higher', 'lower'),
  liquid: words(),
  gaugeLiquid: words(),
  sg: optional(measure('')),
  sgGauge: optional(measure('')),
  /** Whether to mark the point Z, which is level with the gauge surface nearer the bend and lies in the other limb. */
  balanceLevel: optional(choice('marked')),
};
type Manometer = Values<typeof inputs>;

/** The length of empty tube above the higher gauge surface. */
const FREEBOARD = 26;

/**
 * Returns the two heights in pixels. They are to scale unless one is too short to draw, and the greater height is never
 * drawn shorter than the other.
 */
function layOutHeights({ leg, reading, openSurface }: Manometer) {
  const h1 = Math.abs(leg.si);
  const h2 = Math.abs(reading.si);
  const tallest = openSurface === 'lower' ? h1 + h2 : Math.max(h1, h2);
  const scaleHeight = (height: number) => scaleColumnHeight(tallest) * clampProportion(height, tallest);
  return { pipe: Math.max(scaleHeight(h1), LEAST_LEG), gauge: Math.max(scaleHeight(h2), 10) };
}

function drawSvg(values: Manometer): string {
  const { leg, reading, openSurface, liquid, gaugeLiquid, sg, sgGauge, balanceLevel } = values;
  const canvas = new Canvas();
  const { pipe, gauge } = layOutHeights(values);
  const inner = openSurface === 'higher' ? 0 : -gauge;
  const open = openSurface === 'higher' ? -gauge : 0;
  const span = Math.max(100, setLettering(reading).width + 46);
  const mouth = Math.min(inner - pipe, open - FREEBOARD);

  const limb = drawPipeLimb(canvas, {
    name: 'A',
    elbow: [0, inner - pipe],
    out: -1,
    down: 1,
    fill: 'light',
    liquid: [liquid, sg],
  });
  drawUTube(canvas, {
    left: { ...limb, surface: inner },
    right: { from: [[span, mouth]], surface: open, fill: 'white' },
    bend: BEND,
  });
  letterSurface(canvas, 'X', [0, inner], -1);
  canvas.label('open to the air', [[span, mouth], 'above']);

  drawHeightDimension(canvas, leg, limb.centre, [-WALL, inner], { x: -OUTSIDE, side: 'left' });
  const readingX = span - 24;
  // The dashed level takes the place of the extension line from the lower surface.
  const innerX = balanceLevel && openSurface === 'higher' ? readingX : WALL;
  const openX = balanceLevel && openSurface === 'lower' ? readingX : span - WALL;
  drawHeightDimension(canvas, reading, [innerX, inner], [openX, open], { x: readingX, side: 'left' });
  if (balanceLevel && openSurface === 'higher') drawBalanceLevel(canvas, [0, inner], span);
  if (balanceLevel && openSurface === 'lower') drawBalanceLevel(canvas, [span, open], 0);
  drawLeader(canvas, [gaugeLiquid, sgGauge], [span, 10], [span + 26, 16]);
  return canvas.toSvg();
}

function describeFigure(values: Manometer): string {
  const { leg, reading, openSurface, liquid, gaugeLiquid, sg, sgGauge, balanceLevel } = values;
  const placeOfZ = openSurface === 'higher' ? 'open limb, level with X' : 'left limb, level with the open surface';
  return joinSentences(
    `Pipe A, seen end on, carries ${describeLiquid([liquid, sg])}.`,
    `It is joined to the left limb of a U-tube manometer that holds ${describeLiquid([gaugeLiquid, sgGauge])},`,
    'and its liquid fills that limb down to the gauge liquid. The right limb is open to the air.',
    `The centre of A is ${describeOffset(leg, 'above')} the gauge surface in the left limb.`,
    'That surface is marked X.',
    `The surface in the open limb is ${describeOffset(reading, openSurface === 'higher' ? 'above' : 'below')} that surface.`,
    balanceLevel && `The point Z is in the ${placeOfZ}.`,
  );
}

export const openManometer = defineFigure({
  kind: 'open-manometer',
  summary: 'A U-tube with one limb joined to pipe A and the other open to the air, under pressure or suction.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
