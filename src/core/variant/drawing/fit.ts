// Chooses the scale at which a drawing fills its room on the page.
import { type Box, findBoundingBox } from '../../figures/parts/geometry.js';
import { flattenRoute } from '../../figures/parts/route.js';
import type { Drawing } from '../../problem/drawing/compile.js';
import type { Scope } from '../../problem/formulas/compile.js';
import { listShapes, type Shape, startFrame } from './shapes.js';

export const PIXELS_PER_MM = 96 / 25.4;
export const PIXELS_PER_EM = 13;
const MOST_PASSES = 12;

/** Says where the drawing's own coordinates and lengths fall on the sheet, in pixels. */
export interface Projection {
  readonly x: (x: number) => number;
  readonly y: (y: number) => number;
  readonly scale: number;
}

function measureShapes(shapes: readonly Shape[]): Box {
  let { left, top, right, bottom } = findBoundingBox([]);
  for (const { pieces, numbers } of shapes) {
    // A pipe is counted as if it were level, which most are.
    const half = Math.max(0, ...(numbers.get('bore') ?? [])) / 2;
    for (const piece of pieces) {
      for (const corner of piece.some((each) => each[2]) ? flattenRoute(piece) : piece) {
        if (!Number.isFinite(corner[0] + corner[1] + half)) continue;
        left = Math.min(left, corner[0]);
        right = Math.max(right, corner[0]);
        top = Math.min(top, corner[1] - half);
        bottom = Math.max(bottom, corner[1] + half);
      }
    }
  }
  return { left, top, right, bottom };
}

/**
 * Returns the shapes at the scale that fits. Sizes in `em` depend on the scale, and the scale on them, so the two are
 * worked out in turn until they agree.
 */
export function fitDrawing(drawing: Drawing, values: Scope): { shapes: Shape[]; projection: Projection } {
  const listShapesAt = (em: number): Shape[] => listShapes(drawing, startFrame(drawing, values, em));
  function findEm(shapes: readonly Shape[]): number {
    const { left, top, right, bottom } = measureShapes(shapes);
    return (PIXELS_PER_EM / PIXELS_PER_MM) * Math.max((right - left) / drawing.width, (bottom - top) / drawing.height);
  }
  let shapes = listShapesAt(0);
  let em = findEm(shapes);
  // A drawing that has no size but in `em` has its scale already.
  const isToScale = em > 0;
  if (!isToScale) em = 1;
  for (let pass = 1; drawing.usesEm; pass++) {
    shapes = listShapesAt(em);
    const next = isToScale && pass < MOST_PASSES ? findEm(shapes) : em;
    if (!(Math.abs(next / em - 1) > 0.01)) break;
    em = next;
  }
  const scale = PIXELS_PER_EM / em;
  const { left, bottom } = measureShapes(shapes);
  return { shapes, projection: { x: (x) => (x - left) * scale, y: (y) => (bottom - y) * scale, scale } };
}
