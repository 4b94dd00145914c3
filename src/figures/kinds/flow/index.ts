import type { FigureKind } from '../../figure.js';

export const FLOW: readonly FigureKind[] = [];
