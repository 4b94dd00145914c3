import type { FigureKind } from '../../figure.js';

export const PRESSURE: readonly FigureKind[] = [];
