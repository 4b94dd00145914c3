import type { FigureKind } from '../../figure.js';
import { junction } from './junction.js';
import { obstructionMeter } from './obstruction-meter.js';
import { pitot } from './pitot.js';
import { tankJet } from './tank-jet.js';
import { twoSections } from './two-sections.js';
import { vane } from './vane.js';

export const FLOW: readonly FigureKind[] = [junction, twoSections, tankJet, pitot, obstructionMeter, vane];
