import type { FigureKind } from '../../figure.js';
import { differentialManometer } from './differential-manometer.js';
import { jack } from './jack.js';
import { jackRow } from './jack-row.js';
import { openManometer } from './open-manometer.js';
import { pistonVessel } from './piston-vessel.js';

export const STATICS: readonly FigureKind[] = [differentialManometer, jack, jackRow, openManometer, pistonVessel];
