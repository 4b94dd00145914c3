import type { FigureKind } from '../../figure.js';
import { junction } from './junction.js';
import { obstructionMeter } from './obstruction-meter.js';
import { pitot } from './pitot.js';
import { sectionHeads } from './section-heads.js';
import { tankJet } from './tank-jet.js';
import { twoSections } from './two-sections.js';
import { vane } from './vane.js';

export const FLOW: readonly FigureKind[] = [
  junction,
  twoSections,
  sectionHeads,
  tankJet,
  pitot,
  obstructionMeter,
  vane,
];
