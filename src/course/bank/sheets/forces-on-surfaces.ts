import type { NamedFormula } from '../../../core/problem/formula-sheet.js';
import { DEPTH } from './shared.js';

export const FORMULAS: readonly NamedFormula[] = [DEPTH];
