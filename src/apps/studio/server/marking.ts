// Marks a class. The lecturer's decisions live in review.csv, so the page and "grade --overrides" share them.
import { rmSync } from 'node:fs';
import { KEY } from '../../../commands/build/earlier-build.js';
import { type GradeOptions, type GradeResult, grade } from '../../../commands/grade/grade.js';
import { InputError } from '../../../core/common/errors.js';
import { readExam } from '../../../course/exam/exam.js';
import { writeCsv } from '../../../io/tables/write-csv.js';
import { gatherDecisions } from './decisions.js';
import { type Folder, nameOutputFolder } from './folder.js';
import type { Decision } from './messages.js';

const HANDED_OVER = '.flowset-decisions.csv';

export class DecisionFault extends InputError {
  constructor(
    { reason, cure }: InputError,
    readonly decision?: Decision,
  ) {
    super(reason, cure);
  }
}

/** @param changes Decisions to add to those of the last marking, or to put in their place. */
export async function markClass(
  folder: Folder,
  exam: string,
  changes: readonly Decision[],
  options: GradeOptions,
): Promise<GradeResult> {
  const { responses, responsesEncoding: encoding } = folder.choices(exam);
  if (!responses) throw new InputError('There are no responses yet.', 'Choose a file of them.');
  const [keyFile, responsesFile, overrides] = [
    folder.path(nameOutputFolder(exam), KEY),
    folder.path(responses),
    folder.path(HANDED_OVER),
  ];
  const { kept, notes } = await gatherDecisions(folder, nameOutputFolder(exam), changes, responsesFile, encoding);
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
  const rows = kept.map(({ id, code = '', part, about = '', outOf = '', marks, meant, comment }) =>
    [id, code, part, about, outOf, marks, meant, comment].map(oneLine),
  );
  folder.save(HANDED_OVER, writeCsv([['id', 'code', 'part', 'typed', 'out of', 'marks', 'meant', 'comment'], ...rows]));
  try {
    const result = await grade(keyFile, responsesFile, {
      ...options,
      encoding,
      overrides,
      templates: templatesOf(folder, exam),
      out: folder.path(nameOutputFolder(exam)),
    });
    return { ...result, warnings: [...notes, ...result.warnings] };
  } catch (error) {
    throw error instanceof InputError && error.file === overrides
      ? new DecisionFault(error, kept[(error.line ?? 0) - 2])
      : error;
  } finally {
    rmSync(overrides, { force: true });
  }
}

/** Marking needs the key alone, so an exam file that has since been spoilt does not stop it. */
function templatesOf(folder: Folder, exam: string): string | undefined {
  try {
    return readExam(folder.path(exam)).templates;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
