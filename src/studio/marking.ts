// Marks a class. The lecturer's decisions live in review.csv, so the page and "grade --overrides" share them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { KEY } from '../build/earlier-build.js';
import { InputError, within } from '../errors.js';
import { readExam } from '../exam/exam.js';
import { readKey } from '../exam/key-file.js';
import { readBytes } from '../files/read.js';
import { type AnswerDecision, type Decisions, readDecisions } from '../grade/decisions-file.js';
import { recallSitterDecisions } from '../grade/earlier-marks.js';
import { type GradeOptions, type GradeResult, grade } from '../grade/grade.js';
import { Register } from '../grade/identify.js';
import { WHO } from '../grade/outputs.js';
import { OverrideReader } from '../grade/overrides.js';
import { readResponses } from '../grade/responses.js';
import type { Script } from '../marking/script.js';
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
  const rows = kept.map(({ id, code = '', part, about = '', marks, meant, comment }) =>
    [id, code, part, about, marks, meant, comment].map(oneLine),
  );
  folder.save(HANDED_OVER, writeCsv([['id', 'code', 'part', 'typed', 'marks', 'meant', 'comment'], ...rows]));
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
  const keyFile = folder.path(out, KEY);
  const key = readKey(keyFile);
  const [latest] = folder
    .results(out)
    .filter((name) => /^review( \(\d+\))?\.csv$/.test(name))
    .map((name) => join(out, name))
    .sort((a, b) => folder.changedAt(b) - folder.changedAt(a));
  const predatesKey = latest !== undefined && folder.changedAt(latest) < folder.changedAt(join(out, KEY));
  /** A table that is older than the key need not fit it. */
  const forgive = (error: unknown): undefined => {
    if (!(error instanceof InputError && predatesKey)) throw error;
  };
  const earlier: Decisions | undefined = latest
    ? await readDecisions(folder.path(latest), key).catch(forgive)
    : { answers: [], sitters: new Map(), notes: [] };

  const sitters = new Map(earlier?.sitters);
  for (const { part, about = '', meant } of changes) if (part === WHO) sitters.set(about, meant.trim());
  const register = new Register(key, recallSitterDecisions(folder.path(out), sitters), keyFile);
  const { answers } = await readResponses(responses, key, encoding, register);
  const reader = new OverrideReader(register, answers);

  const kept = new Map<string, Decision>();
  const lapsed = new Set<string>();
  let aboutOtherPapers = !earlier;
  /** @returns Whether the decision's script was found. */
  function weigh(decision: AnswerDecision, check: (script: Script) => string): boolean {
    const script = reader.findScript(decision);
    if (!script) return false;
    const part = check(script);
    const name = `${part} of ${script.sitter.id}`;
    const { marks, meant, comment, about } = decision;
    if (about === undefined || about === (answers.get(script)?.get(part)?.typed ?? '')) {
      kept.set(name, { id: script.sitter.id, code: script.paper.code, part, marks, meant, comment, about });
      lapsed.delete(name);
    } else if (!kept.has(name)) lapsed.add(name);
    return true;
  }
  for (const decision of earlier?.answers ?? []) {
    const place = { file: latest && folder.path(latest), line: decision.line };
    try {
      if (!weigh(decision, (script) => within(place, () => reader.readOne(decision, script).part)))
        aboutOtherPapers = true;
    } catch (error) {
      forgive(error);
      aboutOtherPapers = true;
    }
  }
  for (const change of changes.filter(({ part }) => part !== WHO)) {
    const decision = { ...change, ids: [{ text: change.id }], name: '', code: change.code ?? '' };
    // Marking says what is wrong with a new decision that fits no script.
    if (!weigh(decision, () => change.part)) kept.set(`${change.part} of ${change.id}`, change);
  }

  const notes: string[] = [];
  if (lapsed.size)
    notes.push(`These answers have changed since you settled them, so they are marked afresh: ${someOf([...lapsed])}.`);
  if (aboutOtherPapers)
    notes.push('Some of your earlier decisions were about other papers or students, and no longer hold.');
  if (latest && notes.length)
    notes.push(
      `The earlier decisions are kept in ${folder.keep('earlier-decisions.csv', readBytes(folder.path(latest)))}.`,
    );
  const whoSat: Decision[] = [...sitters].map(([about, meant]) => ({
    id: '',
    part: WHO,
    about,
    marks: '',
    meant,
    comment: '',
  }));
  return { kept: [...kept.values(), ...whoSat], notes };
}
