// Marks a class. The lecturer's decisions live in review.csv, so the page and "grade --overrides" share them.
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KEY } from '../build/earlier-build.js';
import { InputError } from '../errors.js';
import { readExam } from '../exam/exam.js';
import type { Key } from '../exam/key.js';
import { readKey } from '../exam/key-file.js';
import { readBytes } from '../files/read.js';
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
    folder.path(outOf(exam), KEY),
    folder.path(responses),
    folder.path(HANDED_OVER),
  ];
  const { kept, notes } = await decisionsThatHold(folder, outOf(exam), changes, responsesFile, encoding);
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

/** A decision lapses if the answer that it was about has changed. The table that held it is then kept. */
async function decisionsThatHold(
  folder: Folder,
  out: string,
  changes: readonly Decision[],
  responses: string,
  encoding?: string,
) {
  const key = readKey(folder.path(out, KEY));
  const { answers } = await readResponses(responses, key, encoding);
  const [latest] = folder
    .results(out)
    .filter((name) => /^review( \(\d+\))?\.csv$/.test(name))
    .map((name) => join(out, name))
    .sort((a, b) => folder.changedAt(b) - folder.changedAt(a));
  const earlier = latest ? await decisionsIn(folder, latest, key) : [];
  const all = new Map(
    [...(earlier ?? []), ...changes].map((decision) => [`${decision.part} of ${decision.id}`, decision]),
  );
  const typed = new Map([...answers].map(([{ sitter }, parts]) => [sitter.id, parts]));
  const holds = ({ id, part, about }: Decision): boolean =>
    about === undefined || about === (typed.get(id)?.get(part)?.typed ?? '');
  const lapsed = [...all].flatMap(([name, decision]) => (holds(decision) ? [] : name));
  const notes = lapsed.length
    ? [`These answers have changed since you settled them, so they are marked afresh: ${someOf(lapsed)}.`]
    : [];
  if (!earlier) notes.push('Your earlier decisions were about other papers, and no longer hold.');
  if (latest && notes.length)
    notes.push(
      `The earlier decisions are kept in ${folder.keep('earlier-decisions.csv', readBytes(folder.path(latest)))}.`,
    );
  return { kept: [...all.values()].filter(holds), notes };
}

/** Nothing if the table is older than the key and does not fit it. */
async function decisionsIn(folder: Folder, table: string, key: Key): Promise<Decision[] | undefined> {
  try {
    const { overrides } = await readOverrides(folder.path(table), key);
    return [...overrides].flatMap(([{ student }, parts]) =>
      [...parts].map(([part, { marks = '', meant = '', comment, about }]) => ({
        id: student.id,
        part,
        meant,
        comment,
        about,
        marks: String(marks),
      })),
    );
  } catch (error) {
    if (error instanceof InputError && folder.changedAt(table) < folder.changedAt(join(dirname(table), KEY)))
      return undefined;
    throw error;
  }
}
