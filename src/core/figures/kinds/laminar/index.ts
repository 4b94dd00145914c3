import type { FigureKind } from '../../figure.js';
import { annulus } from './annulus.js';
import { inclinedPipe } from './inclined-pipe.js';
import { laminarProfile } from './laminar-profile.js';
import { rectangularDuct } from './rectangular-duct.js';
import { slopingGradeLines } from './sloping-grade-lines.js';
import { triangularDuct } from './triangular-duct.js';

export const LAMINAR: readonly FigureKind[] = [
  annulus,
  inclinedPipe,
  laminarProfile,
  rectangularDuct,
  slopingGradeLines,
  triangularDuct,
];
