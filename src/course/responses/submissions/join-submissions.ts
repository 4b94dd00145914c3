// This file makes one set of answers from all of a script's rows. For each part, the latest answer counts.

import { formatList, formatShortList } from '../../../core/common/words.js';
import { isBlank } from '../../../core/quantities/typed/answer.js';
import { quoteCell, type Row } from '../../../io/tables/table.js';
import type { Layout } from '../layouts/layout.js';
import type { Response } from '../responses.js';
import type { Script } from '../script.js';
import { isUnfinishedStatus, type SubmissionColumns } from './submission-columns.js';
import { makeRowComparer } from './submission-order.js';

export interface Submission {
  readonly row: Row;
  /** The row's answers, by part id. */
  readonly answers: ReadonlyMap<string, Response>;
}

const MOST_SHOWN = 5;
/** Each row is compared with every rival, so a table of thousands of tied rows needs a limit. */
const MOST_RIVALS = 20;

const isAnswered = ({ answers }: Submission, part: string): boolean => !isBlank(answers.get(part)?.typed ?? '');
const holdsAnswers = ({ answers }: Submission): boolean => [...answers.values()].some(({ typed }) => !isBlank(typed));
const listLines = (submissions: readonly Submission[]): string => {
  const lines = [...new Set(submissions.map(({ row }) => row.line))].sort((first, second) => first - second);
  return `${lines.length === 1 ? 'line' : 'lines'} ${formatShortList(lines.map(String), MOST_SHOWN)}`;
};

export class SubmissionJoiner {
  private readonly compare: ReturnType<typeof makeRowComparer>;
  /** The students with repeats, by the column that showed which was the last. */
  private readonly repeats = new Map<number | undefined, string[]>();
  private readonly joined: string[] = [];
  private readonly kept: string[] = [];
  private readonly unclear: string[] = [];
  private readonly passedOver: string[] = [];
  private readonly neverFinished: string[] = [];

  /** @param wrongChoiceCosts Whether a student can gain by taking a choice back. */
  constructor(
    private readonly layout: Layout,
    private readonly columns: SubmissionColumns,
    private readonly wrongChoiceCosts: boolean,
  ) {
    this.compare = makeRowComparer(layout.body, columns);
  }

  join(script: Script, all: readonly Submission[]): ReadonlyMap<string, Response> {
    const submissions = this.chooseFinished(script, all);
    const [only] = submissions;
    if (only && submissions.length === 1) return only.answers;

    const answers = new Map<string, Response>();
    const byPart = new Map<string, Submission[]>();
    for (const submission of submissions) {
      for (const [part, response] of submission.answers) {
        // A dash is kept where nothing else is written, because it shows that the student sat.
        if (!answers.get(part)?.typed) answers.set(part, response);
        if (!isAnswered(submission, part)) continue;
        if (byPart.has(part)) byPart.get(part)?.push(submission);
        else byPart.set(part, [submission]);
      }
    }
    const sources = new Map<string, Submission>();
    const doubts = new Set<string>();
    for (const [part, candidates] of byPart) {
      const latest = this.listLatest(candidates);
      const { response, doubt } = this.settlePart(part, latest);
      answers.set(part, response);
      sources.set(part, latest.at(-1) as Submission);
      if (doubt) doubts.add(doubt);
    }

    const { id } = script.sitter;
    const repeated = [...new Set([...byPart.values()].filter(({ length }) => length > 1).flat())];
    if (doubts.size > 0) this.unclear.push(`${id} (${[...doubts].join('; ')})`);
    else if (repeated.length > 0) this.recordRepeat(script, repeated, sources, answers);
    else if (!this.layout.long && new Set(sources.values()).size > 1)
      this.joined.push(`${id} (${listLines([...sources.values()])})`);
    return answers;
  }

  /** Returns what the lecturer should know of all the scripts so far. */
  listNotes(): string[] {
    const notes = [...this.repeats].map(([column, students]) => {
      const basis =
        column === undefined
          ? 'No time or attempt is given, so the lowest row is taken as the last.'
          : `The order is that of the column ${quoteCell(this.layout.header.cells[column] ?? '')}.`;
      return `The last of several submissions counts for ${formatShortList(students)}. ${basis}`;
    });
    const addNote = (students: readonly string[], write: (list: string) => string): void => {
      if (students.length > 0) notes.push(write(formatShortList(students)));
    };
    addNote(this.kept, (list) => `Where the last submission is blank, an earlier answer stands: ${list}.`);
    addNote(this.joined, (list) => `Several rows were joined for ${list}.`);
    addNote(
      this.unclear,
      (list) =>
        `It is ambiguous which submission is the latest for ${list}. The answers that differ go to review. Settle them there, or delete the row that should not count.`,
    );
    addNote(this.passedOver, (list) => `An unfinished attempt was left out, in favour of a finished one, for ${list}.`);
    addNote(
      this.neverFinished,
      (list) => `These attempts were never submitted, and any answers that they hold were marked: ${list}.`,
    );
    return notes;
  }

