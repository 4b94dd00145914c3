import type { Measure } from '../../figure.js';
import {
  type Canvas,
  type Caption,
  dimension,
  moved,
  type Point,
  sectionTag,
  stated,
  TAG_RADIUS,
  towards,
} from '../../parts/index.js';

const STEM = 16;

/** A bore from wall to wall. Its line runs on past `to` to the section's tag, and the caption stands beyond that. */
export function taggedSection(canvas: Canvas, name: string, caption: Caption, from: Point, to: Point): void {
  const outwards = towards(from, to);
  const tag = moved(to, outwards, STEM + TAG_RADIUS);
  const upwards = outwards[1] < 0;
  canvas.rule(to, moved(to, outwards, STEM), 'fine');
  sectionTag(canvas, name, tag);
  dimension(canvas, caption, from, to, [
    [tag[0], tag[1] + (upwards ? -1 : 1) * TAG_RADIUS],
    upwards ? 'above' : 'below',
  ]);
}

/** `section 1 (D_1 = 300 mm, V_1 = 2 m/s)`, for a description. */
export function sectionInWords(name: string, ...measures: readonly (Measure | undefined)[]): string {
  const labels = measures.map(stated).filter(Boolean).join(', ');
  return `section ${name}${labels && ` (${labels})`}`;
}
