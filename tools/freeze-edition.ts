// Copies the newest edition of the bank into editions/, where it stays as it is. Run it just before NEWEST_EDITION is raised.
import { mkdirSync, writeFileSync } from 'node:fs';
import { formatJsonByLine } from '../src/core/common/words.js';
import { NEWEST_EDITION } from '../src/core/problem/editions.js';
import { type FrozenEdition, list, listChapters, locateBankFile } from '../src/course/bank/bank.js';
import { readProblem } from '../src/course/bank/problem-file.js';

const problems: FrozenEdition['problems'] = list().map((entry) => ({
  ...entry,
  definition: readProblem({ id: entry.id, file: locateBankFile(entry) }, { friction: 'darcy', edition: NEWEST_EDITION })
    .definition,
}));
const head = {
  about: `Edition ${NEWEST_EDITION} of the bank. Exams rest on it, so it must never be edited.`,
  chapters: listChapters(NEWEST_EDITION),
};
mkdirSync('editions', { recursive: true });
writeFileSync(`editions/${NEWEST_EDITION}.json`, formatJsonByLine(head, 'problems', problems), { flag: 'wx' });
