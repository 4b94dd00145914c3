import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.js';
import { type Exam, readExam } from '../exam/exam.js';
import type { Key } from '../exam/key.js';
import { blankResponses, keyOf, keyPaper, keyText } from '../exam/key-writer.js';
import { numberedCopies, type Paper, papersFor } from '../exam/papers.js';
import { readRoster, type Student } from '../exam/roster.js';
import { OutputFolder } from '../files/output-folder.js';
import { breathe, type Task } from '../task.js';
import { counted } from '../words.js';
import { earlierKey, guardNumbers, KEY, keepKey } from './earlier-build.js';
import { OUTPUTS, type Output } from './outputs.js';

export interface BuildOptions extends Task {
  /** The class list: CSV, TSV or XLSX. With neither this nor `copies`, one numbered copy is made. */
  readonly roster?: string;
  /** The heading of the roster's id column, where that is in doubt. */
  readonly idColumn?: string;
  /** The roster's text encoding, where that is in doubt. */
  readonly encoding?: string;
  /** So many numbered papers, in place of a roster. */
  readonly copies?: number;
  /** Takes the place of the exam file's seed. */
  readonly seed?: string;
  /** The folder to write to; `out` by default. */
  readonly out?: string;
  readonly only?: readonly Output[];
  /** Replace an earlier build whose numbers differ. Its key is kept under another name. */
  readonly force?: boolean;
}

export interface BuildResult {
  readonly out: string;
  readonly papers: number;
  /** The marks on every paper. */
  readonly total: number;
  /** Paths from `out`. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

const BUILT = /^(papers|solutions)\/|^(papers|marking-sheet)( \(\d+\))?\.pdf$|^responses-blank/;

/** Makes an exam's papers, solutions and key. They appear whole or not at all. */
export async function build(examFile: string, options: BuildOptions = {}): Promise<BuildResult> {
  const { roster, out = 'out', force = false, only = OUTPUTS } = options;
  if (roster !== undefined && options.copies !== undefined)
    throw new InputError('Both a roster and a number of copies were given.', 'Give one or the other.');
  const exam = readExam(examFile, options.seed);
  const { students, notes } =
    roster === undefined
      ? { students: numberedCopies(options.copies ?? 1), notes: [] }
      : await readRoster(roster, options);
  const copies = roster === undefined;

  return OutputFolder.write(out, async (folder) => {
    const warnings = [...notes];
    const earlier = earlierKey(folder, force);
    const ids = new Set(students.map(({ id }) => id));
    // A paper that has been handed out must stay markable, even if its student is not on today's list.
    const absent =
      force || earlier?.copies !== copies
        ? []
        : earlier.papers.map(({ student }) => student).filter(({ id }) => !ids.has(id));
    if (absent.length)
      warnings.push(
        `The earlier build had ${counted(absent.length, 'paper')} not asked for now. All are kept; --force would drop them.`,
      );

    const papers = await drawPapers(
      exam,
      [...students, ...absent],
      copies,
      earlier?.seed === exam.seed ? earlier : undefined,
      options,
    );
    const key = keyOf(
      exam,
      papers.map((paper) => keyPaper(exam, paper)),
      copies,
    );
    const replacing = guardNumbers(folder, earlier, key, force);
    if (replacing) for (const name of folder.earlier().filter((path) => BUILT.test(path))) folder.remove(name);

    // A key that is already there is always brought up to date, or it would not match the papers beside it.
    keepKey(folder, replacing);
    if (existsSync(join(out, KEY)) || only.includes('key')) folder.add(KEY, keyText(key));
    if (only.includes('key')) folder.add('responses-blank.csv', blankResponses(key));
    if (only.includes('papers') || only.includes('solutions')) {
      const { printAll } = await import('./print.js');
      warnings.push(...(await printAll(exam, papers, key, only, folder, options)));
    }
    options.signal?.throwIfAborted();
    return {
      out,
      papers: papers.length,
      total: key.total,
      files: folder.added(),
      warnings: [...warnings, ...folder.warnings],
    };
  });
}

async function drawPapers(
  exam: Exam,
  students: readonly Student[],
  copies: boolean,
  earlier: Key | undefined,
  task: Task,
): Promise<Paper[]> {
  const labels = new Map(earlier?.papers.map((paper) => [paper.student.id, paper]));
  const papers: Paper[] = [];
  for (const paper of papersFor(exam, students, { distinct: copies, labels })) {
    papers.push(paper);
    await breathe(task, { stage: 'Drawing numbers', done: papers.length, total: students.length });
  }
  return papers;
}
