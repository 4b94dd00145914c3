import type { FigureKind } from '../../figure.js';

export const LAMINAR: readonly FigureKind[] = [];
