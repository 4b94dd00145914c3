// The papers that a folder holds and the codes that it has issued. They come from its key or, since papers may be
// built without one, from the folder's own record.
import { join } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Key, KeyPaper } from '../../course/key/key.js';
import { digestPaper } from '../../course/key/paper-digest.js';
import { openStoredProblems } from '../../course/key/restore.js';
import { formatCodeEntry, type LabelHistory, makeUsualListCode } from '../../course/papers/paper-labels.js';
import type { Deal } from '../../course/papers/versions.js';
import type { OutputFolder } from '../../io/folders/output-folder.js';
import { computeDigest } from '../../io/system/digest.js';
import { KEY } from './earlier-build.js';

/** A folder that was built without a key by the first release knows `numbers` alone. */
interface PaperSummary {
  readonly numbers: string;
  readonly code?: string;
  /** The result of `digestPaper`. */
  readonly printed?: string;
  /** A digest of the named mistakes and the void parts. */
  readonly marking?: string;
}

/** Stands for the digest of a paper that cannot be worked out, and so matches none. */
const UNKNOWN = 'unknown';

/**
 * Returns a digest of a paper's givens, answers, bands and marks. Folders record it, so it must stay as it is.
 * @param pool Whether the paper is a row of an LMS export. Formats differ in which of its numbers are choices.
 */
export function digestNumbers({ questions }: KeyPaper, pool = false): string {
  const numbers = questions.map(({ problem, given, parts }) => [
    problem,
    given,
    parts.map(({ id, marks, answer, accept, options }) => [
      id,
      marks,
      answer,
      accept,
      pool && Object.keys(given).length ? [] : options?.map(({ text }) => text),
    ]),
  ]);
  return computeDigest(JSON.stringify(numbers)).slice(0, 16);
}

function summariseKey(key: Key, file: string): Map<string, PaperSummary> {
  const openProblem = openStoredProblems(key, file, 'marking');
  function digestPrinted({ questions }: KeyPaper): string {
    try {
      return digestPaper(questions, openProblem);
    } catch (error) {
      // A damaged key can still be replaced by force.
      if (error instanceof InputError) return UNKNOWN;
      throw error;
    }
  }
  return new Map(
    key.papers.map((paper) => {
      const marking = paper.questions.flatMap(({ parts }) =>
        parts.map((part) => [part.void, part.mistakes, part.options?.map(({ right }) => right)]),
      );
      const summary = {
        numbers: digestNumbers(paper),
        code: paper.code,
        printed: digestPrinted(paper),
        marking: computeDigest(JSON.stringify(marking)),
      };
      return [paper.student.id, summary];
    }),
  );
}

/** Returns the versions that the folder's papers were dealt, if they have any. */
export function recallDeal(folder: OutputFolder, earlier: Key | undefined): Deal | undefined {
  const noted = folder.notes.versions as NotedDeal | undefined;
  const deal = earlier ? summariseDeal(earlier) : noted;
  return deal && { count: deal.count, letters: new Map(deal.letters) };
}

interface NotedDeal {
  readonly count: number;
  readonly letters: [id: string, letter: string][];
}

function summariseDeal({ versionCount, papers }: Key): NotedDeal | undefined {
  if (!versionCount) return undefined;
  return { count: versionCount, letters: papers.map(({ student, version = '' }) => [student.id, version]) };
}

export class PaperHistory {
  private readonly papers: Map<string, PaperSummary>;
  private readonly issued: Map<string, string>;
  private readonly summaries = new WeakMap<Key, Map<string, PaperSummary>>();

  constructor(
    private readonly folder: OutputFolder,
    private readonly earlier: Key | undefined,
  ) {
    const notes = folder.notes as {
      numbers?: [string, string][];
      printed?: [string, string][];
      codes?: [string, string][];
    };
    const printed = new Map(notes.printed);
    this.papers = earlier
      ? this.summarise(earlier)
      : new Map(notes.numbers?.map(([id, numbers]) => [id, { numbers, printed: printed.get(id) }]));
    this.issued = new Map(notes.codes);
    this.issue(this.papers);
  }

  /** Returns what `labelPapers` needs to know. Labels that were made from another seed are not carried over. */
  getLabels({ seed }: Exam): LabelHistory {
    const current = this.earlier?.seed === seed ? this.earlier.papers : [];
    return { current: new Map(current.map((paper) => [paper.student.id, paper])), issued: this.issued };
  }

  /** Returns the ids of the students whose paper the new key would change or drop. */
  findChanged(key: Key): string[] {
    if (recallDeal(this.folder, this.earlier)?.count !== key.versionCount) return [...this.papers.keys()];
    const now = this.summarise(key);
    const hasChanged = (id: string, before: PaperSummary): boolean =>
      Object.entries(before).some(([name, value]) => value && now.get(id)?.[name as keyof PaperSummary] !== value);
    return [...this.papers].filter(([id, before]) => hasChanged(id, before)).map(([id]) => id);
  }

  /**
   * Where the record does not say which codes these students' papers had, they had the usual ones.
   * @returns Whether that was so for any of them.
   */
  retireUnrecordedCodes(exam: Exam, ids: readonly string[]): boolean {
    const unrecorded = ids.filter((id) => this.papers.get(id)?.printed === undefined);
    for (const id of unrecorded) this.issued.set(formatCodeEntry(id, makeUsualListCode(exam, id)), UNKNOWN);
    return unrecorded.length > 0;
  }

  /** Notes the key's papers in the folder's record. */
  record(key: Key): void {
    const now = this.summarise(key);
    this.issue(now);
    this.folder.notes.numbers = [...now].map(([id, { numbers }]) => [id, numbers]);
    this.folder.notes.printed = [...now].map(([id, { printed }]) => [id, printed]);
    this.folder.notes.codes = [...this.issued];
    this.folder.notes.versions = summariseDeal(key);
  }

  private issue(papers: ReadonlyMap<string, PaperSummary>): void {
    for (const [id, { code, printed = UNKNOWN }] of papers)
      if (code) this.issued.set(formatCodeEntry(id, code), printed);
  }

  private summarise(key: Key): Map<string, PaperSummary> {
    const summary = this.summaries.get(key) ?? summariseKey(key, join(this.folder.path, KEY));
    this.summaries.set(key, summary);
    return summary;
  }
}
