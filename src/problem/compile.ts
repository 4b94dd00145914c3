import type { Document } from '../document.js';
import { compileNumeric } from './numeric.js';
import type { Friction, Problem } from './problem.js';

export function compileProblem(id: string, document: Document, friction: Friction): Problem {
  return compileNumeric(id, document, friction);
}
