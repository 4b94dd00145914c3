import { defineFigure, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressed,
  type Fill,
  GAUGE_BORE,
  heightDimension,
  leader,
  lettered,
  type Point,
  phrase,
  pipeEnd,
  pointMark,
  proportion,
  sentences,
  uTube,
} from '../../parts/index.js';

const inputs = {
  /** Pipe A's centre above the higher gauge surface, which is in A's limb. */
  higher: measure('m'),
  /** The higher gauge surface above the lower. */
  reading: measure('m'),
  /** Pipe B's centre above the lower gauge surface, which is in B's limb. */
  lower: measure('m'),
  liquidA: words(),
  liquidB: words(),
  gaugeLiquid: words(),
  sgA: optional(measure('')),
  sgB: optional(measure('')),
  sgGauge: optional(measure('')),
};
type Manometer = Values<typeof inputs>;

const RADIUS = 16;
/** From a limb out to the centre of its pipe. */
const REACH = 42;
/** An extension line has to pass under each pipe. */
const LEAST_LEG = RADIUS + 8;

/**
 * Heights in pixels above the lower gauge surface. They are to scale unless one is too short to draw; even then
 * B keeps its true place in the order of levels, since a student reads that from the picture.
 */
function levels({ higher, reading, lower }: Manometer) {
  const [h1, h2, h3] = [Math.abs(higher.si), Math.abs(reading.si), Math.abs(lower.si)];
  const tallest = Math.max(h1 + h2, h3);
  const scaled = (height: number) => compressed(tallest, [0.1, 2], [100, 130]) * proportion(height, tallest);
  const surface = Math.max(scaled(h2), h2 >= Math.min(h1, h3) ? LEAST_LEG + 6 : 10);
  const leg = Math.max(scaled(h1), h1 >= h2 ? surface : 0, LEAST_LEG);
  const b = surface * proportion(h3, h2) + leg * proportion(h3 - h2, h1) + scaled(h3 - h2 - h1);
  return { surface, a: surface + leg, b: Math.max(b, LEAST_LEG) };
}

function drawing(values: Manometer): string {
  const { higher, reading, lower, liquidA, liquidB, gaugeLiquid, sgA, sgB, sgGauge } = values;
  const canvas = new Canvas();
  const level = levels(values);
  const span = Math.max(110, lettered(reading).width + 46);
  const sameLiquid = liquidA === liquidB && sgA?.si === sgB?.si;

  const limb = (name: string, x: number, y: number, fill: Fill, liquid: [string, Measure | undefined]) => {
    const out = x === 0 ? -1 : 1;
    const centre: Point = [x + out * REACH, y];
    const mouth = pipeEnd(canvas, centre, { radius: RADIUS, angle: out < 0 ? 0 : Math.PI, bore: GAUGE_BORE, fill });
    pointMark(canvas, centre);
    canvas.label(name, [[centre[0], y - RADIUS], 'above']);
    leader(canvas, liquid, [centre[0] + out * 8, y - 6], [centre[0] + out * 28, y - 22]);
    return { centre, from: [mouth, [x, y, 11]] as const, fill };
  };
  const a = limb('A', 0, -level.a, 'light', [liquidA, sgA]);
  const b = limb('B', span, -level.b, sameLiquid ? 'light' : 'stipple', [liquidB, sgB]);
  const bend = 30;
  uTube(canvas, { left: { ...a, surface: -level.surface }, right: { ...b, surface: 0 }, bend });

  const [wall, outside] = [GAUGE_BORE / 2, REACH + RADIUS + 14];
  heightDimension(canvas, higher, a.centre, [-wall, -level.surface], { x: -outside, side: 'left' });
  heightDimension(canvas, lower, b.centre, [span + wall, 0], { x: span + outside, side: 'right' });
  heightDimension(canvas, reading, [wall, -level.surface], [span - wall, 0], { x: 24, side: 'right' });
  leader(canvas, [gaugeLiquid, sgGauge], [0, 10], [-26, 16]);
  return canvas.svg();
}

function description({ higher, reading, lower, liquidA, liquidB, gaugeLiquid, sgA, sgB, sgGauge }: Manometer): string {
  const named = (liquid: string, sg: Measure | undefined) => liquid + phrase(' (specific gravity ', sg, ')');
  const above = (height: Measure) => `${phrase('a height ', height, ' ')}above`;
  return sentences(
    `Two pipes, seen end on, are joined by a U-tube manometer that holds ${named(gaugeLiquid, sgGauge)}.`,
    `Pipe A, on the left, carries ${named(liquidA, sgA)} and pipe B, on the right, carries ${named(liquidB, sgB)};`,
    'each liquid fills its own limb down to the gauge liquid.',
    `The centre of A is ${above(higher)} the gauge surface in the left limb.`,
    `That surface is ${above(reading)} the gauge surface in the right limb.`,
    `The centre of B is ${above(lower)} the gauge surface in the right limb.`,
  );
}

export const differentialManometer = defineFigure({
  kind: 'differential-manometer',
  summary: 'A U-tube between pipes A and B, with the gauge liquid standing higher in the limb from A.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
