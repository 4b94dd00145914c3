import type { FigureKind } from '../../figure.js';
import { pipeline } from './pipeline.js';

export const PIPELINES: readonly FigureKind[] = [pipeline];
