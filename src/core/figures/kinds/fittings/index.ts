import type { FigureKind } from '../../figure.js';
import { boreChange } from './bore-change.js';
import { fittedPipe } from './fitted-pipe.js';
import { loopedPipeline } from './looped-pipeline.js';
import { parallelPipes } from './parallel-pipes.js';
import { siphon } from './siphon.js';

export const FITTINGS: readonly FigureKind[] = [boreChange, fittedPipe, loopedPipeline, parallelPipes, siphon];
