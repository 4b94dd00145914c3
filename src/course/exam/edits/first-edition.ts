import { NEWEST_EDITION } from '../../../core/problem/editions.js';
import { parseFormula } from '../../../core/problem/formulas/parse.js';
import { listSymbols } from '../../../core/problem/formulas/syntax.js';
import type { NumericProblem } from '../../../core/problem/problem.js';
import type { NumericDefinition } from '../../../core/problem/schema.js';
import { findInBank, findProblemChapter } from '../../bank/bank.js';
import { readProblemDocument } from '../../bank/problem-file.js';

/**
 * The first edition does not say which of its conditions the physics needs. So a problem of that bank takes them from
 * the newest edition, and its own only tidy the draw.
 */
export function borrowPhysicsConditions(problem: NumericProblem, definition: NumericDefinition): void {
  const { require: own = [] } = definition;
  const newest = Array.isArray(own) && findProblemChapter(problem) && findInBank(problem.id, NEWEST_EDITION);
  if (!newest) return;
  const { require: sorted = {} } = readProblemDocument(newest).data as NumericDefinition;
  if (Array.isArray(sorted)) return;
  const known = ['pi', 'g', 'rho_w', ...Object.keys(definition.given), ...Object.keys(definition.steps)];
  const physics = (sorted.physics ?? []).filter((entry) =>
    listSymbols(parseFormula(typeof entry === 'string' ? entry : entry.that)).every((name) => known.includes(name)),
  );
  // If one of them cannot be tested here, the problem's own conditions must stand in for it.
  if (physics.length === (sorted.physics?.length ?? 0)) definition.require = { physics, tidy: own };
  else definition.require = { physics: [...physics, ...own] };
}
