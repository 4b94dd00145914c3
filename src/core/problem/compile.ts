import type { Document } from '../common/document.js';
import { InputError, suggestName } from '../common/errors.js';
import { compileConcept } from './concept.js';
import { gatherFileFaults } from './doubts.js';
import { compileNumeric } from './numeric.js';
import type { Problem, Setting } from './problem.js';
import { checkSize } from './size.js';
import { compileWritten } from './written.js';

const KINDS = ['numeric', 'concept', 'written'];

/** Throws the first of the file's faults, with the rest as its `others`. */
export function compileProblem(id: string, document: Document, setting: Setting): Problem {
  checkSize(document);
  const kind = (document.data as { kind?: unknown } | null)?.kind;
  // Nothing else in a file can be judged until its kind is known.
  if (typeof kind === 'string' && !KINDS.includes(kind))
    throw new InputError(
      `"kind" cannot be "${kind}".`,
      suggestName(kind, KINDS, 'Use numeric, concept or written.'),
      document.place('kind'),
    );
  if (kind === 'concept') return gatherFileFaults((attempt) => compileConcept(id, document, setting, attempt));
  if (kind === 'written') return gatherFileFaults((attempt) => compileWritten(id, document, setting, attempt));
  return compileNumeric(id, document, setting);
}
