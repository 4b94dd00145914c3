import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawFlowArrow,
  drawGround,
  drawHeightDimension,
  joinSentences,
  makeRectangle,
  phraseMeasure,
  setLettering,
} from '../../parts/index.js';

const inputs = {
  speed: optional(measure('m/s')),
  thickness: optional(measure('m')),
  /** With `linear`, the velocities across the film are drawn. Leave it out if the question asks about them. */
  profile: optional(choice('linear')),
  /** The names of the moving surface and the fixed one. */
  plate: optional(words()),
  bed: optional(words()),
  liquid: optional(words()),
  viscosity: optional(measure('Pa s')),
  kinematicViscosity: optional(measure('m^2/s')),
  sg: optional(measure('')),
};
type Film = Values<typeof inputs>;

const PLATE = 12;
const PROFILE = { base: 24, length: 76 };

/** Draws velocities that fall in a straight line from the plate, at y = 0, to nothing at the bed. */
function drawProfile(canvas: Canvas, gap: number): void {
  const { base, length } = PROFILE;
  canvas.drawShape(
    [
      [base, 0],
      [base + length, 0],
      [base, gap],
    ],
    'white',
  );
  for (const fraction of [0.25, 0.5, 0.75]) {
    const y = gap * (1 - fraction);
    drawFlowArrow(canvas, [base, y], [base + length * fraction, y]);
  }
}

function drawSvg({ speed, thickness, profile, plate, bed, liquid, viscosity, kinematicViscosity, sg }: Film): string {
  const canvas = new Canvas();
  const contents = [liquid, viscosity, kinematicViscosity, sg];
  const { width, height } = setLettering(contents);
  const gap = Math.max(profile ? 56 : 34, height + 14);
  const start = profile ? PROFILE.base + PROFILE.length : 0;
  const end = Math.max(250, start + width + 30);
  canvas.fill(makeRectangle({ left: 0, top: 0, right: end, bottom: gap }), 'light');
  canvas.drawShape(makeRectangle({ left: 0, top: -PLATE, right: end, bottom: 0 }), 'hatch', 'wall');
  drawGround(canvas, [-32, gap], [end + 52, gap]);
  if (profile) drawProfile(canvas, gap);
  drawFlowArrow(canvas, [end, -PLATE / 2], [end + 46, -PLATE / 2]);
  canvas.label(speed, [[end + 46, -PLATE / 2], 'right']);
  canvas.label(plate || 'moving plate', [[end / 2, -PLATE - 1], 'above']);
  canvas.label(bed || 'fixed surface', [[end / 2, gap + 7], 'below']);
  canvas.label(contents, [[(start + end) / 2, gap / 2], 'centre']);
  drawHeightDimension(canvas, thickness, [0, 0], [-18, gap], { x: -18, side: 'left' });
  return canvas.toSvg();
}

function describeFigure(values: Film): string {
  const { speed, thickness, profile, plate, bed, liquid, viscosity, kinematicViscosity, sg } = values;
  return joinSentences(
    `A film of ${liquid || 'liquid'}${phraseMeasure(', of thickness ', thickness, ',')} lies between level surfaces.`,
    `The upper one, the ${plate || 'moving plate'}, slides to the right${phraseMeasure(' at ', speed)}.`,
    `The lower one, the ${bed || 'fixed surface'}, is at rest.`,
    profile && 'The velocity grows in a straight line from the lower surface to the upper one.',
    phraseMeasure('The dynamic viscosity is ', viscosity, '.'),
    phraseMeasure('The kinematic viscosity is ', kinematicViscosity, '.'),
    phraseMeasure('The specific gravity is ', sg, '.'),
  );
}

export const shearedFilm = defineFigure({
  kind: 'sheared-film',
  summary: 'A film of liquid between a sliding plate and a fixed surface, with its thickness exaggerated.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
