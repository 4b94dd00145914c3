// Draws the closed vessel that several figures put their instruments on.
import {
  type Canvas,
  type Caption,
  drawDialGauge,
  makeRectangle,
  type Route,
  setLettering,
  UP,
} from '../../parts/index.js';

const CORNER = 14;
const LEG = 9;

interface Opening {
  readonly y: number;
  readonly bore: number;
}

interface Vessel {
  readonly left: number;
  /** The y of the floor on which its legs stand. */
  readonly floor: number;
  readonly height: number;
  readonly name: string;
  /** The label of a dial gauge on its top. There is no gauge if the label is empty. */
  readonly dial: Caption;
  readonly openings?: Partial<Record<'left' | 'right', Opening>>;
}

export const measureVesselWidth = (name: string): number => Math.max(112, setLettering(name).width + 24);

export function drawClosedVessel(canvas: Canvas, { left, floor, height, name, dial, openings = {} }: Vessel): void {
  const right = left + measureVesselWidth(name);
  const middle = (left + right) / 2;
  const bottom = floor - LEG;
  const top = bottom - height;
  for (const side of ['left', 'right'] as const) {
    const x = side === 'left' ? left : right;
    const opening = openings[side];
    const upper: Route = [
      [middle, top],
      [x, top, CORNER],
    ];
    const lower: Route = [
      [x, bottom, CORNER],
      [middle, bottom],
    ];
    if (opening) {
      canvas.drawLine([...upper, [x, opening.y - opening.bore / 2]], 'wall');
      canvas.drawLine([[x, opening.y + opening.bore / 2], ...lower], 'wall');
    } else canvas.drawLine([...upper, ...lower], 'wall');
  }
  for (const x of [left + 24, right - 24])
    canvas.drawShape(makeRectangle({ left: x - 4, right: x + 4, top: bottom, bottom: floor }), 'white');
  canvas.label(name, [[middle, (top + bottom) / 2], 'centre']);
  if (setLettering(dial).height > 0) canvas.label(dial, [drawDialGauge(canvas, [middle, top], UP, 9), 'above']);
}
