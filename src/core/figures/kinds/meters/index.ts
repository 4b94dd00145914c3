import type { FigureKind } from '../../figure.js';
import { venturi } from './venturi.js';
import { venturiGauges } from './venturi-gauges.js';

export const METERS: readonly FigureKind[] = [venturi, venturiGauges];
