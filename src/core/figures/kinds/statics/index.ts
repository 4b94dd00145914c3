import type { FigureKind } from '../../figure.js';
import { differentialManometer } from './differential-manometer.js';
import { jack } from './jack.js';
import { openManometer } from './open-manometer.js';

export const STATICS: readonly FigureKind[] = [differentialManometer, jack, openManometer];
