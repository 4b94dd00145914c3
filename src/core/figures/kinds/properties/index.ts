import type { FigureKind } from '../../figure.js';
import { compression } from './compression.js';
import { hydrometer } from './hydrometer.js';
import { shearedFilm } from './sheared-film.js';
import { springBalance } from './spring-balance.js';
import { viscometer } from './viscometer.js';
import { weighing } from './weighing.js';

export const PROPERTIES: readonly FigureKind[] = [
  weighing,
  springBalance,
  hydrometer,
  compression,
  shearedFilm,
  viscometer,
];
