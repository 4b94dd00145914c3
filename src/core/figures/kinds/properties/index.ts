import type { FigureKind } from '../../figure.js';

export const PROPERTIES: readonly FigureKind[] = [];
