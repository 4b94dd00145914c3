import type { Document } from '../common/document.js';
import { compileConcept } from './concept.js';
import { compileNumeric } from './numeric.js';
import type { Problem, Setting } from './problem.js';
import { checkSize } from './size.js';
import { compileWritten } from './written.js';

export function compileProblem(id: string, document: Document, setting: Setting): Problem {
  checkSize(document);
  const kind = (document.data as { kind?: unknown } | null)?.kind;
  if (kind === 'concept') return compileConcept(id, document, setting);
  return kind === 'written' ? compileWritten(id, document, setting) : compileNumeric(id, document, setting);
}
