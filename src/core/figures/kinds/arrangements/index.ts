import type { FigureKind } from '../../figure.js';
import { flowMeters } from './flow-meters.js';
import { jetOnPlate } from './jet-on-plate.js';
import { joinedReservoirs } from './joined-reservoirs.js';
import { pipeElement } from './pipe-element.js';
import { pipeFromTank } from './pipe-from-tank.js';
import { pipeRun } from './pipe-run.js';
import { slopingPipes } from './sloping-pipes.js';

export const ARRANGEMENTS: readonly FigureKind[] = [
  pipeRun,
  flowMeters,
  jetOnPlate,
  pipeFromTank,
  pipeElement,
  slopingPipes,
  joinedReservoirs,
];
