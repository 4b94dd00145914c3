// Each run of text in a figure costs as much to print as a line of prose, so the labels are given fewer runs and tags.
import { lowered } from './lean-maths.js';

/** Figures below the line, and the plain text after them. */
const SUBSCRIPT = /<tspan font-size="[\d.]+" dy="3">(\d+)<\/tspan>(?:<tspan dy="-3">([^<]*)<\/tspan>|(?=<\/text>))/g;

/** A figure's alt text is read in place of its labels. The first stays tagged, or Chromium would drop the figure's tag. */
export function leanLabels(html: string): string {
  return html
    .replace(SUBSCRIPT, (_, figures, rest = '') => lowered(figures) + rest)
    .replaceAll('</text><text ', '</text><text aria-hidden="true" ');
}
