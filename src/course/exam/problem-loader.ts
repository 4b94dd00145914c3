// Loads the problems that an exam's entries name, with the entries' edits.
import type { Document, Path } from '../../core/common/document.js';
import { InputError } from '../../core/common/errors.js';
import { compileProblem } from '../../core/problem/compile.js';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import type { Friction, Problem } from '../../core/problem/problem.js';
import type { Quantity } from '../../core/quantities/quantity.js';
import { findChapter, findInBank, list, listChapters } from '../bank/bank.js';
import { locateProblem, readPlacedProblem, readProblem, toProblemId } from '../bank/problem-file.js';
import { EDIT_SETTINGS, editProblem, hasEdits } from './edits/edit-problem.js';
import type { Entry } from './entries.js';
import { defineWrittenEntry, nameWrittenEntry } from './own-written.js';

/** These settings decide which problem a name stands for, and how it is compiled. */
export interface ProblemContext {
  /** The folder that paths start from. */
  readonly folder: string;
  readonly friction: Friction;
  readonly edition: number;
  /** The value of g that the exam sets. */
  readonly gravity?: Quantity;
  /** Definitions from a key, by id. They take the place of what the files now say. */
  readonly stored?: Readonly<Record<string, unknown>>;
}

export class ProblemLoader {
  /** The problems that the exam names. A pick from a chapter leaves them out. */
  private readonly named: ReadonlySet<string>;
  private readonly loaded = new Map<string, { file: string; problem: Problem }>();
  private readonly writtenIds = new Set<string>();

  constructor(
    private readonly entries: readonly Entry[],
    private readonly document: Document,
    private readonly context: ProblemContext,
  ) {
    this.named = new Set(entries.flatMap(({ item }) => item.problem ?? item.oneOf ?? []));
  }

  /** Returns the problems from which the entry draws. */
  load(entry: Entry): Problem[] {
    const { written, chapter, kind = 'numeric', oneOf = [], problem, pick = 1 } = entry.item;
    if (written) return [this.loadWritten(entry, written)];
    if (problem) return [this.loadNamed(entry, problem)];
    const names = chapter
      ? listChapterProblems(chapter, kind, this.context.edition).filter((id) => !this.named.has(id))
      : oneOf;
    // A pick avoids a problem that the paper has already, and that holds for an edited one too.
    const isEdited = (name: string): boolean => this.listEntriesOf(name).some(({ item }) => hasEdits(item));
    const others = new Set(names.filter((name) => !isEdited(name)));
    const offered = others.size >= pick ? [...others] : names;
    return [
      ...new Set(
        offered.map((name) => this.loadByName(name, entry, isEdited(name) ? this.listEntriesOf(name).length : 0)),
      ),
    ];
  }

  private listEntriesOf(name: string): Entry[] {
    return this.entries.filter(({ item }) => item.problem && toProblemId(item.problem) === toProblemId(name));
  }

  /** A key stores one definition for each id. So where entries edit a problem differently, each has its own copy. */
  private loadNamed(entry: Entry, name: string): Problem {
    const entries = this.listEntriesOf(name);
    const differ = new Set(entries.map(formatEdits)).size > 1;
    return this.loadByName(name, entry, differ ? entries.indexOf(entry) : 0);
  }

  private nameCopy(id: string, occurrence: number): string {
    const taken = [...this.named].map(toProblemId);
    let copy = `${id}-${occurrence + 1}`;
    while (taken.includes(copy) || findInBank(copy, this.context.edition)) copy += 'x';
    return copy;
  }

  private findStored(id: string): unknown {
    const { stored = {} } = this.context;
    return Object.hasOwn(stored, id) ? stored[id] : undefined;
  }

  private loadWritten({ item, path }: Entry, text: string): Problem {
    const texts = this.entries.flatMap((entry) => entry.item.written ?? []);
    const id = nameWrittenEntry(text, texts, this.writtenIds);
    this.writtenIds.add(id);
    const { data, place } = defineWrittenEntry(item, (...inner) => this.document.place(...path, ...inner));
    return compileProblem(id, { data: this.findStored(id) ?? data, place }, this.context);
  }

  /** @param occurrence The number of copies of the problem that come before this one. */
  private loadByName(name: string, { item, path }: Entry, occurrence: number): Problem {
    const { folder, friction, edition, gravity } = this.context;
    const source = locateProblem(name, folder, edition);
    const id = occurrence ? this.nameCopy(source.id, occurrence) : source.id;
    const compile = (): Problem => {
      const stored = this.findStored(id);
      if (stored) return readProblem({ id, file: source.file, definition: stored }, { friction, edition });
      const file = readPlacedProblem(source, { friction, edition });
      const place = (...inner: Path) => this.document.place(...path, ...inner);
      return editProblem(file.problem, file.place, { id, settings: item, place, gravity, occurrence });
    };
    const known = this.loaded.get(id) ?? { file: source.file, problem: compile() };
    if (known.file !== source.file)
      throw new InputError(
        `Two different problems are both called "${source.id}".`,
        `Rename ${name.endsWith('ml') ? name : known.file}.`,
      );
    this.loaded.set(id, known);
    return known.problem;
  }
}

const formatEdits = ({ item }: Entry): string => JSON.stringify(EDIT_SETTINGS.map((name) => item[name]));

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
