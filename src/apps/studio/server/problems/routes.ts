// Defines the requests of the editor in which a lecturer writes a problem.
import * as z from 'zod';
import { assertKnownEdition, NEWEST_EDITION } from '../../../../core/problem/editions.js';
import type { Setting } from '../../../../core/problem/problem.js';
import { savePicture } from '../pictures.js';
import { type Call, parseBody, type Route } from '../requests.js';
import { checkProblem } from './check.js';
import {
  copyProblem,
  findHome,
  isChangedOutside,
  listExamsMadeWith,
  openProblem,
  resolveProblemFile,
  saveProblem,
} from './files.js';
import type { ProblemPreview, ProblemText } from './messages.js';
import { tryProblem } from './preview.js';
import { STARTER } from './starter.js';
import { gatherVocabulary } from './vocabulary.js';

const problemSchema = z.object({
  text: z.string(),
  file: z.string().optional(),
  revision: z.string().optional(),
  copyOf: z.string().optional(),
});

function readSetting({ query }: Call): Setting {
  const edition = Number(query.edition) || NEWEST_EDITION;
  assertKnownEdition(edition);
  return { edition, friction: query.friction === 'fanning' ? 'fanning' : 'darcy' };
}

export const PROBLEM_ROUTES: Readonly<Record<string, Route>> = {
  'GET /api/own/vocabulary': gatherVocabulary,
  'GET /api/own/new': (): ProblemText => ({ text: STARTER }),
  'GET /api/own/open': ({ folder, query }) => openProblem(folder, query.name ?? ''),
  'GET /api/own/made': ({ folder, query }) => listExamsMadeWith(folder, query.name ?? ''),
  'POST /api/own/copy': (call) => copyProblem(call.folder, call.query.id ?? '', readSetting(call).edition),
  'POST /api/own/picture': (call) => savePicture(call, findHome(call.query.file)),
  'POST /api/own/save': (call) => saveProblem(call.folder, parseBody(call, problemSchema), 'asNew' in call.query),
  'POST /api/own/preview': (call): ProblemPreview => {
    const problem = parseBody(call, problemSchema);
    const file = resolveProblemFile(call.folder, problem.file);
    return {
      ...tryProblem(problem.text, file, readSetting(call), Number(call.query.variant) || 1, call.query),
      isChangedOutside: isChangedOutside(call.folder, problem),
    };
  },
  'POST /api/own/check': (call) => {
    const { text, file } = parseBody(call, problemSchema);
    return checkProblem(text, resolveProblemFile(call.folder, file), readSetting(call), call.task.signal);
  },
};