  /**
   * Returns the submissions that count. An attempt that was not submitted counts only for a student who submitted no
   * answers.
   */
  private chooseFinished({ sitter }: Script, submissions: readonly Submission[]): readonly Submission[] {
    const unfinished = new Set(submissions.filter(({ row }) => this.isUnfinished(row)));
    if (unfinished.size === 0) return submissions;
    const finished = submissions.filter((submission) => !unfinished.has(submission));
    const isReplaced = finished.some(holdsAnswers);
    const students = isReplaced ? this.passedOver : this.neverFinished;
    students.push(`${sitter.id} (${listLines([...unfinished])})`);
    return isReplaced ? finished : submissions;
  }

  private isUnfinished({ cells }: Row): boolean {
    const { status, times } = this.columns;
    if (status !== undefined && isUnfinishedStatus(cells[status] ?? '')) return true;
    // In any language, Moodle gives such an attempt a start, and a dash for its end.
    const [end, start] = times.map((column) => cells[column] ?? '');
    return end === '-' && /\p{Nd}/u.test(start ?? '');
  }

  /**
   * Returns the rows that no other is known to follow, in the order of the table. There is one, unless the order is in
   * doubt.
   */
  private listLatest(submissions: readonly Submission[]): Submission[] {
    let latest: Submission[] = [];
    for (const submission of submissions) {
      const leads = latest.map((other) => this.compare(submission.row, other.row).lead);
      if (leads.some((lead) => lead < 0)) continue;
      latest = latest.filter((_, index) => leads[index] === 0);
      latest.push(submission);
      if (latest.length > MOST_RIVALS) return [...submissions];
    }
    return latest;
  }

  /**
   * Returns the latest answer to a part. A person decides, where the rows that may be the latest give different
   * answers.
   */
  private settlePart(part: string, latest: readonly Submission[]): { response: Response; doubt?: string } {
    const readTyped = ({ answers }: Submission): string => answers.get(part)?.typed ?? '';
    const first = latest[0] as Submission;
    const rival = latest.find((other) => readTyped(other) !== readTyped(first));
    if (!rival) return { response: first.answers.get(part) as Response };
    const reason = this.compare(first.row, rival.row).doubt ?? 'too many rows have the same time';
    const doubt = `${listLines(latest)}: ${reason}`;
    const typed = [...new Set(latest.map(readTyped))].slice(0, MOST_SHOWN).join(' | ');
    return { response: { typed, doubt: `It is ambiguous which answer is the latest, on ${doubt}.` }, doubt };
  }

  /** Names the last submission, and the answers that were kept from earlier ones. */
  private recordRepeat(
    { sitter, paper }: Script,
    repeated: readonly Submission[],
    sources: ReadonlyMap<string, Submission>,
    answers: Map<string, Response>,
  ): void {
    const last = this.listLatest(repeated).at(-1) as Submission;
    const previous = this.listLatest(repeated.filter((other) => other !== last)).at(-1) as Submission;
    const { column, doubt } = this.compare(last.row, previous.row);
    // Rows whose order is in doubt come here only if that order changes no answer.
    if (doubt) {
      this.joined.push(`${sitter.id} (${listLines([...repeated, ...sources.values()])})`);
      return;
    }
    const students = this.repeats.get(column) ?? [];
    students.push(`${sitter.id} (line ${last.row.line})`);
    this.repeats.set(column, students);

    // With one row an answer, only an attempt's number shows which rows were submitted together.
    const isEarlier = ({ row }: Submission): boolean => {
      const { lead, column } = this.compare(last.row, row);
      return lead > 0 && (!this.layout.long || (column !== undefined && column === this.columns.attempt));
    };
    const kept = [...sources].filter(([, source]) => source !== last && isEarlier(source));
    if (kept.length === 0) return;
    const keptParts = kept.map(([part]) => part);
    this.kept.push(`${sitter.id} (${formatList(keptParts)} from ${listLines(kept.map(([, source]) => source))})`);
    if (!this.wrongChoiceCosts) return;
    for (const { id, options } of paper.questions.flatMap(({ parts }) => parts)) {
      if (!options || !keptParts.includes(id)) continue;
      const doubt = 'The last submission leaves this choice blank, and a wrong one costs marks: it may be withdrawn.';
      answers.set(id, { typed: answers.get(id)?.typed ?? '', doubt });
    }
  }
}
