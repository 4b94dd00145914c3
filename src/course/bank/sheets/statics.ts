import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { DEPTH, PRESSURE, SPECIFIC_GRAVITY } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [PRESSURE, DEPTH, SPECIFIC_GRAVITY];
