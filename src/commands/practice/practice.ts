import { join } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import { formatShortList } from '../../core/common/words.js';
import { resolvePolicy } from '../../core/marking/policy.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Friction, Problem } from '../../core/problem/problem.js';
import { assertPicturesCanBeShown } from '../../core/variant/picture.js';
import { findChapter, findProblemChapter, list } from '../../course/bank/bank.js';
import { locateProblem, readProblem } from '../../course/bank/problem-file.js';
import { readExam } from '../../course/exam/exam.js';
import { OutputFolder } from '../../io/folders/output-folder.js';
import { MOST_PROBLEMS_IN_SCORM } from '../../outputs/practice/suspend-data.js';
import { isFixed, type Offer, type OfferedProblem, packContents, renderPracticePage } from './page.js';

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

/** Writes the offline practice page, with an exam's problems or else the whole bank. */
export async function practice(examFile?: string, options: PracticeOptions = {}): Promise<PracticeResult> {
  const offer = examFile === undefined ? offerBank(options) : offerExam(examFile, options);
  return writePractice(offer, options, examFile);
}

/** Writes the page of problems that have been read. */
export async function writePractice(
  offer: Offer,
  options: PracticeOptions,
  examFile?: string,
): Promise<PracticeResult> {
  const { out = join('out', 'practice'), scorm = false } = options;
  const { title, problems, friction } = offer;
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
  const contents = packContents(offer);
  const renderPage = (inLms: boolean): string =>
    renderPracticePage(offer, { ...contents, scorm: inLms }, { file: examFile });
  const page = renderPage(false);
  const wrapped = scorm && (await import('../../outputs/practice/scorm.js')).buildScormPackage(title, renderPage(true));
  return OutputFolder.write(out, (folder) => {
    folder.add('index.html', page);
    if (wrapped) folder.add('practice-scorm.zip', wrapped);
    const warnings = [...(examFile === undefined ? [] : warnOfFixedAnswers(problems)), ...folder.warnings];
    return { out, problems: problems.length, files: folder.listAdded(), warnings };
  });
}

/** New numbers keep a paper's answers off the page, but they cannot do that for what is the same for everyone. */
function warnOfFixedAnswers(offered: readonly OfferedProblem[]): string[] {
  const titles = offered
    .filter(({ problem }) => isFixed(problem) || (problem.kind === 'numeric' && problem.written.length > 0))
    .map(({ problem }) => `"${problem.title}"`);
  if (titles.length === 0) return [];
  return [
    `Written parts and fixed numbers are the same on the page as on the paper, so the page gives away answers to ${formatShortList(titles, 5)}. Hand it out only after the exam.`,
  ];
}

/** @param readById Gives a problem of the bank, for a caller that has compiled them already. */
export function offerBank(
  { friction = 'darcy', edition = NEWEST_EDITION }: PracticeOptions,
  readById = (id: string): Problem => readProblem(locateProblem(id, '.', edition), { friction, edition }),
): Offer {
  const problems = list({ edition }).map(({ id }) => offerProblem(readById(id), edition));
  return { title: 'Fluid mechanics practice', friction, edition, policy: resolvePolicy({}, { edition }), problems };
}

function offerExam(file: string, options: PracticeOptions): Offer {
  const { title, edition, conventions, marking, slots } = readExam(file);
  if ((options.edition ?? edition) !== edition)
    throw new InputError(`This exam is of edition ${edition}.`, 'Leave out --edition: it is for the whole bank.', {
      file,
    });
  const byId = new Map(
    slots.flatMap(({ problems, tolerance }) =>
      problems.map((problem) => [problem.id, { ...offerProblem(problem, edition), tolerance }]),
    ),
  );
  return { ...conventions, edition, title: `${title}: practice`, policy: marking, problems: [...byId.values()] };
}

function offerProblem(problem: Problem, edition: number): OfferedProblem {
  assertPicturesCanBeShown(problem);
  const chapter = findProblemChapter(problem);
  return { problem, chapter: chapter && findChapter(chapter, edition).title };
}
