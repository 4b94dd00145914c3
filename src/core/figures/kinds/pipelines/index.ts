import type { FigureKind } from '../../figure.js';
import { gradeLinesFigure } from './grade-lines.js';
import { pipeline } from './pipeline.js';
import { pumpLine } from './pump-line.js';
import { turbineLine } from './turbine-line.js';

export const PIPELINES: readonly FigureKind[] = [pipeline, pumpLine, turbineLine, gradeLinesFigure];
