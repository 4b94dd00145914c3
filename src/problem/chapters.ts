import { didYouMean, InputError } from '../errors.js';
import { listed } from '../words.js';

/** The bank's chapters in teaching order: folder name and title. */
export const CHAPTERS: ReadonlyMap<string, string> = new Map([
  ['fluid-properties', 'Fluid properties'],
  ['pressure', 'Pressure'],
  ['statics', 'Statics: jacks and manometers'],
  ['bernoulli-and-meters', 'Continuity, Bernoulli and flow meters'],
  ['laminar-flow', 'Laminar flow'],
  ['turbulent-friction', 'Turbulent friction'],
  ['pipe-systems', 'Pipe systems'],
]);

export function knownChapter(name: string): string {
  if (CHAPTERS.has(name)) return name;
  throw new InputError(
    `There is no chapter called "${name}".`,
    didYouMean(name, CHAPTERS.keys(), `The chapters are ${listed([...CHAPTERS.keys()])}.`),
  );
}
