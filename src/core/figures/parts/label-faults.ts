// Tells whoever is checking a problem about labels that could not be placed clear. A figure is drawn all the same.

import { findBoundingBox, pointBetween } from './geometry.js';
import { type Lettering, quoteLettering } from './lettering.js';
import { type Outline, overlapsArea } from './placement.js';

export interface PlacedLabel {
  readonly lettering: Lettering;
  readonly outline: Outline;
  readonly markup: string;
}

let collected: string[] | undefined;

/** Runs `draw`, and returns a sentence for each label of its figures that cannot be read. */
export function collectLabelFaults(draw: () => void): string[] {
  const faults: string[] = [];
  collected = faults;
  try {
    draw();
  } finally {
    collected = undefined;
  }
  return faults;
}

export function reportLabelFault(sentence: string): void {
  collected?.push(sentence);
}

/** Returns the middle of a label's outline, which its ink fills whatever the font. */
function shrinkToInk({ points }: Outline): Outline {
  const inner = points.map((point, index) => pointBetween(point, points[(index + 2) % 4] ?? point, 0.2));
  return { points: inner, box: findBoundingBox(inner) };
}

/** Reports the labels that are printed over one another. */
export function reportOverlaps(labels: readonly PlacedLabel[]): void {
  if (!collected) return;
  const inks = labels.map(({ outline }) => shrinkToInk(outline));
  for (const [index, { lettering }] of labels.entries()) {
    const other = labels.find((_, at) => at < index && overlapsArea(inks[index] as Outline, inks[at] as Outline));
    if (other) reportLabelFault(`The label ${quoteLettering(lettering)} lies on ${quoteLettering(other.lettering)}.`);
  }
}
