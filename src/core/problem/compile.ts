import type { Document } from '../common/document.js';
import { compileConcept } from './concept.js';
import { compileNumeric } from './numeric.js';
import type { Friction, Problem } from './problem.js';
import { checkSize } from './size.js';

export function compileProblem(id: string, document: Document, friction: Friction): Problem {
  checkSize(document);
  const isConcept = (document.data as { kind?: unknown } | null)?.kind === 'concept';
  return isConcept ? compileConcept(id, document, friction) : compileNumeric(id, document, friction);
}
