import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  compressToPixels,
  describeRise,
  drawBoreDimension,
  drawDimension,
  drawHeightDimension,
  drawLeader,
  joinSentences,
  phraseMeasure,
  setLettering,
} from '../../parts/index.js';
import { type Cylinder, drawBlock, drawDownwardForce, drawJoinedCylinders, drawPiston } from './cylinders.js';

const inputs = {
  plunger: measure('m'),
  ram: measure('m'),
  force: measure('N'),
  /** The load on the ram: either a force, drawn as an arrow, or a mass, drawn as a block. */
  load: optional(measure('N')),
  mass: optional(measure('kg')),
  /** The height of the ram's face above the plunger's, negative if it is below. */
  rise: optional(measure('m')),
  liquid: optional(words()),
};
type Jack = Values<typeof inputs>;

function drawSvg({ plunger, ram, force, load, mass, rise, liquid }: Jack): string {
  const canvas = new Canvas();
  const height = rise?.si ? describeRise(rise).caption : undefined;
  const step = rise?.si ? Math.sign(rise.si) * compressToPixels(rise.si, [0, 8], [10, 62]) : 0;
  const widest = compressToPixels(Math.max(ram.si, plunger.si), [0.03, 0.7], [104, 140]);
  const scaleBore = (bore: number) => widest * clampProportion(bore, Math.max(ram.si, plunger.si), [0.09, 1]);
  const gap = Math.max(130, setLettering(height).width + 56);
  const small: Cylinder = { left: -scaleBore(plunger.si), right: 0, face: 0 };
  const large: Cylinder = { left: gap, right: gap + scaleBore(ram.si), face: -step };
  const floor = Math.max(small.face, large.face) + 44;

  drawJoinedCylinders(canvas, small, large, floor);
  drawDownwardForce(canvas, drawPiston(canvas, small), force);
  const drawLoad = mass ? drawBlock : drawDownwardForce;
  drawLoad(canvas, drawPiston(canvas, large), [mass, load]);

  drawLeader(canvas, 'plunger', [small.left + 4, small.face - 7], [small.left - 20, small.face - 16]);
  drawLeader(canvas, 'ram', [large.right - 6, large.face - 7], [large.right + 20, large.face - 16]);
  drawLeader(canvas, liquid, [large.right - 10, floor - 9], [large.right + 20, floor - 15]);

  const plungerDimensionY = small.face + 20;
  const ramDimensionY = large.face + 13;
  drawBoreDimension(canvas, plunger, [small.right, plungerDimensionY], [small.left, plungerDimensionY], {
    stem: 17,
    side: 'left',
  });
  drawDimension(
    canvas,
    ram,
    [large.left, ramDimensionY],
    [large.right, ramDimensionY],
    [[(large.left + large.right) / 2, ramDimensionY], 'below'],
    [[(large.left + large.right) / 2, floor], 'below'],
  );
  if (step === 0) canvas.drawSegment([small.right + 3, 0], [large.left - 3, 0], 'dashed');
  drawHeightDimension(canvas, height, [small.right, small.face], [large.left, large.face], { x: 32, side: 'right' });
  return canvas.toSvg();
}

function describeFigure({ plunger, ram, force, load, mass, rise, liquid }: Jack): string {
  return joinSentences(
    `A hydraulic jack: two upright cylinders, joined at the bottom and full of ${liquid || 'liquid'}.`,
    `On the left, a force${phraseMeasure(' ', force)} pushes down on the plunger${phraseMeasure(', of bore ', plunger)}.`,
    `On the right, a load${phraseMeasure(' ', load)}${phraseMeasure(' of mass ', mass)} bears down on the ram${phraseMeasure(', of bore ', ram)}.`,
    rise?.si
      ? `The face of the ram is ${describeRise(rise).words} the face of the plunger.`
      : 'The faces of the plunger and the ram are at the same level.',
  );
}

export const jack = defineFigure({
  kind: 'jack',
  summary: 'A hydraulic jack: a force on a plunger holds a load on a ram that is level with it, higher or lower.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
