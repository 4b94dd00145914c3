import { symbolToText } from '../../quantities/symbols.js';
import type { Measure } from '../figure.js';

/** What the measure's label says, as plain text: `D = 300 mm`, `D`, or nothing. */
export function stateMeasure(measure: Measure | undefined): string {
  if (!measure?.symbol) return '';
  return symbolToText(measure.symbol) + (measure.text ? ` = ${measure.text}` : '');
}

/** The label's words between `before` and `after`, or nothing at all if the measure has no label. */
export function phraseMeasure(before: string, measure: Measure | undefined, after = ''): string {
  const words = stateMeasure(measure);
  return words && before + words + after;
}

/** Joins a description, leaving out the sentences that did not apply. */
export function joinSentences(...all: readonly (string | false | undefined)[]): string {
  return all.filter(Boolean).join(' ');
}

/** A signed measure as a dimension shows it: the drawing gives the direction, and the label only the size. */
export function dropSign(measure: Measure): Measure {
  return { ...measure, si: Math.abs(measure.si), text: measure.text?.replace(/^[−+-]/, '') };
}
