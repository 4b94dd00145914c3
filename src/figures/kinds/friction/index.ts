import type { FigureKind } from '../../figure.js';
import { moody } from './moody.js';

export const FRICTION: readonly FigureKind[] = [moody];
