import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clamp,
  drawGround,
  drawLeader,
  drawTank,
  joinSentences,
  makeCircle,
  phraseMeasure,
  type Route,
  setLettering,
} from '../../parts/index.js';
import { drawScale } from './shapes.js';

const inputs = {
  /** The specific gravity that the hydrometer shows. */
  sg: measure(''),
  /** The volume of liquid in the tank that the sample came from. Without it, no tank is drawn. */
  volume: optional(measure('m^3')),
  liquid: optional(words()),
};
type Hydrometer = Values<typeof inputs>;

const JAR = 25;
const SURFACE = -92;
const STEM = 56;

/** Draws the hydrometer with the top of its stem at y = `top`. */
function drawFloat(canvas: Canvas, top: number): void {
  const shoulder = top + STEM;
  const outline: Route = [
    [0, top],
    [3, top, 2],
    [3, shoulder],
    [9, shoulder + 7, 6],
    [9, shoulder + 33, 8],
    [3, shoulder + 41],
    [-3, shoulder + 41],
    [-9, shoulder + 33, 8],
    [-9, shoulder + 7, 6],
    [-3, shoulder],
    [-3, top, 2],
    [0, top],
  ];
  canvas.drawShape(outline, 'white');
  canvas.drawShape(makeCircle([0, shoulder + 44], 5), 'dark');
  drawScale(canvas, [-3, top + 6], { count: 12, spacing: 4, length: 4.5 });
}

/** Draws the jar. The line of the surface stops at the stem, which stands in front of it. */
function drawJar(canvas: Canvas): void {
  const traceWall = (top: number): Route => [
    [-JAR, top],
    [-JAR, 0],
    [JAR, 0],
    [JAR, top],
  ];
  canvas.fill(traceWall(SURFACE), 'light');
  canvas.drawLine(traceWall(SURFACE - 14), 'wall');
  for (const side of [-1, 1]) canvas.drawSegment([side * 3, SURFACE], [side * JAR, SURFACE]);
}

function drawSvg({ sg, volume, liquid }: Hydrometer): string {
  const canvas = new Canvas();
  // A hydrometer floats higher in a denser liquid.
  const top = SURFACE - clamp(38 + 24 * (sg.si - 1), 28, 48);
  drawJar(canvas);
  drawFloat(canvas, top);
  drawLeader(canvas, ['hydrometer', sg], [3, top + 10], [JAR + 16, top + 6]);
  drawLeader(canvas, volume ? 'sample' : liquid, [JAR - 8, -30], [JAR + 16, -38]);

  const contents = [liquid, volume];
  const right = -JAR - 44;
  const left = right - Math.max(140, setLettering(contents).width + 20);
  if (volume) {
    drawTank(canvas, { left, right, top: -112, bottom: 0, surface: -94 });
    canvas.label(contents, [[(left + right) / 2, -44], 'centre']);
  }
  drawGround(canvas, [(volume ? left : -JAR) - 14, 0], [JAR + 14, 0]);
  return canvas.toSvg();
}

function describeFigure({ sg, volume, liquid }: Hydrometer): string {
  const name = liquid || 'liquid';
  return joinSentences(
    volume && `A tank holds ${name}${phraseMeasure(' of volume ', volume)}.`,
    `A hydrometer floats upright in a jar that holds a sample of the ${name}.`,
    phraseMeasure('It shows a specific gravity ', sg, '.'),
  );
}

export const hydrometer = defineFigure({
  kind: 'hydrometer',
  summary: 'A hydrometer that floats in a jar of liquid, alone or beside the tank that the sample came from.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
