import type { FigureKind } from '../../figure.js';

export const ARRANGEMENTS: readonly FigureKind[] = [];
