import type { FigureKind } from '../../figure.js';

export const FITTINGS: readonly FigureKind[] = [];
