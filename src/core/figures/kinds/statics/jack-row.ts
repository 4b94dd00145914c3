import { defineFigure, list, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  describeRise,
  drawHeightDimension,
  drawLeader,
  joinSentences,
  setLettering,
} from '../../parts/index.js';
import { type Cylinder, drawBlock, drawDownwardForce, drawJoinedCylinders, drawPiston } from './cylinders.js';

const inputs = {
  jacks: list({
    name: words(),
    /** The height of the ram's face above the plunger's, negative if it is below. */
    rise: measure('m'),
    /** A label for that height in place of its symbol, for a concept question, which has no symbols. */
    riseLabel: optional(words()),
  }),
};
type Row = Values<typeof inputs>;
type Jack = Row['jacks'][number];

const PLUNGER_BORE = 14;
const RAM_BORE = 50;
/** The distance from one jack's ram to the next one's plunger. */
const SPACING = 28;

/** Returns the y of the ram's face. The faces of all the plungers are at y = 0. */
function locateRamFace({ rise }: Jack): number {
  return -Math.sign(rise.si) * compressToPixels(rise.si, [0, 8], [16, 56]);
}

/** Draws one jack from x = `left`. Returns the cylinder of its ram. */
function drawJack(canvas: Canvas, jack: Jack, left: number, floor: number): Cylinder {
  const { name, rise, riseLabel } = jack;
  const height = rise.si ? (riseLabel ?? describeRise(rise).caption) : undefined;
  const small: Cylinder = { left, right: left + PLUNGER_BORE, face: 0 };
  const ramLeft = small.right + Math.max(66, setLettering(height).width + 34);
  const large: Cylinder = { left: ramLeft, right: ramLeft + RAM_BORE, face: locateRamFace(jack) };
  drawJoinedCylinders(canvas, small, large, floor);
  drawDownwardForce(canvas, drawPiston(canvas, small), undefined);
  drawBlock(canvas, drawPiston(canvas, large), 'load');
  if (rise.si === 0) canvas.drawSegment([small.right + 3, 0], [large.left - 3, 0], 'dashed');
  drawHeightDimension(canvas, height, [small.right, 0], [large.left, large.face], {
    x: small.right + 18,
    side: 'right',
  });
  canvas.label(name, [[(small.left + large.right) / 2, floor + 2], 'below']);
  return large;
}

function drawSvg({ jacks }: Row): string {
  const canvas = new Canvas();
  const floor = Math.max(0, ...jacks.map(locateRamFace)) + 30;
  let left = 0;
  for (const jack of jacks) {
    const ram = drawJack(canvas, jack, left, floor);
    if (jack === jacks.at(-1))
      drawLeader(canvas, 'ram', [ram.right - 6, ram.face - 7], [ram.right + 14, ram.face - 14]);
    left = ram.right + SPACING;
  }
  drawLeader(canvas, 'plunger', [4, -7], [-14, -14]);
  return canvas.toSvg();
}

function describeJack({ name, rise, riseLabel }: Jack): string {
  if (rise.si === 0) return `In ${name}, the faces of the plunger and the ram are at the same level.`;
  const way = rise.si < 0 ? 'below' : 'above';
  const offset = riseLabel ? `${riseLabel} ${way}` : describeRise(rise).words;
  return `In ${name}, the face of the ram is ${offset} the face of the plunger.`;
}

function describeFigure({ jacks }: Row): string {
  return joinSentences(
    'Hydraulic jacks of the same bores stand side by side.',
    'In each, a force pushes down on a narrow plunger, and a load rests on a wide ram.',
    ...jacks.map(describeJack),
  );
}

export const jackRow = defineFigure({
  kind: 'jack-row',
  summary: 'Up to three hydraulic jacks side by side, which differ in the height of the ram above the plunger.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
