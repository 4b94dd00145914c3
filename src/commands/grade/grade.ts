import { join, resolve } from 'node:path';
import { reportAndYield, type Task } from '../../core/common/task.js';
import { formatCount, formatShortList } from '../../core/common/words.js';
import { readKey } from '../../course/key/key-file.js';
import { makeRestorer } from '../../course/key/restore.js';
import { type Attendance, sortScripts, takeAttendance } from '../../course/marks/attendance.js';
import { findLookAlikes } from '../../course/marks/look-alikes.js';
import { markPaper } from '../../course/marks/mark-paper.js';
import type { MarkedPaper } from '../../course/marks/marked-paper.js';
import { OverrideReader } from '../../course/marks/overrides.js';
import { formatReviewCsv, listAnswerItems, listUnclearItems, type ReviewItem } from '../../course/marks/review.js';
import { computeStatistics } from '../../course/marks/statistics.js';
import { readDecisions } from '../../course/responses/decisions-file.js';
import { readResponses } from '../../course/responses/responses.js';
import { Register } from '../../course/responses/sitters/identify.js';
import { OutputFolder } from '../../io/folders/output-folder.js';
import { formatGradebook } from '../../outputs/gradebooks/gradebooks.js';
import type { Gradebook } from '../../outputs/gradebooks/names.js';
import { prepareMarkedPages } from '../../outputs/html/marked-pages.js';
import { guardEarlierMarks, KEPT_MARKS, recallSitterDecisions } from './earlier-marks.js';
import { formatGradesCsv, formatGradesJson } from './grades-files.js';
import type { FeedbackFormat } from './outputs.js';
import { nameSheets, writeSheets } from './sheets.js';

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
  /** The unclear rows and the answers that need a person, and those that one has settled. */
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
  const restore = makeRestorer(key, keyFile);
  const pages = prepareMarkedPages(key, restore, options.templates);
  const decided = options.overrides === undefined ? undefined : await readDecisions(options.overrides, key);
  const register = new Register(key, recallSitterDecisions(out, decided?.sitters), keyFile);
  const { answers, unclear, notes } = await readResponses(responsesFile, key, options.encoding, register);
  const reader = new OverrideReader(register, answers, unclear);
  const waiting = new Set(decided?.answers.filter((decision) => reader.mustWait(decision)));
  const ready = decided?.answers.filter((decision) => !waiting.has(decision)) ?? [];
  const overrides = reader.readAll(ready, options.overrides);

  const scripts = sortScripts([...new Set([...answers.keys(), ...overrides.keys()])], key);
  const marked: MarkedPaper[] = [];
  for (const script of scripts) {
    const given = { answers: answers.get(script) ?? new Map(), overrides: overrides.get(script) ?? new Map() };
    marked.push(markPaper({ ...script, ...given }, key, restore));
    await reportAndYield(options, { stage: 'Marking', done: marked.length, total: scripts.length });
  }
  const attendance = takeAttendance(key, marked, unclear);
  const { sat, absent, open } = attendance;
  const answerItems = listAnswerItems(marked, overrides);
  const review = [...listUnclearItems(unclear, key), ...answerItems];
  const pending = answerItems.filter(({ reason }) => reason).length;
  const statistics = sat.length ? computeStatistics(sat, key.total) : undefined;
  const report = pages.report({
    marked: sat.length,
    absent: absent.length,
    pending,
    unclear: open.length,
    sat,
    statistics,
    alike: findLookAlikes(sat, key.papers),
  });

  return OutputFolder.write(out, async (folder) => {
    guardEarlierMarks(folder, key, keyFile, attendance);
    const warnings = [...notes, ...(decided?.notes ?? [])];
    warnings.push(...noteAttendance(attendance));
    for (const name of folder.listEarlier().filter((path) => GRADED.test(path))) folder.remove(name);
    folder.add('grades.json', formatGradesJson(key, marked, attendance, unclear));
    folder.add('grades.csv', formatGradesCsv(key, attendance));
    const isSettled = pending + open.length === 0;
    const settledInPlace = isSettled && resolve(options.overrides ?? '') === resolve(join(out, 'review.csv'));
    if (!settledInPlace) folder.add('review.csv', formatReviewCsv(review, [...waiting], key));
    if (gradebook) {
      const { csv, notes: advice } = formatGradebook(gradebook, sat, key, options.gradeItem);
      folder.add(`gradebook-${gradebook}.csv`, csv);
      warnings.push(...advice);
    }
    if (pending)
      warnings.push(
        `Totals are not final: ${formatCount(pending, 'answer')} ${pending === 1 ? 'needs' : 'need'} review, and ${pending === 1 ? 'has' : 'have'} no marks yet.`,
      );
    await writeSheets(folder, pages, report, nameSheets(sat, key), feedback, options);
    options.signal?.throwIfAborted();
    return {
      out,
      marked: sat.length,
      mean: statistics?.mean ?? 0,
      total: key.total,
      review,
      absent: absent.map(({ id }) => id),
      files: folder.listAdded().filter((name) => !name.startsWith(KEPT_MARKS)),
      warnings: [...warnings, ...pages.notes(), ...folder.warnings],
    };
  });
}

function noteAttendance({ absent, open }: Attendance): string[] {
  const notes: string[] = [];
  if (absent.length)
    notes.push(
      `No answers from ${formatCount(absent.length, 'student')}: ${formatShortList(absent.map(({ id }) => id))}.`,
    );
  if (open.length)
    notes.push(
      `The marks are not final: for ${formatCount(open.length, 'row')}, the review asks who sat or on which paper.`,
    );
  return notes;
}
