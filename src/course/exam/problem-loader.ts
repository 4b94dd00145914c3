// Loads the problems that an exam's entries name, each once.
import type { Document } from '../../core/common/document.js';
import { InputError } from '../../core/common/errors.js';
import { compileProblem } from '../../core/problem/compile.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Friction, Problem } from '../../core/problem/problem.js';
import { findChapter, list, listChapters } from '../bank/bank.js';
import { locateProblem, readProblem } from '../bank/problem-file.js';
import type { Entry } from './entries.js';
import { defineWrittenEntry, nameWrittenEntry } from './own-written.js';

/** These settings decide which problem a name stands for, and how it is compiled. */
export interface ProblemContext {
  /** The folder that paths start from. */
  readonly folder: string;
  readonly friction: Friction;
  readonly edition: number;
  /** Definitions from a key, by id. They take the place of what the files now say. */
  readonly stored?: Readonly<Record<string, unknown>>;
}

export class ProblemLoader {
  /** The problems that the exam names. A pick from a chapter leaves them out. */
  private readonly named: ReadonlySet<string>;
  private readonly loaded = new Map<string, { file: string; problem: Problem }>();
  private readonly writtenIds = new Set<string>();

  constructor(
    entries: readonly Entry[],
    private readonly document: Document,
    private readonly context: ProblemContext,
  ) {
    this.named = new Set(entries.flatMap(({ item }) => item.problem ?? item.oneOf ?? []));
  }

  /** Returns the problems from which the entry draws. */
  load(entry: Entry): Problem[] {
    const { written, chapter, kind = 'numeric', oneOf, problem } = entry.item;
    if (written) return [this.loadWritten(entry, written)];
    const names = chapter
      ? listChapterProblems(chapter, kind, this.context.edition).filter((id) => !this.named.has(id))
      : (oneOf ?? [problem as string]);
    return [...new Set(names.map((name) => this.loadByName(name)))];
  }

  private findStored(id: string): unknown {
    const { stored = {} } = this.context;
    return Object.hasOwn(stored, id) ? stored[id] : undefined;
  }

  private loadWritten({ item, path }: Entry, text: string): Problem {
    const id = nameWrittenEntry(text, this.writtenIds);
    this.writtenIds.add(id);
    const { data, place } = defineWrittenEntry(item, (...inner) => this.document.place(...path, ...inner));
    return compileProblem(id, { data: this.findStored(id) ?? data, place }, this.context);
  }

  private loadByName(name: string): Problem {
    const { folder, friction, edition } = this.context;
    const source = locateProblem(name, folder, edition);
    const definition = this.findStored(source.id) ?? source.definition;
    const known = this.loaded.get(source.id) ?? {
      file: source.file,
      problem: readProblem({ ...source, definition }, { friction, edition }),
    };
    if (known.file !== source.file)
      throw new InputError(
        `Two different problems are both called "${source.id}".`,
        `Rename ${name.endsWith('ml') ? name : known.file}.`,
      );
    this.loaded.set(source.id, known);
    return known.problem;
  }
}

function listChapterProblems(chapter: string, kind: Problem['kind'], edition: number): string[] {
  if (!listChapters(edition).includes(findChapter(chapter, edition)))
    throw new InputError(
      `Edition ${edition} of the bank has no chapter called "${chapter}".`,
      `Name its problems one by one, or write "edition: ${NEWEST_EDITION}" at the top of the exam file.`,
    );
  return list({ edition })
    .filter((entry) => entry.chapter === chapter && entry.kind === kind)
    .map(({ id }) => id);
}
