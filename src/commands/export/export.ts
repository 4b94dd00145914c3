import { join } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import type { Task } from '../../core/common/task.js';
import { formatList } from '../../core/common/words.js';
import { readExam } from '../../course/exam/exam.js';
import { type DrawnPools, drawPools } from '../../course/papers/draw-pools.js';
import { buildKey, formatKey } from '../../course/papers/key-writer.js';
import { labelPapers } from '../../course/papers/paper-labels.js';
import { checkCount } from '../../course/papers/papers.js';
import { OutputFolder } from '../../io/folders/output-folder.js';
import { loadTemplates } from '../../outputs/html/templates.js';
import type { Capacity } from '../../outputs/lms/format.js';
import { FORMATS } from '../../outputs/lms/formats/index.js';
import { listLosses, writeImportNote } from '../../outputs/lms/note.js';
import { buildPools } from '../../outputs/lms/pools.js';
import { DEFAULT_VARIANT_COUNT, QUIZ_TARGETS, TARGETS, type Target } from '../../outputs/lms/targets.js';
import { readTiming, type Timing } from '../../outputs/lms/timing.js';
import { KEY, keepKey } from '../build/earlier-build.js';
import { guardVariants } from './earlier-export.js';

export interface ExportOptions extends Task {
  readonly to: Target;
  /** How many variants to make of each question; 30 by default. */
  readonly variants?: number;
  /** Where the format has one answer a question: ask the `last` part (the default), or `each` in a pool of its own. */
  readonly parts?: 'last' | 'each';
  /**
   * When the quiz opens and closes, as in `2027-03-12 09:00`, in this computer's time zone. They go with `moodle-quiz`
   * and `canvas`.
   */
  readonly opens?: string;
  readonly closes?: string;
  /** A seed that takes the place of the exam file's. */
  readonly seed?: string;
  /** The folder to write to; by default `out/` and the target's name. */
  readonly out?: string;
  /** Replace an earlier export whose numbers differ. Its key is kept under another name. */
  readonly force?: boolean;
}

export interface ExportResult {
  readonly out: string;
  readonly pools: number;
  readonly variants: number;
  /** Paths from `out`. */
  readonly files: readonly string[];
  /** What the format could not hold, among other things. */
  readonly warnings: readonly string[];
}

/** Writes an exam as a quiz or as question pools for an LMS, with their key and a note of how to import them. */
export async function exportPools(examFile: string, options: ExportOptions): Promise<ExportResult> {
  const { to, variants = DEFAULT_VARIANT_COUNT } = options;
  if (!TARGETS.includes(to))
    throw new InputError(`There is no LMS format called "${to}".`, `Use ${formatList(TARGETS, 'or')}.`);
  checkCount(variants, 'variants');
  const format = await FORMATS[to]();
  if ((options.opens || options.closes) && !format.holds.quiz)
    throw new InputError(
      `The format "${to}" holds only questions, so it cannot say when the quiz opens or closes.`,
      `Set the dates in the LMS, or export to ${formatList(QUIZ_TARGETS, 'or')}.`,
    );
  const original = readExam(examFile, options.seed);
  const timing = readTiming(original.duration, options);
  return writePools(await drawPools(original, variants, !format.holds.numbers, options), timing, options);
}

/** Writes pools that have been drawn. For a format that holds no typed numbers, every part must be multiple choice. */
export async function writePools(
  { exam, plans, drafts }: DrawnPools,
  timing: Timing,
  options: ExportOptions,
): Promise<ExportResult> {
  const { to, out = join('out', to), force = false, signal } = options;
  const format = await FORMATS[to]();
  const papers = labelPapers(exam, drafts, { pool: true });
  const capacity: Capacity = {
    parts: format.holds.parts ? 'all' : (options.parts ?? 'last'),
    figures: format.holds.figures,
  };
  const job = {
    exam,
    pools: buildPools(plans, papers, capacity, options),
    codes: papers.map(({ code }) => code),
    templates: loadTemplates(exam.templates),
    timing,
  };
  const key = { ...buildKey(exam, papers, true), pool: true };

  return OutputFolder.write(out, async (folder) => {
    const replacing = guardVariants(folder, key, force);
    const isStale = (name: string): boolean => name.startsWith(`${to}/`) || (replacing && !name.startsWith('key'));
    for (const name of folder.listEarlier().filter(isStale)) folder.remove(name);
    keepKey(folder, replacing);
    folder.add(KEY, formatKey(key));
    for (const [name, content] of Object.entries(await format.write(job))) {
      if (typeof content === 'object' && Symbol.asyncIterator in content) await folder.addAsItComes(name, content);
      else folder.add(name, content);
    }
    const losses = listLosses(format, job, capacity);
    folder.add(`how-to-import-${to}.txt`, writeImportNote(format, job, losses));
    signal?.throwIfAborted();
    const warnings = [...exam.warnings, ...losses.filter((loss) => !format.limits.includes(loss)), ...folder.warnings];
    return { out, variants: drafts.length, warnings, pools: job.pools.length, files: folder.listAdded() };
  });
}
