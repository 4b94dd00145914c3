// Marks a class. The lecturer's decisions live in review.csv, so the page and "grade --overrides" share them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { KEY } from '../build/earlier-build.js';
import { InputError } from '../errors.js';
import { readExam } from '../exam/exam.js';
import { readKey } from '../exam/key-file.js';
import { type GradeOptions, type GradeResult, grade } from '../grade/grade.js';
import { readResponses } from '../grade/responses.js';
import { readOverrides } from '../grade/review.js';
import { writeCsv } from '../tables/write-csv.js';
import { someOf } from '../words.js';
import { type Folder, outOf } from './folder.js';
import type { Decision } from './messages.js';

const HANDED_OVER = '.flowset-decisions.csv';

export class DecisionFault extends InputError {
  constructor(
    { reason, cure }: InputError,
    readonly row: number,
  ) {
    super(reason, cure);
  }
}

/** @param decisions All that are to hold. Without them, those of the last marking do. */
export async function markClass(
  folder: Folder,
  exam: string,
  decisions: readonly Decision[] | undefined,
  options: GradeOptions,
): Promise<GradeResult> {
  const { responses, responsesEncoding: encoding } = folder.choices(exam);
  if (!responses) throw new InputError('There are no responses yet.', 'Choose a file of them.');
  const [keyFile, responsesFile, overrides] = [
    folder.path(outOf(exam), KEY),
    folder.path(responses),
    folder.path(HANDED_OVER),
  ];
  const { kept, notes } = decisions
    ? { kept: decisions, notes: [] }
    : await earlierDecisions(folder, outOf(exam), responsesFile, encoding);
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
  const rows = kept.map(({ id, part, marks, meant, comment }) => [id, part, marks, meant, comment].map(oneLine));
  folder.save(HANDED_OVER, writeCsv([['id', 'part', 'marks', 'meant', 'comment'], ...rows]));
  try {
    const result = await grade(keyFile, responsesFile, {
      ...options,
      encoding,
      overrides,
      templates: templatesOf(folder, exam),
      out: folder.path(outOf(exam)),
    });
    return { ...result, warnings: [...notes, ...result.warnings] };
  } catch (error) {
    throw error instanceof InputError && error.file === overrides
      ? new DecisionFault(error, (error.line ?? 0) - 2)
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

/** A decision is dropped if the answer that it was about has changed. */
async function earlierDecisions(folder: Folder, out: string, responses: string, encoding?: string) {
  const [latest] = folder
    .results(out)
    .filter((name) => /^review( \(\d+\))?\.csv$/.test(name))
    .sort((a, b) => folder.changedAt(join(out, b)) - folder.changedAt(join(out, a)));
  if (!latest) return { kept: [], notes: [] };
  const key = readKey(folder.path(out, KEY));
  const { answers } = await readResponses(responses, key, encoding);
  const [kept, dropped]: [Decision[], string[]] = [[], []];
  const earlier = await readOverrides(folder.path(out, latest), key).catch((error) => {
    if (error instanceof InputError && folder.changedAt(join(out, latest)) < folder.changedAt(join(out, KEY)))
      return undefined;
    throw error;
  });
  if (!earlier) return { kept, notes: ['Your earlier decisions were about other papers, and no longer hold.'] };
  for (const [paper, parts] of earlier.overrides) {
    for (const [part, { marks = '', meant = '', comment, about }] of parts) {
      const { id } = paper.student;
      if (about === undefined || about === (answers.get(paper)?.get(part)?.typed ?? ''))
        kept.push({ id, part, meant, comment, marks: String(marks) });
      else dropped.push(`${part} of ${id}`);
    }
  }
  return {
    kept,
    notes: dropped.length
      ? [`These answers have changed since you settled them, so they are marked afresh: ${someOf(dropped)}.`]
      : [],
  };
}
