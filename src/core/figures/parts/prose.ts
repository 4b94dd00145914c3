import { symbolToText } from '../../quantities/symbols.js';
import type { Measure } from '../figure.js';

/** Returns the measure's label as plain text: `D = 300 mm`, `D`, or an empty string. */
export function stateMeasure(measure: Measure | undefined): string {
  if (!measure?.symbol) return '';
  return symbolToText(measure.symbol) + (measure.text ? ` = ${measure.text}` : '');
}

/** Returns the measure's label between `before` and `after`, or an empty string if the measure has no label. */
export function phraseMeasure(before: string, measure: Measure | undefined, after = ''): string {
  const words = stateMeasure(measure);
  return words && before + words + after;
}

/** Joins a description, leaving out the sentences that did not apply. */
export function joinSentences(...sentences: readonly (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(' ');
}

/**
 * Returns the measure without its sign, for a dimension: the drawing shows the direction, and the label only the size.
 */
export function dropSign(measure: Measure): Measure {
  return { ...measure, si: Math.abs(measure.si), text: measure.text?.replace(/^[−+-]/, '') };
}
