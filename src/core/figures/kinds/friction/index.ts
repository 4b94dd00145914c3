import type { FigureKind } from '../../figure.js';
import { moody } from './moody.js';
import { nozzlePipeline } from './nozzle-pipeline.js';

export const FRICTION: readonly FigureKind[] = [moody, nozzlePipeline];
