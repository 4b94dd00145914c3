import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../errors.js';
import type { Key } from '../exam/key.js';
import { readKey } from '../exam/key-file.js';
import { restorer } from '../exam/restore.js';
import { OutputFolder } from '../files/output-folder.js';
import { lookAlikes } from '../marking/look-alikes.js';
import type { MarkedPaper } from '../marking/marked-paper.js';
import { statisticsOf } from '../marking/statistics.js';
import { markedPages } from '../render/marked-pages.js';
import { breathe, type Task } from '../task.js';
import { counted, someOf } from '../words.js';
import { gradebookFor } from './gradebooks.js';
import { gradesCsv, gradesJson } from './grades-files.js';
import { Register } from './identify.js';
import { markPaper } from './mark-paper.js';
import type { FeedbackFormat, Gradebook } from './outputs.js';
import { readResponses } from './responses.js';
import { type Overrides, type ReviewItem, readOverrides, reviewCsv, reviewItems } from './review.js';
import { writeSheets } from './sheets.js';

export interface GradeOptions extends Task {
  /** The folder to write to; `out` by default. */
  readonly out?: string;
  /** A filled-in review.csv. */
  readonly overrides?: string;
  /** Also write the file that this LMS imports marks from. */
  readonly gradebook?: Gradebook;
  /** The name of the gradebook's column; the exam's title by default. */
  readonly gradeItem?: string;
  /** `html` by default. */
  readonly feedback?: FeedbackFormat;
  /** The folder of the lecturer's own templates. */
  readonly templates?: string;
  /** The responses' text encoding, where that is in doubt. */
  readonly encoding?: string;
}

export interface GradeResult {
  readonly out: string;
  /** How many students answered something. */
  readonly marked: number;
  readonly mean: number;
  /** The marks on every paper. */
  readonly total: number;
  /** The ids of the students with no answers. */
  readonly absent: readonly string[];
  /** The answers that need a person, and those that one has settled. */
  readonly review: readonly ReviewItem[];
  /** Paths from `out`. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

const GRADED = /^(feedback\/|gradebook-|report\.pdf$)/;

/** Marks a class from its key and a table of answers. */
export async function grade(keyFile: string, responsesFile: string, options: GradeOptions = {}): Promise<GradeResult> {
  const { out = 'out', gradebook, feedback = 'html' } = options;
  const key = readKey(keyFile);
  const restore = restorer(key, keyFile);
  const pages = markedPages(key, restore, options.templates);
  const register = new Register(key);
  const { answers, notes } = await readResponses(responsesFile, key, options.encoding, register);
  const decided = options.overrides === undefined ? undefined : await readOverrides(options.overrides, key);
  const overrides: Overrides = decided?.overrides ?? new Map();

  const marked: MarkedPaper[] = [];
  for (const [at, paper] of key.papers.entries()) {
    const script = register.ownScript(paper);
    if (answers.has(script) || overrides.has(paper))
      marked.push(
        markPaper(
          { ...script, answers: answers.get(script) ?? new Map(), overrides: overrides.get(paper) ?? new Map() },
          key,
          restore,
        ),
      );
    await breathe(options, { stage: 'Marking', done: at + 1, total: key.papers.length });
  }
  // In the blank that a build writes, an absent student has a row too.
  const sat = marked.filter(({ parts }) => parts.some(({ typed, comment }) => typed || comment !== undefined));
  const present = new Set(sat.map(({ paper }) => paper));
  const absent = key.papers.filter((paper) => !present.has(paper));
  const review = reviewItems(marked, overrides);
  const pending = review.filter(({ reason }) => reason).length;
  const statistics = sat.length ? statisticsOf(sat, key.total) : undefined;
  const report = pages.report({
    marked: sat.length,
    absent: absent.length,
    pending,
    statistics,
    alike: lookAlikes(sat, key.papers),
  });

  return OutputFolder.write(out, async (folder) => {
    requireSameSitting(folder, key, keyFile);
    const warnings = [...notes, ...(decided?.notes ?? [])];
    if (absent.length)
      warnings.push(
        `No answers from ${counted(absent.length, 'student')}: ${someOf(absent.map(({ student }) => student.id))}.`,
      );
    for (const name of folder.earlier().filter((path) => GRADED.test(path))) folder.remove(name);
    folder.add('grades.json', gradesJson(key, marked, absent));
    folder.add('grades.csv', gradesCsv(key, sat));
    const settledInPlace = pending === 0 && resolve(options.overrides ?? '') === resolve(join(out, 'review.csv'));
    if (!settledInPlace) folder.add('review.csv', reviewCsv(review, key));
    if (gradebook) {
      const { csv, notes: advice } = gradebookFor(gradebook, sat, key, options.gradeItem);
      folder.add(`gradebook-${gradebook}.csv`, csv);
      warnings.push(...advice);
    }
    if (pending)
      warnings.push(
        `Totals are not final: ${counted(pending, 'answer')} ${pending === 1 ? 'needs' : 'need'} review, and ${pending === 1 ? 'has' : 'have'} no marks yet.`,
      );
    await writeSheets(folder, pages, report, sat, feedback, options);
    options.signal?.throwIfAborted();
    return {
      ...{ out, marked: sat.length, mean: statistics?.mean ?? 0, total: key.total, review },
      absent: absent.map(({ student }) => student.id),
      files: folder.added(),
      warnings: [...warnings, ...folder.warnings],
    };
  });
}

/**
 * One sitting's marks never replace another's, unless its key has taken the other's place in the folder.
 * A sitting is known by some of its papers, since students come and go.
 */
function requireSameSitting(folder: OutputFolder, { papers }: Key, keyFile: string): void {
  const labels = papers.map(({ student, code }) => `${student.id} ${code}`);
  const { graded } = folder.notes;
  const another = Array.isArray(graded) && !graded.some((label) => labels.includes(label));
  if (another && existsSync(join(folder.path, 'grades.json')) && resolve(dirname(keyFile)) !== resolve(folder.path))
    throw new InputError(
      'This folder holds the marks of another exam or class.',
      `Choose another, as in --out "${dirname(keyFile)}".`,
      { file: folder.path },
    );
  folder.notes.graded = labels.slice(0, 20);
}
