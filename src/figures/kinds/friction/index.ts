import type { FigureKind } from '../../figure.js';

export const FRICTION: readonly FigureKind[] = [];
