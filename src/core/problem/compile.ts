import type { Document } from '../common/document.js';
import { compileConcept } from './concept.js';
import { compileNumeric } from './numeric.js';
import type { Problem, Setting } from './problem.js';
import { checkSize } from './size.js';

export function compileProblem(id: string, document: Document, setting: Setting): Problem {
  checkSize(document);
  const isConcept = (document.data as { kind?: unknown } | null)?.kind === 'concept';
  return isConcept ? compileConcept(id, document, setting) : compileNumeric(id, document, setting);
}
