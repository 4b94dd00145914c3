import type { FigureKind } from '../figure.js';
import { differentialManometer } from './differential-manometer.js';
import { jack } from './jack.js';
import { pipeline } from './pipeline.js';
import { venturi } from './venturi.js';

/** Every figure that a problem file can name. A new figure is one file in this folder and one line here. */
export const FIGURE_KINDS: readonly FigureKind[] = [
  // Statics
  jack,
  differentialManometer,
  // Bernoulli and meters
  venturi,
  // Pipe systems
  pipeline,
];
