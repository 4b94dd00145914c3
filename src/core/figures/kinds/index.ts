import type { FigureKind } from '../figure.js';
import { ARRANGEMENTS } from './arrangements/index.js';
import { FITTINGS } from './fittings/index.js';
import { FLOW } from './flow/index.js';
import { FRICTION } from './friction/index.js';
import { LAMINAR } from './laminar/index.js';
import { METERS } from './meters/index.js';
import { PIPELINES } from './pipelines/index.js';
import { PRESSURE } from './pressure/index.js';
import { PROPERTIES } from './properties/index.js';
import { STATICS } from './statics/index.js';

/** Every figure that a problem file can name. A new figure is one file, and one line in its folder's index. */
export const FIGURE_KINDS: readonly FigureKind[] = [
  PROPERTIES,
  PRESSURE,
  STATICS,
  FLOW,
  METERS,
  LAMINAR,
  FRICTION,
  FITTINGS,
  PIPELINES,
  ARRANGEMENTS,
].flat();
