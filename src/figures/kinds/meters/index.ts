import type { FigureKind } from '../../figure.js';
import { venturi } from './venturi.js';

export const METERS: readonly FigureKind[] = [venturi];
