import { join } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import { resolvePolicy } from '../../core/marking/policy.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Friction, Problem } from '../../core/problem/problem.js';
import { findChapter, findProblemChapter, list, listChapters } from '../../course/bank/bank.js';
import { locateProblem, readProblem } from '../../course/bank/problem-file.js';
import { readExam } from '../../course/exam/exam.js';
import { OutputFolder } from '../../io/folders/output-folder.js';
import { renderAppPage } from '../../outputs/html/app-page.js';
import { formatNoticesComment } from '../../outputs/html/notices.js';
import type { Contents, Entry } from '../../outputs/practice/contents.js';
import { MOST_PROBLEMS_IN_SCORM } from '../../outputs/practice/suspend-data.js';

export interface PracticeOptions {
  /** The folder to write to; `out/practice` by default. */
  readonly out?: string;
  /** Also write the page as a SCORM 1.2 package. */
  readonly scorm?: boolean;
  /** The convention for the whole bank. An exam has its own. */
  readonly friction?: Friction;
  /** The edition for the whole bank, the newest by default. An exam has its own. */
  readonly edition?: number;
}

export interface PracticeResult {
  readonly out: string;
  readonly problems: number;
  /** Paths from `out`. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** The licence notices do not count towards this limit. */
const LARGEST_PAGE = 2_500_000;
const OWN_CHAPTER = 'From your lecturer';

/** Writes the offline practice page, with an exam's problems or else the whole bank. */
export async function practice(examFile?: string, options: PracticeOptions = {}): Promise<PracticeResult> {
  const { out = join('out', 'practice'), scorm = false } = options;
  const contents = examFile === undefined ? gatherBankContents(options) : gatherExamContents(examFile, options);
  const { title, problems, friction } = contents;
  if ((options.friction ?? friction) !== friction)
    throw new InputError(
      `This exam's friction convention is ${friction}.`,
      'Leave out --friction: it is for the whole bank.',
      { file: examFile },
    );
  if (scorm && problems.length > MOST_PROBLEMS_IN_SCORM)
    throw new InputError(
      `SCORM 1.2 can keep progress on ${MOST_PROBLEMS_IN_SCORM} problems, not ${problems.length}.`,
      'Split them between two exams.',
      { file: examFile },
    );
  const text = JSON.stringify(contents);
  const renderPage = (inLms: boolean): string =>
    renderAppPage({ name: 'practice', title, text, contents: { ...contents, scorm: inLms } });
  const page = renderPage(false);
  const pageBytes = Buffer.byteLength(page) - Buffer.byteLength(formatNoticesComment('practice'));
  if (pageBytes > LARGEST_PAGE) {
    const size = ({ definition }: Entry): number => JSON.stringify(definition).length;
    const [largest] = problems.toSorted((a, b) => size(b) - size(a));
    throw new InputError(
      `The page would be ${(pageBytes / 1e6).toFixed(2)} MB, and the limit is ${LARGEST_PAGE / 1e6} MB.`,
      `Use fewer problems or smaller pictures, starting with "${largest?.id}".`,
      { file: examFile },
    );
  }
  const wrapped = scorm && (await import('../../outputs/practice/scorm.js')).buildScormPackage(title, renderPage(true));
  return OutputFolder.write(out, (folder) => {
    folder.add('index.html', page);
    if (wrapped) folder.add('practice-scorm.zip', wrapped);
    return { out, problems: problems.length, files: folder.listAdded(), warnings: folder.warnings };
  });
}

function gatherBankContents({ friction = 'darcy', edition = NEWEST_EDITION }: PracticeOptions): Contents {
  const problems = list({ edition }).map(({ id }) =>
    makeEntry(readProblem(locateProblem(id, '.', edition), { friction, edition }), edition),
  );
  return {
    title: 'Fluid mechanics practice',
    friction,
    edition,
    policy: resolvePolicy({}, { edition }),
    scorm: false,
    problems: sortEntries(problems, edition),
  };
}

/** Only what is named here reaches the page: never the seed. */
function gatherExamContents(file: string, options: PracticeOptions): Contents {
  const { title, edition, conventions, marking, slots } = readExam(file);
  if ((options.edition ?? edition) !== edition)
    throw new InputError(`This exam is of edition ${edition}.`, 'Leave out --edition: it is for the whole bank.', {
      file,
    });
  const entries = new Map(
    slots.flatMap(({ problems, tolerance }) =>
      problems.map((problem) => [problem.id, { ...makeEntry(problem, edition), tolerance }]),
    ),
  );
  return {
    ...conventions,
    edition,
    title: `${title}: practice`,
    policy: marking,
    scorm: false,
    problems: sortEntries([...entries.values()], edition),
  };
}

function makeEntry(problem: Problem, edition: number): Entry {
  const { id, title, kind, difficulty, definition } = problem;
  const chapter = findProblemChapter(problem);
  return {
    id,
    title,
    kind,
    difficulty,
    definition,
    chapter: chapter ? findChapter(chapter, edition).title : OWN_CHAPTER,
  };
}

/** Sorts by chapter. Within one, numeric problems come first, from the shortest, and then concept questions. */
function sortEntries(entries: readonly Entry[], edition: number): Entry[] {
  const chapters = [...[edition, NEWEST_EDITION].flatMap(listChapters).map(({ title }) => title), OWN_CHAPTER];
  const rank = ({ chapter, kind, difficulty }: Entry): number =>
    10 * chapters.indexOf(chapter) + (kind === 'concept' ? 4 : difficulty);
  return entries.toSorted((a, b) => rank(a) - rank(b));
}
